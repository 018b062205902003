package org.ncideal.engine.signature;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Scalar;

/**
 * The result of a signature run: a minimal signature basis (Definitions 22 and 27) as far as it was computed, and the
 * signatures of the syzygies found. Those and the {@link TrivialSyzygies} together form a Gröbner basis of all syzygies
 * (Theorem 42). It never changes, and threads may share it.
 */
public final class SignatureBasis {
    /**
     * A monic element, or a syzygy if the polynomial is 0.
     *
     * @param step gives it in terms of the generators and of earlier {@link #elements}, which are numbered after those
     */
    public record Entry(
            ModuleTerm signature,
            Polynomial polynomial,
            Function<Cancellation, ModuleElement> label,
            Function<Cancellation, ModuleElement> step) {
        /** A module element with this signature that expands to the polynomial. It is reconstructed on demand. */
        public ModuleElement cofactors(Cancellation cancellation) {
            return label.apply(cancellation);
        }
    }

    /** How the cofactors of many entries are found together. */
    @FunctionalInterface
    interface Labelling {
        Labelling ONE_BY_ONE =
                (entries, workers, sink, token) -> entries.forEach(entry -> sink.accept(entry.cofactors(token)));

        void label(List<Entry> entries, Workers workers, Consumer<ModuleElement> sink, Cancellation cancellation);
    }

    /** The totals after all signatures of one degree. */
    public record Stage(int degree, int elements, Statistics statistics) {}

    private final Ideal ideal;
    private final ModuleOrder order;
    private final List<Entry> elements;
    private final List<Entry> syzygies;
    private final Labelling labelling;
    private final Extent extent;
    private final Statistics statistics;
    private final List<Stage> stages;
    private final List<Scalar> assumedNonzero;
    private volatile @Nullable RuleSet rules;

    SignatureBasis(
            Ideal ideal,
            ModuleOrder order,
            List<Entry> ascending,
            Labelling labelling,
            Extent extent,
            Statistics statistics,
            List<Stage> stages,
            List<Scalar> assumedNonzero) {
        this.ideal = ideal;
        this.order = order;
        this.elements =
                ascending.stream().filter(entry -> !entry.polynomial.isZero()).toList();
        this.syzygies =
                ascending.stream().filter(entry -> entry.polynomial.isZero()).toList();
        this.labelling = labelling;
        this.extent = extent;
        this.statistics = statistics;
        this.stages = stages;
        this.assumedNonzero = assumedNonzero;
    }

    /** The ideal under the degree order, which is what signature runs use. */
    public Ideal ideal() {
        return ideal;
    }

    public ModuleOrder order() {
        return order;
    }

    /** Ascending by signature. */
    public List<Entry> elements() {
        return elements;
    }

    /** Ascending by signature. */
    public List<Entry> syzygies() {
        return syzygies;
    }

    /** Hands over the cofactors of some of its entries in turn, so a stop leaves those of the first few. */
    public void cofactors(
            List<Entry> entries, Workers workers, Consumer<ModuleElement> sink, Cancellation cancellation) {
        labelling.label(entries, workers, sink, cancellation);
    }

    public Extent extent() {
        return extent;
    }

    public Statistics statistics() {
        return statistics;
    }

    public List<Stage> stages() {
        return stages;
    }

    public List<Scalar> assumedNonzero() {
        return assumedNonzero;
    }

    /**
     * A polynomial in terms of the elements, numbered after the generators, if they reduce it to 0. Each step takes the
     * reducer of smallest signature, so the signature is the least possible once the basis is correct that far.
     */
    public Optional<ModuleElement> inElements(Polynomial polynomial, Cancellation cancellation) {
        RuleSet known = rules(cancellation);
        Reducer.Rules smallest = word -> {
            // The best element so far and its position.
            int[] best = {-1, 0};
            known.index().occurrences(word, (id, position) -> {
                if (best[0] < 0
                        || order.compare(signatureAt(word, id, position), signatureAt(word, best[0], best[1])) < 0) {
                    best[0] = id;
                    best[1] = position;
                }
                return false;
            });
            return best[0] < 0 ? null : Rewrite.at(word, best[1], best[0], known.get(best[0]));
        };
        Steps steps = new Steps();
        Algebra algebra = ideal.algebra();
        if (!new Reducer(algebra)
                .reduce(polynomial.in(algebra).negate(), smallest, steps, cancellation)
                .isZero()) {
            return Optional.empty();
        }
        return Optional.of(steps.sum(ideal.generators().size()));
    }

    private ModuleTerm signatureAt(Word word, int id, int position) {
        Entry element = elements.get(id);
        return element.signature.between(
                word.prefix(position),
                word.from(position + element.polynomial.leadingWord().length()));
    }

    private RuleSet rules(Cancellation cancellation) {
        RuleSet known = rules;
        if (known == null) {
            known = RuleSet.frozen(
                    ideal.algebra(), elements.stream().map(Entry::polynomial).toList(), cancellation);
            rules = known;
        }
        return known;
    }
}
