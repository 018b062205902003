package org.ncideal.engine.algebra;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.LongArithmetic;
import org.ncideal.engine.scalars.Scalar;

/**
 * Exact Gaussian elimination on polynomials, which keeps track of the combinations.
 *
 * @param <K> the label of each polynomial that is added
 */
public final class Elimination<K> {
    private record Combination<K>(Polynomial polynomial, Map<K, Scalar> terms) {}

    private final Map<Word, Combination<K>> pivots = new HashMap<>();
    private final Divisors divisors;

    public Elimination(Divisors divisors) {
        this.divisors = divisors;
    }

    /**
     * If the polynomial depends on the earlier ones, returns the combination that is 0. Its own coefficient there is 1,
     * and the others belong to polynomials that were independent.
     */
    public Optional<Map<K, Scalar>> add(K label, Polynomial polynomial, Cancellation cancellation) {
        cancellation.poll();
        Combination<K> rest = reduce(polynomial, cancellation);
        rest.terms.put(label, polynomial.algebra().field().one());
        if (rest.polynomial.isZero()) {
            return Optional.of(rest.terms);
        }
        Scalar factor = rest.polynomial.leadingCoefficient().inverse(cancellation);
        Map<K, Scalar> terms = new HashMap<>();
        addMultiple(terms, factor, rest.terms, cancellation);
        Combination<K> pivot = new Combination<>(rest.polynomial.times(factor, cancellation), terms);
        divisors.addDenominator(factor);
        pivots.put(rest.polynomial.leadingWord(), pivot);
        return Optional.empty();
    }

    /** The polynomial as a combination of those so far, if it is one. */
    public Optional<Map<K, Scalar>> combination(Polynomial polynomial, Cancellation cancellation) {
        Combination<K> rest = reduce(polynomial.negate(), cancellation);
        return rest.polynomial.isZero() ? Optional.of(rest.terms) : Optional.empty();
    }

    private Combination<K> reduce(Polynomial start, Cancellation cancellation) {
        Polynomial polynomial = start;
        Map<K, Scalar> terms = new HashMap<>();
        for (Combination<K> pivot; !polynomial.isZero() && (pivot = pivots.get(polynomial.leadingWord())) != null; ) {
            cancellation.poll();
            Scalar factor = polynomial.leadingCoefficient().negate();
            polynomial = polynomial.plus(pivot.polynomial.times(factor, cancellation));
            addMultiple(terms, factor, pivot.terms, cancellation);
        }
        terms.values().removeIf(Scalar::isZero);
        return new Combination<>(polynomial, terms);
    }

    private void addMultiple(Map<K, Scalar> sum, Scalar factor, Map<K, Scalar> terms, Cancellation cancellation) {
        Pace pace = new Pace(cancellation);
        terms.forEach((label, coefficient) -> {
            pace.step();
            sum.merge(
                    label,
                    LongArithmetic.times(factor, coefficient, cancellation),
                    (a, b) -> LongArithmetic.plus(a, b, cancellation));
        });
    }
}
