package org.ncideal.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Limits;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/** The verdict on a block whose entries are checked on saving. */
public record BlockReport(Statement statement, Results results) {
    /** Of more faults than this, only the first few are marked, below one summary. */
    private static final int MOST_MARKED = 5;

    private static final int FEW_MARKED = 3;

    private ReportBuilder start() {
        return Report.on(statement, results.section(), Report.Display.NOTHING);
    }

    public ReportBuilder unchecked() {
        ReportBuilder report = start();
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
     * @param faults all of one kind
     * @param grounds what it means that the block is right
     * @param assumedNonzero what that rests on
     */
    public <F> ReportBuilder checked(
            boolean whole, List<F> faults, Function<F, Problem> describe, String grounds, List<Scalar> assumedNonzero) {
        List<Problem> findings = faults.size() > MOST_MARKED
                ? summedUp(faults.stream().limit(FEW_MARKED).map(describe).toList(), faults.size())
                : faults.stream().map(describe).toList();
        Section section = results.section();
        ReportBuilder report = start();
        findings.forEach(report::finding);
        Optional<Problem> error = findings.stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            return report.says(
                    Verdict.REFUTED,
                    error.get().message(),
                    Conditions.of(section, Conditions.Subject.GENERIC, Provisos.NONE));
        }
        if (!whole) {
            return report.says(
                    Verdict.UNDECIDED, Unreadable.grounds(statement, results.worksheet()), Conditions.none(section));
        }
        return findings.isEmpty()
                ? report.says(Verdict.PROVED, grounds, Conditions.assuming(section, assumedNonzero))
                : report.says(
                        Verdict.UNDECIDED,
                        "It is not known whether each entry lies in the ideal.",
                        Conditions.none(section));
    }

    /** A check may end at the first degree that has faults, so there can be more. */
    private List<Problem> summedUp(List<Problem> first, int count) {
        Problem example = first.get(0);
        String entries = "At least " + Limits.count(count) + " of its entries ";
        String summary = switch (example.code()) {
            case NOT_IN_IDEAL -> "This basis does not fit the ideal. " + entries + "do not lie in it.";
            case NOT_REDUCED -> "This basis is not reduced. " + entries + "can be reduced by others.";
            case NOT_A_SYZYGY ->
                "These syzygies do not fit the ideal. " + entries.replace("its", "the") + "do not expand to 0.";
            default -> "It is undecided whether " + Limits.count(count) + " of these entries lie in the ideal.";
        };
        return Stream.concat(
                        Stream.of(new Problem(
                                example.code(),
                                statement.head().span(),
                                summary + " The first " + first.size() + " are marked.",
                                example.repairs())),
                        first.stream())
                .toList();
    }
}
