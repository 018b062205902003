package org.ncideal.engine.signature;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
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
import org.ncideal.engine.run.Workers;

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

    private static final int BATCH_PER_HELPER = 32;
    private static final Workers ALONE = new Workers(1);

    /** An element's cofactors with its own signature, and the shortest known, whose signature may be larger. */
    private record Labels(ModuleElement signed, ModuleElement shortest, ModuleTerm shortestSignature) {}

    private final Ideal ideal;
    private final ModuleOrder order;
    private final int generators;
    private final List<Outcome> outcomes;
    private final List<Outcome> byElement = new ArrayList<>();

    /** A label depends on its index alone, so it does no harm if two threads find the same one. */
    private final Map<Integer, Labels> labels = new ConcurrentHashMap<>();

    /** Those whose label is still missing. They outlast a stop. */
    private final Map<Integer, ModuleElement> derivations = new ConcurrentHashMap<>();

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
        List<ModuleElement> found = new ArrayList<>();
        cofactors(List.of(outcome), ALONE, found::add, cancellation);
        return found.get(0);
    }

    /** Hands over the cofactors of each outcome in turn. They are the same on any number of threads. */
    void cofactors(List<Outcome> wanted, Workers workers, Consumer<ModuleElement> sink, Cancellation cancellation) {
        Locks.acquire(lock, cancellation);
        try {
            indexElements(cancellation);
            Crew crew = new Crew(workers, cancellation);
            for (int from = 0, to; from < wanted.size(); from = to) {
                to = endOfBatch(wanted, from, workers);
                crew.cofactors(wanted.subList(from, to)).forEach(sink);
            }
        } finally {
            lock.unlock();
        }
    }

    /** A batch that is stopped gives nothing. So it is small, and keeps to one level: the next may cost far more. */
    private int endOfBatch(List<Outcome> wanted, int from, Workers workers) {
        int level = order.level(wanted.get(from).pair().signature());
        int end = from + 1;
        while (end < wanted.size()
                && end - from < BATCH_PER_HELPER * (workers.threads() - 1L)
                && order.level(wanted.get(end).pair().signature()) == level) {
            end++;
        }
        return end;
    }

    /** The outcome's derivation alone, which takes one reduction however long its label is. */
    ModuleElement step(Outcome outcome, Cancellation cancellation) {
        Locks.acquire(lock, cancellation);
        try {
            indexElements(cancellation);
            return derivation(outcome, new Reducer(ideal.algebra()), cancellation);
        } finally {
            lock.unlock();
        }
    }

    private Labels labelsOf(int index) {
        return requireNonNull(labels.get(index));
    }

    /** The threads of one request, each with a reducer that keeps its rows from one derivation to the next. */
    private final class Crew {
        private final Workers workers;
        private final Cancellation cancellation;
        private final Map<Integer, Reducer> reducers = new ConcurrentHashMap<>();

        Crew(Workers workers, Cancellation cancellation) {
            this.workers = workers;
            this.cancellation = cancellation;
        }

        List<ModuleElement> cofactors(List<Outcome> batch) {
            // An element is its own derivation, since its label is kept.
            List<ModuleElement> derived = workers.map(
                    batch.size(),
                    true,
                    (worker, i) -> batch.get(i).isSyzygy()
                            ? derive(worker, batch.get(i))
                            : ModuleElement.of(ideal.algebra().field().one(), ModuleTerm.unit(indexOf(batch.get(i)))));
            reconstruct(derived.stream()
                    .flatMap(step -> step.indexes().stream())
                    .distinct()
                    .toList());
            return workers.map(
                    batch.size(),
                    true,
                    (worker, i) -> batch.get(i).isSyzygy()
                            ? expand(derived.get(i), batch.get(i).pair().signature(), cancellation)
                            : labelsOf(indexOf(batch.get(i))).signed);
        }

        /** Finds the labels of these elements, after those of all that they cite. */
        void reconstruct(Collection<Integer> indexes) {
            SortedMap<Integer, ModuleElement> open = derivationsBehind(indexes);
            // An element's wave comes after those of all that it cites, so one wave's labels can be found side by side.
            Map<Integer, Integer> waveOf = new HashMap<>();
            SortedMap<Integer, List<Integer>> waves = new TreeMap<>();
            open.forEach((index, derivation) -> {
                cancellation.poll();
                int wave = 0;
                for (int cited : derivation.indexes()) {
                    wave = Math.max(wave, waveOf.getOrDefault(cited, -1) + 1);
                }
                waveOf.put(index, wave);
                waves.computeIfAbsent(wave, unused -> new ArrayList<>()).add(index);
            });
            for (List<Integer> wave : waves.values()) {
                workers.forEach(wave.size(), true, (worker, i) -> {
                    int index = wave.get(i);
                    if (!labels.containsKey(index)) {
                        labels.put(index, label(index, requireNonNull(open.get(index)), cancellation));
                    }
                    derivations.remove(index);
                });
            }
        }

        /** The derivations of the elements without a label among these, among those that they cite, and so on. */
        private SortedMap<Integer, ModuleElement> derivationsBehind(Collection<Integer> indexes) {
            SortedMap<Integer, ModuleElement> found = new TreeMap<>();
            for (Collection<Integer> cited = indexes; !cited.isEmpty(); ) {
                List<Integer> unseen = cited.stream()
                        .filter(index -> index >= generators && !labels.containsKey(index) && !found.containsKey(index))
                        .toList();
                List<ModuleElement> derived =
                        workers.map(unseen.size(), true, (worker, i) -> derive(worker, unseen.get(i)));
                cited = new TreeSet<>();
                for (int i = 0; i < unseen.size(); i++) {
                    cancellation.poll();
                    found.put(unseen.get(i), derived.get(i));
                    cited.addAll(derived.get(i).indexes());
                }
            }
            return found;
        }

        private ModuleElement derive(int worker, int index) {
            ModuleElement derivation = derivations.get(index);
            if (derivation == null) {
                derivation = derive(worker, byElement.get(index - generators));
                derivations.put(index, derivation);
            }
            return derivation;
        }

        private ModuleElement derive(int worker, Outcome outcome) {
            return derivation(
                    outcome, reducers.computeIfAbsent(worker, unused -> new Reducer(ideal.algebra())), cancellation);
        }
    }

    private int indexOf(Outcome element) {
        return generators + element.elementsBefore();
    }

    private Labels label(int index, ModuleElement derivation, Cancellation cancellation) {
        ModuleTerm signature = elements.signature(index - generators);
        ModuleElement signed = expand(derivation, signature, cancellation);
        ModuleElement best = null;
        if (derivation.size() <= FEW_STEPS && signed.size() > MANY_TERMS) {
            long least = signed.size();
            for (ModuleElement other : OtherDerivations.of(elements, index - generators, cancellation)) {
                new Crew(ALONE, cancellation).reconstruct(other.indexes());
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
    private ModuleElement derivation(Outcome outcome, Reducer reducer, Cancellation cancellation) {
        SPair pair = outcome.pair();
        Steps steps = new Steps();
        Reducer.Rules regular = elements.regularBelow(pair.signature(), outcome.elementsBefore());
        Polynomial remainder = reducer.reduce(elements.start(pair), regular.afresh(), steps, cancellation);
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
        elements.rules.index().freeze(cancellation);
    }
}
