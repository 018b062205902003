package org.ncideal.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A token of a piece, for tools that work below the syntax tree. */
public record Lexeme(Kind kind, Span span) {
    public enum Kind {
        NAME,
        LABEL,
        /** Such as {@code using} and {@code for}, where they are no names. */
        KEYWORD,
        NUMBER,
        REFERENCE,
        SIGN,
        TIMES,
        /** {@code ^}, or {@code **} before an integer. */
        CARET,
        /** A prime or a superscript. */
        POSTFIX,
        /** Such as {@code =}, {@code ->} and {@code <}. */
        RELATION,
        /** A comma, a colon or a semicolon. */
        PUNCTUATION,
        OPEN,
        /** The brace of {@code x_{i}}. */
        SUBSCRIPT,
        CLOSE,
        OTHER;

        public boolean opens() {
            return this == OPEN || this == SUBSCRIPT;
        }

        public boolean endsOperand() {
            return this == NAME || this == NUMBER || this == REFERENCE || this == POSTFIX || this == CLOSE;
        }
    }

    /** What lies between them is white space and comments. An entry has no keyword. */
    public static List<Lexeme> of(@Nullable Keyword keyword, String text) {
        return new Tokens(keyword, text, () -> {}).lexemes();
    }
}
