package org.ncideal.engine.signature;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Locks;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Scalar;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Steps;

/**
 * Sig2LabelledGB and SyzygyRecovery, on demand.
 *
 * <p>Both reduce a multiple with the wanted signature again, this time recording the steps. The paper only top-reduces;
 * here the tail is reduced too, so the cofactors expand to exactly the polynomial in the basis. Only the elements that
 * those steps cite are reconstructed in turn.
 */
final class Reconstruction {
    private final Ideal ideal;
    private final ModuleOrder order;
    private final List<Outcome> outcomes;
    private final List<Outcome> byElement = new ArrayList<>();
    private final Map<Integer, ModuleElement> expanded = new HashMap<>();
    private final Map<Integer, ModuleElement> derived = new HashMap<>();
    private final ReentrantLock lock = new ReentrantLock();
    private @Nullable Elements elements;

    Reconstruction(Ideal ideal, ModuleOrder order, List<Outcome> outcomes) {
        this.ideal = ideal;
        this.order = order;
        this.outcomes = outcomes;
    }

    ModuleElement cofactors(Outcome outcome, Cancellation cancellation) {
        Locks.acquire(lock, cancellation);
        try {
            if (outcome.monic().isZero()) {
                return expand(derivation(outcome, cancellation), cancellation);
            }
            ModuleTerm itself = ModuleTerm.unit(ideal.generators().size() + outcome.elementsBefore());
            return expand(ModuleElement.of(ideal.algebra().field().one(), itself), cancellation);
        } finally {
            lock.unlock();
        }
    }

    private ModuleElement expand(ModuleElement root, Cancellation cancellation) {
        int generators = ideal.generators().size();
        elements();
        TreeSet<Integer> unseen = new TreeSet<>(root.indexes());
        Deque<Integer> ascending = new ArrayDeque<>();
        while (!unseen.isEmpty() && unseen.last() >= generators) {
            int index = unseen.last();
            unseen.remove(index);
            if (!expanded.containsKey(index)) {
                ascending.push(index);
                unseen.addAll(derived.computeIfAbsent(index, i -> derivation(byElement.get(i - generators), cancellation))
                        .indexes());
            }
        }
        for (int index : ascending) {
            expanded.put(index, requireNonNull(derived.get(index)).substitute(expanded::get, cancellation));
            derived.remove(index);
        }
        return root.substitute(expanded::get, cancellation);
    }

    /** The outcome's polynomial in terms of earlier elements, which are numbered after the generators. */
    private ModuleElement derivation(Outcome outcome, Cancellation cancellation) {
        Elements basis = elements();
        SPair pair = outcome.pair();
        int generators = ideal.generators().size();
        Steps steps = new Steps();
        Reducer.Rules regular = basis.regularBelow(pair.signature(), outcome.elementsBefore());
        Polynomial remainder = new Reducer(ideal.algebra()).reduce(basis.start(pair), regular, steps, cancellation);
        if (!remainder.monic().equals(outcome.monic())) {
            throw new IllegalStateException("a reduction could not be repeated");
        }
        Scalar one = ideal.algebra().field().one();
        ModuleTerm start = pair.isGenerator() ? pair.signature() : basis.multiple(pair).term(generators);
        ModuleElement sum = steps.sum(generators).plus(ModuleElement.of(one, start));
        return remainder.isZero() ? sum : sum.times(remainder.leadingCoefficient().inverse());
    }

    private Elements elements() {
        if (elements == null) {
            elements = new Elements(ideal, order);
            for (Outcome outcome : outcomes) {
                if (!outcome.monic().isZero()) {
                    elements.add(outcome.pair().signature(), outcome.monic());
                    byElement.add(outcome);
                }
            }
        }
        return elements;
    }
}
