package org.ncideal.engine.run;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Calls a library that knows no {@link Cancellation}. The call gets a thread of its own, while the caller waits and polls.
 *
 * <p>When the caller stops, that thread is interrupted and left behind. Java cannot end it, so the call must either heed
 * interrupts or be bounded by the size of its input, and it must change nothing that others can see.
 */
public final class Confined {
    private static final long PATIENCE_MILLIS = 2;
    private static final ExecutorService THREADS = Daemons.pool("ncideal-library", 1);

    private Confined() {}

    /** Returns what the call returns, and throws what it throws. */
    public static <T> T call(Supplier<T> library, Cancellation cancellation) {
        cancellation.poll();
        Future<T> result = THREADS.submit(library::get);
        try {
            while (true) {
                try {
                    return result.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    cancellation.poll();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stopped(Stopped.Reason.CANCELLED);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failed);
        } finally {
            result.cancel(true);
        }
    }
}
