package org.ncideal.driver;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Stopped;

/** The time that a group of tasks may take together, and the switches that stop them. */
public final class Budget {
    /** With the scheduler's patience and the end of the process, this keeps a time limit to within 2 seconds. */
    private static final long GRACE_NANOS = 1_200_000_000;

    private static final long UNLIMITED = Long.MAX_VALUE / 2;

    /** What a budget shares with its period of grace. */
    static final class Account {
        private final long started = System.nanoTime();
        private final AtomicLong worked = new AtomicLong();
        private final boolean byClock;
        private volatile long limit;
        private volatile boolean interrupted;
        private volatile boolean cancelled;

        /** Cancelling that one cancels this too. */
        private final @Nullable Account parent;

        private Account(Duration time, boolean byClock, @Nullable Account parent) {
            this.parent = parent;
            this.limit = time.isZero() ? UNLIMITED : time.toNanos();
            this.byClock = byClock;
        }

        private boolean isCancelled() {
            return cancelled || (parent != null && parent.cancelled);
        }

        void charge(long nanos) {
            worked.addAndGet(nanos);
        }

        private long spent() {
            return byClock ? System.nanoTime() - started : worked.get();
        }
    }

    final Account account;
    private final long grace;

    private Budget(Account account, long grace) {
        this.account = account;
        this.grace = grace;
    }

    /** Counts only the time in which one of its tasks has a core. Zero means no limit. */
    public static Budget ofWork(Duration time) {
        return new Budget(new Account(time, false, null), 0);
    }

    /** Counts the time from now. Zero means no limit. */
    public static Budget byClock(Duration time) {
        return new Budget(new Account(time, true, null), 0);
    }

    /** As much time again, for work that a user asks for later. It is cancelled with this one. */
    Budget another() {
        return new Budget(new Account(Duration.ofNanos(account.limit), account.byClock, account), 0);
    }

    /** The same budget with a little more time, for reading out what was found. */
    public Budget withGrace() {
        return new Budget(account, GRACE_NANOS);
    }

    /** Ends all work at once: nobody wants its results. */
    public void cancel() {
        account.cancelled = true;
    }

    /** Ends the time now, as Ctrl-C does. The period of grace still follows. */
    public void interrupt() {
        account.interrupted = true;
        account.limit = Math.min(account.limit, account.spent());
    }

    boolean isOver() {
        return account.isCancelled() || account.spent() > account.limit + grace;
    }

    void check() {
        if (isOver()) {
            throw stop();
        }
    }

    Stopped stop() {
        return new Stopped(
                account.isCancelled() || account.interrupted ? Stopped.Reason.CANCELLED : Stopped.Reason.TIME);
    }
}
