package org.ncideal.model;

import java.util.List;
import java.util.function.Function;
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
        return Grid.print(columns, entries.stream().map(printer).toList());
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
                        : Grid.print(columns, entries));
    }
}
