package org.ncideal.engine.signature;

import java.util.List;
import java.util.Optional;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Run;

/**
 * A run towards a signature basis. One step handles all pairs of the next degree of signatures. The basis is then
 * correct below the smallest pending signature (Theorem 39).
 */
public interface SignatureRun extends Run<SignatureBasis> {
    /** The monic elements in the order of their discovery. Unlike {@link #result}, this is cheap, and lasts until the next step. */
    List<Polynomial> polynomials();

    /** What a run on an edited ideal can take reductions from. */
    default Optional<SigGB> reusable() {
        return Optional.empty();
    }

    /** Frees what is only kept for speed. */
    default void dropCaches() {}
}
