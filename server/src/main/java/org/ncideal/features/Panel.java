package org.ncideal.features;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.explanation.Explanation;
import org.ncideal.explanation.ProofText;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Blocks;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/** What the side panel shows for a place in the file. Formulas are TeX; everything else is plain text. */
public final class Panel {
    /**
     * At most one of the first two is present. An answer is to be shown in place of either.
     *
     * @param question present on a question that is no block
     * @param entry the polynomial of a block's entry, on one
     */
    public record View(
            @Nullable IdealView ideal,
            @Nullable ReductionView reduction,
            @Nullable AnswerView answer,
            @Nullable QuestionView question,
            @Nullable String entry) {}

    private Panel() {}

    public static View at(Snapshot snapshot, int offset, Cancellation cancellation) {
        Results results = resultsAt(snapshot, offset).orElse(null);
        if (results == null) {
            return new View(null, null, null, null, null);
        }
        Optional<Report> report = reportAt(snapshot, offset);
        Optional<ReductionView> reduction = report.flatMap(found -> Optional.ofNullable(found.reduced())
                .map(polynomial -> ReductionView.of(found, polynomial, results.about(found.section()), cancellation)));
        return new View(
                reduction.isPresent() ? null : IdealView.of(results),
                reduction.orElse(null),
                report.flatMap(AnswerView::of).orElse(null),
                report.flatMap(found -> QuestionView.of(found, results)).orElse(null),
                entryAt(snapshot, offset).map(entry -> tex(entry, Phrases.FEW)).orElse(null));
    }

    /** Above the first ideal, that one is meant. */
    public static Optional<Results> resultsAt(Snapshot snapshot, int offset) {
        return snapshot.resultsAt(offset).or(() -> snapshot.results().stream().findFirst());
    }

    /** The whole line of a statement counts, with its indentation and its comment. */
    static Optional<Report> reportAt(Snapshot snapshot, int offset) {
        Worksheet worksheet = snapshot.worksheet();
        int first = Characters.skipBlanks(worksheet.text(), Characters.startOfLine(worksheet.text(), offset));
        return worksheet
                .statementAt(offset)
                .or(() -> worksheet.statementAt(first))
                .flatMap(statement ->
                        resultsAt(snapshot, statement.span().start()).flatMap(results -> results.reportOn(statement)));
    }

    static Optional<Polynomial> entryAt(Snapshot snapshot, int offset) {
        return reportAt(snapshot, offset).stream()
                .flatMap(report -> report.members().stream())
                .filter(member -> member.piece().span().touches(offset))
                .map(Report.Member::polynomial)
                .findFirst();
    }

    /** What Copy gives: the value that a question asks for, a claim with its proof, or else the reduced basis. */
    public static Optional<String> text(Snapshot snapshot, int offset, Cancellation cancellation) {
        Optional<Report> question =
                reportAt(snapshot, offset).filter(report -> report.display() != Report.Display.NOTHING);
        if (question.isPresent()) {
            Report report = question.get();
            return Optional.ofNullable(report.evidence().listing())
                    .map(listing -> String.join("\n", listing.lines(Polynomial::toString)))
                    .or(() -> report.answer(Polynomial::toString))
                    .or(() -> Optional.of(ProofText.of(
                            report,
                            part -> ProofText.of(
                                    Explanation.of(part, snapshot.worksheet(), cancellation), cancellation))));
        }
        return resultsAt(snapshot, offset)
                .flatMap(results -> Optional.ofNullable(results.basis()))
                .map(basis -> Blocks.basis(basis.shown(), basis.shownExtent(), cancellation));
    }

    static String tex(Polynomial polynomial, int terms) {
        return Printer.tex(polynomial.algebra()).polynomial(polynomial, terms) + omitted(polynomial.size() - terms);
    }

    /** What stands for the terms that were left out of a formula, if any were. */
    static String omitted(int terms) {
        return terms > 0 ? " + \\dots\\ \\text{(" + terms + " more)}" : "";
    }
}
