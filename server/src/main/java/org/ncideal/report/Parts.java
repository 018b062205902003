package org.ncideal.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;

/**
 * The reports on the equations or members of one question.
 *
 * @param captions for each, which it is, such as {@code for i = 2, entry 1,2 of `M = N`}; empty if that goes without saying
 * @param layout writes their values as one, such as a block matrix
 */
public record Parts(List<Report> reports, List<String> captions, Function<List<String>, String> layout) {
    static final Parts NONE = new Parts(List.of(), List.of(), Parts::withCommas);

    /** From the verdict that decides most. */
    private static final List<Verdict> BY_WEIGHT = List.of(
            Verdict.REFUTED,
            Verdict.IMPOSSIBLE,
            Verdict.WORKING,
            Verdict.UNDECIDED,
            Verdict.UNTRIED,
            Verdict.PROVISIONAL,
            Verdict.EXACT,
            Verdict.EXPRESSED,
            Verdict.PROVED);

    /** The member and the direction in a caption, without the statement. */
    public static String place(String caption) {
        return caption.replaceFirst("(, )?in (entry .* of )?`.*", "");
    }

    public static String withCommas(List<String> values) {
        return String.join(", ", values);
    }

    /** The report of a question that needs all its parts. There is at least one. */
    public ReportBuilder sumUp() {
        return sumUp(IntStream.range(0, reports.size()).boxed().toList());
    }

    /** The same where only those at these indexes count. */
    public ReportBuilder sumUp(List<Integer> counted) {
        int worst = Collections.min(counted, Comparator.comparingInt(this::weight));
        Report deciding = reports.get(worst);
        ReportBuilder report = Report.on(deciding.statement(), deciding.section(), deciding.display())
                .sumsUp(this, deciding);
        List<Report> all = counted.stream().map(reports::get).toList();
        deciding.ownKeys().keySet().forEach(key -> report.key(key, merged(key, all)));
        Verdict verdict = deciding.verdict();
        if (BY_WEIGHT.indexOf(verdict) >= BY_WEIGHT.indexOf(Verdict.PROVISIONAL)) {
            boolean certified = all.stream().allMatch(part -> part.proof() != null);
            boolean argued = all.stream().allMatch(Report::isCertified);
            String grounds = certified
                    ? "A certificate for each of its " + Phrases.count(all.size(), "equation")
                            + " has been multiplied out."
                    : argued
                            ? "A proof of each of its " + all.size() + " parts has been checked."
                            : verdict == Verdict.PROVED ? "Each of its parts holds." : deciding.grounds();
            all.stream()
                    .filter(part -> part.evidence().refutation() != null)
                    .findFirst()
                    .ifPresent(report::decidedBy);
            return report.says(
                    verdict,
                    all.size() == 1 && deciding.evidence().witnesses().isEmpty()
                            ? caption(worst) + deciding.grounds()
                            : grounds,
                    Conditions.all(all.stream().map(Report::conditions).toList()));
        }
        report.says(
                verdict,
                (verdict == Verdict.WORKING ? "" : caption(worst)) + deciding.grounds(),
                deciding.conditions());
        deciding.ownKeys().forEach(report::key);
        report.decidedBy(deciding);
        deciding.problems().stream()
                .findFirst()
                .ifPresent(problem -> report.at(problem.span()).flagged(problem.code(), problem.repairs()));
        return report;
    }

    /** Of alternatives, the index of the one that comes nearest to holding. */
    public int best(int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .max(Comparator.comparingInt(this::weight))
                .orElseThrow();
    }

    private int weight(int index) {
        return BY_WEIGHT.indexOf(reports.get(index).verdict());
    }

    private String caption(int index) {
        String caption = captions.get(index);
        return caption.isEmpty() ? "" : Character.toUpperCase(caption.charAt(0)) + caption.substring(1) + ": ";
    }

    /** Counts add up, flags must all be set, and polynomials are written side by side. */
    private @Nullable Object merged(String key, List<Report> all) {
        List<Object> values = all.stream()
                .<Object>flatMap(part -> Stream.ofNullable(part.ownKeys().get(key)))
                .toList();
        if (values.isEmpty() || values.get(0) instanceof Long) {
            return values.isEmpty()
                    ? null
                    : values.stream().mapToLong(Long.class::cast).sum();
        } else if (values.get(0) instanceof Boolean) {
            return !values.contains(false);
        } else if (!(values.get(0) instanceof Polynomial)) {
            return values.get(0);
        }
        return values.size() < reports.size() ? null : new SideBySide(values, layout);
    }

    /** Reports are made at every update of the editor, so this is only printed when JSON asks. */
    private record SideBySide(List<Object> values, Function<List<String>, String> layout) {
        @Override
        public String toString() {
            return layout.apply(values.stream().map(Object::toString).toList());
        }
    }
}
