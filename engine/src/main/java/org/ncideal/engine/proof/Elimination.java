package org.ncideal.engine.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** Exact Gaussian elimination on multiples of the generators, which keeps track of the combinations. */
final class Elimination {
    private record Combination(Polynomial polynomial, ModuleElement terms) {}

    private final Map<Word, Combination> pivots = new HashMap<>();

    /** If the multiple depends on the earlier ones, returns the syzygy that says how. */
    Optional<ModuleElement> add(ModuleTerm multiple, Polynomial polynomial, Cancellation cancellation) {
        cancellation.poll();
        Scalar one = polynomial.algebra().field().one();
        Combination rest = reduce(new Combination(polynomial, ModuleElement.of(one, multiple)), cancellation);
        if (rest.polynomial.isZero()) {
            return Optional.of(rest.terms);
        }
        Scalar factor = rest.polynomial.leadingCoefficient().inverse(cancellation);
        ModuleElement.Sum terms = new ModuleElement.Sum();
        terms.add(factor, Word.EMPTY, rest.terms, Word.EMPTY, cancellation);
        pivots.put(
                rest.polynomial.leadingWord(),
                new Combination(rest.polynomial.times(factor, cancellation), terms.element()));
        return Optional.empty();
    }

    /** The claim as a combination of the multiples so far, if it is one. */
    Optional<ModuleElement> certificate(Polynomial claim, Cancellation cancellation) {
        Combination rest = reduce(new Combination(claim.negate(), ModuleElement.ZERO), cancellation);
        return rest.polynomial.isZero() ? Optional.of(rest.terms) : Optional.empty();
    }

    private Combination reduce(Combination start, Cancellation cancellation) {
        Polynomial polynomial = start.polynomial;
        ModuleElement.Sum terms = new ModuleElement.Sum();
        start.terms.terms().forEach(terms::add);
        for (Combination pivot; !polynomial.isZero() && (pivot = pivots.get(polynomial.leadingWord())) != null; ) {
            cancellation.poll();
            Scalar factor = polynomial.leadingCoefficient().negate();
            polynomial = polynomial.plus(pivot.polynomial.times(factor, cancellation));
            terms.add(factor, Word.EMPTY, pivot.terms, Word.EMPTY, cancellation);
        }
        return new Combination(polynomial, terms.element());
    }
}
