package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Overlap;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * Other ways to derive an element from earlier ones, whatever their signatures, so that {@link Reconstruction} can pick
 * one with fewer cofactors.
 *
 * <p>In a family such as {@code y*x^n*y}, each element comes from using the one before it twice, so cofactors double
 * with every degree. The ambiguities that the criteria discarded often give it from two elements of half the degree.
 */
final class OtherDerivations {
    /** How many ambiguities are tried, and how many polls the reductions for each may take. */
    private static final int ATTEMPTS = 8;

    private static final int STEPS = 400;

    private OtherDerivations() {}

    /** The element in terms of earlier ones, which are numbered after the generators. */
    static List<ModuleElement> of(SignaturePolynomials elements, int id, Cancellation cancellation) {
        RuleSet rules = elements.rules;
        MonomialOrder order = elements.ideal.algebra().order();
        int degree = rules.get(id).degree();
        List<Overlap> overlaps = new ArrayList<>();
        for (int i = 0; i < id; i++) {
            int first = i;
            int excess = degree - order.degree(elements.leadingWord(first));
            WordIndex.Visitor collect =
                    (second, position) -> second < id && !overlaps.add(new Overlap(first, second, position, degree));
            rules.index().overlaps(elements.leadingWord(first), excess - 1, excess, collect, cancellation);
        }
        overlaps.sort(Comparator.comparingInt(o ->
                Math.max(rules.get(o.first()).degree(), rules.get(o.second()).degree())));
        List<ModuleElement> found = new ArrayList<>();
        for (Overlap overlap : overlaps.subList(0, Math.min(ATTEMPTS, overlaps.size()))) {
            Optional<Optional<ModuleElement>> tried =
                    cancellation.attempt(STEPS, token -> through(overlap, elements, id, token));
            // A long reduction would not give short cofactors, and the later ambiguities are of larger elements.
            if (tried.isEmpty()) {
                break;
            }
            tried.get().ifPresent(found::add);
        }
        return found;
    }

    /** It works if the S-polynomial and the element reduce to the same thing, up to a factor. */
    private static Optional<ModuleElement> through(
            Overlap overlap, SignaturePolynomials elements, int id, Cancellation cancellation) {
        Algebra algebra = elements.ideal.algebra();
        Reducer reducer = new Reducer(algebra);
        Reducer.Rules earlier = elements.anyBefore(id);
        Steps fromOverlap = new Steps();
        Steps fromElement = new Steps();
        List<Rewrite> sides = overlap.rewrites(elements.rules);
        fromOverlap.added(algebra.field().one(), sides.get(0));
        fromOverlap.added(algebra.field().of(-1), sides.get(1));
        Polynomial reached = reducer.reduce(overlap.sPolynomial(elements.rules), earlier, fromOverlap, cancellation);
        Polynomial wanted = reducer.reduce(elements.rules.get(id), earlier, fromElement, cancellation);
        if (reached.isZero() || !reached.isProportionalTo(wanted)) {
            return Optional.empty();
        }
        int generators = elements.ideal.generators().size();
        Scalar factor =
                wanted.leadingCoefficient().times(reached.leadingCoefficient().inverse(cancellation));
        return Optional.of(fromOverlap
                .sum(generators)
                .times(factor)
                .plus(fromElement.sum(generators).times(algebra.field().of(-1))));
    }
}
