package org.ncideal.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.statements.Grid;

/**
 * A block matrix of polynomials, or with one entry just a polynomial.
 *
 * @param entries row by row
 * @param arrows the type of each entry; empty in a file without maps
 */
public record PolynomialMatrix(int columns, List<Polynomial> entries, List<Arrow> arrows) {
    /** Without its types. */
    public static PolynomialMatrix of(Grid grid) {
        return new PolynomialMatrix(grid.columns().size(), grid.entries(), List.of());
    }

    public @Nullable Arrow arrow(int entry) {
        return arrows.isEmpty() ? null : arrows.get(entry);
    }

    /** The row and the column of an entry, such as {@code 1,2}. */
    public static String place(int entry, int columns) {
        return (entry / columns + 1) + "," + (entry % columns + 1);
    }

    public String print(Function<Polynomial, String> printer) {
        return print(columns, entries.stream().map(printer).toList());
    }

    /** The entries in the notation that a worksheet reads back. */
    public static String print(int columns, List<String> entries) {
        if (entries.size() == columns) {
            return columns == 1 ? entries.get(0) : "block(" + String.join(", ", entries) + ")";
        }
        return IntStream.range(0, entries.size() / columns)
                .mapToObj(row -> String.join(", ", entries.subList(row * columns, (row + 1) * columns)))
                .collect(Collectors.joining("; ", "[", "]"));
    }

    public String tex(Function<Polynomial, String> printer) {
        return tex(columns, entries.stream().map(printer).toList());
    }

    /** On one line, since it stands inside a formula, often several times. */
    static String tex(int columns, List<String> entries) {
        return entries.size() == 1
                ? entries.get(0)
                : (entries.size() == columns
                        ? "\\mathrm{block}(" + String.join(", ", entries) + ")"
                        : print(columns, entries));
    }
}
