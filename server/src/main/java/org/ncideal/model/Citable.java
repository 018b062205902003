package org.ncideal.model;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;

/** A question that certificates further down can cite by its label: that a polynomial is 0, or that it is not. */
public interface Citable extends Question {
    @Nullable
    String label();

    /** Null if the statement has an error. */
    @Nullable
    Polynomial polynomial();

    boolean negated();

    /** The ideal that it is about, with all that it assumes. The polynomial is in its algebra. */
    Section section();

    /** Null in a file without maps. */
    @Nullable
    Arrow arrow();
}
