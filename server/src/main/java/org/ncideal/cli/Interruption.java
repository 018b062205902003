package org.ncideal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Lets Ctrl-C stop the work instead of the process, so that what was found is still printed. */
final class Interruption {
    private static final long GRACE_SECONDS = 60;

    private final CompletableFuture<Integer> status = new CompletableFuture<>();

    Interruption(Terminal terminal) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!status.isDone() && terminal.interrupt()) {
                Runtime.getRuntime()
                        .halt(status.completeOnTimeout(Exit.UNDECIDED, GRACE_SECONDS, TimeUnit.SECONDS)
                                .join());
            }
        }));
    }

    void exit(int code) {
        status.complete(code);
        System.exit(code);
    }
}
