package org.ncideal.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ncideal.grammar.Span;

/**
 * What an expression evaluates to: a matrix, which for a polynomial has one entry. Its polynomials are <em>drafts</em>:
 * they may hold {@link HiddenLetters}, which only an {@link Alphabet} puts in their places and can print.
 *
 * @param cells row by row
 * @param span where it is written in its piece, for errors
 */
record Block(int rows, int columns, List<Cell> cells, Span span) {
    static Block of(Cell cell, Span span) {
        return new Block(1, 1, List.of(cell), span);
    }

    static Block of(int rows, int columns, BiFunction<Integer, Integer, Cell> entry, Span span) {
        return new Block(
                rows,
                columns,
                IntStream.range(0, rows * columns)
                        .mapToObj(i -> entry.apply(i / columns, i % columns))
                        .toList(),
                span);
    }

    Cell cell(int row, int column) {
        return cells.get(row * columns + column);
    }

    Cell first() {
        return cells.get(0);
    }

    boolean isSingle() {
        return cells.size() == 1;
    }

    /** A scalar takes the size that fits. */
    boolean isScalar() {
        return isSingle() && first().isScalar();
    }

    /** Whether it is one word, without a coefficient. */
    boolean isWord() {
        return isTerm() && first().polynomial().leadingCoefficient().isOne();
    }

    boolean isTerm() {
        return isSingle()
                && first().polynomial().size() == 1
                && first().value().cited().isZero();
    }

    Block at(Span place) {
        return place.equals(span) ? this : new Block(rows, columns, cells, place);
    }

    String size() {
        return rows + " by " + columns;
    }
}
