package org.ncideal.engine.basis;

import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Stopped;

/** A resumable computation of a reduced basis. After {@link Stopped} it goes on from where it was. */
public interface BasisRun {
    /** Whether the basis is complete, or done through the degree bound. */
    boolean isFinished();

    /** Goes one whole degree further. */
    void advance(Cancellation cancellation);

    /** The last whole degree reached. */
    int degree();

    /** The basis at that degree. */
    Basis basis(Cancellation cancellation);

    default Basis finish(Cancellation cancellation) {
        while (!isFinished()) {
            advance(cancellation);
        }
        return basis(cancellation);
    }
}
