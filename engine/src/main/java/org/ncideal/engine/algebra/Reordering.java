package org.ncideal.engine.algebra;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An algebra under another order or other weights. A letter is its rank in the order, so the letters are renumbered
 * too. Whether a polynomial lies in an ideal does not depend on any of that, but the time to find out can by any
 * factor.
 */
public final class Reordering {
    private final Algebra original;
    private final Algebra algebra;

    /** The original letter of each rank, and the other way round. */
    private final int[] letters;

    private final int[] ranks;

    private final boolean changesNothing;

    /** The original letters ascend as listed. The functions give their weights and blocks. */
    public Reordering(Algebra original, int[] ascending, IntUnaryOperator weight, IntUnaryOperator block) {
        this.original = original;
        this.letters = ascending.clone();
        this.ranks = new int[letters.length];
        IntStream.range(0, letters.length).forEach(rank -> ranks[letters[rank]] = rank);
        Quiver quiver = original.order().quiver();
        Markers markers = original.markers();
        this.algebra = new Algebra(
                original.field(),
                Arrays.stream(letters).mapToObj(original.names()::get).toList(),
                new MonomialOrder(
                        Arrays.stream(letters).map(weight).toArray(),
                        Arrays.stream(letters).map(block).toArray(),
                        original.order().tiesRight(),
                        quiver == null ? null : quiver.with(letters)),
                Arrays.stream(letters)
                        .filter(letter -> original.involution())
                        .mapToObj(letter -> ranks[original.adjoint(letter)])
                        .toList(),
                original.compounds(),
                markers == null
                        ? null
                        : new Markers(
                                markers.side(),
                                markers.letters().stream()
                                        .map(letter -> ranks[letter])
                                        .toList()));
        this.changesNothing = algebra.equals(original);
    }

    /** No change. */
    public static Reordering own(Algebra algebra) {
        MonomialOrder order = algebra.order();
        return new Reordering(algebra, IntStream.range(0, algebra.letters()).toArray(), order::weight, order::block);
    }

    /** Without the elimination blocks. */
    public static Reordering graded(Algebra algebra) {
        return new Reordering(
                algebra, IntStream.range(0, algebra.letters()).toArray(), algebra.order()::weight, letter -> 0);
    }

    /** An order under which each of the chosen letters is larger than any word in the others. */
    public static Reordering eliminating(Algebra algebra, IntPredicate chosen) {
        int[] ascending = IntStream.concat(
                        IntStream.range(0, algebra.letters()).filter(chosen.negate()),
                        IntStream.range(0, algebra.letters()).filter(chosen))
                .toArray();
        return new Reordering(algebra, ascending, algebra.order()::weight, letter -> chosen.test(letter) ? 1 : 0);
    }

    /** The algebra under the new order. */
    public Algebra algebra() {
        return algebra;
    }

    public boolean changesNothing() {
        return changesNothing;
    }

    public Ideal apply(Ideal ideal) {
        return changesNothing()
                ? ideal
                : new Ideal(
                        algebra, ideal.generators().stream().map(this::apply).toList());
    }

    public Polynomial apply(Polynomial polynomial) {
        return changesNothing ? polynomial : polynomial.map(algebra, word -> word.map(letter -> ranks[letter]));
    }

    public Word undo(Word word) {
        return changesNothing || word.isEmpty() ? word : word.map(rank -> letters[rank]);
    }

    public Polynomial undo(Polynomial polynomial) {
        return changesNothing ? polynomial : polynomial.map(original, this::undo);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Reordering other && original.equals(other.original) && algebra.equals(other.algebra);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(letters) + algebra.order().hashCode();
    }
}
