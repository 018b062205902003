package org.ncideal.lsp;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** The optional parts of the protocol that the client has declared. Nothing else is used. */
record Abilities(
        boolean markdown,
        boolean snippets,
        boolean constantKind,
        boolean actionLiterals,
        boolean applyEdit,
        boolean versionedEdits,
        boolean versionedDiagnostics,
        boolean progress,
        boolean outlineTree,
        boolean prepareRename,
        boolean refreshHints,
        boolean refreshLenses,
        boolean status,
        boolean panel) {

    static final Abilities NONE = of(new ClientCapabilities());

    static Abilities of(ClientCapabilities client) {
        Optional<TextDocumentClientCapabilities> text = Optional.ofNullable(client.getTextDocument());
        Optional<WorkspaceClientCapabilities> workspace = Optional.ofNullable(client.getWorkspace());
        return new Abilities(
                text.map(t -> t.getHover())
                        .map(h -> h.getContentFormat())
                        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                        .orElse(false),
                text.map(t -> t.getCompletion())
                        .map(c -> c.getCompletionItem())
                        .map(item -> item.getSnippetSupport())
                        .orElse(false),
                text.map(t -> t.getCompletion())
                        .map(c -> c.getCompletionItemKind())
                        .map(kinds -> kinds.getValueSet())
                        .map(kinds -> kinds.contains(CompletionItemKind.Constant))
                        .orElse(false),
                text.map(t -> t.getCodeAction())
                        .map(a -> a.getCodeActionLiteralSupport())
                        .isPresent(),
                workspace.map(w -> w.getApplyEdit()).orElse(false),
                workspace
                        .map(w -> w.getWorkspaceEdit())
                        .map(e -> e.getDocumentChanges())
                        .orElse(false),
                text.map(t -> t.getPublishDiagnostics())
                        .map(d -> d.getVersionSupport())
                        .orElse(false),
                Optional.ofNullable(client.getWindow())
                        .map(w -> w.getWorkDoneProgress())
                        .orElse(false),
                text.map(t -> t.getDocumentSymbol())
                        .map(s -> s.getHierarchicalDocumentSymbolSupport())
                        .orElse(false),
                text.map(t -> t.getRename()).map(r -> r.getPrepareSupport()).orElse(false),
                workspace
                        .map(w -> w.getInlayHint())
                        .map(h -> h.getRefreshSupport())
                        .orElse(false),
                workspace
                        .map(w -> w.getCodeLens())
                        .map(l -> l.getRefreshSupport())
                        .orElse(false),
                declares(client, "ncidealStatus"),
                declares(client, "ncidealPanel"));
    }

    private static boolean declares(ClientCapabilities client, String key) {
        return client.getExperimental() instanceof JsonObject experimental && experimental.has(key);
    }
}
