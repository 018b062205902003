package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.driver.Standing;
import org.ncideal.engine.basis.Basis;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Phrases;
import org.ncideal.report.Verdict;

/** The state of each line, as the gutter marks it, and of an ideal, as its code lens says it. */
public final class Status {
    public record Mark(int offset, Verdict.Mark status) {}

    private Status() {}

    public static List<Mark> marks(Snapshot snapshot) {
        List<Mark> marks = new ArrayList<>();
        for (Results results : snapshot.results()) {
            if (results.running()) {
                marks.add(new Mark(results.section().statement().span().start(), Verdict.Mark.RUNNING));
            }
            for (Standing<?> standing : results.standings()) {
                int offset = standing.question().statement().head().start();
                standing.outcome(results).verdict().mark().ifPresent(mark -> marks.add(new Mark(offset, mark)));
            }
        }
        return marks;
    }

    /** Such as "Reduced basis: 12 elements, complete; quotient: dimension 24". */
    public static String summary(Results results) {
        return summary(results, results.basisConditions().brief());
    }

    /** The same with these words on its conditions, for a view that says them in full. */
    static String summary(Results results, String conditions) {
        Basis basis = results.basis();
        StringJoiner summary = new StringJoiner("; ");
        boolean anyMatrices =
                !results.section().isWritten() && results.section().header().matrices();
        if (!results.section().isWritten() && !results.section().header().group()) {
            summary.add(anyMatrices ? "Complex matrices of every size" : "No relations");
        } else if (basis != null) {
            summary.add("Reduced basis: " + Phrases.count(basis.shown().size(), "element") + ", "
                    + Phrases.extent(basis.extent(), results.section())
                    + conditions);
        }
        QuotientFacts.of(results)
                .flatMap(QuotientFacts::dimension)
                .filter(dimension -> !anyMatrices)
                .ifPresent(dimension ->
                        summary.add((results.section().header().isModule() ? "module: " : "quotient: ") + dimension));
        Obstacle stopped = results.stopped();
        if (results.running()) {
            summary.add("working…");
        } else if (stopped != null && (basis == null || !results.basisFinished())) {
            summary.add(
                    stopped == Obstacle.TIME
                            ? "out of time"
                            : stopped == Obstacle.MEMORY ? "out of memory" : "stopped");
        }
        return summary.length() == 0 ? "not computed" : summary.toString();
    }

    /** What Continue would work on; empty if there is nothing. */
    public static Optional<String> continuation(Results results) {
        boolean cutShort = results.stopped() != null
                && results.standings().stream()
                        .anyMatch(standing -> standing.outcome(results).verdict() == Verdict.UNDECIDED);
        if (results.running() || (results.basisFinished() && results.signaturesFinished() && !cutShort)) {
            return Optional.empty();
        }
        return Optional.of(results.basisFinished() && !cutShort ? "Continue the signature basis" : "Continue");
    }
}
