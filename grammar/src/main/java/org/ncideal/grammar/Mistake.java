package org.ncideal.grammar;

import java.util.List;

/** A syntax error, with the ways to repair it that the text itself suggests. */
public record Mistake(Kind kind, Span span, String message, List<Repair> repairs) {
    public enum Kind {
        SYNTAX,
        UNKNOWN_STATEMENT,
        CONTINUED_LINE,
        DECIMAL_COMMA,
        LIMIT
    }

    public record Repair(String title, List<Edit> edits) {}

    public static Mistake of(Span span, String message) {
        return new Mistake(Kind.SYNTAX, span, message, List.of());
    }
}
