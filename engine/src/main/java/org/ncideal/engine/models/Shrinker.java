package org.ncideal.engine.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Type;

/** Makes a counterexample easier to read: fewer rows first, then fewer and simpler entries. */
final class Shrinker {
    /** The smaller of two counterexamples comes first. */
    private final Comparator<Model> order = Comparator.comparingInt(Shrinker::bulk)
            .thenComparingLong(this::weight)
            .thenComparingLong(this::disorder);

    private final Plan plan;
    private final List<Integer> letters;
    private final Predicate<Model> breaks;
    private Model best;

    /** The predicate is asked about models of the assumptions, and holds for the first. */
    Shrinker(Plan plan, Model first, Predicate<Model> breaks) {
        this.plan = plan;
        this.letters = plan.letters();
        this.breaks = breaks;
        this.best = first;
    }

    /** It may be asked at any time, also after the work was stopped. */
    Model best() {
        return best;
    }

    /** A matrix without rows is hard to read, so a zero space counts as a little more than a plane. */
    private static int bulk(Model model) {
        return Arrays.stream(model.sizes).map(size -> size == 0 ? 5 : 2 * size).sum();
    }

    /** Entries look tidiest at the top, and near the diagonal. */
    private long disorder(Model model) {
        long sum = 0;
        for (int letter : letters) {
            Matrix matrix = model.get(letter);
            for (int at = 0; at < matrix.rows * matrix.columns; at++) {
                int row = at / matrix.columns;
                int column = at % matrix.columns;
                sum += matrix.at(row, column).isZero()
                        ? 0
                        : row + (column - row) * (column - row) * (column < row ? 2 : 1);
            }
        }
        return sum;
    }

    private long weight(Model model) {
        return letters.stream()
                .flatMap(letter -> model.get(letter).entries())
                .mapToLong(entry -> weight(entry, model.field()))
                .sum();
    }

    private static long weight(Scalar entry, Field field) {
        if (entry.isZero()) {
            return 0;
        }
        // Rational entries are preferred, so i only stays where it is needed.
        boolean rational = field.characteristic() > 0 || field.asRational(entry).isPresent();
        return entry.isOne()
                ? 2
                : entry.negate().isOne() ? 3 : 3 + entry.bits() + (entry.isNegative() ? 1 : 0) + (rational ? 0 : 100);
    }

    /** Takes another counterexample, if that shrinks to a smaller one. */
    void consider(Model other, Cancellation cancellation) {
        Shrinker rival = new Shrinker(plan, other, breaks);
        rival.shrink(cancellation);
        best = order.compare(rival.best, best) < 0 ? rival.best : best;
    }

    /** Until no single change helps. */
    void shrink(Cancellation cancellation) {
        for (Model before = null; before != best; ) {
            before = best;
            for (int space = 0; space < best.sizes.length; space++) {
                for (int index = best.size(space) - 1; index >= 0; index--) {
                    changeBasis(space, index, cancellation);
                }
            }
            letters.forEach(letter -> simplify(letter, cancellation));
        }
    }

    /** Tries to negate a basis vector, to swap it with each earlier one, and to drop it. */
    private void changeBasis(int space, int index, Cancellation cancellation) {
        Field field = best.field();
        int size = best.size(space);
        Matrix one = Matrix.identity(field, size);
        compress(
                space,
                Matrix.of(field, size, size, (i, j) -> j == index ? one.at(i, j).negate() : one.at(i, j)),
                cancellation);
        for (int earlier = 0; earlier < index; earlier++) {
            int other = earlier;
            compress(
                    space,
                    Matrix.of(field, size, size, (i, j) -> one.at(i, j == index ? other : j == other ? index : j)),
                    cancellation);
        }
        compress(space, Matrix.of(field, size, size - 1, (i, j) -> one.at(i, j < index ? j : j + 1)), cancellation);
    }

    /** The columns are the space's new basis, and are orthonormal. */
    private void compress(int space, Matrix basis, Cancellation cancellation) {
        Model changed = best.copy();
        changed.sizes[space] = basis.columns;
        for (int letter : letters) {
            Type type = best.setting.types().get(letter);
            Matrix value = type.rows() == space ? basis.adjoint().times(best.get(letter)) : best.get(letter);
            changed.set(letter, type.columns() == space ? value.times(basis) : value);
        }
        attempt(changed, cancellation);
    }

    private void simplify(int letter, Cancellation cancellation) {
        Field field = best.field();
        Matrix whole = best.get(letter);
        List<Scalar> simple = List.of(field.zero(), field.one(), field.one().negate(), field.of(2));
        replace(letter, whole.times(field.zero()), cancellation);
        whole.entries()
                .filter(entry -> !entry.isZero() && !entry.isOne())
                .distinct()
                .forEach(entry -> replace(letter, whole.times(entry.inverse(cancellation)), cancellation));
        for (int at = 0; at < whole.rows * whole.columns; at++) {
            int row = at / whole.columns;
            int column = at % whole.columns;
            for (Scalar value : simple) {
                Matrix now = best.get(letter);
                if (weight(value, field) < weight(now.at(row, column), field)) {
                    // A Hermitian matrix can only change in two places at once.
                    Matrix.Entries one = (i, j) -> i == row && j == column ? value : now.at(i, j);
                    Matrix.Entries two = (i, j) -> i == column && j == row ? value : one.at(i, j);
                    replace(letter, Matrix.of(field, now.rows, now.columns, one), cancellation);
                    replace(letter, Matrix.of(field, now.rows, now.columns, two), cancellation);
                }
            }
        }
    }

    private void replace(int letter, Matrix value, Cancellation cancellation) {
        Model changed = best.copy();
        changed.set(letter, value);
        attempt(changed, cancellation);
    }

    /** Only its chosen matrices count. The others are computed again. */
    private void attempt(Model changed, Cancellation cancellation) {
        cancellation.poll();
        if (order.compare(changed, best) < 0) {
            plan.replay(changed, cancellation).filter(breaks).ifPresent(model -> best = model);
        }
    }
}
