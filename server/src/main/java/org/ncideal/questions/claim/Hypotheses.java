package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.grammar.Piece;
import org.ncideal.model.Condition;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Generator;
import org.ncideal.model.Section;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * What one direction of a claim assumes, as the statements that were written.
 *
 * @param direction empty unless the claim goes both ways
 */
record Hypotheses(List<Condition> conditions, Piece piece, String direction) {
    /**
     * Each by its text, with the indexes of its generators and their adjoints. In a {@code matrices} file, the entries of
     * the ideal count too, since they are the hypotheses that several claims share.
     */
    Map<String, Set<Integer>> generators(Section section) {
        List<String> titles = new ArrayList<>();
        for (Generator generator : section.root().generators()) {
            titles.add(
                    section.header().matrices() ? Excerpt.of(generator.piece().text()) : "");
        }
        conditions.forEach(condition -> titles.addAll(Collections.nCopies(condition.size(), condition.title(piece))));
        Map<String, Set<Integer>> all = new LinkedHashMap<>();
        for (int i = 0; i < section.ideal().generators().size(); i++) {
            int source = section.closure().source(i);
            if (source < titles.size() && !titles.get(source).isEmpty()) {
                all.computeIfAbsent(titles.get(source), first -> new HashSet<>())
                        .add(i);
            }
        }
        return all;
    }

    /** Those of which a proof cites nothing. */
    private Stream<Map.Entry<String, Boolean>> use(Report proved) {
        Derivation proof = proved.proof();
        Set<Integer> cited =
                proof == null ? requireNonNull(proved.evidence().deduction()).assumptions() : proof.assumptions();
        return conditions.isEmpty() && !proved.section().header().matrices()
                ? Stream.empty()
                : generators(proved.section()).entrySet().stream()
                        .map(one -> Map.entry(one.getKey(), !Collections.disjoint(one.getValue(), cited)));
    }

    /** Tells the report which hypotheses no part has needed. The parts are proved, each under its own. */
    static void describeUnneeded(List<Hypotheses> each, List<Report> parts, Report.Builder report) {
        if (!parts.stream().allMatch(part -> part.isCertified() && part.verdict() == Verdict.PROVED)) {
            return;
        }
        Map<String, Map<String, Boolean>> needed = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Map<String, Boolean> inDirection =
                    needed.computeIfAbsent(each.get(i).direction, first -> new LinkedHashMap<>());
            each.get(i)
                    .use(parts.get(i))
                    .forEach(one -> inDirection.merge(one.getKey(), one.getValue(), Boolean::logicalOr));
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
