package org.ncideal.driver;

import java.util.stream.Stream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.signature.SignatureBasis;

/** Bases are often infinite. These are the limits at which work stops that no question needs and no user has asked for. */
final class IdleLimits {
    /** The size limits are tested only between degrees, so a time limit stops a single degree that runs long. */
    static final long MILLIS = 2_000;

    /** For shortening all the proofs under one ideal. */
    static final long REFINING_MILLIS = 6_000;

    private static final long LEAST_MILLIS = 250;

    private IdleLimits() {}

    /** The local ideals under a written one share the time, or a page of claims would wait for each in turn. */
    static long millisForEachOf(long ideals) {
        return Math.max(LEAST_MILLIS, MILLIS / Math.max(1, ideals));
    }

    static Cancellation limit(Turn turn) {
        return limit(turn, MILLIS);
    }

    static Cancellation limit(Turn turn, long millis) {
        return () -> {
            turn.poll();
            if (turn.workedMillis() > millis) {
                throw Tasks.unwanted();
            }
        };
    }

    static boolean allowsMore(Basis basis) {
        Ideal ideal = basis.ideal();
        return basis.elements().size() < 500 + ideal.generators().size()
                && terms(basis.elements().stream()) < 20_000 + terms(ideal.generators().stream())
                && basis.extent().degree() < 16 + 3L * ideal.degree();
    }

    static boolean allowsMore(SignatureBasis basis) {
        Ideal ideal = basis.ideal();
        return basis.elements().size() + basis.syzygies().size()
                        < 300 + ideal.generators().size()
                && terms(basis.elements().stream().map(SignatureBasis.Entry::polynomial))
                        < 3_000 + terms(ideal.generators().stream())
                && basis.extent().degree() < 3L * Math.max(3, ideal.degree());
    }

    private static long terms(Stream<Polynomial> polynomials) {
        return polynomials.mapToLong(Polynomial::size).sum();
    }
}
