package org.ncideal.driver;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;

/**
 * Work that makes settled answers better, such as shortening their proofs. The questions about a written ideal take
 * turns on one task, a step at a time, until they are done or their common time is used up.
 */
final class Refinements {
    @SuppressWarnings("ReferenceEquality") // a decider may replace the answer during a step, which is then dropped
    private record Work<A>(Inquiry<A> inquiry, Refiner<A> refiner) {
        /** Returns whether there is more to do. */
        boolean step(Cancellation cancellation) {
            A present = inquiry.finalAnswer();
            if (!refiner.canImprove(present)) {
                return false;
            }
            A next;
            try {
                next = refiner.next(present, cancellation);
            } catch (Stopped stopped) {
                if (stopped.reason() != Stopped.Reason.SIZE) {
                    throw stopped;
                }
                // It has taken too long, and would do so again after every edit.
                next = refiner.skipping(present);
            }
            return inquiry.replace(now -> now == present, next) && refiner.canImprove(next);
        }
    }

    private final Tasks tasks;
    private final long millis;
    private final Queue<Work<?>> queue = new ConcurrentLinkedQueue<>();
    private final AtomicInteger queued = new AtomicInteger();
    private volatile long spentMillis;

    Refinements(Tasks tasks, long millis) {
        this.tasks = tasks;
        this.millis = millis;
    }

    boolean isWanted() {
        return millis > 0;
    }

    <A> void add(Inquiry<A> inquiry, Refiner<A> refiner) {
        queue.add(new Work<>(inquiry, refiner));
        if (queued.getAndIncrement() == 0) {
            tasks.speculate(() -> true, this::run);
        }
    }

    private void run(Turn turn) {
        long before = spentMillis;
        do {
            Work<?> work = queue.remove();
            // No step gets more than half the time, so that one large proof leaves some for the others.
            if (work.step(IdleLimits.limit(turn, Math.min(turn.workedMillis() + millis / 2, millis - before)))) {
                queue.add(work);
                queued.incrementAndGet();
            }
            spentMillis = before + turn.workedMillis();
            // Once the time is used up, the count stays above 0, so that no new task starts.
        } while (spentMillis < millis && queued.decrementAndGet() > 0);
    }
}
