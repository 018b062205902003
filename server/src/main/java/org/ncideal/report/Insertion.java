package org.ncideal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Extent;
import org.ncideal.grammar.Edit;

/** What the actions that write whole bases have in common: their titles, and a smaller choice where they are large. */
public final class Insertion {
    private Insertion() {}

    /** The function says where the text of the block goes. */
    public static Action ofBasis(String title, Basis basis, Function<String, Edit> place) {
        // Under an elimination order, the elements up to a degree need not be a truncated basis.
        boolean divisible =
                basis.ideal().isHomogeneous() || basis.ideal().algebra().order().isGraded();
        BiFunction<List<Polynomial>, Extent, Action> action = (elements, extent) -> Action.of(
                title + scope(elements.size(), "element", extent),
                token -> List.of(place.apply(Blocks.basis(elements, extent, token))));
        return action.apply(basis.shown(), basis.shownExtent())
                .askingFirst(token -> oversize(
                        basis.shown(),
                        g -> g.degree() - g.algebra().markerDegree(),
                        Polynomial::size,
                        (lower, extent) -> divisible ? action.apply(lower, extent) : null));
    }

    /** The end of a title, such as " (4 elements, to degree 9)". */
    public static String scope(int count, String noun, Extent extent) {
        return " (" + Phrases.count(count, noun) + (extent.isComplete() ? "" : ", to degree " + extent.degree()) + ")";
    }

    /** Adds up the terms from the lowest degree, and only as far as the limit. */
    public static <T> Optional<Action.Oversize> oversize(
            List<T> all,
            ToIntFunction<T> degree,
            ToIntFunction<T> terms,
            BiFunction<List<T>, Extent, ? extends @Nullable Action> smaller) {
        long total = 0;
        for (T item : all.stream().sorted(Comparator.comparingInt(degree)).toList()) {
            total += terms.applyAsInt(item);
            if (total > Action.LARGE_TERMS) {
                int lower = degree.applyAsInt(item) - 1;
                List<T> kept = all.stream()
                        .filter(other -> degree.applyAsInt(other) <= lower)
                        .toList();
                return Optional.of(new Action.Oversize(
                        kept.isEmpty() ? null : smaller.apply(kept, Extent.truncated(false, lower))));
            }
        }
        return Optional.empty();
    }
}
