package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;

/**
 * Algorithm 2 of the paper, SigGB: a minimal signature basis, and the signatures of the syzygies (Theorem 51). The
 * paper's G is {@code elements}, its P is {@code pending}, and its H is kept by the {@link Criteria}.
 *
 * <p>This adds three things to it: the cover criterion, a bound on the degree of ambiguities, and the reuse of {@link
 * EarlierOutcomes}. Without a bound it may never finish, even if the reduced basis is finite (Example 31).
 */
public final class SigGB implements SignatureRun {
    // BatchedSigGB works on these too.
    final SignaturePolynomials elements;
    final int bound;
    final boolean homogeneous;
    final PairQueue pending;
    final Criteria criteria;
    final EarlierOutcomes earlier;
    final Statistics statistics = new Statistics();

    private final Divisors divisors;
    private Reducer reducer;

    /** One for each element and each syzygy. A later run reads it, under its monitor, while this one may still go on. */
    private final List<Outcome> outcomes = new ArrayList<>();

    private final List<SignatureBasis.Stage> stages = new ArrayList<>();

    /** The last stage that is done. */
    private int stage = -1;
    /** Whether a pair was left out for its degree. From then on the result is only partial. */
    private boolean skipped;

    public SigGB(Ideal ideal, ModuleOrder.Kind kind, int bound) {
        this(ideal, kind, bound, null);
    }

    /** Takes from an earlier run, on other generators or to another degree, each reduction that still holds. */
    public SigGB(Ideal ideal, ModuleOrder.Kind kind, int bound, @Nullable SigGB earlierRun) {
        this(ideal, kind, bound, earlierRun, new Workers(1));
    }

    SigGB(Ideal ideal, ModuleOrder.Kind kind, int bound, @Nullable SigGB earlierRun, Workers workers) {
        Ideal graded = ideal.graded();
        this.elements = new SignaturePolynomials(graded, new ModuleOrder(kind, graded.algebra(), graded.generators()));
        this.bound = bound;
        this.homogeneous = graded.isHomogeneous();
        this.pending = new PairQueue(elements, homogeneous, bound, workers);
        this.criteria = new Criteria(elements);
        this.reducer = new Reducer(graded.algebra());
        this.divisors = graded.divisors();
        this.earlier = earlierRun == null
                ? EarlierOutcomes.NONE
                : EarlierOutcomes.of(earlierRun.outcomesSoFar(), earlierRun.elements, elements);
    }

    @Override
    public boolean isFinished() {
        return pending.nextStage() == Ideal.UNBOUNDED || (homogeneous && pending.nextStage() > bound);
    }

    @Override
    public void advance(Cancellation cancellation) {
        cancellation.poll();
        int next = pending.nextStage();
        for (SPair pair; (pair = pending.smallest(next, cancellation)) != null; ) {
            cancellation.poll();
            handle(pair, cancellation);
            pending.removeSmallest();
        }
        endStage(next);
    }

    void endStage(int done) {
        if (homogeneous) {
            reducer.forget();
        }
        stage = done;
        stages.add(new SignatureBasis.Stage(stage, elements.size(), statistics.copy()));
    }

    @Override
    public Optional<SigGB> reusable() {
        return Optional.of(this);
    }

    @Override
    public void dropCaches() {
        reducer = new Reducer(elements.ideal.algebra());
    }

    /** The body of the loop in Algorithm 2. Only the reduction can be stopped, and nothing has changed by then. */
    private void handle(SPair pair, Cancellation cancellation) {
        Statistics.Criterion criterion = criteria.discard(pair);
        if (criterion != null) {
            statistics.discarded(criterion, 1);
        } else if (isAboveBound(pair)) {
            skipped = true;
        } else {
            accept(reuseOrReduce(pair, cancellation));
        }
    }

    void accept(Outcome outcome) {
        record(outcome);
        if (outcome.isSyzygy()) {
            criteria.syzygyFound(outcome.pair().signature());
        } else {
            // It is not singular top-reducible: its reducer would have covered the pair.
            addElement(outcome);
        }
    }

    boolean hasSkipped() {
        return skipped;
    }

    private boolean isAboveBound(SPair pair) {
        return elements.ideal.algebra().order().degree(pair.word()) > bound;
    }

    private Outcome reuseOrReduce(SPair pair, Cancellation cancellation) {
        Outcome reused = skipped ? null : earlier.reuse(pair, elements.size());
        return reused != null ? reused : regularReduce(pair, cancellation);
    }

    private Outcome regularReduce(SPair pair, Cancellation cancellation) {
        if (skipped) {
            // Remainders now depend on the choice of reducers, and reconstruction must be able to repeat that choice.
            reducer.forget();
        }
        Reducer.Rules regular = elements.regularBelow(pair.signature(), elements.size());
        Polynomial remainder = reducer.reduce(elements.start(pair), regular, Reducer.Trace.NONE, cancellation);
        return Outcome.of(pair, remainder, elements.size(), !skipped, cancellation);
    }

    private void record(Outcome outcome) {
        if (!outcome.pair().isGenerator()) {
            statistics.reduced(1, outcome.isSyzygy() ? 1 : 0);
        }
        synchronized (outcomes) {
            outcomes.add(outcome);
        }
    }

    private void addElement(Outcome outcome) {
        divisors.add(outcome.scale());
        int id = elements.add(outcome.pair().signature(), outcome.monic());
        criteria.elementAdded(id);
        pending.elementAdded(id);
    }

    private List<Outcome> outcomesSoFar() {
        synchronized (outcomes) {
            return List.copyOf(outcomes);
        }
    }

    @Override
    public Extent extent() {
        if (pending.nextStage() == Ideal.UNBOUNDED && !skipped) {
            return new Extent(Extent.Status.COMPLETE, Math.max(stage, 0));
        }
        if (isFinished()) {
            return Extent.truncated(homogeneous, bound);
        }
        return stage < 0 ? Extent.NONE : Extent.truncated(homogeneous, stage);
    }

    @Override
    public List<Polynomial> polynomials() {
        return elements.rules.all();
    }

    @Override
    public SignatureBasis result(Cancellation cancellation) {
        List<Outcome> found = outcomesSoFar();
        Reconstruction reconstruction = new Reconstruction(elements.ideal, elements.order, found);
        List<Outcome> ascending = new ArrayList<>(found);
        ascending.sort(cancellation.polling((a, b) -> a.pair().compareSignatures(b.pair(), elements.order)));
        List<SignatureBasis.Entry> entries = new ArrayList<>(found.size());
        int generators = elements.ideal.generators().size();
        // Elements are numbered as they were found, but listed by signature.
        int[] places = new int[found.size()];
        IntUnaryOperator asListed = index -> index < generators ? index : generators + places[index - generators];
        Cancellation seldom = cancellation.everyNth(1024);
        int listed = 0;
        for (Outcome outcome : ascending) {
            seldom.poll();
            if (!outcome.isSyzygy()) {
                places[outcome.elementsBefore()] = listed++;
            }
            entries.add(new SignatureBasis.Entry(
                    outcome.pair().signature(),
                    outcome.monic(),
                    token -> reconstruction.cofactors(outcome, token),
                    token -> reconstruction.step(outcome, token).renumbered(asListed)));
        }

        Comparator<SignatureBasis.Entry> bySignature =
                Comparator.comparing(SignatureBasis.Entry::signature, elements.order);
        SignatureBasis.Labelling together = (some, workers, sink, token) -> reconstruction.cofactors(
                some.stream()
                        .map(entry -> ascending.get(Collections.binarySearch(entries, entry, bySignature)))
                        .toList(),
                workers,
                sink,
                token);

        return new SignatureBasis(
                elements.ideal,
                elements.order,
                entries,
                together,
                extent(),
                statistics.copy(),
                List.copyOf(stages),
                divisors.factors(cancellation));
    }
}
