package org.ncideal.driver;

import java.util.function.Supplier;
import org.ncideal.engine.run.Cancellation;

/** The token of a task that the {@link Scheduler} runs. A poll is where the task gives up its core to others. */
public interface Turn extends Cancellation {
    /** For how long this task has had a core. */
    long workedMillis();

    /**
     * From now on it is the first to go when memory is short, before any other task is asked to. It is then cancelled.
     */
    void giveWay();

    /**
     * While the work runs, polls also run the check, though just once in each tick of the scheduler's clock. The kernels
     * poll far too often for more.
     */
    <T> T checking(Cancellation check, Supplier<T> work);
}
