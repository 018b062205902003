package org.ncideal.engine.statements;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;

/**
 * A block matrix of polynomials, which may have just one entry.
 *
 * @param rows the space of each row
 * @param columns the space of each column
 * @param entries row by row
 */
public record Grid(List<Integer> rows, List<Integer> columns, List<Polynomial> entries) {
    public static Grid of(Operator single) {
        return new Grid(List.of(single.type().rows()), List.of(single.type().columns()), List.of(single.polynomial()));
    }

    public static Grid of(List<Integer> rows, List<Integer> columns, BiFunction<Integer, Integer, Polynomial> entry) {
        return new Grid(
                rows,
                columns,
                IntStream.range(0, rows.size() * columns.size())
                        .mapToObj(at -> entry.apply(at / columns.size(), at % columns.size()))
                        .toList());
    }

    public static Grid identity(Algebra algebra, List<Integer> spaces) {
        return of(spaces, spaces, (i, j) -> i.equals(j) ? algebra.one() : algebra.zero());
    }

    public Polynomial entry(int row, int column) {
        return entries.get(row * columns.size() + column);
    }

    /** The entries with their types. */
    public List<Operator> operators() {
        return IntStream.range(0, entries.size())
                .mapToObj(at -> new Operator(
                        entries.get(at), new Type(rows.get(at / columns.size()), columns.get(at % columns.size()))))
                .toList();
    }

    public boolean isSingle() {
        return entries.size() == 1;
    }

    /** Whether it is a square matrix whatever the sizes of the spaces are. */
    public boolean isSquare() {
        return rows.stream().sorted().toList().equals(columns.stream().sorted().toList());
    }

    public Grid adjoint() {
        return of(
                /* rows= */ columns, /* columns= */ rows, (i, j) -> entry(j, i).adjoint());
    }

    public Grid times(Grid right, Cancellation cancellation) {
        return of(
                rows,
                right.columns,
                (i, j) -> IntStream.range(0, columns.size())
                        .mapToObj(k -> entry(i, k).times(right.entry(k, j), cancellation))
                        .reduce(Polynomial::plus)
                        .orElseThrow());
    }

    public Grid plus(Grid other) {
        return of(rows, columns, (i, j) -> entry(i, j).plus(other.entry(i, j)));
    }

    public Grid minus(Grid other) {
        return of(rows, columns, (i, j) -> entry(i, j).minus(other.entry(i, j)));
    }

    /** Of a square one. */
    public Grid minusIdentity() {
        return minus(identity(entries.get(0).algebra(), rows));
    }

    public Grid map(UnaryOperator<Polynomial> function) {
        return new Grid(rows, columns, entries.stream().map(function).toList());
    }

    /** As a worksheet writes it. */
    public String print(Function<Operator, String> entry) {
        return print(columns.size(), operators().stream().map(entry).toList());
    }

    /** These entries, row by row, in the notation that a worksheet reads back. */
    public static String print(int width, List<String> texts) {
        if (texts.size() == width) {
            return width == 1 ? texts.get(0) : "block(" + String.join(", ", texts) + ")";
        }
        return IntStream.range(0, texts.size() / width)
                .mapToObj(row -> String.join(", ", texts.subList(row * width, (row + 1) * width)))
                .collect(Collectors.joining("; ", "[", "]"));
    }

    public IntStream letters() {
        return operators().stream().flatMapToInt(Operator::letters);
    }
}
