package org.ncideal.engine.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Background threads that end quietly in a full heap. Even an idle thread allocates, so it can fail for what another has
 * filled. Work whose result matters must report its own lack of memory.
 */
public final class Daemons {
    private Daemons() {}

    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        // Looked up now, since finding a class can take memory too.
        Class<?> full = OutOfMemoryError.class;
        thread.setUncaughtExceptionHandler((ended, failure) -> {
            if (!full.isInstance(failure)) {
                usual.uncaughtException(ended, failure);
            }
        });
        return thread;
    }

    /** Starts a thread whenever none is free. A thread ends after idling for this long. */
    public static ExecutorService pool(String name, int idleSeconds) {
        return new ThreadPoolExecutor(
                0,
                Integer.MAX_VALUE,
                idleSeconds,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                work -> thread(name, work));
    }
}
