package org.ncideal.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Piece;

/** The larger ideals that the questions under one written ideal make by assumptions of their own. */
final class LocalSections {
    private final Section root;
    private final Map<List<Object>, Section> byAssumptions = new LinkedHashMap<>(0);

    LocalSections(Section root) {
        this.root = root;
    }

    Collection<Section> all() {
        return byAssumptions.values();
    }

    /** See {@link Section#assuming}. Under a one-sided ideal, a hypothesis is one about the module. */
    Section assuming(
            List<Condition> hypotheses,
            List<Assumption> written,
            Scope scope,
            Allowance allowance,
            Cancellation cancellation) {
        Piece piece = scope.piece();
        boolean oneSided = root.side != null;
        if (oneSided
                && (hypotheses.stream().anyMatch(Condition::needsWitness)
                        || written.stream().anyMatch(assumption -> assumption.hidden().kind == Witness.NAMED))) {
            throw Section.noWitnesses(piece.span());
        }
        List<Equality> stated = Equality.all(
                hypotheses.stream()
                        .map(condition ->
                                Paths.uniform(condition, scope.header().algebra(), root.side))
                        .toList(),
                piece,
                oneSided);
        List<Assumption> more = written.stream()
                .filter(assumption -> !root.assumes(assumption.hidden()))
                .toList();
        if (stated.isEmpty() && more.isEmpty()) {
            return root;
        }
        return byAssumptions.computeIfAbsent(
                List.of(
                        stated.stream().map(Equality::cell).toList(),
                        more.stream().map(Assumption::hidden).toList()),
                key -> {
                    charge(root.size() + stated.size() + more.size(), allowance, piece);
                    return new Section(
                            root,
                            stated.stream()
                                    .map(one -> new Generator(
                                            one.cell().polynomial(),
                                            null,
                                            piece,
                                            true,
                                            false,
                                            oneSided,
                                            root.header().isTyped() ? one.cell().arrow() : null,
                                            one))
                                    .toList(),
                            more,
                            scope,
                            cancellation);
                });
    }

    private static void charge(long size, Allowance allowance, Piece piece) {
        if (allowance.localIdeals < 1 || allowance.localTerms < size) {
            throw Limits.exceeded(
                    piece.span(),
                    "The questions of a file",
                    Limits.LOCAL_IDEALS,
                    "different sets of hypotheses and inverses, in ideals with " + Limits.count(Limits.LOCAL_TERMS)
                            + " terms together");
        }
        allowance.localIdeals--;
        allowance.localTerms -= size;
    }
}
