package org.ncideal.engine.models;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Type;

/** Makes a counterexample easier to read: fewer rows first, then fewer and simpler entries. */
final class Shrinker {
    /** The smaller of two counterexamples comes first. */
    private final Comparator<Model> order =
            Comparator.comparingInt(Model::dimension).thenComparingLong(this::weight);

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
        boolean rational = field.characteristic() > 0 || field.asRational(entry).isPresent();
        return 2L * entry.toString().length()
                - (entry.isNegative() ? 1 : 0)
                + (entry.isOne() || entry.negate().isOne() ? 0 : 2)
                + (rational ? 0 : 100);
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
                    removeCoordinate(space, index, cancellation);
                }
            }
            letters.forEach(letter -> simplify(letter, cancellation));
        }
    }

    private void removeCoordinate(int space, int index, Cancellation cancellation) {
        Model from = best;
        int[] sizes = from.sizes.clone();
        sizes[space]--;
        attempt(
                sizes,
                letter -> {
                    Type type = from.setting.types().get(letter);
                    return Matrix.of(
                            from.field(),
                            sizes[type.rows()],
                            sizes[type.columns()],
                            (i, j) -> from.get(letter)
                                    .at(
                                            type.rows() == space && i >= index ? i + 1 : i,
                                            type.columns() == space && j >= index ? j + 1 : j));
                },
                cancellation);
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
        Model from = best;
        Model changed = from.copy();
        changed.set(letter, value);
        if (weight(changed) < weight(from)) {
            attempt(from.sizes, changed::get, cancellation);
        }
    }

    private void attempt(int[] sizes, IntFunction<Matrix> chosen, Cancellation cancellation) {
        cancellation.poll();
        plan.replay(sizes, chosen, cancellation).filter(breaks).ifPresent(model -> best = model);
    }
}
