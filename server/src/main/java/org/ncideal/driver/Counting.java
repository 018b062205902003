package org.ncideal.driver;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Kernel;
import org.ncideal.engine.basis.PromisingOrders;
import org.ncideal.engine.quotient.EasyQuotient;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;

/**
 * Finds the size of the quotient. The file's order goes first, without its elimination blocks, since growth can only be read
 * off a degree order. When that is slow or has stopped, other orders and easy quotients take turns beside it.
 */
final class Counting {
    /** How long the normal words may be counted at a checkpoint, in case there is no time for it at the end. */
    private static final Duration INTERIM_COUNT = Duration.ofMillis(250);

    /** How long a finite quotient that was found in another order may take to be brought into the file's. */
    private static final Duration CHANGE_OF_ORDER = Duration.ofSeconds(2);

    private final Computation own;
    private final Computation graded;
    private final Plan plan;
    private final Tasks tasks;
    private final AtomicBoolean started = new AtomicBoolean();

    /** Without elimination blocks, the two are one. */
    Counting(Computation own, Computation graded, Plan plan, Tasks tasks) {
        this.own = own;
        this.graded = graded;
        this.plan = plan;
        this.tasks = tasks;
    }

    /** The best that is known. The file's own basis stands in where only that one is complete. */
    @Nullable
    Census census() {
        Census direct = Census.better(graded.census(), own.census());
        Census best = Census.better(direct, graded.censusElsewhere);
        return best == null ? null : best.knowing(graded.infinite);
    }

    private boolean isDone() {
        Census known = census();
        return known != null && known.isFinal(graded.ideal.algebra());
    }

    void demand(Reach reach, Feed<Basis> gradedBasis, Feed<Basis> ownBasis) {
        boolean module = graded.ideal.algebra().markers() != null;
        Feed.Receiver<Basis> interim = (basis, token) -> {
            if ((module || !plan.live())
                    && !basis.extent().isComplete()
                    && basis.extent().degree() < graded.bound) {
                graded.tryCounting(basis, token.within(INTERIM_COUNT));
            }
            return true;
        };
        if (module) {
            // Its dimension can be certain at any degree, although the basis never ends.
            gradedBasis.demand(reach, this::isDone, interim);
        } else {
            gradedBasis.demandLast(reach, () -> graded.censusElsewhere != null && isDone(), interim);
        }
        gradedBasis.afterwards((basis, turn) -> {
            if (basis.extent().isComplete() || !isDone() || graded.censusElsewhere == null) {
                graded.count(basis, plan.live() ? IdleLimits.limit(turn) : turn);
            }
        });
        if (gradedBasis != ownBasis) {
            ownBasis.afterwards((basis, turn) -> own.count(basis, IdleLimits.limit(turn)));
        }
        gradedBasis.whenSlowOrOver(Rota.HEAD_START_MILLIS, () -> lookElsewhere(reach));
    }

    private boolean isOpen() {
        Milestone<Basis> latest = graded.basis.latest();
        return !isDone() && (latest == null || !latest.result().extent().isComplete());
    }

    /** A basis that is done through its degree bound was not slow. */
    private boolean isSlow() {
        Milestone<Basis> latest = graded.basis.latest();
        return latest == null || !latest.finished();
    }

    private void lookElsewhere(Reach reach) {
        if (!isOpen() || (reach == Reach.IDLE && graded.lookedElsewhere) || started.getAndSet(true)) {
            return;
        }
        tasks.speculate(() -> false, turn -> {
            BooleanSupplier idleTime = () -> turn.workedMillis() < plan.idleMillis() / 2;
            Rota rota = new Rota(graded.bound);
            for (EasyQuotient easy : EasyQuotient.of(graded.ideal)) {
                rota.add(
                        easy::ideal,
                        () -> isOpen()
                                && graded.infinite == null
                                && ((isSlow() && reach == Reach.FULL) || idleTime.getAsBoolean()),
                        (basis, token) -> bound(easy, basis, token));
            }
            for (Reordering order : orders(turn)) {
                rota.add(
                        () -> order.apply(graded.ideal),
                        () -> isOpen() && isSlow() && (reach == Reach.FULL || idleTime.getAsBoolean()),
                        (basis, token) ->
                                count(order, basis, token) && (reach == Reach.FULL || IdleLimits.allowsMore(basis)));
            }
            rota.run(turn);
            graded.lookedElsewhere = true;
        });
    }

    private List<Reordering> orders(Cancellation cancellation) {
        MonomialOrder written = own.ideal.algebra().order();
        Algebra algebra = graded.ideal.algebra();
        Reordering withBlocks = new Reordering(
                algebra, IntStream.range(0, algebra.letters()).toArray(), written::weight, written::block);
        return Stream.concat(Stream.of(withBlocks), PromisingOrders.of(graded.ideal, cancellation).stream())
                .filter(order -> !order.changesNothing())
                .distinct()
                .toList();
    }

    /** Returns whether the basis is still easy. */
    private boolean bound(EasyQuotient easy, Basis basis, Cancellation cancellation) {
        if (basis.extent().isComplete()) {
            Quotient quotient = Quotient.withoutSeries(basis, cancellation);
            if (quotient.dimension() == null) {
                graded.infinite = new Census.Infinite(easy, quotient.gkDimension(), basis.assumedNonzero());
                tasks.changed();
            }
        }
        return IdleLimits.allowsMore(basis);
    }

    /** Returns whether the basis is incomplete. */
    private boolean count(Reordering order, Basis basis, Cancellation cancellation) {
        if (!basis.extent().isComplete()) {
            return true;
        }
        Census found = new Census(basis, Quotient.withoutSeries(basis, cancellation), order.algebra(), null);
        Census known = graded.censusElsewhere;
        if (known == null
                || found.isFinal(graded.ideal.algebra())
                || (found.quotient().growthKnown() && !known.quotient().growthKnown())) {
            graded.censusElsewhere = found;
            // The rota may find this attempt unwanted now, so the rest is a task of its own.
            tasks.submit(turn -> complete(found, order, turn));
        }
        return false;
    }

    /** Adds what takes longer: the normal words of the file's order where that is cheap, and the series. */
    private void complete(Census found, Reordering order, Turn turn) {
        Census census = found;
        if (found.quotient().dimension() != null && order.algebra().roots().contains(Word.EMPTY)) {
            try {
                Basis changed = Kernel.changeOrder(found.basis(), order, graded.ideal, turn.within(CHANGE_OF_ORDER));
                census = new Census(changed, Quotient.withoutSeries(changed, turn), order.algebra(), null);
            } catch (Stopped stopped) {
                turn.poll();
            }
        }
        graded.censusElsewhere = census.hasDegreesOf(graded.ideal.algebra()) ? census.withSeries(turn) : census;
    }
}
