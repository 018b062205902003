package org.ncideal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;

/**
 * An answer that is a list of polynomials, or a table.
 *
 * @param brief what stands after its line
 * @param heading over the list or the table
 * @param table its rows, which all have the same length. The first row and the first column are captions.
 */
public record Listing(String brief, String heading, List<Polynomial> polynomials, List<List<String>> table) {
    /** Such as "2 relations: v*u - u*v, w^2 + u*v". */
    public static Listing of(String noun, String heading, List<Polynomial> polynomials) {
        String first =
                polynomials.stream().limit(3).map(p -> Phrases.fit(p, 20)).collect(Collectors.joining(", "));
        return new Listing(
                polynomials.isEmpty()
                        ? "no " + noun + "s"
                        : Phrases.count(polynomials.size(), noun) + ": " + first
                                + (polynomials.size() > 3 ? ", …" : ""),
                heading,
                polynomials,
                List.of());
    }

    /** As text, a line for each polynomial or row. */
    public List<String> lines(Function<Polynomial, String> printer) {
        return Stream.concat(polynomials.stream().map(printer), aligned(table).stream())
                .toList();
    }

    /** Each column is set flush right. */
    public static List<String> aligned(List<List<String>> rows) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(j -> " ".repeat(widths[j] - row.get(j).length()) + row.get(j))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
