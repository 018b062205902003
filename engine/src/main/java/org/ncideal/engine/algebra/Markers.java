package org.ncideal.engine.algebra;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The letters that turn a one-sided ideal into a two-sided one. For a left ideal, a marker m stands for the generator of
 * the module: {@code d*x} becomes {@code d*x*m}. No word ever goes on beyond m, so {@code d*m} is only multiplied from the
 * left, and every algorithm and the checker serve unchanged. For a right ideal, the marker comes first.
 *
 * <p>Markers are never printed. Each weighs 1, so a degree inside the engine is one more than a user's.
 *
 * @param letters just one, or in a path algebra one for each vertex: an arrow between it and a further vertex
 */
public record Markers(Side side, List<Integer> letters) {
    /** The side from which the ideal is multiplied. */
    public enum Side {
        LEFT,
        RIGHT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The algebra with markers above its own letters. */
    public static Algebra adjoin(Algebra algebra, Side side) {
        MonomialOrder order = algebra.order();
        Quiver quiver = order.quiver();
        int first = algebra.letters();
        int end = first + (quiver == null ? 1 : quiver.vertices().size());
        List<Integer> markers = IntStream.range(first, end).boxed().toList();
        return new Algebra(
                algebra.field(),
                joined(
                        algebra.names(),
                        markers.stream().map(marker -> "marker " + marker).toList()),
                new MonomialOrder(
                        IntStream.range(0, end).map(order::weight).toArray(),
                        IntStream.range(0, end).map(order::block).toArray(),
                        order.tiesRight(),
                        quiver == null ? null : extended(quiver, side)),
                algebra.involution() ? joined(algebra.adjoints(), markers) : List.of(),
                algebra.compounds(),
                new Markers(side, markers));
    }

    private static Quiver extended(Quiver quiver, Side side) {
        int count = quiver.vertices().size();
        List<Integer> each = IntStream.range(0, count).boxed().toList();
        List<Integer> further = Collections.nCopies(count, count);
        return new Quiver(
                quiver.vertices(),
                joined(quiver.sources(), side == Side.LEFT ? each : further),
                joined(quiver.targets(), side == Side.LEFT ? further : each));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The letter at the end of a nonempty word where a marker would stand. */
    private int outermost(Word word) {
        return word.letter(side == Side.LEFT ? word.length() - 1 : 0);
    }

    /** Whether the word is one of the module, and not of the algebra. */
    public boolean marks(Word word) {
        return !word.isEmpty() && letters.contains(outermost(word));
    }

    /** Whether the polynomial is a nonzero element of the module. */
    public boolean marks(Polynomial polynomial) {
        return !polynomial.isZero() && marks(polynomial.leadingWord());
    }

    /** An element of the algebra, as one of the module. */
    public Polynomial mark(Polynomial polynomial) {
        Polynomial.Sum sum = new Polynomial.Sum(polynomial.algebra());
        for (int marker : letters) {
            Word letter = Word.of(marker);
            sum.add(
                    polynomial.algebra().field().one(),
                    side == Side.RIGHT ? letter : Word.EMPTY,
                    polynomial,
                    side == Side.LEFT ? letter : Word.EMPTY);
        }
        return sum.polynomial();
    }

    /** The word without its marker, if it has one. In a path algebra, a marker alone leaves its vertex. */
    Word unmark(Word word, boolean paths) {
        if (!marks(word)) {
            return word;
        } else if (paths && word.length() == 1) {
            return Word.at(letters.indexOf(outermost(word)));
        }
        return side == Side.LEFT ? word.prefix(word.length() - 1) : word.from(1);
    }
}
