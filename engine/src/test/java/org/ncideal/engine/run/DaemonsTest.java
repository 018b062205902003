package org.ncideal.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class DaemonsTest {
    @Test
    void onlyAFullHeapGoesUnreported() throws InterruptedException {
        Error fault = new AssertionError("a fault");
        List<Throwable> reported = new CopyOnWriteArrayList<>();
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> reported.add(failure));
        try {
            for (Error failure : List.of(new OutOfMemoryError(), fault)) {
                Thread thread = Daemons.thread("failing", () -> {
                    throw failure;
                });
                thread.start();
                thread.join();
            }
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(before);
        }
        assertThat(reported).containsExactly(fault);
    }
}
