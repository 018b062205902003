package org.ncideal.driver;

import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Locks;
import org.ncideal.engine.run.Stopped;

/**
 * Holds a resumable run between edits. One task at a time works on it. It is dropped when memory is short or a failure
 * may have left it half updated, and is then started again on the next use.
 */
public final class Resumable<R> {
    private final ReentrantLock lock = new ReentrantLock();
    private final Supplier<R> starter;
    private volatile @Nullable R run;

    Resumable(Supplier<R> starter) {
        this.starter = starter;
    }

    public <T> T use(Cancellation cancellation, Function<R, T> work) {
        Locks.acquire(lock, cancellation);
        boolean sound = false;
        try {
            R current = run;
            run = current = current == null ? starter.get() : current;
            T result = work.apply(current);
            sound = true;
            return result;
        } catch (Stopped stopped) {
            sound = stopped.reason() != Stopped.Reason.MEMORY;
            throw stopped;
        } finally {
            if (!sound) {
                run = null;
            }
            lock.unlock();
        }
    }

    @Nullable
    R peek() {
        return run;
    }

    void ifIdle(Consumer<R> action) {
        if (lock.tryLock()) {
            try {
                Optional.ofNullable(run).ifPresent(action);
            } finally {
                lock.unlock();
            }
        }
    }

    void dropIfIdle() {
        ifIdle(unused -> run = null);
    }
}
