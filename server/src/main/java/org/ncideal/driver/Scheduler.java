package org.ncideal.driver;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Daemons;
import org.ncideal.engine.run.Stopped;

/**
 * Shares the cores among tasks, so that an endless one starves no other.
 *
 * <p>A task keeps its own thread, and gives up its core inside {@link Cancellation#poll} when others wait, which loses
 * no work. A clock thread marks the running tasks every few milliseconds, so a poll is usually one read of a flag. The
 * clock stands still when there is no task.
 *
 * <p>A task that does not poll, say inside one enormous multiplication, cannot be stopped. Soon after its budget it is
 * given up: its result fails, its core goes to others, and its thread ends at its next poll.
 */
public final class Scheduler {
    private static final long TICK_NANOS = 10_000_000;
    /** A task that has worked less than this is not what filled the memory. */
    private static final long BRIEF_MILLIS = 100;

    /** How long after the end of its budget a task may still take to notice. */
    private static final long PATIENCE_NANOS = 400_000_000;

    private static final long ASIDE_NANOS = 40_000_000;

    /** Beside other work, a patient task waits for this long, and then gets this part of the time. */
    private static final long PATIENT_NANOS = 1_000_000_000;

    private static final int PATIENT_SHARE = 10;

    private final ExecutorService threads = Daemons.pool("ncideal-task", 5);
    private final MemoryGuard memory = new MemoryGuard();
    private final Deque<Task> fresh = new ArrayDeque<>();
    private final Deque<Task> paused = new ArrayDeque<>();
    /** Patient tasks that have had their share for now. */
    private final Deque<Task> deferred = new ArrayDeque<>();

    private final Set<Task> running = new HashSet<>();
    private final int cores;
    private boolean ticking;

    public Scheduler(int cores) {
        this.cores = cores;
    }

    public void limitMemory(long bytes) {
        memory.limitTo(bytes);
    }

    /** Registers something that frees caches when memory runs short. */
    public void onMemoryPressure(Runnable releaser) {
        memory.onPressure(releaser);
    }

    /** The result fails with {@link Stopped} if the budget or the memory ran out. */
    public <T> CompletableFuture<T> submit(Budget budget, Function<? super Turn, T> work) {
        return submit(budget, () -> false, work);
    }

    /**
     * While it is patient, other work matters more. Other tasks may use all cores, so it then gets just a little time
     * beside them. The scheduler asks under its lock, so the supplier must take none.
     */
    synchronized <T> CompletableFuture<T> submit(
            Budget budget, BooleanSupplier patient, Function<? super Turn, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Deque<Task> line = patient.getAsBoolean() ? deferred : fresh;
        line.add(new Task(budget, patient, result, token -> {
            try {
                token.poll();
                result.complete(work.apply(token));
            } catch (OutOfMemoryError full) {
                // One large array can outrun the guard.
                failForMemory(result);
            } catch (RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
        }));
        dispatch();
        if (!ticking) {
            threads.execute(this::tick);
            ticking = true;
        }
        return result;
    }

    /** Someone waits for the result, and even failing it takes memory, which another task may still hold. */
    private static void failForMemory(CompletableFuture<?> result) {
        while (!result.isDone()) {
            try {
                result.completeExceptionally(new Stopped(Stopped.Reason.MEMORY));
            } catch (OutOfMemoryError stillFull) {
                LockSupport.parkNanos(TICK_NANOS);
            }
        }
    }

    /** As {@link #submit}, but waits, and throws what the work threw. */
    public <T> T call(Budget budget, Function<? super Turn, T> work) {
        try {
            return submit(budget, work).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** For work that a person waits for: the running tasks pause until the result has been run, though not for long. */
    public Runnable urgent(Runnable work) {
        CountDownLatch done = new CountDownLatch(1);
        synchronized (this) {
            for (Task task : running) {
                task.urgent = done;
                task.marked = true;
            }
        }
        return () -> {
            try {
                work.run();
            } finally {
                done.countDown();
            }
        };
    }

    private synchronized void dispatch() {
        try {
            fillCores();
        } catch (OutOfMemoryError full) {
            // The tasks are still in line, and the clock tries again.
        }
    }

    /** New tasks go first: most are over within one turn, and someone is waiting for them. */
    private void fillCores() {
        for (Iterator<Task> waiting = deferred.iterator(); waiting.hasNext(); ) {
            Task task = waiting.next();
            if (!mustWait(task)) {
                waiting.remove();
                paused.add(task);
            }
        }
        while (running.size() < cores && !(fresh.isEmpty() && paused.isEmpty())) {
            Deque<Task> line = fresh.isEmpty() ? paused : fresh;
            Task task = line.element();
            try {
                running.add(task);
                if (task.started) {
                    task.turn.release();
                } else {
                    threads.execute(task);
                    task.started = true;
                }
            } catch (OutOfMemoryError full) {
                running.remove(task);
                throw full;
            }
            line.remove();
        }
    }

    private boolean mustWait(Task task) {
        return task.patient.getAsBoolean()
                && !task.budget.isOver()
                && !task.starved
                && System.nanoTime() - task.patientSince < PATIENT_NANOS + PATIENT_SHARE * task.patientWorkNanos
                && (!fresh.isEmpty() || anyImpatient(running) || anyImpatient(paused));
    }

    private static boolean anyImpatient(Collection<Task> tasks) {
        for (Task task : tasks) {
            if (!task.patient.getAsBoolean()) {
                return true;
            }
        }
        return false;
    }

    private synchronized void finish(Task task) {
        running.remove(task);
        dispatch();
    }

    /** Returns whether the task must wait for its next turn. */
    private synchronized boolean yieldCore(Task task) {
        boolean defer = mustWait(task);
        if (!defer && fresh.isEmpty() && paused.isEmpty()) {
            return false;
        }
        (defer ? deferred : paused).add(task);
        finish(task);
        return true;
    }

    private void tick() {
        long last = System.nanoTime();
        do {
            LockSupport.parkNanos(TICK_NANOS);
            try {
                boolean exhausted = memory.isExhausted();
                long elapsed = System.nanoTime() - last;
                last += elapsed;
                for (Task task : charge(elapsed, exhausted)) {
                    finish(task);
                    task.result.completeExceptionally(task.budget.stop());
                }
            } catch (OutOfMemoryError full) {
                // No limit would hold without the clock. The task that fills the heap fails too, and frees it.
            }
        } while (keepsTicking());
    }

    private synchronized boolean keepsTicking() {
        dispatch();
        ticking = !(running.isEmpty() && fresh.isEmpty() && paused.isEmpty() && deferred.isEmpty());
        return ticking;
    }

    /** A budget pays once for a tick, however many of its tasks have a core. Returns the tasks to give up. */
    private synchronized List<Task> charge(long elapsed, boolean exhausted) {
        Set<Budget.Account> charged = new HashSet<>();
        for (Task task : running) {
            task.overdueNanos += task.budget.isOver() ? elapsed : 0;
            if (charged.add(task.budget.account)) {
                task.budget.account.charge(elapsed);
            }
            task.workedNanos.addAndGet(elapsed);
            if (task.patient.getAsBoolean()) {
                task.patientWorkNanos += elapsed;
            } else {
                task.patientSince = System.nanoTime();
                task.patientWorkNanos = 0;
            }
            task.marked = true;
        }
        if (exhausted) {
            starve();
        }
        return running.stream()
                .filter(task -> task.overdueNanos > PATIENCE_NANOS)
                .toList();
    }

    private void starve() {
        List<Task> started =
                Stream.of(running, paused, deferred).flatMap(Collection::stream).toList();
        boolean anyGivesWay = started.stream().anyMatch(task -> task.givesWay);
        started.forEach(task -> task.starved |= anyGivesWay ? task.givesWay : task.workedMillis() > BRIEF_MILLIS);
    }

    private final class Task implements Runnable, Turn {
        final Budget budget;
        final BooleanSupplier patient;
        final CompletableFuture<?> result;
        final Consumer<Turn> work;
        final Semaphore turn = new Semaphore(0);
        final AtomicLong workedNanos = new AtomicLong();
        /** A task can turn patient on the way. What it had before does not count against its share. */
        long patientSince = System.nanoTime();

        long patientWorkNanos;
        long overdueNanos;
        boolean started;
        volatile boolean marked;
        volatile boolean starved;
        volatile boolean givesWay;
        volatile @Nullable Cancellation check;
        volatile CountDownLatch urgent = new CountDownLatch(0);

        Task(Budget budget, BooleanSupplier patient, CompletableFuture<?> result, Consumer<Turn> work) {
            this.patient = patient;
            this.result = result;
            this.budget = budget;
            this.work = work;
        }

        @Override
        public void run() {
            marked = marked || budget.isOver();
            try {
                work.accept(this);
            } finally {
                finish(this);
            }
        }

        @Override
        public long workedMillis() {
            return workedNanos.get() / 1_000_000;
        }

        @Override
        public void giveWay() {
            givesWay = true;
        }

        @Override
        public void poll() {
            if (marked) {
                attend();
            }
        }

        @Override
        public <T> T checking(Cancellation added, Supplier<T> checked) {
            added.poll();
            check = added;
            try {
                return checked.get();
            } finally {
                check = null;
            }
        }

        private void standAside() {
            try {
                // One piece of urgent work may hand over to the next.
                for (long end = System.nanoTime() + ASIDE_NANOS; urgent.getCount() > 0; ) {
                    if (!urgent.await(end - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                        urgent.countDown();
                    }
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        /** The task's other threads stop at the monitor while one of them waits for the core. */
        private synchronized void attend() {
            standAside();
            budget.check();
            if (marked && yieldCore(this)) {
                turn.acquireUninterruptibly();
                budget.check();
            }
            if (starved && givesWay) {
                throw new Stopped(Stopped.Reason.CANCELLED);
            }
            Optional.ofNullable(check).ifPresent(Cancellation::poll);
            marked = false;
            if (starved) {
                // Thrown once: the work may free its tables and go on.
                starved = false;
                throw new Stopped(Stopped.Reason.MEMORY);
            }
        }
    }
}
