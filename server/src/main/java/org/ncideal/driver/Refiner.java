package org.ncideal.driver;

import org.ncideal.engine.run.Cancellation;

/** What can still be done for an answer that is final, such as shortening its proof. The verdict stays. */
public interface Refiner<A> {
    /** It computes nothing. */
    boolean canImprove(A answer);

    /** One step of the work. */
    A next(A answer, Cancellation cancellation);

    /** The same answer without its next step, which has taken too long. */
    A skipping(A answer);
}
