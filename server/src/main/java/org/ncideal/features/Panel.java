package org.ncideal.features;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Rewrite;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/** What the side panel shows for a place in the file. Formulas are TeX; everything else is plain text. */
public final class Panel {
    private static final int STEPS = 200;
    private static final int TERMS_AROUND = 6;
    private static final int DEGREES = 60;

    /** The signature run's work in one degree. */
    public record Degree(
            int degree, long elements, long zeroReductions, long syzygy, long f5, long singular, long cover) {}

    public record Fact(String name, String value) {}

    public record IdealView(
            String title,
            String summary,
            boolean running,
            int basis,
            int signatures,
            int syzygies,
            String signatureSummary,
            List<Degree> degrees,
            List<Fact> facts,
            List<String> hilbertFunction,
            int exactDegrees) {}

    /** The polynomial before the step, with the rewritten subword in a box, and the rule. */
    public record Step(String polynomial, String rule) {}

    public record ReductionView(
            String title,
            String status,
            List<Step> steps,
            int omitted,
            @Nullable String result) {}

    /** At most one of the first two is present. An answer is to be shown in place of either. */
    public record View(
            @Nullable IdealView ideal,
            @Nullable ReductionView reduction,
            @Nullable AnswerView answer) {}

    private Panel() {}

    public static View at(Snapshot snapshot, int offset, Cancellation cancellation) {
        Results results = snapshot.resultsAt(offset)
                .or(() -> snapshot.results().stream().findFirst())
                .orElse(null);
        if (results == null) {
            return new View(null, null, null);
        }
        int first = Characters.skipBlanks(
                snapshot.worksheet().text(),
                Characters.startOfLine(snapshot.worksheet().text(), offset));
        Report report = snapshot.worksheet()
                .statementAt(offset)
                .or(() -> snapshot.worksheet().statementAt(first))
                .flatMap(results::reportOn)
                .orElse(null);
        Polynomial polynomial = report == null ? null : report.reduced();
        AnswerView answer = report == null ? null : AnswerView.of(report).orElse(null);
        return report == null || polynomial == null
                ? new View(ideal(results), null, answer)
                : new View(null, reduction(report, polynomial, results.about(report.section()), cancellation), answer);
    }

    private static IdealView ideal(Results results) {
        Section section = results.section();
        SignatureBasis signatures = results.signatures();
        Optional<QuotientFacts> counted = QuotientFacts.of(results);
        Optional<Quotient> quotient = counted.map(known -> known.census().quotient());
        List<Fact> facts = new ArrayList<>();
        counted.ifPresent(known ->
                known.facts().forEach((name, value) -> facts.add(new Fact(name, Phrases.clip(value, 400)))));
        Stream.concat(
                        results.basisConditions().under(results.contradiction()).sentences().stream(),
                        counted.stream().flatMap(known -> known.conditions().stream()))
                .distinct()
                .forEach(sentence -> facts.add(new Fact("Condition", Phrases.plain(sentence))));
        return new IdealView(
                section.isWritten() ? Excerpt.of(section.statement().head().text()) : "The zero ideal",
                Status.summary(results),
                results.running(),
                results.basis() == null ? 0 : results.basis().elements().size(),
                signatures == null ? 0 : signatures.elements().size(),
                signatures == null ? 0 : signatures.syzygies().size(),
                signatures == null
                        ? "not known yet"
                        : "under " + signatures.order().kind() + ", " + Phrases.extent(signatures.extent(), section),
                signatures == null ? List.of() : degrees(signatures.stages()),
                facts,
                quotient.map(q -> q.counts().stream()
                                .limit(DEGREES)
                                .map(BigInteger::toString)
                                .toList())
                        .orElse(List.of()),
                quotient.map(Quotient::exactDegrees).orElse(0));
    }

    private static List<Degree> degrees(List<SignatureBasis.Stage> stages) {
        List<Degree> degrees = new ArrayList<>();
        for (int i = Math.max(0, stages.size() - DEGREES); i < stages.size(); i++) {
            SignatureBasis.Stage before = i == 0 ? new SignatureBasis.Stage(0, 0, new Statistics()) : stages.get(i - 1);
            Statistics work = stages.get(i).statistics().minus(before.statistics());
            degrees.add(new Degree(
                    stages.get(i).degree(),
                    stages.get(i).elements() - before.elements(),
                    work.zeroReductions(),
                    work.discardedBy(Statistics.Criterion.SYZYGY),
                    work.discardedBy(Statistics.Criterion.F5),
                    work.discardedBy(Statistics.Criterion.SINGULAR),
                    work.discardedBy(Statistics.Criterion.COVER)));
        }
        return degrees;
    }

    private static ReductionView reduction(
            Report report, Polynomial start, Results results, Cancellation cancellation) {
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
                    tex(start.algebra().word(rule.leadingWord()), 1) + " \\to "
                            + tex(rule.tail().negate(), TERMS_AROUND)));
            current = current.plus(step.rewrite().polynomial().times(step.coefficient()));
        }
        return new ReductionView(
                title,
                status(report, status),
                steps,
                trace.list().size() - steps.size(),
                result == null ? null : tex(result, Hovers.TERMS));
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
                    .append(tex(polynomial.algebra().term(size, i == at ? rewrite.left() : polynomial.word(i)), 1));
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

    static String tex(Polynomial polynomial, int terms) {
        return Printer.tex(polynomial.algebra()).polynomial(polynomial, terms) + omitted(polynomial.size() - terms);
    }

    /** What stands for the terms that were left out of a formula, if any were. */
    static String omitted(int terms) {
        return terms > 0 ? " + \\dots\\ \\text{(" + terms + " more)}" : "";
    }
}
