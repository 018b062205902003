package org.ncideal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;

class SchedulerTest {
    @Test
    void aTaskThatNeverPollsIsGivenUpAndFreesItsCore() {
        Scheduler oneCore = new Scheduler(1);
        Semaphore release = new Semaphore(0);
        CompletableFuture<Boolean> stuck = oneCore.submit(Budget.ofWork(Duration.ofMillis(20)), turn -> {
            release.acquireUninterruptibly();
            return true;
        });
        assertThat(oneCore.<String>call(Budget.ofWork(Duration.ZERO), turn -> "done"))
                .isEqualTo("done");
        assertThat(stuck.handle((result, end) -> ((Stopped) end).reason()).join())
                .isEqualTo(Stopped.Reason.TIME);
        release.release();
    }

    @Test
    void aFullHeapWhileSharingOutTheCoresStopsNoClockAndLosesNoTask() {
        Scheduler oneCore = new Scheduler(1);
        CompletableFuture<Boolean> endless = oneCore.submit(Budget.ofWork(Duration.ofMillis(200)), turn -> {
            while (true) {
                turn.poll();
            }
        });
        // The first call puts the task in line. The next ones come from sharing out the cores.
        AtomicInteger calls = new AtomicInteger();
        BooleanSupplier patient = () -> {
            int call = calls.incrementAndGet();
            if (call > 1 && call < 8) {
                throw new OutOfMemoryError();
            }
            return true;
        };
        CompletableFuture<String> waiting = oneCore.submit(Budget.ofWork(Duration.ZERO), patient, turn -> "done");
        assertThat(endless.handle((result, end) -> ((Stopped) end).reason()))
                .succeedsWithin(Duration.ofMinutes(1))
                .isEqualTo(Stopped.Reason.TIME);
        assertThat(waiting).succeedsWithin(Duration.ofMinutes(1)).isEqualTo("done");
    }

    @Test
    void aCheckEndsTheWorkThatItCoversButNotTheTask() {
        String end = new Scheduler(1).call(Budget.ofWork(Duration.ZERO), turn -> {
            AtomicBoolean begun = new AtomicBoolean();
            Cancellation check = () -> {
                if (begun.get()) {
                    throw Tasks.unwanted();
                }
            };
            assertThatThrownBy(() -> turn.checking(check, () -> {
                        begun.set(true);
                        while (true) {
                            turn.poll();
                        }
                    }))
                    .isInstanceOf(Stopped.class);
            turn.poll();
            return "went on";
        });
        assertThat(end).isEqualTo("went on");
    }

    @Test
    void anInterruptLeavesTheGraceButACancellationDoesNot() {
        Budget budget = Budget.ofWork(Duration.ZERO);
        budget.interrupt();
        budget.account.charge(1);
        assertThat(List.of(budget.isOver(), budget.withGrace().isOver())).containsExactly(true, false);
        assertThat(budget.stop().reason()).isEqualTo(Stopped.Reason.CANCELLED);
        budget.cancel();
        assertThat(budget.withGrace().isOver()).isTrue();
    }

    private static Stopped.Reason untilStopped(Turn turn) {
        try {
            while (true) {
                turn.poll();
            }
        } catch (Stopped stopped) {
            return stopped.reason();
        }
    }

    @Test
    void aPatientTaskWaitsBesideAnotherButIsNotStarved() {
        Scheduler scheduler = new Scheduler(2);
        Budget endless = Budget.ofWork(Duration.ZERO);
        CompletableFuture<Stopped.Reason> busy = scheduler.submit(endless, SchedulerTest::untilStopped);
        long submitted = System.nanoTime();
        CompletableFuture<Long> patient = scheduler.submit(endless, () -> true, turn -> System.nanoTime());
        // A slow machine can only lengthen the wait.
        assertThat(Duration.ofNanos(patient.join() - submitted)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
        assertThat(busy).isNotDone();
        endless.cancel();
        assertThat(busy.join()).isEqualTo(Stopped.Reason.CANCELLED);
    }

    @Test
    void aTaskCanTurnPatientOnTheWay() {
        Scheduler scheduler = new Scheduler(2);
        Budget endless = Budget.ofWork(Duration.ZERO);
        CompletableFuture<Stopped.Reason> busy = scheduler.submit(endless, SchedulerTest::untilStopped);
        AtomicBoolean patient = new AtomicBoolean();
        long submitted = System.nanoTime();
        long ended = scheduler
                .submit(endless, patient::get, turn -> {
                    patient.set(true);
                    while (turn.workedMillis() < 50) {
                        turn.poll();
                    }
                    turn.poll();
                    return System.nanoTime();
                })
                .join();
        assertThat(Duration.ofNanos(ended - submitted)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
        endless.cancel();
        assertThat(busy.join()).isEqualTo(Stopped.Reason.CANCELLED);
    }

    @Test
    void aTaskThatGivesWayEndsBeforeAnotherIsShortOfMemory() {
        Scheduler scheduler = new Scheduler(2);
        Budget endless = Budget.ofWork(Duration.ZERO);
        Semaphore givesWay = new Semaphore(0);
        CompletableFuture<Stopped.Reason> speculative = scheduler.submit(endless, turn -> {
            turn.giveWay();
            givesWay.release();
            return untilStopped(turn);
        });
        givesWay.acquireUninterruptibly();
        CompletableFuture<List<Object>> essential =
                scheduler.submit(endless, turn -> List.of(untilStopped(turn), speculative.isDone()));
        scheduler.limitMemory(1);
        assertThat(speculative.join()).isEqualTo(Stopped.Reason.CANCELLED);
        assertThat(essential.join()).containsExactly(Stopped.Reason.MEMORY, true);
    }
}
