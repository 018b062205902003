package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.NormalWords;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.WordGraph;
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
    private final List<Polynomial> shown;
    private final Extent extent;
    private final Statistics statistics;
    private final List<Scalar> assumedNonzero;
    private @Nullable SolvableType solvable;
    private volatile @Nullable RuleSet rules;

    Basis(Ideal ideal, List<Polynomial> elements, Extent extent, Statistics statistics, List<Scalar> assumedNonzero) {
        this.ideal = ideal;
        this.elements = List.copyOf(elements);
        Markers markers = ideal.algebra().markers();
        this.shown = markers == null
                ? this.elements
                : elements.stream().filter(markers::marks).toList();
        // The degree at which completeness was noticed depends on the algorithm; that of the elements does not.
        this.extent = extent.isComplete()
                ? new Extent(extent.status(), new Ideal(ideal.algebra(), this.elements).degree())
                : extent;
        this.statistics = statistics;
        this.assumedNonzero = assumedNonzero;
    }

    /** The same, exact through its degree if it is a module's over an algebra of {@link SolvableType}. */
    Basis sharpened(Cancellation cancellation) {
        Optional<SolvableType> type = extent.isComplete()
                ? Optional.empty()
                : SolvableType.of(ideal, elements, extent.degree(), cancellation);
        if (type.isEmpty()) {
            return this;
        }
        Basis exact = new Basis(ideal, elements, Extent.truncated(true, extent.degree()), statistics, assumedNonzero);
        exact.solvable = type.get();
        return exact;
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

    /** Those that a user is shown. A one-sided ideal leaves out the elements of the two-sided ideal under it. */
    public List<Polynomial> shown() {
        return shown;
    }

    /** The extent of those, in the degrees that a user knows. */
    public Extent shownExtent() {
        return extent.lowered(ideal.algebra().markerDegree());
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

    /** Whether the ideal, or the one-sided ideal if there is one, contains 1. */
    public boolean isWholeAlgebra() {
        Set<Word> lowest = elements.stream()
                .map(Polynomial::leadingWord)
                .filter(word -> word.length() <= 1)
                .collect(Collectors.toSet());
        Algebra algebra = ideal.algebra();
        return algebra.roots().stream()
                .allMatch(root -> lowest.contains(root) || lowest.contains(algebra.unmarked(root)));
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

    public NormalWords normalWords(Cancellation cancellation) {
        return new NormalWords(ideal.algebra(), rules(cancellation), cancellation);
    }

    /** Whether the {@link #graph} is that of the complete basis, as it can be for an incomplete one too. */
    public boolean knowsAllNormalWords() {
        return extent.isComplete() || solvable != null;
    }

    /** It has as many paths in each degree as there are normal words. */
    public WordGraph graph(Cancellation cancellation) {
        return solvable != null
                ? solvable.graph(cancellation)
                : normalWords(cancellation).graph(cancellation);
    }

    public NormalForm normalForm(Polynomial polynomial, Cancellation cancellation) {
        Polynomial remainder = rules(cancellation).reduce(polynomial, cancellation);
        return new NormalForm(remainder, remainder.isZero() || extent.covers(remainder.degree()));
    }
}
