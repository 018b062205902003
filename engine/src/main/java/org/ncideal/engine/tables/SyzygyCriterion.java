package org.ncideal.engine.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Point;

/**
 * Finds the overlaps of a homogeneous ideal whose S-polynomials are combinations of the others of their degree. It works
 * at a {@link Point}, with machine words, and yet what it finds is true over the field itself, because a rank can only
 * drop at a point. An unlucky point makes it find less, and nothing else. docs/algorithms.md has the proof.
 *
 * <p>This class decides when to look, and where. {@link SyzygyTables} does the work.
 */
final class SyzygyCriterion {
    /** Below this much arithmetic so far, there is little to save. */
    private static final long LEAST_COST = 1_000_000;

    /** The search takes a few times as many lookups as the completion, so it pays only where arithmetic dominates. */
    private static final long COST_PER_LOOKUP = 12;

    /** The search may always cost this much, which takes a few milliseconds. */
    private static final long LEAST_ALLOWANCE = 2_000_000;

    /** Once it leaves just one overlap in this many, the completion does too little to show what the rest would cost. */
    private static final int SURE_GAIN = 5;

    /** A small prime field may have no point at which the basis is defined. */
    private static final int MOST_POINTS = 8;

    private final Algebra algebra;
    private final boolean homogeneous;
    private final boolean multigraded;
    private final Workers workers;
    private boolean started;

    /** That of the completion's arithmetic so far. */
    private long cost;

    /** How many S-polynomials it had reduced when the search started. */
    private long reducedBefore = Long.MAX_VALUE;

    private int behindSince = Ideal.UNBOUNDED;
    private int pointsTried;
    private @Nullable SyzygyTables tables;

    SyzygyCriterion(Ideal ideal, boolean multigraded, Workers workers, boolean eager) {
        this.algebra = ideal.algebra();
        this.homogeneous = ideal.isHomogeneous() && !ideal.hasVertices();
        this.multigraded = multigraded;
        this.workers = workers;
        this.started = eager;
    }

    /** Judges by counts, not by time, so that every machine takes the same course. */
    boolean pays(List<TableReducer> reducers) {
        cost = 0;
        long lookups = 0;
        for (TableReducer reducer : reducers) {
            cost += reducer.arithmeticCost;
            lookups += reducer.lookups;
        }
        started |= cost > Math.max(LEAST_COST, COST_PER_LOOKUP * lookups);
        return homogeneous && started && (tables != null || pointsTried < MOST_POINTS);
    }

    /**
     * The words of minimal overlaps of this degree that need no reduction.
     *
     * @param basis the reduced basis below the degree, ascending. It only grows from call to call.
     * @param soFar what the completion has done
     */
    Set<Word> redundant(List<Polynomial> basis, int degree, Statistics soFar, Cancellation cancellation) {
        long allowance = allowance(soFar);
        try {
            for (SyzygyTables current; (current = tables(cancellation)) != null; tables = null) {
                Optional<Set<Word>> found = current.redundant(basis, degree, allowance, cancellation);
                if (found.isPresent()) {
                    behindSince = current.cost() > allowance ? Math.min(behindSince, degree) : Ideal.UNBOUNDED;
                    if (behindSince < degree) {
                        giveUp();
                    }
                    return found.get();
                }
            }
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.MEMORY) {
                throw stopped;
            }
            giveUp();
        } catch (OutOfMemoryError full) {
            giveUp();
        }
        return Set.of();
    }

    /**
     * With many elements, the search can cost far more than it saves. So it may cost only about what the lower degrees
     * would have without it. It then waits, and gives up if the next degree finds it behind again.
     */
    private long allowance(Statistics soFar) {
        reducedBefore = Math.min(reducedBefore, soFar.sPolynomials());
        double skipped = soFar.discardedBy(Statistics.Criterion.SYZYGY);
        double gain = 1 + skipped / Math.max(1, soFar.sPolynomials() - reducedBefore);
        return gain >= SURE_GAIN ? Long.MAX_VALUE : Math.max(LEAST_ALLOWANCE, (long) (gain * cost));
    }

    private @Nullable SyzygyTables tables(Cancellation cancellation) {
        if (tables == null && pointsTried < MOST_POINTS) {
            algebra.field()
                    .point(pointsTried, cancellation)
                    .ifPresentOrElse(
                            point -> {
                                tables = new SyzygyTables(algebra.order(), point, multigraded, workers);
                                pointsTried++;
                            },
                            this::giveUp);
        }
        return tables;
    }

    /** Frees its memory. It starts again from the lowest degree when it is next asked. */
    void forget() {
        tables = null;
    }

    private void giveUp() {
        forget();
        pointsTried = MOST_POINTS;
    }
}
