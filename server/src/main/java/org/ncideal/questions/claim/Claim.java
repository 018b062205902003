package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.statements.Goal;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Arrow;
import org.ncideal.model.Citable;
import org.ncideal.model.Code;
import org.ncideal.model.Posing;
import org.ncideal.model.RuleStep;
import org.ncideal.model.Section;
import org.ncideal.report.Action;
import org.ncideal.report.Conditions;
import org.ncideal.report.Deduction;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/**
 * That a polynomial is 0 modulo the ideal, or that it is not. It is a whole claim, or one part of a {@link Conjunction}.
 *
 * <pre>
 * ideal { y*x = x*y }
 * claim y*x*y = x*y^2    →    ✓ proved
 * claim x = y            →    ✗ refuted
 * </pre>
 *
 * @param section the ideal, with the claim's own assumptions
 * @param polynomial the left side minus the right; null if the claim has an error
 * @param certificate what follows {@code using}; see {@link Section#claimAt}
 * @param rule what follows it in place of a certificate
 * @param arrow its type, in a file with maps
 * @param place where a diagnostic about it goes
 * @param certificatePlace where one about its certificate goes
 */
public record Claim(
        Statement statement,
        Section section,
        @Nullable String label,
        @Nullable Polynomial polynomial,
        boolean negated,
        @Nullable ModuleElement certificate,
        @Nullable RuleStep rule,
        @Nullable Arrow arrow,
        Span place,
        Span certificatePlace,
        Origin origin)
        implements Citable, Conclusion, Decidable<Membership> {

    @Override
    public Hypotheses hypotheses() {
        return origin.hypotheses();
    }

    boolean hasOwnProof() {
        return certificate != null || rule != null;
    }

    /** In the certificates after its {@code using}. */
    long writtenTerms() {
        return certificate != null
                ? certificate.size()
                : rule == null
                        ? 0
                        : rule.certificates().stream()
                                .mapToLong(ModuleElement::size)
                                .sum();
    }

    /** It has no error. */
    Goal goal() {
        Posing posing = section.posing();
        return Goal.of(posing.setting().algebra(), posing.equation(requireNonNull(polynomial), arrow));
    }

    @Override
    public List<Decider<Membership>> deciders() {
        if (polynomial == null) {
            return List.of();
        }
        if (hasOwnProof()) {
            return List.of(new ByOwnCertificate(this, polynomial));
        }
        // An answer from before the last edit comes first, and then nothing else is started.
        return List.of(
                new InBackground(this),
                inquiry -> inquiry.recallIf(
                        known -> !(known instanceof Membership.Broken broken)
                                || broken.shown().fits(statement),
                        polynomial,
                        arrow),
                new ByRules(this),
                new ByCounterexample(this),
                new ByProofSearch(this, polynomial),
                new ByNormalForm(polynomial));
    }

    @Override
    public Report report(@Nullable Membership answer, Results results) {
        ReportBuilder report =
                Report.on(statement, results.section(), Report.Display.VERDICT).key("polynomial", polynomial);
        if (polynomial == null) {
            return report.says(
                            Verdict.UNDECIDED,
                            Unreadable.grounds(statement, results.worksheet()),
                            Conditions.none(results.section()))
                    .build();
        }
        report.at(place)
                .equation(polynomial, negated, polynomial.algebra().zero())
                .reduced(polynomial)
                .states(origin.equality(), certificate);
        if (answer == null) {
            results.obstacle().ifPresent(obstacle -> report.undecided(obstacle, ""));
        } else {
            answer.describe(this, results, report);
        }
        Origin.Given given = origin.given();
        if (given != null && report.verdict() == Verdict.REFUTED) {
            // Another witness may still do.
            return Report.on(statement, results.section(), Report.Display.VERDICT)
                    .key("polynomial", polynomial)
                    .at(given.fulfilment().place())
                    .says(
                            Verdict.UNDECIDED,
                            "This witness does not fit: it needs `" + Phrases.brief(polynomial)
                                    + " = 0`, which is false.",
                            Conditions.none(section))
                    .flagged(Code.CERTIFICATE)
                    .build();
        } else if (given != null && report.verdict() == Verdict.PROVED) {
            report.witnesses(given.witnesses(section));
        }
        return withUnneeded(report);
    }

    @Override
    public Report provedBy(Deduction deduction, Results results) {
        return report(new Membership.Argued(deduction), results);
    }

    @Override
    public boolean canFail() {
        return true;
    }

    @Override
    public List<Action> actionsOnIdeal(Results results) {
        return new ProofActions(results).forIdeal();
    }
}
