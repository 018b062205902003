package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Condition;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Generator;
import org.ncideal.model.Section;
import org.ncideal.report.Blocks;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/**
 * What one direction of a claim assumes, as the statements that were written.
 *
 * @param direction empty unless the claim goes both ways
 */
record Hypotheses(List<Condition> conditions, Piece piece, String direction) {
    static final String FORWARDS = "from left to right";
    static final String BACKWARDS = "from right to left";

    /**
     * Each by its text, with the indexes of its generators. In a {@code matrices} file, the entries of the ideal count too,
     * since they are the hypotheses that several claims share.
     */
    private Map<String, Set<Integer>> written(Section section) {
        Map<String, Set<Integer>> all = new LinkedHashMap<>();
        List<Generator> shared = section.root().generators();
        for (int i = 0; i < shared.size() && section.header().matrices(); i++) {
            all.computeIfAbsent(Excerpt.of(shared.get(i).piece().text()), first -> new HashSet<>())
                    .add(i);
        }
        int next = shared.size();
        for (Condition condition : conditions) {
            Set<Integer> own = all.computeIfAbsent(condition.title(piece), first -> new HashSet<>());
            IntStream.range(next, next + condition.size()).forEach(own::add);
            next += condition.size();
        }
        return all;
    }

    /** What stands before the equation of a lemma that assumes the same. The members of a family have no text of their own. */
    String before(Section section) {
        Syntax.ClaimLine line = (Syntax.ClaimLine) piece.syntax();
        Syntax.Side side = direction.equals(BACKWARDS) ? line.conclusions() : line.hypotheses();
        return side == null || line.family() != null
                ? Blocks.hypotheses(section)
                : Excerpt.onOneLine(side.span().in(piece.text())).strip() + " => ";
    }

    /** Each as the indexes of its generators and their adjoints. */
    List<Set<Integer>> generators(Section section) {
        Map<Integer, List<Integer>> bySource = IntStream.range(
                        0, section.ideal().generators().size())
                .boxed()
                .collect(Collectors.groupingBy(section.closure()::source));
        return written(section).values().stream()
                .map(own -> own.stream()
                        .flatMap(i -> bySource.getOrDefault(i, List.of()).stream())
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** The written generators that a proof cites, or cites the adjoints of. */
    private static Set<Integer> citedBy(Report proved) {
        Derivation proof = proved.proof();
        Section section = proved.section();
        return (proof == null ? requireNonNull(proved.evidence().deduction()).assumptions() : proof.assumptions())
                .headSet(section.ideal().generators().size()).stream()
                        .map(section.closure()::source)
                        .collect(Collectors.toSet());
    }

    /** Tells the report which hypotheses no part has needed. The parts are proved, each under its own. */
    static void describeUnneeded(List<Hypotheses> each, List<Report> parts, ReportBuilder report) {
        if (!parts.stream().allMatch(part -> part.certifies(Verdict.PROVED))) {
            return;
        }
        Map<String, Map<String, Boolean>> needed = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Map<String, Boolean> inDirection =
                    needed.computeIfAbsent(each.get(i).direction, first -> new LinkedHashMap<>());
            Set<Integer> cited = citedBy(parts.get(i));
            each.get(i)
                    .written(parts.get(i).section())
                    .forEach((title, own) ->
                            inDirection.merge(title, !Collections.disjoint(cited, own), Boolean::logicalOr));
        }
        Set<String> all = new LinkedHashSet<>();
        needed.forEach((direction, titles) -> {
            List<String> idle = titles.entrySet().stream()
                    .filter(one -> !one.getValue())
                    .map(Map.Entry::getKey)
                    .toList();
            if (!idle.isEmpty()) {
                report.adding("The proof " + (direction.isEmpty() ? "" : direction + " ") + "does not need "
                        + idle.stream()
                                .limit(Phrases.FEW)
                                .map(title -> "`" + title + "`")
                                .collect(Collectors.joining(" or "))
                        + (idle.size() > Phrases.FEW ? ", nor " + (idle.size() - Phrases.FEW) + " more." : "."));
                all.addAll(idle);
            }
        });
        report.key("unneededHypotheses", all);
    }
}
