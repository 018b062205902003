package org.ncideal.engine.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.ncideal.engine.scalars.Scalar;

/**
 * The dimensions of Tor_i(M, k) in each degree. For an algebra, M is k itself: the field, or one copy for each vertex.
 *
 * @param columns for each i from 0, the dimension in each degree where it is not 0
 * @param degree they are right through this
 * @param ended whether the resolution is known to end here, so that they are right in all degrees
 */
public record BettiTable(
        List<SortedMap<Integer, Integer>> columns, int degree, boolean ended, List<Scalar> assumedNonzero) {
    public record Entry(int index, int degree, int dimension) {}

    /** By index, and then by degree. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            int index = i;
            columns.get(i).forEach((at, dimension) -> entries.add(new Entry(index, at, dimension)));
        }
        return entries;
    }

    /** The projective dimension of M, if it is known. For an algebra, that is the global dimension. */
    public OptionalInt length() {
        return ended && !columns.get(0).isEmpty() ? OptionalInt.of(columns.size() - 1) : OptionalInt.empty();
    }

    /** The entry of lowest degree that lies off the diagonal. With unit weights, an algebra that has none is Koszul. */
    public Optional<Entry> firstNonlinear() {
        return entries().stream()
                .filter(entry -> entry.degree != entry.index)
                .min(Comparator.comparingInt(Entry::degree));
    }
}
