package org.ncideal.questions.claim;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ncideal.driver.Results;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Section;
import org.ncideal.report.Deduction;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/** One part of a claim: an equation, or that something exists. */
sealed interface Conclusion permits Claim, Existence {
    Statement statement();

    /** The ideal, with the claim's own assumptions. */
    Section section();

    Hypotheses hypotheses();

    /** For the searches, which also try to do without each. */
    default List<Set<Integer>> hypothesesByGenerators() {
        return hypotheses().generators(section());
    }

    /** The generators that a shorter proof may cite: none of a hypothesis that the proof with these does not need. */
    default IntPredicate allowedAfter(Set<Integer> cited) {
        Set<Integer> unneeded = hypothesesByGenerators().stream()
                .filter(hypothesis -> Collections.disjoint(hypothesis, cited))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        int generators = section().ideal().generators().size();
        return generator -> generator < generators && !unneeded.contains(generator);
    }

    /** After one more round of shortening. */
    default Deduction shortened(Deduction deduction, Cancellation cancellation) {
        return deduction.shortened(allowedAfter(deduction.assumptions()), cancellation);
    }

    /** Its report, with this proof. */
    Report provedBy(Deduction deduction, Results results);

    /** What a report on it alone adds, once it is proved. The builder has made the report so far. */
    default Report withUnneeded(ReportBuilder report) {
        if (report.verdict() == Verdict.PROVED
                && (section() != section().root() || section().header().matrices())) {
            Hypotheses.describeUnneeded(List.of(hypotheses()), List.of(report.build()), report);
        }
        return report.build();
    }
}
