package org.ncideal.engine.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/**
 * Equations in which no term has two unknown matrices, as a linear system in their entries.
 *
 * <p>An adjoint conjugates, which is linear only over the ground field. So where conjugation moves some number, each entry
 * and each equation is split into its coordinates.
 */
final class LinearSystem {
    /** Which entries may be nonzero. */
    @FunctionalInterface
    interface Pattern {
        boolean allows(int row, int column);
    }

    record Unknown(int letter, Type type, Pattern pattern) {}

    /** One coordinate of one entry, as a multiple of the unit. */
    private record Slot(int letter, int row, int column, Scalar unit) {}

    private final Model model;
    private final Field field;
    private final @Nullable AlgebraicField split;
    private final Field ground;
    private final List<Slot> slots = new ArrayList<>();
    private final Matrix.Echelon form;

    LinearSystem(Model model, List<Unknown> unknowns, List<Operator> equations, Cancellation cancellation) {
        this.model = model;
        this.field = model.field();
        this.split = field.conjugationMoves() ? (AlgebraicField) field : null;
        this.ground = split == null ? field : split.ground();
        BitSet letters = new BitSet();
        for (Unknown unknown : unknowns) {
            model.setting.withAdjoint(unknown.letter).forEach(letters::set);
            addSlots(unknown);
        }
        List<List<Scalar>> rows = new ArrayList<>();
        equations.forEach(equation -> addRows(equation, letters, rows, cancellation));
        this.form = Matrix.of(
                        ground,
                        rows.size(),
                        slots.size() + 1,
                        (i, j) -> rows.get(i).get(j))
                .echelon(cancellation);
    }

    private void addSlots(Unknown unknown) {
        int degree = split == null ? 1 : split.degree();
        for (int k = 0; k < degree; k++) {
            List<Scalar> coordinates = new ArrayList<>(Collections.nCopies(degree, ground.zero()));
            coordinates.set(k, ground.one());
            Scalar unit = split == null ? field.one() : split.ofCoordinates(coordinates);
            for (int i = 0; i < model.size(unknown.type.rows()); i++) {
                for (int j = 0; j < model.size(unknown.type.columns()); j++) {
                    if (unknown.pattern.allows(i, j)) {
                        slots.add(new Slot(unknown.letter, i, j, unit));
                    }
                }
            }
        }
    }

    /** A row for each entry of the equation. Its last column is the part without unknowns. */
    private void addRows(Operator equation, BitSet unknown, List<List<Scalar>> rows, Cancellation cancellation) {
        Type type = equation.type();
        Matrix constant = model.zero(type);
        Scalar[][] table = new Scalar[constant.rows * constant.columns][slots.size() + 1];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, field.zero()));
        Polynomial polynomial = equation.polynomial();
        for (int term = 0; term < polynomial.size(); term++) {
            cancellation.poll();
            Word word = polynomial.word(term);
            int at = 0;
            while (at < word.length() && !unknown.get(word.letter(at))) {
                at++;
            }
            Matrix left = model.product(word, 0, at, type.rows(), cancellation).times(polynomial.coefficient(term));
            if (at == word.length()) {
                constant = constant.plus(left);
            } else {
                addTerm(
                        left,
                        word.letter(at),
                        model.product(word, at + 1, word.length(), type.columns(), cancellation),
                        table);
            }
        }
        for (int entry = 0; entry < table.length; entry++) {
            cancellation.poll();
            table[entry][slots.size()] = constant.at(entry / constant.columns, entry % constant.columns);
            List<Scalar> row = Arrays.asList(table[entry]);
            if (split == null) {
                rows.add(row);
            } else {
                List<List<Scalar>> parts = row.stream().map(split::coordinates).toList();
                IntStream.range(0, split.degree())
                        .forEach(k ->
                                rows.add(parts.stream().map(part -> part.get(k)).toList()));
            }
        }
    }

    /** Adds what each slot contributes to {@code left * letter * right}. */
    private void addTerm(Matrix left, int letter, Matrix right, Scalar[][] table) {
        Algebra algebra = model.setting.algebra();
        for (int column = 0; column < slots.size(); column++) {
            Slot slot = slots.get(column);
            boolean plain = slot.letter == letter;
            if (!plain && !(algebra.involution() && algebra.adjoint(slot.letter) == letter)) {
                continue;
            }
            Scalar unit = plain ? slot.unit : field.conjugate(slot.unit);
            for (int i = 0; i < left.rows; i++) {
                Scalar a = left.at(i, plain ? slot.row : slot.column);
                for (int j = 0; j < right.columns && !a.isZero(); j++) {
                    Scalar[] row = table[i * right.columns + j];
                    row[column] = row[column].plusProduct(a.times(unit), right.at(plain ? slot.column : slot.row, j));
                }
            }
        }
    }

    boolean isSolvable() {
        return !form.pivots().contains(slots.size());
    }

    /** One unknown's part of a solution in which the free entries are taken from the supplier. */
    Matrix solution(int letter, Type type, Supplier<Scalar> free) {
        Scalar[] values = new Scalar[slots.size()];
        Arrays.fill(values, ground.zero());
        BitSet bound = new BitSet();
        form.pivots().forEach(bound::set);
        for (int j = bound.nextClearBit(0); j < values.length; j = bound.nextClearBit(j + 1)) {
            values[j] =
                    split == null ? free.get() : split.coordinates(free.get()).get(0);
        }
        for (int i = 0; i < form.pivots().size(); i++) {
            Scalar sum = form.matrix().at(i, slots.size());
            for (int j = bound.nextClearBit(0); j < values.length; j = bound.nextClearBit(j + 1)) {
                sum = values[j].isZero() ? sum : sum.plusProduct(form.matrix().at(i, j), values[j]);
            }
            values[form.pivots().get(i)] = sum.negate();
        }
        Matrix zero = model.zero(type);
        Scalar[] entries = zero.entries().toArray(Scalar[]::new);
        for (int j = 0; j < values.length; j++) {
            Slot slot = slots.get(j);
            if (slot.letter == letter) {
                int at = slot.row * zero.columns + slot.column;
                entries[at] = entries[at].plusProduct(inField(values[j]), slot.unit);
            }
        }
        return Matrix.of(field, zero.rows, zero.columns, (i, j) -> entries[i * zero.columns + j]);
    }

    private Scalar inField(Scalar ofGround) {
        if (split == null) {
            return ofGround;
        }
        List<Scalar> coordinates = new ArrayList<>(Collections.nCopies(split.degree(), ground.zero()));
        coordinates.set(0, ofGround);
        return split.ofCoordinates(coordinates);
    }
}
