package org.ncideal.lsp;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Scheduler;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Daemons;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;

/** What the parts of one server share. */
final class Connection {
    private static final long REFRESH_MILLIS = 100;

    final Scheduler scheduler = new Scheduler(Runtime.getRuntime().availableProcessors());
    final Workers workers = Workers.onAllCores();
    final Map<String, Document> documents = new ConcurrentHashMap<>();
    final Map<String, Runnable> progressCancellers = new ConcurrentHashMap<>();
    volatile Abilities abilities = Abilities.NONE;
    volatile Settings settings = Settings.DEFAULT;

    private final ExecutorService requests =
            Executors.newCachedThreadPool(work -> Daemons.thread("ncideal-request", work));
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> Daemons.thread("ncideal-timer", work));
    private final AtomicBoolean refreshDue = new AtomicBoolean();
    private volatile @Nullable Client client;

    Connection() {
        scheduler.onMemoryPressure(() -> documents.values().forEach(Document::releaseMemory));
    }

    void connect(Client editor) {
        client = editor;
    }

    Client client() {
        return requireNonNull(client);
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    Document document(String uri) {
        return Optional.ofNullable(documents.get(uri))
                .orElseThrow(() -> error(ResponseErrorCode.InvalidParams, "The document is not open: " + uri));
    }

    /** Answers off the thread that reads messages, from the version of the file that the request was sent for. */
    <T extends @Nullable Object> CompletableFuture<T> answer(
            TextDocumentIdentifier id, BiFunction<Version, Cancellation, T> work) {
        Version version = document(id.getUri()).version();
        return inBackground(token -> work.apply(version, token));
    }

    <T extends @Nullable Object> CompletableFuture<T> inBackground(Function<Cancellation, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        requests.execute(scheduler.urgent(() -> {
            try {
                result.complete(work.apply(() -> {
                    if (result.isCancelled()) {
                        throw new Stopped(Stopped.Reason.CANCELLED);
                    }
                }));
            } catch (ResponseErrorException refusal) {
                result.completeExceptionally(refusal);
            } catch (Stopped stopped) {
                result.completeExceptionally(error(ResponseErrorCode.RequestCancelled, "The request was stopped."));
            } catch (RuntimeException | Error failure) {
                log(failure);
                result.completeExceptionally(error(ResponseErrorCode.InternalError, failure.toString()));
            }
        }));
        return result;
    }

    void log(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        client().logMessage(new MessageParams(MessageType.Error, trace.toString()));
    }

    void tell(MessageType type, String message) {
        client().showMessage(new MessageParams(type, message));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // failures are logged here
    void later(long millis, Runnable work) {
        timer.schedule(
                () -> {
                    try {
                        work.run();
                    } catch (RuntimeException | Error failure) {
                        log(failure);
                    }
                },
                millis,
                TimeUnit.MILLISECONDS);
    }

    /** Has the editor ask for hints and lenses again, soon and not too often. */
    @SuppressWarnings("FutureReturnValueIgnored") // the editor's reply says nothing
    void refresh() {
        if (refreshDue.compareAndSet(false, true)) {
            later(REFRESH_MILLIS, () -> {
                refreshDue.set(false);
                if (abilities.refreshHints()) {
                    client().refreshInlayHints();
                }
                if (abilities.refreshLenses()) {
                    client().refreshCodeLenses();
                }
            });
        }
    }
}
