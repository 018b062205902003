package org.ncideal.engine.algebra;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * A free algebra with a monomial order.
 *
 * @param names the name of each letter, from the smallest
 * @param adjoints the adjoint of each letter; empty if there is no involution
 * @param compounds how those names are printed that are formulas, by their text
 */
public record Algebra(
        Field field,
        List<String> names,
        MonomialOrder order,
        List<Integer> adjoints,
        Map<String, CompoundName> compounds) {
    /** With an involution, each even letter is followed by its adjoint. */
    public Algebra(Field field, List<String> names, MonomialOrder order, boolean involution) {
        this(
                field,
                names,
                order,
                IntStream.range(0, involution ? names.size() : 0)
                        .mapToObj(letter -> letter ^ 1)
                        .toList(),
                Map.of());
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
        return order.isGraded() ? this : new Algebra(field, names, order.graded(), adjoints, compounds);
    }
}
