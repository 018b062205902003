package org.ncideal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.basis.PromisingOrders;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;

/**
 * The demands that a basis in any order can meet. The file's order goes first. When that is slow, one more task tries
 * other orders beside it, in turns that get longer and longer. It takes one core, and gives way when memory is short.
 */
public final class OtherOrders {
    /** How long the file's order has to itself. Until then, answers do not depend on the speed of the machine. */
    private static final long HEAD_START_MILLIS = 500;

    private static final long FIRST_TURN_MILLIS = 40;

    @FunctionalInterface
    public interface Receiver {
        /** The basis belongs to the reordered algebra. Returns whether it wants another one too. */
        boolean receive(Basis basis, Reordering order, Cancellation cancellation);
    }

    private static final class Demand {
        final BooleanSupplier withdrawn;
        final Receiver receiver;
        volatile boolean satisfied;

        Demand(BooleanSupplier withdrawn, Receiver receiver) {
            this.withdrawn = withdrawn;
            this.receiver = receiver;
        }

        boolean isClosed() {
            return satisfied || withdrawn.getAsBoolean();
        }

        boolean deliver(Basis basis, Reordering order, Cancellation cancellation) {
            if (!isClosed() && !receiver.receive(basis, order, cancellation)) {
                satisfied = true;
            }
            return !satisfied;
        }
    }

    /** The run in one order. */
    private static final class Attempt {
        final Reordering order;

        @Nullable
        Run<Basis> run;

        boolean undelivered;
        boolean ended;

        Attempt(Reordering order) {
            this.order = order;
        }
    }

    private final Computation computation;
    private final Feed<Basis> own;
    private final ProofSearch proofs;
    private final Consistency consistency;
    private final Tasks tasks;
    private final Queue<Demand> demands = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean searching = new AtomicBoolean();

    OtherOrders(Computation computation, Feed<Basis> own, ProofSearch proofs, Consistency consistency, Tasks tasks) {
        this.computation = computation;
        this.own = own;
        this.proofs = proofs;
        this.consistency = consistency;
        this.tasks = tasks;
    }

    void demand(BooleanSupplier withdrawn, Receiver receiver) {
        if (demands.isEmpty()) {
            own.whenSlowOrOver(HEAD_START_MILLIS, this::start);
        }
        Demand demand = new Demand(withdrawn, receiver);
        demands.add(demand);
        own.demand(
                Reach.FULL, demand::isClosed, (basis, token) -> demand.deliver(basis, computation.ownOrder(), token));
    }

    private boolean isWanted() {
        for (Demand first; (first = demands.peek()) != null; demands.remove(first)) {
            if (!first.isClosed()) {
                return true;
            }
        }
        return false;
    }

    /** A file's basis that is done through its degree bound was not slow. Only the degree order may then go on. */
    private boolean isWanted(Reordering order) {
        Milestone<Basis> latest = computation.basis.latest();
        return latest == null
                || !latest.finished()
                || order.algebra().equals(computation.ideal.algebra().graded());
    }

    private void start() {
        if (isWanted() && !searching.getAndSet(true)) {
            tasks.speculate(proofs::isBasisAboutToSettle, turn -> {
                try {
                    search(turn);
                } finally {
                    searching.set(false);
                }
            });
        }
    }

    private void search(Turn turn) {
        List<Attempt> attempts = new ArrayList<>();
        Stream.concat(computation.helpfulOrder().stream(), PromisingOrders.of(computation.ideal, turn).stream())
                .distinct()
                .forEach(order -> attempts.add(new Attempt(order)));
        for (long millis = FIRST_TURN_MILLIS; !attempts.isEmpty(); millis *= 2) {
            for (Attempt attempt : attempts) {
                takeTurn(attempt, turn.workedMillis() + millis, turn);
            }
            attempts.removeIf(attempt -> attempt.ended || !isWanted(attempt.order) || !isWanted());
        }
    }

    private void takeTurn(Attempt attempt, long until, Turn turn) {
        Cancellation inTurn = () -> {
            if (turn.workedMillis() > until || !isWanted() || !isWanted(attempt.order)) {
                throw Tasks.unwanted();
            }
        };
        try {
            attempt.ended = turn.checking(inTurn, () -> finish(attempt, turn));
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.SIZE) {
                throw stopped;
            }
        }
    }

    private boolean finish(Attempt attempt, Cancellation cancellation) {
        Run<Basis> run = attempt.run != null
                ? attempt.run
                : DegreeLadder.auto(attempt.order.apply(computation.ideal), computation.bound, new Workers(1));
        attempt.run = run;
        while (attempt.undelivered || !run.isFinished()) {
            if (!attempt.undelivered) {
                run.advance(cancellation);
                attempt.undelivered = true;
            }
            deliver(run.result(cancellation), attempt.order, cancellation);
            attempt.undelivered = false;
        }
        return true;
    }

    private void deliver(Basis basis, Reordering order, Cancellation cancellation) {
        consistency.learnFrom(basis, cancellation);
        for (Demand demand : demands) {
            if (!demand.isClosed() && !demand.deliver(basis, order, cancellation)) {
                computation.helped(order);
            }
        }
    }
}
