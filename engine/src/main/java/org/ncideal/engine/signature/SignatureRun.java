package org.ncideal.engine.signature;

import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Stopped;

/** A resumable computation of a signature basis. After {@link Stopped} it goes on from where it was. */
public interface SignatureRun {
    /** Whether nothing is left to do within the degree bound. */
    boolean isFinished();

    /** Handles all pairs of the next degree of signatures. */
    void advance(Cancellation cancellation);

    /** What has been found so far. */
    SignatureBasis basis();
}
