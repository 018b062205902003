package org.ncideal.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.grammar.Span;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;
import org.ncideal.model.Removal;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Contradiction;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Phrases;

/**
 * Everything that is wrong or open in a file.
 *
 * <pre>
 * ideal { x*y = y*x }
 * claim x = y    →  Refuted. The difference of the two sides has the normal form `-y + x`, not 0.
 * </pre>
 */
public final class Diagnostics {
    private Diagnostics() {}

    /** In the order of the text. */
    public static List<Problem> of(Snapshot snapshot) {
        List<Problem> problems = new ArrayList<>(snapshot.worksheet().problems());
        Set<Span> flagged = problems.stream().map(Problem::span).collect(Collectors.toSet());
        for (Results results : snapshot.results()) {
            problems.addAll(aboutIdeal(results));
            redundantGenerators(results)
                    .filter(problem -> !flagged.contains(problem.span()))
                    .forEach(problems::add);
            results.standings()
                    .forEach(standing ->
                            problems.addAll(standing.outcome(results).problems()));
        }
        problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
        return problems;
    }

    private static List<Problem> aboutIdeal(Results results) {
        Section section = results.section();
        Span head = section.statement().head().span();
        List<Problem> problems = new ArrayList<>();
        Contradiction contradiction = results.contradiction();
        if (contradiction != null) {
            String start = contradiction.kind() == Contradiction.Kind.IN_EVERY_RING ? "This ideal contains 1. " : "";
            List<String> sentences =
                    Conditions.none(section).under(contradiction).sentences();
            problems.add(new Problem(Code.WHOLE_ALGEBRA, head, start + String.join(" ", sentences)));
        }
        if (results.stopped() == Obstacle.FAILURE) {
            problems.add(new Problem(Code.INTERNAL, head, Obstacle.FAILURE.describe(section.header())));
        } else if (results.stopped() == Obstacle.MEMORY) {
            problems.add(new Problem(Code.STOPPED, head, "The memory ran out. What was computed until then is kept."));
        }
        return problems;
    }

    private static Stream<Problem> redundantGenerators(Results results) {
        Section section = results.section();
        return results.redundant().entrySet().stream()
                .filter(relation -> !section.generators().get(relation.getKey()).broken())
                .map(relation -> {
                    int index = relation.getKey();
                    Problem problem = new Problem(
                            Code.REDUNDANT_GENERATOR,
                            section.generators().get(index).piece().span(),
                            "This generator follows from the others: " + section.nameOf(index) + " = "
                                    + Phrases.cut(relation.getValue(), section, Phrases.FEW) + ".");
                    return Removal.offer(problem, results.worksheet().text(), section, index);
                });
    }
}
