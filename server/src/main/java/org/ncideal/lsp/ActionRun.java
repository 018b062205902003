package org.ncideal.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Budget;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.grammar.Edit;
import org.ncideal.model.Limits;
import org.ncideal.report.Action;

/**
 * Carries out an {@link Action} that the user chose: it works with cancellable progress, asks before a very large
 * insertion, and has the editor apply the edit. Once it is cancelled, it inserts nothing.
 */
final class ActionRun {
    /** Lets the command's response go first: in Emacs, a response that comes during a prompt closes the prompt. */
    private static final long BEFORE_ASKING_MILLIS = 100;

    private final Connection connection;
    private final Version version;
    private final Document document;
    private volatile boolean cancelled;

    ActionRun(Connection connection, Version version) {
        this.connection = connection;
        this.version = version;
        this.document = connection.document(version.uri());
    }

    /** Returns without waiting for the answer to a question, since editors give a request only some seconds. */
    void start(Action action, Cancellation request) {
        withProgress(action, () -> {
            Optional<Action.Oversize> oversize = work(action.oversize(), request);
            oversize.ifPresentOrElse(
                    large -> connection.later(BEFORE_ASKING_MILLIS, () -> ask(action, large)),
                    () -> perform(action, request));
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // inBackground logs failures
    private void ask(Action action, Action.Oversize oversize) {
        Map<String, Action> choices = new LinkedHashMap<>();
        Optional.ofNullable(oversize.smaller())
                .ifPresent(smaller -> choices.put("Only " + smaller.title().replaceAll(".*\\(|\\)", ""), smaller));
        choices.put("Insert all", action);
        ShowMessageRequestParams question = new ShowMessageRequestParams(
                choices.keySet().stream().map(MessageActionItem::new).toList());
        question.setType(MessageType.Warning);
        question.setMessage(action.title() + " would write more than " + Limits.count(Action.LARGE_TERMS)
                + " terms into the file.");
        consent(connection.client().showMessageRequest(question))
                .thenAccept(answer -> answer.map(item -> choices.get(item.getTitle()))
                        .ifPresent(chosen -> connection.inBackground(token -> {
                            withProgress(chosen, () -> perform(chosen, token));
                            return true;
                        })));
    }

    private void perform(Action action, Cancellation request) {
        Action.Result result = work(action.perform(), request);
        if (lengthAfter(result.edits()) > Limits.FILE_CHARACTERS) {
            // Nothing of a longer file is read, so the edit would take away every answer.
            connection.tell(
                    MessageType.Warning,
                    "A file can have at most " + Limits.count(Limits.FILE_CHARACTERS)
                            + " characters, so nothing was inserted.");
        } else if (result.edits().isEmpty() || isApplied(result.edits())) {
            Optional.ofNullable(result.note()).ifPresent(note -> connection.tell(MessageType.Info, note));
        }
    }

    private long lengthAfter(List<Edit> edits) {
        long length = version.lines().text().length();
        for (Edit edit : edits) {
            length += version.lines().adapt(edit.text()).length();
            length -= edit.span().end() - edit.span().start();
        }
        return length;
    }

    private boolean isApplied(List<Edit> edits) {
        ApplyWorkspaceEditParams edit = new ApplyWorkspaceEditParams(version.edit(edits, connection.abilities));
        return consent(connection.client().applyEdit(edit))
                .join()
                .filter(ApplyWorkspaceEditResponse::isApplied)
                .isPresent();
    }

    /** Empty if the user declined, which some editors say with {@code null} and others with an error response. */
    private static <T> CompletableFuture<Optional<T>> consent(CompletableFuture<T> reply) {
        return reply.handle((@Nullable T answer, @Nullable Throwable refusal) -> Optional.ofNullable(answer));
    }

    private <T> T work(Function<Cancellation, T> work, Cancellation request) {
        Cancellation wanted = () -> {
            request.poll();
            if (cancelled || !document.stillReads(version)) {
                throw new Stopped(Stopped.Reason.CANCELLED);
            }
        };
        T result = connection.scheduler.call(
                Budget.ofWork(connection.settings.budget()),
                turn -> work.apply(() -> {
                    turn.poll();
                    wanted.poll();
                }));
        // A search that is stopped returns its best so far. That is welcome only when the budget stopped it.
        wanted.poll();
        return result;
    }

    /** If the steps are stopped, it says why, unless the user cancelled them. */
    private void withProgress(Action action, Runnable steps) {
        Progress progress = new Progress(connection, action.title(), () -> cancelled = true);
        try {
            steps.run();
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.CANCELLED) {
                connection.tell(
                        MessageType.Warning,
                        "This is too large for the budget, so nothing was inserted. Set a lower `degree`, or raise ncideal.budgetSeconds.");
            } else if (!document.stillReads(version)) {
                connection.tell(MessageType.Warning, "The file changed in the meantime, so nothing was inserted.");
            }
        } finally {
            progress.end();
        }
    }
}
