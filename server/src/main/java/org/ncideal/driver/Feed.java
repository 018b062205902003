package org.ncideal.driver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.ncideal.engine.run.Cancellation;

/**
 * The demands on one {@link SharedRun}, and the one task that serves them all. It takes the run further for as long as
 * some demand is open, and stops it in the middle of a degree when none is left.
 */
public final class Feed<R> {
    /**
     * Where nobody needs each degree, a result is still read out after this time, and then whenever the time has doubled.
     * That costs little, and leaves something to print if the last read-out takes too long, or finds no memory. It is a
     * second, or a millisecond for each 4 MB of a small heap, which can be full sooner.
     */
    private static final long CHECKPOINT_MILLIS =
            Math.min(1_000, Runtime.getRuntime().maxMemory() >> 22);

    @FunctionalInterface
    public interface Receiver<R> {
        /** Returns whether it wants a later result too. */
        boolean receive(R result, Cancellation cancellation);
    }

    private final class Demand {
        final BooleanSupplier withdrawn;
        final Receiver<R> receiver;
        volatile boolean satisfied;

        Demand(BooleanSupplier withdrawn, Receiver<R> receiver) {
            this.withdrawn = withdrawn;
            this.receiver = receiver;
        }

        boolean isOpen() {
            return !satisfied && !withdrawn.getAsBoolean();
        }
    }

    private final SharedRun<R> run;
    private final Predicate<R> isSmall;
    private final long idleMillis;
    private final Tasks tasks;
    private final boolean live;
    private final List<Demand> all = new ArrayList<>();
    private final Queue<Demand> full = new ConcurrentLinkedQueue<>();
    private final Queue<Demand> idle = new ConcurrentLinkedQueue<>();
    private final List<BiConsumer<R, Turn>> followUps = new ArrayList<>();
    private final List<Runnable> reliefs = new ArrayList<>();
    private volatile long slowMillis = Long.MAX_VALUE;
    private boolean everyDegree;
    private boolean started;
    private volatile boolean small = true;
    private volatile boolean cutShort = true;

    /** The predicate and the time say whether idle demands may still take the run further. */
    Feed(SharedRun<R> run, Predicate<R> isSmall, long idleMillis, Tasks tasks, boolean live) {
        this.idleMillis = idleMillis;
        this.run = run;
        this.isSmall = isSmall;
        this.tasks = tasks;
        this.live = live;
        this.everyDegree = live;
    }

    /** For the result after each degree. Once a demand is withdrawn, it stays so. */
    void demand(Reach reach, BooleanSupplier withdrawn, Receiver<R> receiver) {
        everyDegree = true;
        add(reach, new Demand(withdrawn, receiver));
    }

    /** For the furthest result. The receiver sees some of those on the way. */
    void demandLast(Reach reach, Receiver<R> receiver) {
        demandLast(reach, () -> false, receiver);
    }

    void demandLast(Reach reach, BooleanSupplier withdrawn, Receiver<R> receiver) {
        everyDegree |= reach == Reach.IDLE;
        add(reach, new Demand(withdrawn, receiver));
    }

    private void add(Reach reach, Demand demand) {
        if (started) {
            throw new IllegalStateException("demands come before the run starts");
        }
        all.add(demand);
        (reach == Reach.FULL ? full : idle).add(demand);
    }

    /** The work gets the last result, even if the budget has ended. */
    void afterwards(BiConsumer<R, Turn> work) {
        followUps.add(work);
    }

    /** The action runs when the run has worked for this long, and again when it ends, for whatever reason. */
    void whenSlowOrOver(long millis, Runnable action) {
        slowMillis = millis;
        reliefs.add(action);
    }

    /** While it is patient, it lets other work go first. */
    void start(BooleanSupplier patient) {
        started = true;
        if (!all.isEmpty()) {
            tasks.submit(patient, this::drive, this::conclude);
        }
    }

    private void drive(Turn turn) {
        Cancellation whileWanted = () -> {
            if (turn.workedMillis() > slowMillis) {
                slowMillis = Long.MAX_VALUE;
                reliefs.forEach(Runnable::run);
            }
            if (!isWanted(turn)) {
                cutShort = false;
                throw Tasks.unwanted();
            }
        };
        for (Milestone<R> milestone = run.latest(); ; ) {
            if (milestone != null) {
                deliver(milestone.result(), turn);
                if (milestone.finished()) {
                    cutShort = false;
                    return;
                }
            }
            turn.poll();
            Milestone<R> seen = milestone;
            Duration unread = Duration.ofMillis(everyDegree ? 0 : Math.max(CHECKPOINT_MILLIS, turn.workedMillis()));
            milestone = turn.checking(whileWanted, () -> run.after(seen, unread, turn));
            tasks.changed();
        }
    }

    private void deliver(R result, Cancellation cancellation) {
        small = isSmall.test(result);
        for (Demand demand : all) {
            if (demand.isOpen()) {
                demand.satisfied = !demand.receiver.receive(result, cancellation);
            }
        }
    }

    /** An editor wants some result to show, whatever that takes of the budget. */
    private boolean isWanted(Turn turn) {
        return hasOpen(full)
                || (hasOpen(idle) && ((small && turn.workedMillis() <= idleMillis) || (live && run.latest() == null)));
    }

    /** Closed demands are thrown away, so it looks at just one as a rule. */
    private boolean hasOpen(Queue<Demand> demands) {
        for (Demand first; (first = demands.peek()) != null; demands.remove(first)) {
            if (first.isOpen()) {
                return true;
            }
        }
        return false;
    }

    private void conclude(Turn turn) {
        reliefs.forEach(Runnable::run);
        Milestone<R> last = run.latest();
        if (cutShort && !live && (last == null || !everyDegree)) {
            last = run.readOut(turn);
            if (everyDegree) {
                deliver(last.result(), turn);
            }
        }
        if (last != null) {
            R result = last.result();
            followUps.forEach(work -> work.accept(result, turn));
        }
    }
}
