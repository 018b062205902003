package org.ncideal.formats.singular;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.grammar.Characters;
import org.ncideal.text.Lines;

/** Cuts a stretch of a script into tokens, only as far as they are asked for: anything may follow {@code quit;}. */
final class Scanner {
    enum Kind {
        NAME,
        /** One token that starts with digits and is no integer: {@code 2/3}, {@code 2x}, {@code 3/2q}, {@code 0.5}. */
        MONOMIAL,
        INTEGER,
        STRING,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int start, int line) {}

    /** The groups are the first three kinds, in order. */
    private static final Pattern TOKEN = Pattern.compile("([A-Za-z@'][\\w@']*|[_#])"
            + "|(\\d++(?:/\\d++)?[A-Za-z@'][A-Za-z@'\\d]*|\\d++[/.]\\d++)"
            + "|(\\d+)"
            + "|\\.\\.|\\+\\+|--|\\*\\*|[=!<>]=|<>|&&|\\|\\||(?s:.)");

    private final Lines lines;
    private final String script;
    private final Matcher matcher;
    private final int end;
    private int at;
    private @Nullable Token next;

    Scanner(Lines lines, int start, int end) {
        this.lines = lines;
        this.script = lines.text();
        this.matcher = TOKEN.matcher(script);
        this.at = start;
        this.end = end;
    }

    Token peek() {
        if (next == null) {
            next = scan();
        }
        return next;
    }

    Token take() {
        Token token = peek();
        next = null;
        return token;
    }

    void goBackTo(Token token) {
        at = token.start();
        next = null;
    }

    /**
     * The text up to the brace that closes the one just taken. Singular finds it before it looks for comments, so a
     * brace or a quotation mark in a comment counts.
     */
    Scanner block() {
        int start = at;
        for (int depth = 1; at < end; ) {
            char c = script.charAt(at);
            at = c == '"' ? afterString(at) : at + 1;
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return new Scanner(lines, start, at - 1);
            }
        }
        throw new Refusal(line(start - 1), "This `{` is never closed. Singular counts braces in comments too.");
    }

    private Token scan() {
        skipSpaceAndComments();
        int start = at;
        Kind kind;
        if (at == end) {
            kind = Kind.END;
        } else if (script.charAt(at) == '"') {
            kind = Kind.STRING;
            at = afterString(at);
        } else {
            matcher.region(at, end).lookingAt();
            kind = matcher.start(1) >= 0
                    ? Kind.NAME
                    : matcher.start(2) >= 0 ? Kind.MONOMIAL : matcher.start(3) >= 0 ? Kind.INTEGER : Kind.SYMBOL;
            at = matcher.end();
        }
        return new Token(kind, script.substring(start, at), start, line(start));
    }

    private void skipSpaceAndComments() {
        while (at < end) {
            if (Character.isWhitespace(script.charAt(at))) {
                at++;
            } else if (script.startsWith("//", at)) {
                while (at < end && !Characters.isLineEnd(script.charAt(at))) {
                    at++;
                }
            } else if (script.startsWith("/*", at)) {
                int close = script.indexOf("*/", at + 2);
                if (close < 0 || close >= end) {
                    throw new Refusal(line(at), "This comment is never closed.");
                }
                at = close + 2;
            } else {
                return;
            }
        }
    }

    private int afterString(int quote) {
        for (int i = quote + 1; i < end; i += script.charAt(i) == '\\' ? 2 : 1) {
            if (script.charAt(i) == '"') {
                return i + 1;
            }
        }
        throw new Refusal(line(quote), "This string is never closed.");
    }

    private int line(int offset) {
        return lines.line(offset) + 1;
    }
}
