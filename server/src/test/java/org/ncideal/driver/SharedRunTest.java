package org.ncideal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;

class SharedRunTest {
    /** Its result is its degree. The step after degree 3 fails. */
    private static final class Filling implements Run<Integer> {
        final Runnable failure;
        int degree;

        Filling(Runnable failure) {
            this.failure = failure;
        }

        @Override
        public boolean isFinished() {
            return false;
        }

        @Override
        public void advance(Cancellation cancellation) {
            if (degree == 3) {
                failure.run();
            }
            degree++;
        }

        @Override
        public Extent extent() {
            return Extent.truncated(true, degree);
        }

        @Override
        public Integer result(Cancellation cancellation) {
            cancellation.poll();
            return degree;
        }
    }

    private static SharedRun<Integer> afterFailing(Runnable failure, Class<? extends Throwable> expected) {
        SharedRun<Integer> run = new SharedRun<>(() -> new Filling(failure), false);
        assertThatThrownBy(() -> run.after(null, Duration.ofHours(1), Cancellation.NEVER))
                .isInstanceOf(expected);
        return run;
    }

    @Test
    void aRunThatFillsTheMemoryIsReadOutAndDropped() {
        for (SharedRun<Integer> run : List.of(
                afterFailing(
                        () -> {
                            throw new Stopped(Stopped.Reason.MEMORY);
                        },
                        Stopped.class),
                afterFailing(
                        () -> {
                            throw new OutOfMemoryError();
                        },
                        OutOfMemoryError.class))) {
            assertThat(run.newest()).contains(3);
            assertThat(run.holder().peek()).isNull();
            assertThat(run.readOut(Cancellation.NEVER).result()).isEqualTo(3);
        }
    }

    @Test
    void aRunThatIsOutOfTimeIsKeptUnread() {
        SharedRun<Integer> run = afterFailing(
                () -> {
                    throw new Stopped(Stopped.Reason.TIME);
                },
                Stopped.class);
        assertThat(run.newest()).isEmpty();
        assertThat(run.readOut(Cancellation.NEVER).result()).isEqualTo(3);
    }

    @Test
    void aRunThatFillsTheMemoryIsDroppedEvenIfTheTimeEndsWhileItIsReadOut() {
        AtomicBoolean full = new AtomicBoolean();
        SharedRun<Integer> run = new SharedRun<>(
                () -> new Filling(() -> {
                    full.set(true);
                    throw new OutOfMemoryError();
                }),
                false);
        Cancellation late = () -> {
            if (full.get()) {
                throw new Stopped(Stopped.Reason.TIME);
            }
        };
        assertThatThrownBy(() -> run.after(null, Duration.ofHours(1), late)).isInstanceOf(OutOfMemoryError.class);
        assertThat(run.holder().peek()).isNull();
    }
}
