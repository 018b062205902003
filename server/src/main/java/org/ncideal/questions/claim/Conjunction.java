package org.ncideal.questions.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.driver.Composite;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.grammar.Statement;
import org.ncideal.model.PolynomialMatrix;
import org.ncideal.report.Action;
import org.ncideal.report.Conditions;
import org.ncideal.report.Exhibit;
import org.ncideal.report.Parts;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/**
 * A claim that has several equations, or assumptions of its own, or says that something exists. It has one verdict.
 *
 * <pre>
 * claim a*b = 0 => a^-1*a*b = b = 0    →    ✓ proved, assuming a^-1 exists
 * </pre>
 *
 * @param parts the question of each is a {@link Conclusion}
 * @param ends the parts before each, and after the one before, are alternatives. Each such run must hold.
 */
record Conjunction(Statement statement, List<Part> parts, List<Integer> ends) implements Composite {
    List<Conclusion> conclusions() {
        return parts.stream().map(part -> (Conclusion) part.question()).toList();
    }

    /** For matrices, the search on a part that is neither proved nor refuted would take the whole budget. */
    @Override
    public boolean isDecidedBy(Standing<?> part) {
        return ((Conclusion) part.question()).section().header().matrices()
                && (part.answer() instanceof Existence.Broken
                        || (part.answer() instanceof Membership.Broken
                                && part.question() instanceof Claim claim
                                && !claim.negated()));
    }

    @Override
    public Report combine(List<Report> reports, Results results) {
        if (reports.size() == 1 && statement.head().syntax().family() == null) {
            return reports.get(0);
        }
        Parts all = new Parts(reports, parts.stream().map(Part::caption).toList(), Parts::withCommas);
        ReportBuilder report = all.sumUp(IntStream.range(0, ends.size())
                .mapToObj(i -> all.best(start(i), ends.get(i)))
                .toList());
        if (report.verdict() == Verdict.REFUTED) {
            restOnAllAlternatives(reports, report);
        } else if (report.verdict() == Verdict.PROVED) {
            report.witnesses(witnesses(reports));
            if (reports.size() > 1 || !reports.get(0).evidence().witnesses().isEmpty()) {
                Hypotheses.describeUnneeded(
                        conclusions().stream().map(Conclusion::hypotheses).toList(), reports, report);
            }
            new ProofActions(results).forClaim(conclusions(), reports).forEach(report::offers);
        } else {
            new ProofActions(results)
                    .forWrongCertificate(conclusions(), reports)
                    .ifPresent(report::fixedBy);
        }
        return report.build();
    }

    /** Where members or directions use one name, each says which it is. */
    private List<Exhibit<PolynomialMatrix>> witnesses(List<Report> reports) {
        Map<String, Long> uses = reports.stream()
                .flatMap(part -> part.evidence().witnesses().stream())
                .collect(Collectors.groupingBy(Exhibit::name, Collectors.counting()));
        List<Exhibit<PolynomialMatrix>> all = new ArrayList<>();
        for (int i = 0; i < reports.size(); i++) {
            for (Exhibit<PolynomialMatrix> witness : reports.get(i).evidence().witnesses()) {
                String place = Parts.place(parts.get(i).caption());
                all.add(
                        uses.getOrDefault(witness.name(), 0L) == 1 || place.isEmpty()
                                ? witness
                                : new Exhibit<>(witness.name() + " (" + place + ")", witness.tex(), witness.value()));
            }
        }
        return all;
    }

    /** That two block matrices do not differ rests on the proofs for all their entries. */
    private void restOnAllAlternatives(List<Report> reports, ReportBuilder report) {
        IntStream.range(0, ends.size())
                .mapToObj(i -> reports.subList(start(i), ends.get(i)))
                .filter(run -> run.stream().allMatch(part -> part.verdict() == Verdict.REFUTED))
                .findFirst()
                .filter(run -> run.size() > 1)
                .ifPresent(run -> report.says(
                        Verdict.REFUTED,
                        run.stream().allMatch(part -> part.proof() != null)
                                ? "The two block matrices are equal modulo the ideal: a certificate for each entry has been multiplied out."
                                : "The two block matrices are equal: a proof for each entry has been checked.",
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
