package org.ncideal.formats.script;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.model.Excerpt;
import org.ncideal.text.Lines;

/** Cuts a script into tokens, only as far as they are asked for: anything may follow its end. */
public final class Tokens {
    public enum Kind {
        NAME,
        INTEGER,
        STRING,
        SYMBOL,
        END
    }

    /** A string keeps its quotation marks. */
    public record Token(Kind kind, String text, int line, boolean startsLine) {}

    /** For a {@link Kind#STRING}. */
    public static final String QUOTED = "\"[^\"\\\\]*+(?:\\\\(?s:.)[^\"\\\\]*+)*+\"";

    private static final int NESTING = 100;

    private final Lines lines;
    private final Matcher trivia;
    private final Matcher token;
    private int at;
    private int depth;
    private @Nullable Token next;

    /** Trivia is one comment or stretch of space. The groups of a token are the first three kinds, in order. */
    public Tokens(String script, Pattern trivia, Pattern token) {
        this.lines = new Lines(script);
        this.trivia = trivia.matcher(script);
        this.token = token.matcher(script);
    }

    public Token peek() {
        if (next == null) {
            next = scan();
        }
        return next;
    }

    public Token take() {
        Token taken = peek();
        next = null;
        return taken;
    }

    public boolean at(String text) {
        return peek().text.equals(text);
    }

    public boolean accept(String text) {
        return at(text) && take().kind != Kind.END;
    }

    public void expect(String text) {
        if (!accept(text)) {
            throw unexpected("`" + text + "`");
        }
    }

    public String name() {
        if (peek().kind != Kind.NAME) {
            throw unexpected("a name");
        }
        return take().text;
    }

    /** A name, an integer or a string. */
    public Node leaf() {
        Token leaf = peek();
        Node.Kind kind = switch (leaf.kind) {
            case NAME -> Node.Kind.NAME;
            case INTEGER -> Node.Kind.INTEGER;
            case STRING -> Node.Kind.STRING;
            case SYMBOL, END -> throw unexpected("a value");
        };
        take();
        return Node.of(
                leaf.line, kind, kind == Node.Kind.STRING ? leaf.text.substring(1, leaf.text.length() - 1) : leaf.text);
    }

    /** Parsers recurse only through this, which keeps them from overflowing the stack. */
    public <T> T nested(Supplier<T> parsing) {
        if (++depth > NESTING) {
            throw new Refusal(peek().line, "This is nested more than " + NESTING + " deep.");
        }
        T parsed = parsing.get();
        depth--;
        return parsed;
    }

    public Refusal unexpected(String wanted) {
        Token found = peek();
        // An excerpt leaves out comments, and would take `#` and `//` for one.
        String shown =
                found.kind == Kind.SYMBOL && found.text.matches("#\\??|//") ? found.text : Excerpt.of(found.text);
        return new Refusal(
                found.line,
                "Expected " + wanted + ", but found " + (found.kind == Kind.END ? "nothing." : "`" + shown + "`."));
    }

    private Token scan() {
        int end = lines.text().length();
        int lineBefore = lines.line(at) + 1;
        while (trivia.region(at, end).lookingAt()) {
            at = trivia.end();
        }
        int line = lines.line(at) + 1;
        if (!token.region(at, end).lookingAt()) {
            return new Token(Kind.END, "", lineBefore, true);
        }
        at = token.end();
        Kind kind = token.start(1) >= 0
                ? Kind.NAME
                : token.start(2) >= 0 ? Kind.INTEGER : token.start(3) >= 0 ? Kind.STRING : Kind.SYMBOL;
        return new Token(kind, token.group(), line, line > lineBefore);
    }
}
