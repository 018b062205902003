package org.ncideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Budget;
import org.ncideal.engine.run.Daemons;

/** The streams of one command, its progress line, and the budget that Ctrl-C ends. */
public final class Terminal {
    private static final long REFRESH_NANOS = 250_000_000;
    private static final String ERASE_LINE = "\r\u001B[K";

    final InputStream in;
    final OutputStream rawOut;
    final PrintWriter out;
    final PrintStream err;
    private final boolean interactive;
    private volatile @Nullable Budget budget;
    private volatile boolean interrupted;

    public Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new BufferedOutputStream(out, 1 << 16), UTF_8), 1 << 16));
        this.err = err;
        this.interactive = interactive;
    }

    Budget newBudget(Duration timeout) {
        Budget fresh = Budget.byClock(timeout);
        budget = fresh;
        if (interrupted) {
            fresh.interrupt();
        }
        return fresh;
    }

    boolean isInterrupted() {
        return interrupted;
    }

    /** Returns whether there was work to stop. */
    boolean interrupt() {
        interrupted = true;
        Budget current = budget;
        if (current != null) {
            current.interrupt();
        }
        return current != null;
    }

    /** Runs the work, and meanwhile keeps one line of progress on a terminal. */
    <T> T withProgress(Supplier<String> progress, Supplier<T> work) {
        if (!interactive) {
            return work.get();
        }
        long start = System.nanoTime();
        AtomicBoolean done = new AtomicBoolean();
        Thread display = Daemons.thread("ncideal-progress", () -> {
            while (!done.get()) {
                LockSupport.parkNanos(REFRESH_NANOS);
                synchronized (done) {
                    if (!done.get()) {
                        err.print(ERASE_LINE + progress.get() + ", " + (System.nanoTime() - start) / 1_000_000_000
                                + " s");
                    }
                }
            }
        });
        display.start();
        try {
            return work.get();
        } finally {
            synchronized (done) {
                done.set(true);
                err.print(ERASE_LINE);
            }
        }
    }
}
