package org.ncideal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Span;

/** One equation of a statement, entry by entry. A statement such as {@code p = q = r} or {@code unitary(p)} has several. */
public final class Condition {
    /** Each is 0, or if it is negated, one is not. */
    final List<Cell> cells;

    /** What it says to exist, if anything. */
    final @Nullable Hidden witness;

    private final int columns;
    private final boolean negated;
    private final Span span;

    Condition(List<Cell> cells, int columns, @Nullable Hidden witness, boolean negated, Span span) {
        this.cells = cells;
        this.columns = columns;
        this.witness = witness;
        this.negated = negated;
        this.span = span;
    }

    public int size() {
        return cells.size();
    }

    public String place(int entry) {
        return PolynomialMatrix.place(entry, columns);
    }

    public boolean needsWitness() {
        return witness != null;
    }

    public boolean isNegated() {
        return negated;
    }

    /** In its piece. */
    public Span span() {
        return span;
    }

    /** The section assumes all the inverses in it. */
    public Polynomial polynomial(int entry, Section section) {
        return section.alphabet().of(cells.get(entry).polynomial());
    }

    /** Null in a file without maps. */
    public @Nullable Arrow arrow(int entry, Section section) {
        return section.header().isTyped() ? cells.get(entry).arrow() : null;
    }
}
