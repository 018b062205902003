package org.ncideal.engine.algebra;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * A free algebra or a path algebra, with a monomial order.
 *
 * @param names the name of each letter, from the smallest
 * @param adjoints the adjoint of each letter; empty if there is no involution
 * @param compounds how those names are printed that are formulas, by their text
 * @param markers present if it serves a one-sided ideal
 */
public record Algebra(
        Field field,
        List<String> names,
        MonomialOrder order,
        List<Integer> adjoints,
        Map<String, CompoundName> compounds,
        @Nullable Markers markers) {
    /** With an involution, each even letter is followed by its adjoint. */
    public Algebra(Field field, List<String> names, MonomialOrder order, boolean involution) {
        this(
                field,
                names,
                order,
                IntStream.range(0, involution ? names.size() : 0)
                        .mapToObj(letter -> letter ^ 1)
                        .toList(),
                Map.of(),
                null);
    }

    public static Algebra of(Field field, List<String> ascendingNames) {
        return new Algebra(
                field, List.copyOf(ascendingNames), MonomialOrder.degreeLexicographic(ascendingNames.size()), false);
    }

    public int letters() {
        return names.size();
    }

    public Polynomial zero() {
        return Polynomial.ofDescending(this, new Word[0], new Scalar[0]);
    }

    public Polynomial one() {
        return word(Word.EMPTY);
    }

    public Polynomial constant(Scalar scalar) {
        return term(scalar, Word.EMPTY);
    }

    public Polynomial word(Word word) {
        return term(field.one(), word);
    }

    public Polynomial term(Scalar coefficient, Word word) {
        return coefficient.isZero()
                ? zero()
                : Polynomial.ofDescending(this, new Word[] {word}, new Scalar[] {coefficient});
    }

    /** Whether the product of the words is not 0, as it can be in a path algebra. */
    public boolean composes(Word left, Word middle, Word right) {
        Quiver quiver = order.quiver();
        return quiver == null || quiver.composes(left, middle, right);
    }

    /** The same, where a marker must also stay at its end. */
    public boolean admits(Word left, Word middle, Word right) {
        if (markers == null) {
            return composes(left, middle, right);
        }
        return composes(left, middle, right)
                && unmarked(middle.between(left, right)).letters().noneMatch(markers.letters()::contains);
    }

    /** The polynomial with each multiple of 1 written as a sum of vertices, if there are vertices. */
    public Polynomial inPaths(Polynomial polynomial) {
        Quiver quiver = order.quiver();
        if (quiver == null || !polynomial.words().contains(Word.EMPTY)) {
            return polynomial;
        }
        Polynomial.Sum sum = new Polynomial.Sum(this);
        for (int vertex = 0; vertex < quiver.vertices().size(); vertex++) {
            sum.add(field.one(), Word.at(vertex), polynomial, Word.EMPTY);
        }
        return sum.polynomial();
    }

    /** All letters but the markers, ascending. */
    public List<Integer> variables() {
        Set<Integer> hidden = markers == null ? Set.of() : Set.copyOf(markers.letters());
        return IntStream.range(0, letters())
                .filter(letter -> !hidden.contains(letter))
                .boxed()
                .toList();
    }

    /** The word as a user knows it. */
    public Word unmarked(Word word) {
        return markers == null ? word : markers.unmark(word, order.quiver() != null);
    }

    /** By how much the degree of an element of the module exceeds the one that a user knows. */
    public int markerDegree() {
        return markers == null ? 0 : 1;
    }

    /** The words that every other is a multiple of: 1, the vertices, or the markers. */
    public List<Word> roots() {
        Quiver quiver = order.quiver();
        if (markers != null) {
            return markers.letters().stream().map(letter -> Word.of(letter)).toList();
        }
        return quiver == null
                ? List.of(Word.EMPTY)
                : IntStream.range(0, quiver.vertices().size())
                        .mapToObj(Word::at)
                        .toList();
    }

    /** The same letters under other names, or with spare letters that are only printed. */
    public Algebra renamed(List<String> others, Map<String, CompoundName> formulas) {
        return new Algebra(field, others, order, adjoints, formulas, markers);
    }

    public Polynomial sum(Map<Word, Scalar> terms) {
        Polynomial.Sum sum = new Polynomial.Sum(this);
        terms.forEach((word, coefficient) -> sum.add(coefficient, word));
        return sum.polynomial();
    }

    public boolean involution() {
        return !adjoints.isEmpty();
    }

    /** Spare letters (see {@link MonomialOrder}) come in pairs. */
    public int adjoint(int letter) {
        return letter < adjoints.size() ? adjoints.get(letter) : letter ^ 1;
    }

    public Word adjoint(Word word) {
        return word.reversed().map(this::adjoint);
    }

    /** The same algebra without its elimination blocks. */
    public Algebra graded() {
        return order.isGraded() ? this : new Algebra(field, names, order.graded(), adjoints, compounds, markers);
    }
}
