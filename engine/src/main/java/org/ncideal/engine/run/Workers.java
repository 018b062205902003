package org.ncideal.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the iterations of a loop on several threads. Helper threads end by themselves when there is no work. */
public final class Workers {
    @FunctionalInterface
    public interface Body {
        /** No two threads have the same worker number at once. */
        void run(int worker, int index);
    }

    @FunctionalInterface
    public interface Mapping<T> {
        T apply(int worker, int index);
    }

    private final int threads;
    private final Executor helpers = Daemons.pool("ncideal-worker", 1);

    public Workers(int threads) {
        this.threads = Math.max(1, threads);
    }

    public static Workers onAllCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    public int threads() {
        return threads;
    }

    /**
     * Returns when every thread has left the loop, and throws the first failure among them. Each thread starts in its
     * own part of the range, as neighbouring iterations tend to need the same things at the same moment.
     */
    public void forEach(int count, boolean parallel, Body body) {
        int parts = parallel ? Math.min(threads, count) : 1;
        if (parts <= 1) {
            for (int index = 0; index < count; index++) {
                body.run(0, index);
            }
            return;
        }
        // The cursors share a cache line, so a long loop claims several iterations at a time.
        int stride = 1 + count / 1024;
        AtomicInteger[] cursors = new AtomicInteger[parts];
        Arrays.setAll(cursors, part -> new AtomicInteger((int) ((long) count * part / parts)));
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Semaphore finished = new Semaphore(0);
        IntConsumer work = worker -> {
            try {
                for (int turn = 0; turn < parts; turn++) {
                    int part = (worker + turn) % parts;
                    long end = (long) count * (part + 1) / parts;
                    for (int from; failure.get() == null && (from = cursors[part].getAndAdd(stride)) < end; ) {
                        for (int index = from; index < Math.min(end, from + stride); index++) {
                            body.run(worker, index);
                        }
                    }
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                finished.release();
            }
        };
        int started = 1;
        try {
            for (; started < parts; started++) {
                int number = started;
                helpers.execute(() -> work.accept(number));
            }
        } catch (OutOfMemoryError full) {
            failure.compareAndSet(null, full);
        }
        work.accept(0);
        awaitAll(finished, started);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    /** As {@link #forEach}, with the results in the order of their indexes. */
    public <T> List<T> map(int count, boolean parallel, Mapping<T> mapping) {
        List<@Nullable T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, parallel, (worker, index) -> results.set(index, mapping.apply(worker, index)));
        return results.stream().map(Objects::requireNonNull).toList();
    }

    /** Even waiting takes memory. The caller must not go on while a helper still changes its data. */
    private static void awaitAll(Semaphore finished, int threads) {
        while (true) {
            try {
                finished.acquireUninterruptibly(threads);
                return;
            } catch (OutOfMemoryError full) {
                Thread.onSpinWait();
            }
        }
    }
}
