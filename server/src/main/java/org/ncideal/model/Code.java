package org.ncideal.model;

import java.util.Locale;

/** The kinds of diagnostics. Their codes, such as {@code unknown-name}, are permanent. */
public enum Code {
    SYNTAX(Severity.ERROR),
    UNKNOWN_STATEMENT(Severity.ERROR),
    CONTINUED_LINE(Severity.ERROR),
    DECIMAL_COMMA(Severity.ERROR),
    LIMIT(Severity.ERROR),
    MISPLACED(Severity.ERROR),
    HEADER(Severity.ERROR),
    UNKNOWN_NAME(Severity.ERROR),
    AMBIGUOUS_NAME(Severity.ERROR),
    DUPLICATE_NAME(Severity.ERROR),
    ARITHMETIC(Severity.ERROR),
    NO_INVOLUTION(Severity.ERROR),
    SHORTHAND(Severity.ERROR),
    TYPE(Severity.ERROR),
    NO_MAP(Severity.ERROR),
    SIZE(Severity.ERROR),
    NOT_GRADED(Severity.ERROR),
    CERTIFICATE(Severity.ERROR),
    REFUTED(Severity.ERROR),
    NOT_EXPRESSIBLE(Severity.ERROR),
    NOT_IN_IDEAL(Severity.ERROR),
    NOT_A_BASIS(Severity.ERROR),
    NOT_REDUCED(Severity.ERROR),
    NOT_A_SYZYGY(Severity.ERROR),
    UNREADABLE(Severity.ERROR),
    INTERNAL(Severity.ERROR),
    UNDECIDED(Severity.WARNING),
    WHOLE_ALGEBRA(Severity.WARNING),
    ZERO_GENERATOR(Severity.WARNING),
    REPEATED_GENERATOR(Severity.WARNING),
    MISREADING(Severity.WARNING),
    NOT_A_PATH(Severity.WARNING),
    PARAMETER_I(Severity.WARNING),
    SCALAR_GENERATOR(Severity.WARNING),
    REDUNDANT_GENERATOR(Severity.INFORMATION),
    SAME_INVERSE(Severity.INFORMATION),
    ENCODING(Severity.INFORMATION),
    STOPPED(Severity.INFORMATION);

    public enum Severity {
        ERROR,
        WARNING,
        INFORMATION;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
