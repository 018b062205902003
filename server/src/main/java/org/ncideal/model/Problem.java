package org.ncideal.model;

import java.util.List;
import java.util.stream.Stream;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/**
 * A diagnostic, with its quick fixes.
 *
 * @param brief the message without what a hover shows better, for an editor that puts the two in one box
 */
public record Problem(Code code, Span span, String message, List<Repair> repairs, String brief) {
    public Problem(Code code, Span span, String message, List<Repair> repairs) {
        this(code, span, message, repairs, message);
    }

    public Problem(Code code, Span span, String message) {
        this(code, span, message, List.of());
    }

    static Problem of(Piece piece, Mistake mistake) {
        return new Problem(
                Code.valueOf(mistake.kind().name()),
                piece.locate(mistake.span()),
                mistake.message(),
                mistake.repairs().stream()
                        .map(repair -> new Repair(
                                repair.title(),
                                repair.edits().stream()
                                        .map(e -> e.shift(piece.start()))
                                        .toList()))
                        .toList());
    }

    public Problem withRepair(String title, Edit... edits) {
        return withRepair(title, List.of(edits));
    }

    public Problem withRepair(String title, List<Edit> edits) {
        return new Problem(
                code,
                span,
                message,
                Stream.concat(repairs.stream(), Stream.of(new Repair(title, edits)))
                        .toList(),
                brief);
    }

    public boolean isError() {
        return code.severity() == Code.Severity.ERROR;
    }
}
