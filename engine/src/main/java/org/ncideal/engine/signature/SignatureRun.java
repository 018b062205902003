package org.ncideal.engine.signature;

import java.util.List;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Extent;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Stopped;

/** A resumable computation of a signature basis. After {@link Stopped} it goes on from where it was. */
public interface SignatureRun {
    /** Whether nothing is left to do within the degree bound. */
    boolean isFinished();

    /** Handles all pairs of the next degree of signatures. */
    void advance(Cancellation cancellation);

    /** How far the run has got. */
    Extent extent();

    /** The monic elements in the order of their discovery. Unlike {@link #basis}, this is cheap, and lasts until the next step. */
    List<Polynomial> polynomials();

    /** What has been found so far. */
    SignatureBasis basis();
}
