package org.ncideal.driver;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.PromisingOrders;
import org.ncideal.engine.run.Cancellation;

/**
 * The demands that a basis in any order can meet. The file's order goes first. When that is slow, one more task tries
 * other orders beside it, on a {@link Rota}. It takes one core, and gives way when memory is short.
 */
public final class OtherOrders {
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
            own.whenSlowOrOver(Rota.HEAD_START_MILLIS, this::start);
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
        Rota rota = new Rota(computation.bound);
        Stream.concat(computation.helpfulOrder().stream(), PromisingOrders.of(computation.ideal, turn).stream())
                .distinct()
                .forEach(order -> rota.add(
                        () -> order.apply(computation.ideal), () -> isWanted() && isWanted(order), (basis, token) -> {
                            deliver(basis, order, token);
                            return true;
                        }));
        rota.run(turn);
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
