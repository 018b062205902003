package org.ncideal.engine.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/** The checker's own matrix, written to be plainly right. No search uses it. It may have no rows or no columns. */
record Table(Field field, List<List<Scalar>> rows, int columns) {
    private static Table of(Field field, int rows, int columns, BiFunction<Integer, Integer, Scalar> entry) {
        List<List<Scalar>> all = new ArrayList<>(rows);
        for (int i = 0; i < rows; i++) {
            List<Scalar> row = new ArrayList<>(columns);
            for (int j = 0; j < columns; j++) {
                row.add(entry.apply(i, j));
            }
            all.add(row);
        }
        return new Table(field, all, columns);
    }

    static Table scalar(Field field, Scalar diagonal, int rows, int columns) {
        return of(field, rows, columns, (i, j) -> i.equals(j) ? diagonal : field.zero());
    }

    private Scalar at(int row, int column) {
        return rows.get(row).get(column);
    }

    /** The matrices of this size that have a single 1. */
    List<Table> units() {
        return IntStream.range(0, rows.size() * columns)
                .mapToObj(at ->
                        of(field, rows.size(), columns, (i, j) -> i * columns + j == at ? field.one() : field.zero()))
                .toList();
    }

    Table plus(Table other) {
        require(rows.size() == other.rows.size() && columns == other.columns);
        return of(field, rows.size(), columns, (i, j) -> at(i, j).plus(other.at(i, j)));
    }

    Table times(Table other) {
        require(columns == other.rows.size());
        return of(field, rows.size(), other.columns, (i, j) -> {
            Scalar sum = field.zero();
            for (int k = 0; k < columns; k++) {
                sum = sum.plus(at(i, k).times(other.at(k, j)));
            }
            return sum;
        });
    }

    private static void require(boolean sizesFit) {
        if (!sizesFit) {
            throw new IllegalArgumentException("a statement is not well typed");
        }
    }

    Table adjoint() {
        return of(field, /* rows= */ columns, /* columns= */ rows.size(), (i, j) -> field.conjugate(at(j, i)));
    }

    boolean isZero() {
        return rows.stream().flatMap(List::stream).allMatch(Scalar::isZero);
    }

    /** Clears the pivot's column by subtracting multiples of its row, which becomes 0 itself. */
    private Table eliminate(int row, int column, Cancellation cancellation) {
        Scalar factor = at(row, column).inverse(cancellation).negate();
        return of(field, rows.size(), columns, (i, j) -> {
            if (j == 0) {
                cancellation.poll();
            }
            return at(i, column).isZero()
                    ? at(i, j)
                    : at(i, j).plus(at(i, column).times(factor).times(at(row, j)));
        });
    }

    int rank(Cancellation cancellation) {
        int rank = 0;
        Table rest = this;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns; j++) {
                if (!rest.at(i, j).isZero()) {
                    rest = rest.eliminate(i, j, cancellation);
                    rank++;
                }
            }
        }
        return rank;
    }

    /** Whether it is Hermitian and positive semidefinite. Empty if that turns on the sign of an irrational number. */
    Optional<Boolean> isPositive(Cancellation cancellation) {
        if (!equals(adjoint())) {
            return Optional.of(false);
        }
        Table rest = this;
        for (int i = 0; i < columns; i++) {
            Rational pivot = field.asRational(rest.at(i, i)).orElse(null);
            if (pivot == null) {
                return Optional.empty();
            } else if (pivot.isNegative()
                    || (pivot.isZero() && !rest.rows.get(i).stream().allMatch(Scalar::isZero))) {
                return Optional.of(false);
            }
            rest = pivot.isZero() ? rest : rest.eliminate(i, i, cancellation);
        }
        return Optional.of(true);
    }
}
