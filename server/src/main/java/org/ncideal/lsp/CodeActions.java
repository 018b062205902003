package org.ncideal.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.features.Actions;
import org.ncideal.grammar.Edit;
import org.ncideal.model.Problem;
import org.ncideal.report.Action;

/**
 * Offers {@link Action}s, and the {@link Controls}. An action that is quick and small comes with its edit. The others
 * come as a command, which starts an {@link ActionRun}.
 */
final class CodeActions {
    static final String APPLY = "ncideal.server.apply";

    private static final Duration QUICK = Duration.ofMillis(40);
    /** For a client that cannot apply a command's edit, everything must be done before the offer. */
    private static final Duration WITHOUT_COMMANDS = Duration.ofSeconds(2);

    private static final int REMEMBERED = 64;

    /** It keeps its version's results alive, so offers go when the file changes. */
    private record Offer(Version version, Action action) {}

    private final Connection connection;
    private final TreeMap<Long, Offer> offers = new TreeMap<>();
    private long count;

    CodeActions(Connection connection) {
        this.connection = connection;
    }

    List<Either<Command, CodeAction>> offer(Version version, CodeActionParams params, Cancellation cancellation) {
        Abilities abilities = connection.abilities;
        List<String> only = params.getContext().getOnly();
        List<Either<Command, CodeAction>> result = new ArrayList<>();
        for (Action action : Actions.at(version.snapshot(), version.span(params.getRange()), cancellation)) {
            Problem problem = action.fixes();
            CodeAction literal = new CodeAction(action.title());
            literal.setKind(problem == null ? CodeActionKind.RefactorRewrite : CodeActionKind.QuickFix);
            literal.setDiagnostics(problem == null ? null : List.of(version.diagnostic(problem, abilities)));
            if (!isWanted(literal.getKind(), only)) {
                continue;
            }
            Optional<List<Edit>> edits =
                    abilities.actionLiterals() ? atOnce(action, abilities.applyEdit(), cancellation) : Optional.empty();
            if (edits.isPresent()) {
                literal.setEdit(version.edit(edits.get(), abilities));
                result.add(Either.forRight(literal));
            } else if (abilities.applyEdit()) {
                literal.setCommand(new Command(action.title(), APPLY, List.of(remember(new Offer(version, action)))));
                result.add(
                        abilities.actionLiterals() ? Either.forRight(literal) : Either.forLeft(literal.getCommand()));
            }
        }
        // These edit nothing, so they have no kind, and every client can run them.
        if (isWanted(CodeActionKind.Empty, only)) {
            Controls.onLine(params.getRange().getStart().getLine(), version)
                    .forEach(command -> result.add(Either.forLeft(command)));
        }
        return result;
    }

    /** Kinds form a tree: {@code refactor} includes {@code refactor.rewrite}, and the empty kind includes all. */
    private static boolean isWanted(String kind, @Nullable List<String> only) {
        return only == null
                || only.isEmpty()
                || only.stream().anyMatch(wanted -> wanted.isEmpty() || (kind + ".").startsWith(wanted + "."));
    }

    private static Optional<List<Edit>> atOnce(Action action, boolean commands, Cancellation cancellation) {
        Cancellation token = cancellation.within(commands ? QUICK : WITHOUT_COMMANDS);
        try {
            if (commands && (action.search() || action.oversize().apply(token).isPresent())) {
                return Optional.empty();
            }
            return Optional.of(action.perform().apply(token).edits()).filter(edits -> !edits.isEmpty());
        } catch (Stopped stopped) {
            return Optional.empty();
        }
    }

    private synchronized long remember(Offer offer) {
        offers.put(++count, offer);
        offers.headMap(count - REMEMBERED).clear();
        return count;
    }

    synchronized void forget(String uri) {
        offers.values().removeIf(offer -> offer.version.uri().equals(uri));
    }

    private synchronized Optional<Offer> recall(long id) {
        return Optional.ofNullable(offers.get(id));
    }

    void apply(long id, Cancellation request) {
        Offer offer = recall(id)
                .orElseThrow(() -> Connection.error(
                        ResponseErrorCode.RequestFailed, "The file has changed. Choose the action again."));
        new ActionRun(connection, offer.version).start(offer.action, request);
    }
}
