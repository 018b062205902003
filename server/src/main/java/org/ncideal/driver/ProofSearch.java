package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Stopped;
import org.ncideal.report.Obstacle;

/**
 * The demands for certificates about one ideal. The {@link Prover} goes first, for all goals together, since its proofs
 * are the shortest. Once that has had a fair try, each goal that some basis reduces to 0 goes to the
 * {@link BasisProver} of that order, which is sure to succeed.
 */
public final class ProofSearch {
    /** A fair try, since the last theorem. Steps end it alike on every machine; the time is for very slow steps. */
    private static final long FAIR_STEPS = 100_000;

    private static final long FAIR_MILLIS = 1_000;

    /** Most of the work for a basis lies in its last few degrees. */
    private static final int LAST_DEGREES = 4;

    @FunctionalInterface
    public interface Receiver {
        /** The theorem is about the file's own algebra, whichever order's basis led to it. */
        void receive(Theorem theorem, Reordering order, Cancellation cancellation);
    }

    private record Demand(BooleanSupplier withdrawn, Receiver receiver) {}

    private static final class Goal {
        final Polynomial polynomial;
        final List<Demand> demands = new ArrayList<>();

        /** An order in which it reduces to 0. */
        @Nullable
        Reordering order;

        volatile boolean handedOver;

        Goal(Polynomial polynomial) {
            this.polynomial = polynomial;
        }

        boolean isOpen() {
            return demands.stream().anyMatch(demand -> !demand.withdrawn.getAsBoolean());
        }

        void deliver(Theorem theorem, Reordering by, Cancellation cancellation) {
            demands.forEach(demand -> demand.receiver.receive(theorem, by, cancellation));
        }
    }

    private final Computation computation;
    private final Tasks tasks;
    private final Tasks.Line replays;
    private final Map<Polynomial, Goal> goals = new LinkedHashMap<>();
    private volatile boolean hadFairTry;
    private volatile int highestDegree;

    ProofSearch(Computation computation, Tasks tasks) {
        this.computation = computation;
        this.tasks = tasks;
        this.replays = tasks.newLine();
    }

    void demand(Polynomial polynomial, BooleanSupplier withdrawn, Receiver receiver) {
        goals.computeIfAbsent(polynomial, Goal::new).demands.add(new Demand(withdrawn, receiver));
        highestDegree = Math.max(highestDegree, polynomial.degree());
    }

    /**
     * Whether the file's basis is in the last degrees before it settles every goal, which is certain only for a
     * homogeneous ideal. Other searches would then mostly hold it up.
     */
    boolean isBasisAboutToSettle() {
        Milestone<Basis> latest = computation.basis.latest();
        if (latest == null || latest.finished()) {
            return false;
        }
        Extent extent = latest.result().extent();
        return extent.covers(highestDegree - LAST_DEGREES) && !extent.covers(highestDegree);
    }

    /** It is patient whenever the supplier says so. */
    void start(BooleanSupplier waiting) {
        if (!goals.isEmpty()) {
            search(List.copyOf(goals.values()), goal -> goal.isOpen() && !goal.handedOver, waiting);
        }
    }

    private void search(List<Goal> among, Predicate<Goal> wanted, BooleanSupplier waiting) {
        tasks.submit(() -> waiting.getAsBoolean() || (hadFairTry && isBasisAboutToSettle()), turn -> {
            try {
                computation.prover.use(turn, prover -> new Search(among, wanted, turn).with(prover));
            } finally {
                endFairTry();
            }
        });
    }

    /** The prover's work on some goals, and its token. */
    private final class Search implements Cancellation {
        private final Queue<Goal> open;
        private final Predicate<Goal> wanted;
        private final Turn turn;
        private long steps;
        private long since;

        Search(List<Goal> among, Predicate<Goal> wanted, Turn turn) {
            this.open = new ArrayDeque<>(among);
            this.wanted = wanted;
            this.turn = turn;
        }

        List<Theorem> with(Prover prover) {
            return prover.proving(
                            open.stream().map(goal -> goal.polynomial).toList(),
                            computation.bound,
                            polynomial -> wanted.test(goal(polynomial)),
                            theorem -> {
                                goal(theorem.polynomial()).deliver(theorem, computation.ownOrder(), turn);
                                steps = Math.min(0, steps);
                                since = turn.workedMillis();
                            })
                    .finish(this);
        }

        @Override
        public void poll() {
            turn.poll();
            if (steps >= 0 && (++steps > FAIR_STEPS || turn.workedMillis() > since + FAIR_MILLIS)) {
                steps = -1;
                endFairTry();
            }
            // A single reduction can be long, so the last withdrawal must be noticed inside it.
            for (; !wanted.test(open.element()); open.remove()) {
                if (open.size() == 1) {
                    throw Tasks.unwanted();
                }
            }
        }
    }

    private Goal goal(Polynomial polynomial) {
        return requireNonNull(goals.get(polynomial));
    }

    /** Says that a basis in this order reduces a goal to 0. */
    synchronized void reducesToZero(Polynomial polynomial, Reordering order) {
        Goal goal = goal(polynomial);
        goal.order = goal.order == null ? order : goal.order;
        handOverIfDue(goal);
    }

    private synchronized void endFairTry() {
        hadFairTry = true;
        goals.values().forEach(this::handOverIfDue);
    }

    private void handOverIfDue(Goal goal) {
        Reordering order = goal.order;
        if (hadFairTry && order != null && !goal.handedOver && goal.isOpen()) {
            goal.handedOver = true;
            replays.add(token -> replay(goal, order, token));
        }
    }

    private void replay(Goal goal, Reordering order, Cancellation cancellation) {
        try {
            if (goal.isOpen()) {
                computation
                        .basisProver(order)
                        .use(cancellation, prover -> prover.prove(goal.polynomial, cancellation))
                        .ifPresent(theorem -> goal.deliver(theorem, order, cancellation));
            }
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.MEMORY) {
                throw stopped;
            }
            tasks.cutShort(Obstacle.MEMORY);
        } catch (OutOfMemoryError full) {
            tasks.cutShort(Obstacle.MEMORY);
        }
        if (goal.isOpen()) {
            // The prover is slower, but needs less memory, and may find another proof.
            search(List.of(goal), Goal::isOpen, () -> false);
        }
    }
}
