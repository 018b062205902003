package org.ncideal.engine.rules;

/** What a proof about complex matrices may use besides membership in an ideal. */
public enum Rule {
    /** If a sum of {@code p'*p} with positive coefficients is 0, each p is. */
    SQUARES("squares", true),
    /** A sum of {@code p'*p} is {@code z'*z} for a square z. */
    SQUARE_ROOT("square-root", true),
    /** Every matrix has a Moore-Penrose inverse. */
    MOORE_PENROSE("moore-penrose", false),
    /** As {@link #SQUARES}, for a sum that equals a sum of commutators. */
    TRACE("trace", false),
    /** A square matrix with a one-sided inverse is invertible. */
    ONE_SIDED("one-sided-inverse", false);

    private final String word;
    private final boolean operators;

    Rule(String word, boolean operators) {
        this.word = word;
        this.operators = operators;
    }

    /** Whether it also holds for bounded operators on Hilbert spaces. */
    public boolean holdsForOperators() {
        return operators;
    }

    /** Its name in JSON, which is permanent. */
    @Override
    public String toString() {
        return word;
    }
}
