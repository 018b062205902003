package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/**
 * A reduced Gröbner basis (Definition 5), as far as its {@link Extent} says. Even when it is cut off at a degree, its
 * elements generate the whole ideal. It never changes, and threads may share it.
 */
public final class Basis {
    private final Ideal ideal;
    private final List<Polynomial> elements;
    private final Extent extent;
    private final Statistics statistics;
    private final List<Scalar> assumedNonzero;
    private volatile @Nullable RuleSet rules;

    Basis(Ideal ideal, List<Polynomial> elements, Extent extent, Statistics statistics, List<Scalar> assumedNonzero) {
        this.ideal = ideal;
        this.elements = List.copyOf(elements);
        // The degree at which completeness was noticed depends on the algorithm; that of the elements does not.
        this.extent = extent.isComplete()
                ? new Extent(extent.status(), new Ideal(ideal.algebra(), this.elements).degree())
                : extent;
        this.statistics = statistics;
        this.assumedNonzero = assumedNonzero;
    }

    /** What is known before any work: the generators, made monic. They need not be reduced. */
    public static Basis untouched(Ideal ideal, Cancellation cancellation) {
        Divisors divisors = ideal.divisors();
        Set<Polynomial> monic = new LinkedHashSet<>();
        for (Polynomial generator : ideal.generators()) {
            if (!generator.isZero()) {
                divisors.add(generator.leadingCoefficient());
                monic.add(generator.monic(cancellation));
            }
        }
        List<Polynomial> elements = new ArrayList<>(monic);
        elements.sort(Interreduction.ascending(ideal.algebra(), cancellation));
        return new Basis(ideal, elements, Extent.NONE, new Statistics(), divisors.factors(cancellation));
    }

    public Ideal ideal() {
        return ideal;
    }

    /** Monic, and ascending by leading word. */
    public List<Polynomial> elements() {
        return elements;
    }

    public Extent extent() {
        return extent;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** The polynomials in the parameters that the computation divided by. */
    public List<Scalar> assumedNonzero() {
        return assumedNonzero;
    }

    public boolean isWholeAlgebra() {
        return !elements.isEmpty() && elements.get(0).isConstant();
    }

    /** The elements as rules, numbered alike. They are indexed at the first call. */
    public RuleSet rules(Cancellation cancellation) {
        RuleSet known = rules;
        if (known == null) {
            known = RuleSet.frozen(ideal.algebra(), elements, cancellation);
            rules = known;
        }
        return known;
    }

    public NormalForm normalForm(Polynomial polynomial, Cancellation cancellation) {
        Polynomial remainder = rules(cancellation).reduce(polynomial, cancellation);
        return new NormalForm(remainder, remainder.isZero() || extent.covers(remainder.degree()));
    }
}
