package org.ncideal.report;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.rules.Rule;

/** How widely a proof in a {@code matrices} file holds, by the rules that it uses. */
public record Generality(Set<Rule> rules) {
    public Generality {
        Set<Rule> sorted = EnumSet.noneOf(Rule.class);
        sorted.addAll(rules);
        rules = Collections.unmodifiableSet(sorted);
    }

    Generality and(Generality other) {
        return new Generality(
                Stream.concat(rules.stream(), other.rules.stream()).collect(Collectors.toSet()));
    }

    /** For JSON, where it is permanent. */
    String word() {
        return rules.isEmpty() ? "rings" : rules.stream().allMatch(Rule::holdsForOperators) ? "operators" : "matrices";
    }

    String brief() {
        return rules.isEmpty() ? " in every ring" : " for " + word();
    }

    /** There is some rule. */
    String sentence(UnaryOperator<String> quote, boolean tex) {
        String square = quote.apply(tex ? "p^{*} p" : "p'*p");
        List<String> used = rules.stream()
                .map(rule -> switch (rule) {
                    case SQUARES -> "a sum of squares " + square + " is 0 only if each p is";
                    case SQUARE_ROOT -> "a sum of squares " + square + " has a square root";
                    case MOORE_PENROSE -> "every matrix has a Moore-Penrose inverse";
                    case TRACE -> "a sum of squares " + square + " has the trace 0 only if each p is 0";
                    case ONE_SIDED -> "a square matrix with a one-sided inverse is invertible";
                })
                .toList();
        return (rules.stream().allMatch(Rule::holdsForOperators)
                        ? "This holds for matrices, and for operators on Hilbert spaces. The proof uses that "
                        : "This proof holds for matrices only. It uses that ")
                + String.join(", and that ", used) + ".";
    }
}
