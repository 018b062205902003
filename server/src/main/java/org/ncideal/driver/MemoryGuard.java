package org.ncideal.driver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notices that the heap is filling up while there is still room to stop cleanly. */
final class MemoryGuard {
    /** Above this share of the limit, garbage is collected to see how much is really in use. */
    private static final double SUSPICIOUS = 0.85;
    /** Collectors keep up to a third of the heap for young objects, so more than this cannot stay. */
    private static final double FULL = 0.65;

    private final Runtime runtime = Runtime.getRuntime();
    private final List<Runnable> releasers = new CopyOnWriteArrayList<>();
    private volatile long limit = runtime.maxMemory();
    private long quietUntil = System.nanoTime();

    /** Zero means the whole heap. */
    void limitTo(long bytes) {
        limit = bytes <= 0 ? runtime.maxMemory() : Math.min(bytes, runtime.maxMemory());
    }

    void onPressure(Runnable releaser) {
        releasers.add(releaser);
    }

    private double share() {
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) limit;
    }

    /** Whether running work must give up memory, after all caches have. */
    boolean isExhausted() {
        long start = System.nanoTime();
        if (share() < SUSPICIOUS || start - quietUntil < 0) {
            return false;
        }
        runtime.gc();
        if (share() > FULL && !releasers.isEmpty()) {
            releasers.forEach(Runnable::run);
            runtime.gc();
        }
        // Under a limit well below the heap's size, garbage alone would call for one collection after another.
        long now = System.nanoTime();
        quietUntil = now + (limit < runtime.maxMemory() * SUSPICIOUS ? 4 * (now - start) : 0);
        return share() > FULL;
    }
}
