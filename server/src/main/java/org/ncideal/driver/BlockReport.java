package org.ncideal.driver;

import java.util.List;
import java.util.Optional;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/** The verdict on a block whose entries are checked on saving. */
public record BlockReport(Statement statement, Results results) {
    private Report.Builder start() {
        return Report.on(statement, results.section(), Report.Display.NOTHING);
    }

    public Report.Builder unchecked() {
        Report.Builder report = start();
        if (!results.checksBlocks()) {
            return report.says(
                    Verdict.UNTRIED, "It is checked when the file is saved.", Conditions.none(results.section()));
        }
        results.obstacle().ifPresent(obstacle -> report.undecided(obstacle, ""));
        return report;
    }

    /**
     * The block is right if all its entries could be read, and there are no findings.
     *
     * @param whole whether all entries could be read
     * @param grounds what it means that the block is right
     * @param assumedNonzero what that rests on
     */
    public Report.Builder checked(boolean whole, List<Problem> findings, String grounds, List<Scalar> assumedNonzero) {
        Section section = results.section();
        Report.Builder report = start();
        findings.forEach(report::finding);
        Optional<Problem> error = findings.stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            return report.says(
                    Verdict.REFUTED,
                    error.get().message(),
                    Conditions.of(section, Conditions.Subject.GENERIC, Provisos.NONE));
        }
        if (!whole) {
            return report.says(Verdict.UNDECIDED, Unreadable.GROUNDS, Conditions.none(section));
        }
        return findings.isEmpty()
                ? report.says(Verdict.PROVED, grounds, Conditions.assuming(section, assumedNonzero))
                : report.says(
                        Verdict.UNDECIDED,
                        "It is not known whether each entry lies in the ideal.",
                        Conditions.none(section));
    }
}
