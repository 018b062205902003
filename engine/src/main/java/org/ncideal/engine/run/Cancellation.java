package org.ncideal.engine.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The token that every long loop polls, and so the caller's only hold on a computation.
 *
 * <p>A poll may do more than test a flag. It may block, so that another computation gets the core, and it may report
 * that memory is short. So poll only where the state allows going on later, and never while holding a monitor that
 * another computation needs (see {@link Locks}). A token may be polled from several threads at once.
 */
@FunctionalInterface
public interface Cancellation {
    /** For tests only. Whatever a user can reach takes its caller's token, or has a limit of its own. */
    Cancellation NEVER = () -> {};

    /** Throws {@link Stopped} if the work should end. Resumable runs stay usable afterwards. */
    void poll();

    /** A token that stops after the given time, and for no other reason. */
    static Cancellation after(Duration time) {
        long deadline = System.nanoTime() + time.toNanos();
        return () -> {
            if (System.nanoTime() - deadline > 0) {
                throw new Stopped(Stopped.Reason.TIME);
            }
        };
    }

    /** A token that allows this many polls: unlike a time, that ends at the same point on every machine. */
    static Cancellation afterSteps(long steps) {
        AtomicLong left = new AtomicLong(steps);
        return () -> {
            if (left.decrementAndGet() < 0) {
                throw new Stopped(Stopped.Reason.SIZE);
            }
        };
    }

    /** Also stops after the given time. */
    default Cancellation within(Duration time) {
        return or(after(time));
    }

    /** Also stops after a number of polls. */
    default Cancellation withinSteps(long steps) {
        return or(afterSteps(steps));
    }

    /** The result of the work, unless that takes more than this many polls. */
    default <T> Optional<T> attempt(long steps, Function<Cancellation, T> work) {
        try {
            return Optional.of(work.apply(withinSteps(steps)));
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.SIZE) {
                throw stopped;
            }
            // The limit that was reached may have been this token's own.
            poll();
            return Optional.empty();
        }
    }

    /** Does as much of the work as this many polls allow. */
    default void spend(long steps, Consumer<Cancellation> work) {
        attempt(steps, token -> {
            work.accept(token);
            return true;
        });
    }

    /** Passes on only every nth poll, for a loop on one thread whose turns cost no more than a poll does. */
    default Cancellation everyNth(int n) {
        int[] skipped = {0};
        return () -> {
            if (++skipped[0] == n) {
                skipped[0] = 0;
                poll();
            }
        };
    }

    /** The same order, for a sort that may be long. A sort that is stopped leaves its list in no usable state. */
    default <T> Comparator<T> polling(Comparator<T> order) {
        Cancellation seldom = everyNth(256);
        return (a, b) -> {
            seldom.poll();
            return order.compare(a, b);
        };
    }

    private Cancellation or(Cancellation other) {
        return () -> {
            poll();
            other.poll();
        };
    }
}
