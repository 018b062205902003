package org.ncideal.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A cancellable progress item in the editor. It does nothing for a client that has none. */
final class Progress {
    private static final AtomicLong TOKENS = new AtomicLong();

    private final Connection connection;
    private final String token = "ncideal-" + TOKENS.incrementAndGet();
    /** The notifications must follow the client's consent, and each other. */
    private CompletableFuture<?> sent = new CompletableFuture<>();

    Progress(Connection connection, String title, Runnable cancel) {
        this.connection = connection;
        if (connection.abilities.progress()) {
            connection.progressCancellers.put(token, cancel);
            sent = connection.client().createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)));
            WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
            begin.setTitle(title);
            begin.setCancellable(true);
            send(begin);
        }
    }

    void report(String message) {
        WorkDoneProgressReport report = new WorkDoneProgressReport();
        report.setMessage(message);
        send(report);
    }

    void end() {
        connection.progressCancellers.remove(token);
        send(new WorkDoneProgressEnd());
    }

    private synchronized void send(WorkDoneProgressNotification notification) {
        if (connection.abilities.progress()) {
            sent = sent.thenRun(() -> connection
                    .client()
                    .notifyProgress(new ProgressParams(Either.forLeft(token), Either.forLeft(notification))));
        }
    }
}
