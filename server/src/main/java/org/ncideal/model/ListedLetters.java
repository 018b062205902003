package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Syntax;

/** The letters after the {@code using} of an {@code express}. */
final class ListedLetters {
    private ListedLetters() {}

    /** Their places in the alphabet of a section. The markers of a module are always among them. */
    static Function<Section, Set<Integer>> of(List<Syntax.NameRange> ranges, List<Expr> others, Reading reading) {
        Evaluator evaluator = reading.evaluator();
        Scope scope = evaluator.scope;
        List<Integer> drafts = new ArrayList<>();
        for (Syntax.NameRange range : ranges) {
            if (range.adjoint()) {
                evaluator.blocks.requireInvolution(range.span());
            }
            for (String name : NameRanges.expand(scope.piece(), range, evaluator.indices)) {
                int letter = scope.symbols()
                        .variable(name, scope.piece().locate(range.span()))
                        .index();
                drafts.add(range.adjoint() ? scope.header().algebra().adjoint(letter) : letter);
            }
        }
        for (Expr other : others) {
            int letter = Hidden.letterOf(List.of(reading.expansion(other).block));
            if (letter < 0) {
                throw evaluator.blocks.invalid(
                        Code.SYNTAX,
                        other.span(),
                        "Only variables, adjoints and inverses can be listed, as in `using a, b', c^-1`.");
            }
            drafts.add(letter);
        }

        return section -> {
            Set<Integer> letters =
                    drafts.stream().map(section.alphabet()::of).collect(Collectors.toCollection(TreeSet::new));
            Optional.ofNullable(section.header().algebra().markers())
                    .ifPresent(markers -> letters.addAll(markers.letters()));
            return letters;
        };
    }
}
