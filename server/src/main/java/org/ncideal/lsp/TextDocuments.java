package org.ncideal.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.ncideal.features.Completions;
import org.ncideal.features.Formatting;
import org.ncideal.features.Hints;
import org.ncideal.features.Hovers;
import org.ncideal.features.Occurrences;
import org.ncideal.features.OpenCall;
import org.ncideal.features.Outline;
import org.ncideal.features.Renaming;
import org.ncideal.grammar.Span;

/** The {@code textDocument} messages. Each handler calls one feature. */
final class TextDocuments implements TextDocumentService {
    private final Connection connection;
    private final CodeActions actions;

    TextDocuments(Connection connection, CodeActions actions) {
        this.connection = connection;
        this.actions = actions;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        close(params.getTextDocument().getUri());
        connection.documents.put(params.getTextDocument().getUri(), new Document(connection, params.getTextDocument()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Document document = connection.document(params.getTextDocument().getUri());
        actions.forget(params.getTextDocument().getUri());
        document.change(
                Objects.requireNonNullElse(
                        params.getTextDocument().getVersion(),
                        document.version().number() + 1),
                params.getContentChanges());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        connection.document(params.getTextDocument().getUri()).save();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        close(params.getTextDocument().getUri());
    }

    private void close(String uri) {
        actions.forget(uri);
        Optional.ofNullable(connection.documents.remove(uri)).ifPresent(Document::close);
    }

    @Override
    @SuppressWarnings("NullAway") // the protocol allows a null result, which lsp4j does not declare
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        Abilities abilities = connection.abilities;
        return connection.answer(params.getTextDocument(), (version, token) -> {
            int offset = version.offset(params.getPosition());
            PanelLinks links = new PanelLinks(version, offset);
            return Hovers.at(version.snapshot(), offset, abilities.panel(), token)
                    .map(shown -> new Hover(
                            abilities.markdown()
                                    ? new MarkupContent(
                                            MarkupKind.MARKDOWN, shown.page().markdown(links::markdown))
                                    : new MarkupContent(
                                            MarkupKind.PLAINTEXT, shown.page().plain()),
                            version.range(shown.span())))
                    .orElse(null);
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        Abilities abilities = connection.abilities;
        return connection.answer(params.getTextDocument(), (version, token) -> {
            Completions.Offer offer = Completions.at(version.worksheet(), version.offset(params.getPosition()));
            return Either.forLeft(offer.items().stream()
                    .filter(item -> abilities.snippets() || item.kind() != Completions.Kind.SNIPPET)
                    .map(item -> Translations.completion(item, version.range(offer.span()), abilities))
                    .toList());
        });
    }

    @Override
    @SuppressWarnings("NullAway") // the protocol allows a null result, which lsp4j does not declare
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> OpenCall.at(version.worksheet(), version.offset(params.getPosition()))
                        .map(Translations::signature)
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) ->
                        Either.forLeft(Occurrences.definition(version.worksheet(), version.offset(params.getPosition()))
                                .map(version::location)
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) ->
                        Occurrences.sameAs(version.worksheet(), version.offset(params.getPosition())).stream()
                                .filter(occurrence ->
                                        params.getContext().isIncludeDeclaration() || !occurrence.declaration())
                                .map(occurrence -> version.location(occurrence.span()))
                                .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Occurrences.near(version.worksheet(), version.offset(params.getPosition())).stream()
                        .map(found -> new DocumentHighlight(
                                version.range(found.span()),
                                found.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Outline.of(version.worksheet()).stream()
                        .<Either<SymbolInformation, DocumentSymbol>>flatMap(node -> connection.abilities.outlineTree()
                                ? Stream.of(Either.forRight(Translations.tree(node, version)))
                                : Translations.flat(node, version).map(Either::forLeft))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Outline.folds(version.worksheet(), version.lines()).stream()
                        .map(Translations::fold)
                        .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Translations.tokens(
                        version, new Span(0, version.lines().text().length())));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Translations.tokens(version, version.span(params.getRange())));
    }

    @Override
    @SuppressWarnings("NullAway") // the protocol allows a null result, which lsp4j does not declare
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Renaming.prepare(version.worksheet(), version.offset(params.getPosition()))
                        .map(span -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                version.range(span)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return connection.answer(params.getTextDocument(), (version, token) -> {
            try {
                return version.edit(
                        Renaming.rename(version.worksheet(), version.offset(params.getPosition()), params.getNewName()),
                        connection.abilities);
            } catch (Renaming.Refusal refusal) {
                throw Connection.error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
            }
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Formatting.of(version.worksheet())
                        .filter(text -> !text.equals(version.lines().text()))
                        .map(text -> new TextEdit(
                                version.range(new Span(0, version.lines().text().length())), text))
                        .stream()
                        .toList());
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> Hints.in(version.snapshot(), version.span(params.getRange())).stream()
                        .filter(hint -> connection.settings.hints().contains(hint.kind()))
                        .map(hint -> Translations.hint(hint, version, connection.abilities))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return connection.answer(
                params.getTextDocument(),
                (version, token) -> version.snapshot().results().stream()
                        .flatMap(results -> Controls.lenses(results, version).stream())
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return connection.answer(params.getTextDocument(), (version, token) -> actions.offer(version, params, token));
    }
}
