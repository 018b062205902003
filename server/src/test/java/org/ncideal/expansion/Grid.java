package org.ncideal.expansion;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A block matrix, entry by entry, as text in the released language. A polynomial has one entry.
 *
 * @param rows the space that each row maps to, one character each
 * @param columns the space that each column maps from
 */
record Grid(String rows, String columns, List<String> cells) {
    static Grid of(String rows, String columns, BiFunction<Integer, Integer, String> cell) {
        int width = columns.length();
        return new Grid(
                rows,
                columns,
                IntStream.range(0, rows.length() * width)
                        .mapToObj(i -> cell.apply(i / width, i % width))
                        .toList());
    }

    static Grid scalar(int value, String rows, String columns) {
        return of(rows, columns, (i, j) -> i.equals(j) ? "" + value : "0");
    }

    private String at(int row, int column) {
        return cells.get(row * columns.length() + column);
    }

    Grid plus(Grid other) {
        return of(rows, columns, (i, j) -> sum(Stream.of(at(i, j), other.at(i, j))));
    }

    Grid minus(Grid other) {
        return of(rows, columns, (i, j) -> sum(Stream.of(at(i, j), product("-1", other.at(i, j)))));
    }

    Grid minusOne() {
        return minus(scalar(1, rows, columns));
    }

    Grid times(Grid other) {
        return of(
                rows,
                other.columns,
                (i, j) -> sum(IntStream.range(0, columns.length()).mapToObj(k -> product(at(i, k), other.at(k, j)))));
    }

    /** A product with 0 is left out, since {@code 0*b} has the type of b. */
    private static String product(String left, String right) {
        return left.equals("0") || right.equals("0") ? "0" : "(" + left + ")*(" + right + ")";
    }

    private static String sum(Stream<String> terms) {
        return terms.filter(term -> !term.equals("0"))
                .reduce((left, right) -> left + " + " + right)
                .orElse("0");
    }

    Grid adjoint() {
        return of(
                /* rows= */ columns, /* columns= */ rows, (i, j) -> at(j, i).equals("0") ? "0" : "(" + at(j, i) + ")'");
    }

    Grid above(Grid other) {
        return of(rows + other.rows, columns, (i, j) -> i < rows.length() ? at(i, j) : other.at(i - rows.length(), j));
    }

    Grid beside(Grid other) {
        int width = columns.length();
        return of(rows, columns + other.columns, (i, j) -> j < width ? at(i, j) : other.at(i, j - width));
    }
}
