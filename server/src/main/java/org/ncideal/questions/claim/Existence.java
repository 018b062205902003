package org.ncideal.questions.claim;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Refiner;
import org.ncideal.driver.Results;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.Condition;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.model.Posing;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Deduction;
import org.ncideal.report.Exhibit;
import org.ncideal.report.Existential;
import org.ncideal.report.Refutation;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/**
 * That something exists: {@code exists X: A*X = B}, {@code invertible(p)}, {@code range(p) <= range(q)} and their like. It is
 * one part of a {@link Conjunction}.
 *
 * <pre>
 * claim invertible(1 - a*b) => invertible(1 - b*a)    →    ✓ proved with inv(1 - b*a) = b*(1 - a*b)^-1*a + 1
 * </pre>
 */
record Existence(Statement statement, Section section, Condition conclusion, Hypotheses hypotheses)
        implements Conclusion, Decidable<Existence.Answer>, Refiner<Existence.Answer> {

    sealed interface Answer {}

    record Found(Deduction deduction) implements Answer {}

    /** No witness fits these matrices. */
    record Broken(Refutation refutation) implements Answer {}

    @Override
    public List<Decider<Answer>> deciders() {
        // A statement that some X differs from something asks for an example and a proof at once.
        if (conclusion.isNegated()) {
            return List.of();
        }
        // A witness between any spaces will do. Only equations that are linear can refute, and those leave no space
        // open.
        List<Condition> variants = conclusion.variants(section.header());
        Function<Cancellation, Goal> goal = token -> section.posing().goal(variants.get(0), token);
        return List.of(
                inquiry -> inquiry.refineBy(this),
                inquiry -> inquiry.recallIf(
                        known -> !(known instanceof Broken broken) || broken.refutation.fits(statement),
                        section.posing().identify(variants.get(0))),
                inquiry -> variants.forEach(variant -> inquiry.seekArgument(
                        token -> section.posing().goal(variant, token),
                        this::hypothesesByGenerators,
                        (argument, token) -> inquiry.improve(
                                new Found(Deduction.of(argument, token)),
                                earlier -> earlier instanceof Found known
                                        && known.deduction.argument().rules().containsAll(argument.rules())))),
                inquiry -> inquiry.seekCounterexample(goal, true, noted -> false, (found, letters, token) -> {
                    Refutation shown = Refutation.of(found, letters, section, conclusion, statement.head(), token);
                    return () -> inquiry.settle(new Broken(shown));
                }));
    }

    @Override
    public Report report(@Nullable Answer answer, Results results) {
        List<String> names = Posing.witnessNames(conclusion, statement.head());
        ReportBuilder report = Report.on(statement, section, Report.Display.VERDICT)
                .key("polynomial", null)
                .at(statement.head().locate(conclusion.span()))
                .about(new Existential(section, conclusion, names));
        if (answer instanceof Found found) {
            List<Grid> values = found.deduction.argument().witnesses();
            report.follows(Verdict.PROVED, found.deduction, Set.of(), results.contradiction())
                    .witnesses(IntStream.range(0, values.size())
                            .mapToObj(i -> Exhibit.written(names.get(i), section, PolynomialMatrix.of(values.get(i))))
                            .toList());
            new ProofActions(results).forClaim(this, report.build()).forEach(report::offers);
        } else if (answer instanceof Broken broken) {
            report.brokenBy(Verdict.REFUTED, broken.refutation, "`" + conclusion.title(statement.head()) + "` is false")
                    .flagged(Code.REFUTED);
        } else if (conclusion.isNegated()) {
            report.says(
                            Verdict.UNDECIDED,
                            "No witness is searched for where `!=` speaks of it. If you know one, claim the statements that it satisfies.",
                            Conditions.none(section))
                    .flagged(Code.UNDECIDED);
        } else {
            results.obstacle()
                    .ifPresent(obstacle -> report.undecided(
                            obstacle,
                            "No witness was found for `" + conclusion.title(statement.head())
                                    + "`, and no matrices that have none. If you know one, add `using witness(...)`."));
        }
        return withUnneeded(report);
    }

    @Override
    public Report provedBy(Deduction deduction, Results results) {
        return report(new Found(deduction), results);
    }

    @Override
    public boolean canImprove(Answer answer) {
        return answer instanceof Found found && found.deduction.canBeShortened();
    }

    @Override
    public Answer next(Answer answer, Cancellation cancellation) {
        return new Found(shortened(((Found) answer).deduction, cancellation));
    }

    @Override
    public Answer skipping(Answer answer) {
        return new Found(((Found) answer).deduction.finished());
    }

    @Override
    public boolean canFail() {
        return true;
    }
}
