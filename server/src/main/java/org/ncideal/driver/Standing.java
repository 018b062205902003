package org.ncideal.driver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.model.Problem;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/** A question with what has been found out about it, if anything. It belongs to one {@link Results}. */
public final class Standing<A> {
    /** The part of a report that the editor needs for every line at each update. */
    public record Outcome(Verdict verdict, List<Problem> problems) {}

    private final Decidable<A> question;
    private final @Nullable A answer;

    /** Only this much is kept: with thousands of questions, keeping whole reports doubles the collector's pauses. */
    private volatile @Nullable Outcome outcome;

    Standing(Decidable<A> question, @Nullable A answer) {
        this.question = question;
        this.answer = answer;
    }

    public Decidable<A> question() {
        return question;
    }

    public @Nullable A answer() {
        return answer;
    }

    public Report report(Results owner) {
        return question.report(answer, owner);
    }

    /** A question without parts, with what is known about its own ideal. */
    public record Leaf(Standing<?> standing, Results results) {
        public Report report() {
            return standing.report(results);
        }
    }

    /** Its parts, or else just itself. */
    public List<Leaf> leaves(Results owner) {
        if (!(question instanceof Composite composite && answer instanceof List<?> parts)) {
            return List.of(new Leaf(this, owner));
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Leaf(
                        (Standing<?>) parts.get(i),
                        owner.about(composite.parts().get(i).section())))
                .toList();
    }

    /** As {@link #report(Results)}, with the function's report on each leaf. */
    public Report report(Results owner, Function<Leaf, Report> reporter) {
        List<Report> reports = leaves(owner).stream().map(reporter).toList();
        return question instanceof Composite composite ? composite.combine(reports, owner) : reports.get(0);
    }

    public Outcome outcome(Results owner) {
        Outcome known = outcome;
        if (known == null) {
            Report report = report(owner);
            known = new Outcome(report.verdict(), List.copyOf(report.problems()));
            outcome = known;
        }
        return known;
    }
}
