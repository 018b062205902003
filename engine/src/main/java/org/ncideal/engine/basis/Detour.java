package org.ncideal.engine.basis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Growth;
import org.ncideal.engine.rewriting.WordGraph;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.tables.OrderChange;

/**
 * The complete basis under an elimination order, by way of the degree order. Its numbers stay about as short as those of
 * the result. It never ends if either basis is infinite, and after a stop it goes on from where it was.
 */
final class Detour {
    private final Ideal ideal;
    private final Workers workers;
    final Divisors divisors;
    private final Run<Basis> byDegree;
    private @Nullable Basis graded;
    private @Nullable OrderChange change;

    /** The degree up to which the change of order looks. */
    private int bound;

    Detour(Ideal ideal, Workers workers) {
        this.ideal = ideal;
        this.workers = workers;
        this.divisors = ideal.divisors();
        this.byDegree = DegreeLadder.auto(ideal.graded(), Ideal.UNBOUNDED, workers);
    }

    List<Polynomial> elements(Cancellation cancellation) {
        Basis basis = graded(cancellation);
        if (basis.isWholeAlgebra()) {
            return List.of(ideal.algebra().one());
        }
        while (true) {
            if (change == null) {
                change = new OrderChange(basis.elements(), ideal.algebra(), bound, divisors, workers);
            }
            List<Polynomial> elements = change.elements(cancellation);
            // They lie in the ideal. With a bound, only the diamond lemma can tell that none is missing.
            if (bound == Ideal.UNBOUNDED
                    || Confluence.firstFailure(ideal, elements, 0, Ideal.UNBOUNDED, cancellation)
                            .isEmpty()) {
                return elements;
            }
            change = null;
            bound += 1 + bound / 4;
        }
    }

    private Basis graded(Cancellation cancellation) {
        if (graded != null) {
            return graded;
        }
        Basis basis = byDegree.finish(cancellation);
        WordGraph normalWords = basis.graph(cancellation);
        bound = Growth.of(normalWords, cancellation) == 0 ? Ideal.UNBOUNDED : 1;
        divisors.addAll(basis.assumedNonzero());
        graded = basis;
        return basis;
    }
}
