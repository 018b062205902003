package org.ncideal.engine.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/** A small dense matrix over any field, for the search. It may have no rows or no columns, and is never changed once made. */
public final class Matrix {
    @FunctionalInterface
    interface Entries {
        Scalar at(int row, int column);
    }

    final Field field;
    final int rows;
    final int columns;

    /** Row by row. */
    private final Scalar[] entries;

    private Matrix(Field field, int rows, int columns) {
        this.field = field;
        this.rows = rows;
        this.columns = columns;
        this.entries = new Scalar[rows * columns];
    }

    static Matrix of(Field field, int rows, int columns, Entries entries) {
        Matrix matrix = new Matrix(field, rows, columns);
        for (int i = 0, at = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix.entries[at++] = entries.at(i, j);
            }
        }
        return matrix;
    }

    static Matrix zero(Field field, int rows, int columns) {
        Matrix matrix = new Matrix(field, rows, columns);
        Arrays.fill(matrix.entries, field.zero());
        return matrix;
    }

    static Matrix identity(Field field, int size) {
        return of(field, size, size, (i, j) -> i == j ? field.one() : field.zero());
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Scalar at(int row, int column) {
        return entries[row * columns + column];
    }

    List<List<Scalar>> asRows() {
        return IntStream.range(0, rows)
                .mapToObj(i -> List.of(Arrays.copyOfRange(entries, i * columns, (i + 1) * columns)))
                .toList();
    }

    Stream<Scalar> entries() {
        return Arrays.stream(entries);
    }

    boolean isZero() {
        for (Scalar entry : entries) {
            if (!entry.isZero()) {
                return false;
            }
        }
        return true;
    }

    /** {@code this + factor * other}. */
    Matrix plus(Scalar factor, Matrix other) {
        Matrix sum = new Matrix(field, rows, columns);
        for (int at = 0; at < entries.length; at++) {
            sum.entries[at] =
                    other.entries[at].isZero() ? entries[at] : entries[at].plusProduct(factor, other.entries[at]);
        }
        return sum;
    }

    Matrix plus(Matrix other) {
        return plus(field.one(), other);
    }

    Matrix minus(Matrix other) {
        return plus(field.one().negate(), other);
    }

    /** {@code 1 - this}. */
    Matrix complement() {
        return identity(field, rows).minus(this);
    }

    Matrix times(Scalar factor) {
        return of(field, rows, columns, (i, j) -> at(i, j).times(factor));
    }

    Matrix times(Matrix right) {
        Matrix product = zero(field, rows, right.columns);
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++) {
                Scalar a = at(i, k);
                for (int j = 0, at = i * right.columns; j < right.columns && !a.isZero(); j++, at++) {
                    Scalar b = right.at(k, j);
                    if (!b.isZero()) {
                        product.entries[at] = product.entries[at].plusProduct(a, b);
                    }
                }
            }
        }
        return product;
    }

    Matrix adjoint() {
        return of(field, /* rows= */ columns, /* columns= */ rows, (i, j) -> field.conjugate(at(j, i)));
    }

    Matrix part(int firstRow, int height, int firstColumn, int width) {
        return of(field, height, width, (i, j) -> at(firstRow + i, firstColumn + j));
    }

    /** The reduced row echelon form, with the column of each pivot. */
    record Echelon(Matrix matrix, List<Integer> pivots) {}

    Echelon echelon(Cancellation cancellation) {
        Matrix form = part(0, rows, 0, columns);
        List<Integer> pivots = new ArrayList<>();
        for (int j = 0; j < columns && pivots.size() < rows; j++) {
            int top = pivots.size();
            int i = top;
            while (i < rows && form.at(i, j).isZero()) {
                i++;
            }
            if (i < rows) {
                cancellation.poll();
                form.pivot(i, top, j, cancellation);
                pivots.add(j);
            }
        }
        return new Echelon(form, pivots);
    }

    /** Moves a row to the top, and clears the column with it. */
    private void pivot(int row, int top, int column, Cancellation cancellation) {
        Scalar scale = at(row, column).isOne() ? field.one() : at(row, column).inverse(cancellation);
        for (int j = column; j < columns; j++) {
            Scalar moved = at(row, j);
            entries[row * columns + j] = at(top, j);
            entries[top * columns + j] = moved.isZero() ? moved : moved.times(scale);
        }
        for (int i = 0; i < rows; i++) {
            if (i != top && !at(i, column).isZero()) {
                cancellation.poll();
                Scalar factor = at(i, column).negate();
                for (int j = column; j < columns; j++) {
                    if (!at(top, j).isZero()) {
                        entries[i * columns + j] = at(i, j).plusProduct(factor, at(top, j));
                    }
                }
            }
        }
    }

    int rank(Cancellation cancellation) {
        return echelon(cancellation).pivots.size();
    }

    /** Some x with {@code this*x = right}, or null. Where there is a choice, x has the entry of {@code free}. */
    @Nullable
    Matrix solve(Matrix right, Entries free, Cancellation cancellation) {
        Echelon form = of(
                        field,
                        rows,
                        columns + right.columns,
                        (i, j) -> j < columns ? at(i, j) : right.at(i, j - columns))
                .echelon(cancellation);
        if (!form.pivots.isEmpty() && form.pivots.get(form.pivots.size() - 1) >= columns) {
            return null;
        }
        Matrix x = of(field, columns, right.columns, (i, j) -> form.pivots.contains(i) ? field.zero() : free.at(i, j));
        Matrix fixed = form.matrix
                .part(0, form.pivots.size(), columns, right.columns)
                .minus(form.matrix.part(0, form.pivots.size(), 0, columns).times(x));
        return of(field, columns, right.columns, (i, j) -> {
            int row = form.pivots.indexOf(i);
            return row < 0 ? x.at(i, j) : fixed.at(row, j);
        });
    }

    @Nullable
    Matrix solve(Matrix right, Cancellation cancellation) {
        return solve(right, (i, j) -> field.zero(), cancellation);
    }

    @Nullable
    Matrix inverse(Cancellation cancellation) {
        return rows == columns ? solve(identity(field, rows), cancellation) : null;
    }

    /** The Moore-Penrose inverse. It is null if there is none, which takes a field that is not one of complex numbers. */
    @Nullable
    Matrix pseudoInverse(Cancellation cancellation) {
        // With this = B*C of full rank, it is C'*(B'*this*C')^-1*B'.
        Echelon form = echelon(cancellation);
        int rank = form.pivots.size();
        Matrix bAdjoint =
                of(field, rows, rank, (i, j) -> at(i, form.pivots.get(j))).adjoint();
        Matrix cAdjoint = form.matrix.part(0, rank, 0, columns).adjoint();
        Matrix middle = bAdjoint.times(this).times(cAdjoint).solve(bAdjoint, cancellation);
        return middle == null ? null : cAdjoint.times(middle);
    }

    /** Whether it is Hermitian, and has rational pivots that show it to be positive semidefinite. */
    boolean isPositive(Cancellation cancellation) {
        if (!minus(adjoint()).isZero()) {
            return false;
        }
        for (Matrix rest = this; rest.rows > 0; ) {
            cancellation.poll();
            Scalar pivot = rest.at(0, 0);
            int size = rest.rows - 1;
            Matrix row = rest.part(0, 1, 1, size);
            if (pivot.isZero()
                    ? !row.isZero()
                    : field.asRational(pivot).map(Rational::isNegative).orElse(true)) {
                return false;
            }
            Matrix corner = rest.part(1, size, 1, size);
            rest = pivot.isZero()
                    ? corner
                    : corner.plus(
                            pivot.inverse(cancellation).negate(), row.adjoint().times(row));
        }
        return true;
    }
}
