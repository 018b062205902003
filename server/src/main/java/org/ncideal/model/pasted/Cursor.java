package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A place in a list of tokens, with TeX's rules for the arguments of commands, exponents and subscripts. */
final class Cursor {
    static final String END = "";

    private final List<String> tokens;
    private final UnaryOperator<String> excerpt;
    private int at;

    Cursor(List<String> tokens, UnaryOperator<String> excerpt) {
        this.tokens = new ArrayList<>(tokens);
        this.excerpt = excerpt;
    }

    String peek() {
        return peek(0);
    }

    String peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : END;
    }

    String next() {
        String token = peek();
        at = Math.min(at + 1, tokens.size());
        return token;
    }

    boolean take(String token) {
        boolean there = peek().equals(token);
        at += there ? 1 : 0;
        return there;
    }

    void expect(String token) {
        if (!take(token)) {
            throw unexpected();
        }
    }

    void skipLayout() {
        while (Lexer.isLayout(peek())) {
            at++;
        }
    }

    /** What is in braces, or else one symbol: {@code \frac12} has two arguments. */
    List<String> argument() {
        if (peek().equals(END)) {
            throw unexpected();
        } else if (!take("{")) {
            String token = peek();
            int first = Character.charCount(token.codePointAt(0));
            if ((Lexer.isWord(token) || Lexer.isNumber(token)) && token.length() > first) {
                tokens.set(at, token.substring(first));
                return List.of(token.substring(0, first));
            }
            return List.of(next());
        }
        int start = at;
        for (int depth = 1; depth > 0; at++) {
            if (peek().equals(END)) {
                throw unexpected();
            }
            depth += peek().equals("{") ? 1 : peek().equals("}") ? -1 : 0;
        }
        return List.copyOf(tokens.subList(start, at - 1));
    }

    /** As {@link #argument}, but a number counts whole, as it does in a worksheet. */
    List<String> script() {
        return Lexer.isNumber(peek()) ? List.of(next()) : argument();
    }

    /** Turns {@code ^\dagger_i} into {@code _i^\dagger}, so that a subscript is next to its letter. */
    void subscriptFirst() {
        int middle = peek().equals("'") ? at + 1 : peek().equals("^") ? endOfScript(at + 1) : at;
        if (middle > at && middle < tokens.size() && tokens.get(middle).equals("_")) {
            int start = at;
            at = middle + 1;
            List<String> subscript = new ArrayList<>(List.of("_", "{"));
            subscript.addAll(script());
            subscript.add("}");
            tokens.subList(middle, at).clear();
            tokens.addAll(start, subscript);
            at = start;
        }
    }

    private int endOfScript(int start) {
        int end = start;
        for (int depth = 0; end < tokens.size() && (end == start || depth > 0); end++) {
            depth += tokens.get(end).equals("{") ? 1 : tokens.get(end).equals("}") ? -1 : 0;
        }
        return end;
    }

    /** The complaint about the next token. */
    Untranslatable unexpected() {
        String token = peek();
        if (token.equals(END) || Lexer.isLayout(token)) {
            return new Untranslatable("It is unfinished, or broken up where it cannot be translated.");
        } else if (token.contains("`") || Character.isISOControl(token.charAt(0))) {
            return new Untranslatable("One of its characters has no translation.");
        }
        return new Untranslatable("`" + excerpt.apply(token) + "` has no translation here.");
    }
}
