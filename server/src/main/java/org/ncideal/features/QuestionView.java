package org.ncideal.features;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Equality;
import org.ncideal.model.Problem;
import org.ncideal.report.Action;
import org.ncideal.report.Existential;
import org.ncideal.report.Parts;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Typeset;
import org.ncideal.report.Verdict;

/**
 * What the panel says first about a question that is no block: the answer and its conditions.
 *
 * @param heading its keyword and label
 * @param statement in TeX, as it is written; null if that is too long
 * @param state that of its mark in the gutter, if it has one
 * @param value in TeX, what it asks for
 * @param parts its equations, if it has several
 * @param proofs the indexes of the parts whose proofs make the answer; just 0 without parts
 * @param revision changes whenever one of those proofs does
 * @param continuation the title of what would go on with the work, if it has no answer
 */
public record QuestionView(
        String heading,
        @Nullable String statement,
        String verdict,
        @Nullable String state,
        @Nullable String value,
        Prose grounds,
        List<Prose> conditions,
        List<Part> parts,
        List<Integer> proofs,
        String revision,
        boolean canShorten,
        boolean running,
        @Nullable String continuation) {
    private static final int LONGEST_STATEMENT = 2_000;
    private static final int VALUE_TERMS = 300;
    private static final int MOST_PARTS = 200;

    /** The place is the member and the direction, such as "for i = 2". */
    public record Part(String statement, Prose place, String verdict) {}

    /** Empty for a block, and for a line that cannot be read at all. */
    static Optional<QuestionView> of(Report report, Results results) {
        Piece head = report.statement().head();
        Keyword keyword = report.statement().keyword();
        if (keyword == null || keyword.hasBlock() || head.syntax() instanceof Syntax.Broken) {
            return Optional.empty();
        }
        Typeset typeset = new Typeset(report.section().header().algebra());
        List<Report> leaves =
                report.leaves().subList(0, Math.min(MOST_PARTS, report.leaves().size()));
        List<Integer> proofs = IntStream.range(0, leaves.size())
                .filter(i -> leaves.get(i).isCertified()
                        && (leaves.get(i).verdict() == report.verdict() || report.verdict() != Verdict.REFUTED))
                .boxed()
                .toList();
        int length = head.syntax() instanceof Syntax.ClaimLine claim
                ? claim.sides().end()
                : head.text().length();
        Expr.Name label = head.defines();
        Optional<Problem> error = results.worksheet().errorIn(report.statement().span());
        boolean open = error.isEmpty()
                && (report.verdict() == Verdict.PROVISIONAL
                        || (report.verdict() == Verdict.UNDECIDED && results.stopped() != null));
        // The panel lists the witnesses below.
        String grounds = report.grounds().replace(report.evidence().witnessSentence(), "")
                + error.map(problem -> " " + problem.message()).orElse("");
        return Optional.of(new QuestionView(
                keyword + (label == null ? "" : " " + label.text()),
                length > LONGEST_STATEMENT
                        ? null
                        : typeset.question(head.syntax()).orElse(null),
                heading(report),
                report.verdict().mark().map(Verdict.Mark::toString).orElse(null),
                report.answer(value -> Panel.tex(value, VALUE_TERMS / leaves.size() + 1))
                        .orElse(null),
                Prose.ofText(grounds, typeset),
                Prose.of(report.conditions()),
                leaves.size() == 1
                        ? List.of()
                        : IntStream.range(0, leaves.size())
                                .mapToObj(i -> part(
                                        leaves.get(i), report.parts().captions().get(i), typeset))
                                .toList(),
                proofs,
                revision(proofs.stream().map(leaves::get)),
                report.actions().stream().anyMatch(action -> action.title().equals(Action.SHORTEN)),
                results.running(),
                open ? Status.continuation(results).map(any -> "Continue").orElse(null) : null));
    }

    private static String heading(Report report) {
        Verdict verdict = report.verdict();
        return switch (verdict) {
            case WORKING -> "Working";
            case EXACT, PROVISIONAL ->
                report.display() == Report.Display.NORMAL_FORM ? "This normal form is " + verdict : verdict.heading();
            default -> verdict.heading();
        };
    }

    private static Part part(Report part, String caption, Typeset typeset) {
        Existential existential = part.evidence().existential();
        Report.Equation equation = part.equation();
        String statement;
        if (existential != null) {
            statement = typeset.ifReadable(existential
                            .conclusion()
                            .span()
                            .in(part.statement().head().text()))
                    .orElse("\\exists\\,\\dots");
        } else if (equation != null) {
            TwoSides sides = part.sides();
            Optional<Equality> written = Optional.ofNullable(part.evidence().equality());
            BiFunction<Integer, Polynomial, String> side = (index, value) -> written.flatMap(one -> one.written(index))
                    .map(typeset::of)
                    .orElseGet(() -> Panel.tex(value, Phrases.FEW));
            statement = side.apply(0, sides.left())
                    + (equation.negated() ? " \\neq " : " = ")
                    + side.apply(1, sides.right());
        } else {
            statement = "";
        }
        return new Part(
                statement,
                Prose.ofText(Parts.place(caption), typeset),
                part.verdict().toString());
    }

    private static String revision(Stream<Report> proved) {
        return Integer.toHexString(proved.map(ProofView::identity)
                .map(System::identityHashCode)
                .toList()
                .hashCode());
    }
}
