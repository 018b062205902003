package org.ncideal.driver;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.report.Obstacle;

/** The tasks for one ideal in one version of a file. They run side by side under one budget, and may start more. */
final class Tasks {
    private final Scheduler scheduler;
    private final Budget budget;
    private final Analysis.Listener listener;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Line shortWork = new Line();

    /** Counts the start itself, so that early tasks cannot end the analysis before all are submitted. */
    private final AtomicInteger open = new AtomicInteger(1);

    private volatile @Nullable Obstacle stopped;
    private volatile boolean hurried;
    private volatile Runnable cleanUp = () -> {};

    Tasks(Scheduler scheduler, Budget budget, Analysis.Listener listener) {
        this.scheduler = scheduler;
        this.budget = budget;
        this.listener = listener;
    }

    /** Ends a task whose result nobody wants any more. That does not count as being cut short. */
    static Stopped unwanted() {
        return new Stopped(Stopped.Reason.SIZE);
    }

    void submit(Consumer<? super Turn> work) {
        submit(() -> false, work);
    }

    /** It lets other work go first whenever the supplier says so. */
    void submit(BooleanSupplier patient, Consumer<? super Turn> work) {
        submit(budget, true, patient, work, () -> {});
    }

    /** For work that no answer waits for. It lets other work go first. */
    void submitPatient(Consumer<? super Turn> work) {
        submit(() -> !hurried, work);
    }

    /** Someone waits for the patient work after all. */
    void hurry() {
        hurried = true;
    }

    /** For work that a user asks for later, under a budget of its own. It does not count among the running tasks. */
    CompletableFuture<Boolean> submitAside(Budget own, Consumer<Turn> work) {
        return scheduler
                .submit(own, turn -> {
                    work.accept(turn);
                    return true;
                })
                .whenComplete((unused, end) -> {
                    if (end != null && !(end instanceof Stopped)) {
                        listener.failed(end);
                    }
                });
    }

    /** However the work ends, the follow-up then runs, and may outlast the budget by a little. */
    void submit(BooleanSupplier patient, Consumer<? super Turn> work, Consumer<? super Turn> followUp) {
        submit(
                budget,
                true,
                () -> patient.getAsBoolean() && !hurried,
                work,
                () -> submit(budget.withGrace(), false, () -> false, followUp, () -> {}));
    }

    /**
     * For work that only tries its luck. It {@linkplain Turn#giveWay gives way}, and nothing is cut short when it ends.
     */
    void speculate(BooleanSupplier patient, Consumer<? super Turn> work) {
        submit(
                budget,
                false,
                patient,
                turn -> {
                    turn.giveWay();
                    work.accept(turn);
                },
                () -> {});
    }

    /** For work that is soon done. It all stands in one line. */
    void enqueue(Consumer<Cancellation> work) {
        shortWork.add(work);
    }

    /** Work that is done in the order of arrival, by one task at a time. */
    final class Line {
        private final Queue<Consumer<Cancellation>> queue = new ConcurrentLinkedQueue<>();
        private final AtomicInteger queued = new AtomicInteger();

        void add(Consumer<Cancellation> work) {
            queue.add(work);
            if (queued.getAndIncrement() == 0) {
                submit(turn -> {
                    do {
                        turn.poll();
                        queue.remove().accept(turn);
                    } while (queued.decrementAndGet() > 0);
                });
            }
        }
    }

    Line newLine() {
        return new Line();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the handler is the last link, and sees every failure
    private void submit(
            Budget within, boolean essential, BooleanSupplier patient, Consumer<? super Turn> work, Runnable then) {
        open.incrementAndGet();
        scheduler
                .submit(within, patient, turn -> {
                    work.accept(turn);
                    return true;
                })
                .whenComplete((unused, end) -> {
                    if (end instanceof Stopped stop) {
                        if (essential && stop.reason() != Stopped.Reason.SIZE) {
                            cutShort(Obstacle.of(stop));
                        }
                    } else if (end != null) {
                        listener.failed(end);
                        stopped = Obstacle.FAILURE;
                    }
                    then.run();
                    ended();
                });
    }

    /** Says that the first tasks are all submitted, and what to do after the last one. */
    void started(Runnable atTheEnd) {
        cleanUp = atTheEnd;
        ended();
    }

    private void ended() {
        if (open.decrementAndGet() == 0) {
            cleanUp.run();
            done.complete(true);
        }
        listener.changed();
    }

    void changed() {
        listener.changed();
    }

    boolean isRunning() {
        return !done.isDone();
    }

    /** Says that some work was cut short, although its task goes on. */
    void cutShort(Obstacle obstacle) {
        if (stopped == null) {
            stopped = obstacle;
        }
    }

    /** Why a task was cut short, if one was. */
    @Nullable
    Obstacle stopped() {
        return stopped;
    }

    void await() {
        done.join();
    }
}
