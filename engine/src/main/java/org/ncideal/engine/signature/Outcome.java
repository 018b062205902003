package org.ncideal.engine.signature;

import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * What became of a pair that was reduced.
 *
 * @param scale the leading coefficient of the remainder, which is {@code scale * monic}; 1 for a syzygy
 * @param elementsBefore how many elements the basis had at that moment; a new element has this number
 * @param exact whether no smaller signature was skipped for its degree
 */
record Outcome(SPair pair, Polynomial monic, Scalar scale, int elementsBefore, boolean exact) {
    static Outcome of(SPair pair, Polynomial remainder, int elementsBefore, boolean exact, Cancellation cancellation) {
        return new Outcome(
                pair,
                remainder.monic(cancellation),
                remainder.isZero() ? remainder.algebra().field().one() : remainder.leadingCoefficient(),
                elementsBefore,
                exact);
    }

    boolean isSyzygy() {
        return monic.isZero();
    }
}
