package org.ncideal.features;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Excerpt;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/** The reduction of a polynomial by the basis, step by step. Formulas are TeX. */
public record ReductionView(
        String title,
        String status,
        List<Step> steps,
        int omitted,
        @Nullable String result) {
    private static final int STEPS = 200;
    private static final int TERMS_AROUND = 6;

    /** The polynomial before the step, with the rewritten subword in a box, and the rule. */
    public record Step(String polynomial, String rule) {}

    static ReductionView of(Report report, Polynomial start, Results results, Cancellation cancellation) {
        String title = Excerpt.of(report.statement().head().text());
        Basis basis = results.basis();
        if (basis == null) {
            return new ReductionView(title, status(report, "No basis is known yet."), List.of(), 0, null);
        }
        Steps trace = new Steps();
        Polynomial result = null;
        String status;
        try {
            Cancellation briefly = cancellation.within(Duration.ofMillis(300));
            result = new Reducer(start.algebra()).reduce(start, basis.rules(briefly), trace, briefly);
            boolean exact = result.isZero()
                    || (basis.extent().covers(result.degree())
                            && !results.section().isDoubtful());
            status = Phrases.count(trace.list().size(), "step") + "; the normal form is "
                    + (exact ? "exact" : "provisional") + ".";
        } catch (Stopped stopped) {
            status = "The reduction is too long to show to its end.";
        }
        List<Step> steps = new ArrayList<>();
        Polynomial current = start;
        for (Steps.Step step :
                trace.list().subList(0, Math.min(STEPS, trace.list().size()))) {
            Polynomial rule = step.rewrite().rule();
            steps.add(new Step(
                    marked(current, step.rewrite()),
                    Panel.tex(start.algebra().word(rule.leadingWord()), 1) + " \\to "
                            + Panel.tex(rule.tail().negate(), TERMS_AROUND)));
            current = current.plus(step.rewrite().polynomial().times(step.coefficient()));
        }
        return new ReductionView(
                title,
                status(report, status),
                steps,
                trace.list().size() - steps.size(),
                result == null ? null : Panel.tex(result, Hovers.TERMS));
    }

    /** The answer and its conditions, then how the reduction went. */
    private static String status(Report report, String reduction) {
        String verdict = report.verdict()
                .mark()
                .map(mark -> "The " + report.statement().keyword() + " is " + mark + ". ")
                .orElse("");
        return verdict
                + report.conditions().sentences().stream()
                        .map(sentence -> Phrases.plain(sentence) + " ")
                        .collect(Collectors.joining())
                + reduction;
    }

    private static String marked(Polynomial polynomial, Rewrite rewrite) {
        Printer printer = Printer.tex(polynomial.algebra());
        int at = polynomial.words().indexOf(rewrite.word());
        int from = Math.max(0, at - TERMS_AROUND);
        int to = Math.min(polynomial.size(), at + TERMS_AROUND + 1);
        StringBuilder tex = new StringBuilder(from > 0 ? "\\dots " : "");
        for (int i = from; i < to; i++) {
            Scalar coefficient = polynomial.coefficient(i);
            Scalar size = coefficient.isNegative() ? coefficient.negate() : coefficient;
            tex.append(Printer.sign(coefficient.isNegative(), i == 0))
                    .append(Panel.tex(
                            polynomial.algebra().term(size, i == at ? rewrite.left() : polynomial.word(i)), 1));
            if (i == at) {
                tex.setLength(tex.length() - (size.isOne() && rewrite.left().isEmpty() ? 1 : 0));
                tex.append("\\,\\boxed{")
                        .append(printer.word(rewrite.rule().leadingWord()))
                        .append("}\\,")
                        .append(rewrite.right().isEmpty() ? "" : printer.word(rewrite.right()));
            }
        }
        return tex + (to < polynomial.size() ? " + \\dots" : "");
    }
}
