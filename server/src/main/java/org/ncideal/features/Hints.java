package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.driver.Standing;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Generator;
import org.ncideal.model.Header;
import org.ncideal.model.Section;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * The answers that the editor shows inside the lines.
 *
 * <pre>
 * reduce y*x   →   reduce y*x  = x*y
 * </pre>
 */
public final class Hints {
    /** About how many characters of an answer stand after its line. */
    private static final int LENGTH = 32;

    public enum Kind {
        NORMAL_FORMS,
        VERDICTS,
        EXPRESSIONS,
        ORDER,
        GENERATOR_NUMBERS
    }

    public record Hint(Kind kind, int offset, String label) {
        /** The part of the label that stands for what was left out, if the answer is too long for it. */
        public Optional<Span> cut() {
            return Phrases.firstCut(label);
        }
    }

    private Hints() {}

    public static List<Hint> in(Snapshot snapshot, Span span) {
        List<Hint> hints = new ArrayList<>();
        Header header = snapshot.worksheet().header();
        Statement variables = header == null ? null : header.statements().get(Keyword.VARIABLES);
        if (header != null
                && variables != null
                && !header.matrices()
                && variables.head().syntax() instanceof Syntax.VariablesLine line
                && line.separators().contains(Syntax.Separator.COMMA)) {
            hints.add(new Hint(Kind.ORDER, variables.span().end(), "(" + Phrases.order(header.algebra()) + ")"));
        }
        for (Results results : snapshot.results()) {
            numbers(results.section(), hints);
            for (Standing<?> standing : results.standings()) {
                if (standing.question().statement().span().touches(span)) {
                    answer(standing.report(results)).ifPresent(hints::add);
                }
            }
        }
        return hints.stream().filter(hint -> span.touches(hint.offset)).toList();
    }

    private static void numbers(Section section, List<Hint> hints) {
        List<Generator> generators = section.generators();
        for (int first = section.inherited(), end; first < generators.size(); first = end) {
            Piece piece = generators.get(first).piece();
            end = first + 1;
            while (end < generators.size() && generators.get(end).piece().start() == piece.start()) {
                end++;
            }
            if (piece.defines() == null) {
                hints.add(new Hint(
                        Kind.GENERATOR_NUMBERS,
                        piece.start(),
                        "@" + (first + 1) + (end > first + 1 ? "–@" + end : "") + ":"));
            }
        }
    }

    private static Optional<Hint> answer(Report report) {
        Kind kind = switch (report.display()) {
            case VERDICT -> Kind.VERDICTS;
            case NORMAL_FORM -> Kind.NORMAL_FORMS;
            case EXPRESSION -> Kind.EXPRESSIONS;
            case NOTHING -> null;
        };
        if (kind == null) {
            return Optional.empty();
        }
        Verdict verdict = report.verdict();
        return Optional.ofNullable(report.evidence().listing())
                .map(listing -> "→ " + listing.brief())
                .or(() -> report.answer(value -> Phrases.fit(value, LENGTH))
                        .map(value ->
                                "= " + (report.parts().reports().isEmpty() ? value : Phrases.clip(value, 2 * LENGTH))))
                .map(value -> value + (verdict == Verdict.PROVISIONAL ? " (provisional)" : ""))
                .or(() -> verdict.mark().map(mark -> switch (mark) {
                    case PROVED -> "✓ " + verdict;
                    case REFUTED -> "✗ " + verdict;
                    case UNDECIDED -> "? " + verdict;
                    case RUNNING -> "… working";
                }))
                .map(label -> new Hint(kind, report.statement().span().end(), label + afterAnswer(report)));
    }

    /** The conditions come first, since the line may be cut off. */
    private static String afterAnswer(Report report) {
        String conditions = report.conditions().brief();
        return conditions
                + report.exhibit()
                        .map(shown -> (conditions.isEmpty() ? " " : ", ") + Phrases.clip(shown, 80))
                        .orElse("");
    }
}
