package org.ncideal.questions.claim;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Composite;
import org.ncideal.driver.Results;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;
import org.ncideal.report.Action;
import org.ncideal.report.Conditions;
import org.ncideal.report.Parts;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * A claim that has several equations, or assumptions of its own. It has one verdict.
 *
 * <pre>
 * claim a*b = 0 => a^-1*a*b = b = 0    →    ✓ proved, assuming a^-1 exists
 * </pre>
 *
 * @param ends the claims before each, and after the one before, are alternatives. Each such run must hold.
 * @param open a conclusion that cannot be decided, so that the claim can at best be refuted
 */
record Conjunction(
        Statement statement,
        List<Part> parts,
        List<Integer> ends,
        @Nullable Open open) implements Composite {
    /** A conclusion that says that something exists, with what it may assume. */
    record Open(Span place, Section section) {}

    Conjunction(
            Statement statement, List<Claim> claims, List<String> captions, List<Integer> ends, @Nullable Open open) {
        this(
                statement,
                IntStream.range(0, claims.size())
                        .mapToObj(i -> new Part(claims.get(i).section(), claims.get(i), captions.get(i)))
                        .toList(),
                ends,
                open);
    }

    @Override
    public Report combine(List<Report> reports, Results results) {
        if (reports.size() == 1 && open == null && statement.head().syntax().family() == null) {
            return reports.get(0);
        }
        Parts all = new Parts(reports, parts.stream().map(Part::caption).toList(), Parts::withCommas);
        Report.Builder report = reports.isEmpty()
                ? Report.on(statement, results.section(), Report.Display.VERDICT)
                        .key("polynomial", null)
                : all.sumUp(IntStream.range(0, ends.size())
                        .mapToObj(i -> all.best(start(i), ends.get(i)))
                        .toList());
        if (report.verdict() == Verdict.REFUTED) {
            restOnAllAlternatives(reports, report);
        }
        if (open != null && (reports.isEmpty() || report.verdict() == Verdict.PROVED)) {
            return Report.on(statement, results.section(), Report.Display.VERDICT)
                    .key("polynomial", null)
                    .at(open.place)
                    .says(
                            Verdict.UNDECIDED,
                            "`" + Excerpt.of(open.place.in(results.worksheet().text()))
                                    + "` says that something exists, and no witness is searched for."
                                    + (reports.isEmpty() ? "" : " The other conclusions hold.")
                                    + " If you know one, claim the equations that it satisfies.",
                            Conditions.none(open.section))
                    .flagged(Code.UNDECIDED)
                    .build();
        }
        if (report.verdict() == Verdict.PROVED) {
            new ProofActions(results).forClaim(this, reports).forEach(report::offers);
        }
        return report.build();
    }

    /** That two block matrices do not differ rests on the proofs for all their entries. */
    private void restOnAllAlternatives(List<Report> reports, Report.Builder report) {
        IntStream.range(0, ends.size())
                .mapToObj(i -> reports.subList(start(i), ends.get(i)))
                .filter(run -> run.stream().allMatch(part -> part.verdict() == Verdict.REFUTED))
                .findFirst()
                .filter(run -> run.size() > 1)
                .ifPresent(run -> report.says(
                        Verdict.REFUTED,
                        "The two block matrices are equal modulo the ideal: a certificate for each entry has been multiplied out.",
                        Conditions.all(run.stream().map(Report::conditions).toList())));
    }

    private int start(int run) {
        return run == 0 ? 0 : ends.get(run - 1);
    }

    @Override
    public List<Action> actionsOnIdeal(Results results) {
        return new ProofActions(results).forIdeal();
    }
}
