package org.ncideal.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.scalars.Notation;
import org.ncideal.engine.scalars.Scalar;

/** A matrix of scalars. It may have no rows or no columns. */
public record ExactMatrix(List<List<Scalar>> rows, int columns) {
    public boolean isEmpty() {
        return rows.isEmpty() || columns == 0;
    }

    /** Each entry by the function. */
    public List<List<String>> print(Function<Scalar, String> entry) {
        return rows.stream().map(row -> row.stream().map(entry).toList()).toList();
    }

    public List<List<String>> texts() {
        return print(entry -> entry.print(Notation.TEXT).text());
    }

    public String size() {
        return rows.size() + " by " + columns;
    }

    /** On one line, as {@code [1, 0; 0, 1]}. */
    @Override
    public String toString() {
        return isEmpty()
                ? "[] (" + size() + ")"
                : texts().stream().map(row -> String.join(", ", row)).collect(Collectors.joining("; ", "[", "]"));
    }

    /** One line for each row, with the columns aligned. */
    List<String> lines() {
        if (isEmpty()) {
            return List.of(toString());
        }
        List<List<String>> texts = texts();
        int[] widths = IntStream.range(0, columns)
                .map(j -> texts.stream()
                        .mapToInt(row -> row.get(j).length())
                        .max()
                        .orElse(0))
                .toArray();
        return texts.stream()
                .map(row -> IntStream.range(0, columns)
                        .mapToObj(j -> " ".repeat(widths[j] - row.get(j).length()) + row.get(j))
                        .collect(Collectors.joining("  ", "[", "]")))
                .toList();
    }

    /** With {@code array}, which unlike {@code pmatrix} takes any number of columns. */
    public String tex() {
        // Fractions would touch without the gap.
        String gap = texts().stream().flatMap(List::stream).anyMatch(entry -> entry.contains("/")) ? "[4pt]" : "";
        return isEmpty()
                ? "(\\,)_{" + rows.size() + " \\times " + columns + "}"
                : print(entry -> entry.print(Notation.TEX).text()).stream()
                        .map(row -> String.join(" & ", row))
                        .collect(Collectors.joining(
                                " \\\\" + gap + " ",
                                "\\left(\\begin{array}{" + "r".repeat(columns) + "} ",
                                " \\end{array}\\right)"));
    }
}
