package org.ncideal.engine.signature;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.ReentrantLock;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Locks;

/**
 * Recovers the labels that {@link SigGB} does not keep: the cofactors of an element (Algorithm 3, Sig2LabelledGB;
 * Proposition 53) and the syzygy with a given signature (Algorithm 4, SyzygyRecovery; Proposition 54).
 *
 * <p>Both reduce a multiple with the wanted signature again, this time recording the steps. The paper only top-reduces;
 * here the tail is reduced too, so the cofactors expand to exactly the polynomial in the basis. It works on demand:
 * only the elements that those steps cite are reconstructed in turn, and their labels are kept.
 *
 * <p>A derivation writes a polynomial in terms of generators and earlier elements, which are numbered after the
 * generators. A label uses the generators alone.
 */
final class Reconstruction {
    /** {@link OtherDerivations} are looked for where a derivation of at most the first many terms expands to the second. */
    private static final int FEW_STEPS = 16;

    private static final int MANY_TERMS = 32;

    /** An element's cofactors with its own signature, and the shortest known, whose signature may be larger. */
    private record Labels(ModuleElement signed, ModuleElement shortest, ModuleTerm shortestSignature) {}

    private final Ideal ideal;
    private final ModuleOrder order;
    private final int generators;
    private final List<Outcome> outcomes;
    private final List<Outcome> byElement = new ArrayList<>();
    private final Map<Integer, Labels> labels = new HashMap<>();
    private final Map<Integer, ModuleElement> derivations = new HashMap<>();
    private final ReentrantLock lock = new ReentrantLock();
    /** The run's elements once more, since the run goes on changing its own. They are indexed on first use. */
    private final SignaturePolynomials elements;

    private int indexedOutcomes;

    Reconstruction(Ideal ideal, ModuleOrder order, List<Outcome> outcomes) {
        this.ideal = ideal;
        this.order = order;
        this.generators = ideal.generators().size();
        this.outcomes = outcomes;
        this.elements = new SignaturePolynomials(ideal, order);
    }

    ModuleElement cofactors(Outcome outcome, Cancellation cancellation) {
        Locks.acquire(lock, cancellation);
        try {
            indexElements(cancellation);
            if (outcome.isSyzygy()) {
                ModuleElement derivation = derivation(outcome, cancellation);
                reconstruct(derivation.indexes(), cancellation);
                return expand(derivation, outcome.pair().signature(), cancellation);
            }
            reconstruct(Set.of(generators + outcome.elementsBefore()), cancellation);
            return labelsOf(generators + outcome.elementsBefore()).signed;
        } finally {
            lock.unlock();
        }
    }

    /** The outcome's derivation alone, which takes one reduction however long its label is. */
    ModuleElement step(Outcome outcome, Cancellation cancellation) {
        Locks.acquire(lock, cancellation);
        try {
            indexElements(cancellation);
            return derivation(outcome, cancellation);
        } finally {
            lock.unlock();
        }
    }

    private Labels labelsOf(int index) {
        return requireNonNull(labels.get(index));
    }

    /** Finds the labels of these elements, after those of all that they cite. */
    private void reconstruct(Set<Integer> indexes, Cancellation cancellation) {
        TreeSet<Integer> unseen = new TreeSet<>(indexes);
        Deque<Integer> ascending = new ArrayDeque<>();
        while (!unseen.isEmpty() && unseen.last() >= generators) {
            int index = requireNonNull(unseen.pollLast());
            if (!labels.containsKey(index)) {
                ascending.push(index);
                unseen.addAll(derivations
                        .computeIfAbsent(index, i -> derivation(byElement.get(i - generators), cancellation))
                        .indexes());
            }
        }
        for (int index : ascending) {
            if (!labels.containsKey(index)) {
                labels.put(index, label(index, requireNonNull(derivations.get(index)), cancellation));
                derivations.remove(index);
            }
        }
    }

    private Labels label(int index, ModuleElement derivation, Cancellation cancellation) {
        ModuleTerm signature = elements.signature(index - generators);
        ModuleElement signed = expand(derivation, signature, cancellation);
        ModuleElement best = null;
        if (derivation.size() <= FEW_STEPS && signed.size() > MANY_TERMS) {
            long least = signed.size();
            for (ModuleElement other : OtherDerivations.of(elements, index - generators, cancellation)) {
                reconstruct(other.indexes(), cancellation);
                long terms = other.terms().keySet().stream()
                        .mapToLong(term -> labelsOf(term.index()).shortest.size())
                        .sum();
                best = terms < least ? other : best;
                least = Math.min(least, terms);
            }
        }
        if (best == null) {
            return new Labels(signed, signed, signature);
        }
        ModuleElement shortest = best.substitute(cited -> labelsOf(cited).shortest, cancellation);
        return new Labels(signed, shortest, shortest.signature(order));
    }

    /** Each step takes the shortest cofactors of its element that keep it below the signature. */
    private ModuleElement expand(ModuleElement derivation, ModuleTerm signature, Cancellation cancellation) {
        ModuleElement.Sum sum = new ModuleElement.Sum();
        Cancellation seldom = cancellation.everyNth(64);
        derivation.terms().forEach((term, coefficient) -> {
            cancellation.poll();
            if (term.index() < generators) {
                sum.add(term, coefficient);
                return;
            }
            Labels cited = labelsOf(term.index());
            Word left = term.left();
            Word right = term.right();
            boolean below = order.compare(cited.shortestSignature.between(left, right), signature) < 0;
            ModuleElement label = below ? cited.shortest : cited.signed;
            label.terms().forEach((inner, factor) -> {
                seldom.poll();
                sum.add(inner.between(left, right), coefficient.times(factor));
            });
        });
        return sum.element();
    }

    /** The outcome's polynomial in terms of earlier elements. */
    private ModuleElement derivation(Outcome outcome, Cancellation cancellation) {
        SPair pair = outcome.pair();
        Steps steps = new Steps();
        Reducer.Rules regular = elements.regularBelow(pair.signature(), outcome.elementsBefore());
        Polynomial remainder = new Reducer(ideal.algebra()).reduce(elements.start(pair), regular, steps, cancellation);
        if (!remainder.monic(cancellation).equals(outcome.monic())) {
            throw new IllegalStateException("a reduction could not be repeated");
        }
        ModuleTerm start =
                pair.isGenerator() ? pair.signature() : elements.multiple(pair).term(generators);
        ModuleElement sum = steps.sum(generators)
                .plus(ModuleElement.of(ideal.algebra().field().one(), start));
        return remainder.isZero()
                ? sum
                : sum.times(remainder.leadingCoefficient().inverse(cancellation));
    }

    private void indexElements(Cancellation cancellation) {
        Cancellation seldom = cancellation.everyNth(64);
        for (; indexedOutcomes < outcomes.size(); indexedOutcomes++) {
            seldom.poll();
            Outcome outcome = outcomes.get(indexedOutcomes);
            if (!outcome.isSyzygy()) {
                elements.add(outcome.pair().signature(), outcome.monic());
                byElement.add(outcome);
            }
        }
    }
}
