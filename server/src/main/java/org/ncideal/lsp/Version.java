package org.ncideal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.ncideal.driver.Analysis;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Span;
import org.ncideal.model.Problem;
import org.ncideal.model.Worksheet;
import org.ncideal.text.Lines;

/**
 * One version of an open file, and the conversions between its offsets and the protocol's positions.
 *
 * @param stopped for each ideal that the user stopped, by its index, the analysis that holds what was found until then
 */
record Version(String uri, int number, Lines lines, Analysis analysis, Map<Integer, Analysis> stopped) {
    Worksheet worksheet() {
        return analysis.worksheet();
    }

    Snapshot snapshot() {
        List<Results> results = new ArrayList<>(analysis.snapshot().results());
        stopped.forEach((index, earlier) ->
                results.set(index, earlier.snapshot().results().get(index)));
        return new Snapshot(worksheet(), results);
    }

    static int offset(Lines lines, Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    /** A file beyond the size limit is read as empty. */
    int offset(Position position) {
        return Math.min(offset(lines, position), worksheet().text().length());
    }

    Span span(Range range) {
        return new Span(offset(range.getStart()), Math.max(offset(range.getStart()), offset(range.getEnd())));
    }

    Position position(int offset) {
        return new Position(lines.line(offset), lines.column(offset));
    }

    Range range(Span span) {
        return new Range(
                position(span.start()),
                position(Math.min(span.end(), lines.text().length())));
    }

    Location location(Span span) {
        return new Location(uri, range(span));
    }

    Diagnostic diagnostic(Problem problem, Abilities abilities) {
        DiagnosticSeverity severity = switch (problem.code().severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFORMATION -> DiagnosticSeverity.Information;
        };
        return new Diagnostic(
                range(problem.span()),
                abilities.panel() ? problem.brief() : problem.message(),
                severity,
                "ncideal",
                problem.code().toString());
    }

    /** Where the client allows it, the edit names this version, so that it cannot land in a later one. */
    WorkspaceEdit edit(List<Edit> edits, Abilities abilities) {
        List<TextEdit> changes = edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), lines.adapt(edit.text())))
                .toList();
        if (!abilities.versionedEdits()) {
            return new WorkspaceEdit(Map.of(uri, changes));
        }
        List<Either<TextEdit, SnippetTextEdit>> plain =
                changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList();
        return new WorkspaceEdit(
                List.of(Either.forLeft(new TextDocumentEdit(new VersionedTextDocumentIdentifier(uri, number), plain))));
    }
}
