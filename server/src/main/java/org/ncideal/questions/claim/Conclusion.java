package org.ncideal.questions.claim;

import java.util.List;
import java.util.Set;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Section;
import org.ncideal.report.Report;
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

    /** What a report on it alone adds, once it is proved. The builder has made the report so far. */
    default Report withUnneeded(Report.Builder report) {
        if (report.verdict() == Verdict.PROVED
                && (section() != section().root() || section().header().matrices())) {
            Hypotheses.describeUnneeded(List.of(hypotheses()), List.of(report.build()), report);
        }
        return report.build();
    }
}
