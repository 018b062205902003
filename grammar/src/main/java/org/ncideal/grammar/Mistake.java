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

    /** The titles of the repairs that turn stars into primes begin like this. The file then needs an involution. */
    public static final String ADJOINT_REPAIR = "Write the adjoint as '";

    public static final String POWER_OF_POWER = "A power of a power needs brackets, as in `(x^2)^3`.";

    /** A quick fix. */
    public record Repair(String title, List<Edit> edits) {}

    public static Mistake of(Span span, String message) {
        return new Mistake(Kind.SYNTAX, span, message, List.of());
    }
}
