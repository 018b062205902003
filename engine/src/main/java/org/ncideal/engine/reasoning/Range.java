package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.scalars.Rational;

/** Guesses the range of a positive semidefinite matrix that is only known roughly, as vectors of simple fractions. */
final class Range {
    /** Relative to the trace, which is 1, a smaller pivot is taken for 0. */
    private static final double NEGLIGIBLE = 2e-4;

    private static final double TOLERANCE = 0.02;
    private static final int DENOMINATORS = 12;

    private Range() {}

    /** A basis in reduced echelon form, where that is simple. The list names the matrix's rows. */
    static List<Map<Integer, Rational>> of(double[][] matrix, List<Integer> indexes) {
        double[][] rest = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        List<double[]> rows = new ArrayList<>();
        for (int count = 0; count < rest.length; count++) {
            int pivot = IntStream.range(0, rest.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> rest[i][i]))
                    .orElseThrow();
            double size = rest[pivot][pivot];
            if (size < NEGLIGIBLE) {
                break;
            }
            double[] row = Arrays.stream(rest[pivot]).map(entry -> entry / size).toArray();
            Stream.concat(Arrays.stream(rest), rows.stream()).forEach(other -> {
                double factor = other[pivot];
                Arrays.setAll(other, j -> other[j] - factor * row[j]);
            });
            rows.add(row);
        }
        return rows.stream().flatMap(row -> rounded(row, indexes).stream()).toList();
    }

    private static Optional<Map<Integer, Rational>> rounded(double[] row, List<Integer> indexes) {
        for (int denominator = 1; denominator <= DENOMINATORS; denominator++) {
            Map<Integer, Rational> vector = new TreeMap<>();
            boolean near = true;
            for (int j = 0; j < row.length; j++) {
                long numerator = Math.round(row[j] * denominator);
                near &= Math.abs(row[j] - (double) numerator / denominator) < TOLERANCE;
                if (numerator != 0) {
                    vector.put(indexes.get(j), Rational.of(numerator, denominator));
                }
            }
            if (near) {
                return Optional.of(vector);
            }
        }
        return Optional.empty();
    }
}
