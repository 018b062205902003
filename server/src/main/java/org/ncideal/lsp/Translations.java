package org.ncideal.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.ncideal.features.Completions;
import org.ncideal.features.Hints;
import org.ncideal.features.Occurrences;
import org.ncideal.features.Occurrences.Occurrence;
import org.ncideal.features.OpenCall;
import org.ncideal.features.Outline;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.report.Page;

/** Turns the features' plain data into the protocol's types. */
final class Translations {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of("variable", "typeParameter", "macro", "function", "namespace", "type", "keyword"),
            List.of("declaration"));

    private Translations() {}

    static CompletionItem completion(Completions.Item item, Range range, Abilities abilities) {
        CompletionItem result = new CompletionItem(item.label());
        result.setDetail(item.detail());
        // Kinds after Reference, the 18th, are only for clients that declare them.
        result.setKind(
                switch (item.kind()) {
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case VARIABLE -> CompletionItemKind.Variable;
                    case CONSTANT -> abilities.constantKind() ? CompletionItemKind.Constant : CompletionItemKind.Value;
                    case LABEL -> CompletionItemKind.Reference;
                    case SHORTHAND -> CompletionItemKind.Function;
                    case SNIPPET -> CompletionItemKind.Snippet;
                });
        String snippet = abilities.snippets() ? item.snippet() : null;
        result.setInsertTextFormat(snippet == null ? InsertTextFormat.PlainText : InsertTextFormat.Snippet);
        result.setTextEdit(Either.forLeft(new TextEdit(range, snippet == null ? item.label() : snippet)));
        return result;
    }

    static SignatureHelp signature(OpenCall call) {
        String label = call.builtin().signature();
        List<ParameterInformation> parameters = Arrays.stream(
                        label.replaceAll(".*\\(|\\)", "").split(", ", -1))
                .map(ParameterInformation::new)
                .toList();
        return new SignatureHelp(
                List.of(new SignatureInformation(label, call.builtin().meaning(), parameters)),
                0,
                Math.min(call.argument(), parameters.size() - 1));
    }

    static InlayHint hint(Hints.Hint hint, Version version, Abilities abilities) {
        InlayHint result = new InlayHint(version.position(hint.offset()), Either.forLeft(hint.label()));
        hint.cut().filter(cut -> abilities.panel()).ifPresent(cut -> {
            InlayHintLabelPart link = new InlayHintLabelPart(cut.in(hint.label()));
            link.setTooltip("Show all of it in the panel");
            link.setCommand(new PanelLinks(version, hint.offset()).command(new Page.Link("Show all", "")));
            result.setLabel(Stream.of(
                            new InlayHintLabelPart(hint.label().substring(0, cut.start())),
                            link,
                            new InlayHintLabelPart(hint.label().substring(cut.end())))
                    .filter(part -> !part.getValue().isEmpty())
                    .toList());
        });
        result.setPaddingLeft(hint.kind() != Hints.Kind.GENERATOR_NUMBERS);
        result.setPaddingRight(hint.kind() == Hints.Kind.GENERATOR_NUMBERS);
        return result;
    }

    /** Only kinds up to {@code Array}, which every client knows. */
    private static SymbolKind kind(@Nullable Keyword keyword) {
        if (keyword == null || keyword.isHeader()) {
            return keyword == null ? SymbolKind.Field : SymbolKind.Property;
        }
        return keyword == Keyword.IDEAL
                ? SymbolKind.Namespace
                : keyword == Keyword.LET
                        ? SymbolKind.Constant
                        : keyword.hasBlock() ? SymbolKind.Array : SymbolKind.Function;
    }

    static DocumentSymbol tree(Outline.Node node, Version version) {
        DocumentSymbol symbol = new DocumentSymbol(
                node.name(), kind(node.keyword()), version.range(node.span()), version.range(node.selection()));
        symbol.setChildren(
                node.children().stream().map(child -> tree(child, version)).toList());
        return symbol;
    }

    @SuppressWarnings("deprecation") // it is all that a client without outline trees understands
    static Stream<SymbolInformation> flat(Outline.Node node, Version version) {
        return Stream.concat(
                Stream.of(new SymbolInformation(node.name(), kind(node.keyword()), version.location(node.span()))),
                node.children().stream().flatMap(child -> flat(child, version)));
    }

    static FoldingRange fold(Outline.Fold fold) {
        FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
        range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
        return range;
    }

    static SemanticTokens tokens(Version version, Span span) {
        record Token(Span span, String type, boolean declaration) {}
        List<Token> tokens = new ArrayList<>();
        for (Occurrence occurrence : Occurrences.in(version.worksheet(), span)) {
            String type = switch (occurrence.symbol().kind()) {
                case VARIABLE, VERTEX, FAMILY, WITNESS -> "variable";
                case PARAMETER, NUMBER, CONSTANT, INDEX -> "typeParameter";
                case ABBREVIATION -> "macro";
                case GENERATOR, SHORTHAND, CLAIM, CLAIMS -> "function";
                case IDEAL -> "namespace";
                case SPACE -> "type";
            };
            tokens.add(new Token(occurrence.span(), type, occurrence.declaration()));
        }
        version.worksheet().tree().statements().stream()
                .filter(statement ->
                        statement.keyword() != null && statement.keywordSpan().touches(span))
                .forEach(statement -> tokens.add(new Token(statement.keywordSpan(), "keyword", false)));
        tokens.sort(Comparator.comparingInt(token -> token.span.start()));
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Token token : tokens) {
            Position at = version.position(token.span.start());
            int lines = at.getLine() - last.getLine();
            data.addAll(List.of(
                    lines,
                    at.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                    token.span.end() - token.span.start(),
                    LEGEND.getTokenTypes().indexOf(token.type),
                    token.declaration ? 1 : 0));
            last = at;
        }
        return new SemanticTokens(data);
    }
}
