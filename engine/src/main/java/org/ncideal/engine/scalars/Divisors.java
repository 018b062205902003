package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;

/**
 * The log of the polynomials in the parameters that a computation divided by. Its result holds wherever none of them
 * vanishes. Several threads may add to it. Over a field without parameters it stays empty.
 */
public final class Divisors {
    private final Field field;
    private final boolean hasParameters;
    private final KnownFactors known = new KnownFactors();
    private final Set<Scalar> log = ConcurrentHashMap.newKeySet();
    private final Map<Scalar, List<Scalar>> factorisations = new ConcurrentHashMap<>();

    public Divisors(Field field) {
        this.field = field;
        this.hasParameters = !field.parameters().isEmpty();
    }

    /** Whether anything is ever logged, which it is only with parameters. */
    public boolean isKept() {
        return hasParameters;
    }

    /** A computation that factors its denominators with these saves the log from doing it again. */
    public KnownFactors known() {
        return known;
    }

    /** Notes a division by a nonzero scalar. */
    public void add(Scalar divisor) {
        if (hasParameters) {
            addDenominator(divisor.inverse());
        }
    }

    public void addAll(Collection<Scalar> divisors) {
        divisors.forEach(this::add);
    }

    /** For a result that was found in another way, and so owes nothing to the divisions so far. */
    public void replaceBy(Collection<Scalar> divisors) {
        log.clear();
        addAll(divisors);
    }

    /** Notes that the scalar must be defined. */
    public void addDenominator(Scalar scalar) {
        if (hasParameters) {
            note(field.denominator(scalar));
        }
    }

    void note(Denominator denominator) {
        denominator.polynomial().ifPresent(log::add);
    }

    /** The factors of all that is logged, as in {@link Provisos#nonzero}. No entry is factored twice. */
    public List<Scalar> factors(Cancellation cancellation) {
        List<Scalar> all = new ArrayList<>();
        // The short ones go first, since the long ones tend to be their products.
        log.stream()
                .sorted(Comparator.comparingLong(Scalar::bits).thenComparingInt(Scalar::hashCode))
                .forEachOrdered(polynomial -> {
                    cancellation.poll();
                    List<Scalar> factors = factorisations.get(polynomial);
                    if (factors == null) {
                        factors = field.factors(polynomial, known, cancellation);
                        factorisations.put(polynomial, factors);
                    }
                    all.addAll(factors);
                });
        return new Provisos(all, List.of()).nonzero();
    }
}
