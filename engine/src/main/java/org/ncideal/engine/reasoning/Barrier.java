package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;

/**
 * Finds the point of a space of symmetric matrices that lies deepest in the positive cone: among those of trace 1, it makes
 * the smallest eigenvalue largest. This is Newton's method on the logarithm of the determinant, in floating point. Where
 * all positive points are singular, it ends near one of the largest rank.
 */
final class Barrier {
    /** An entry of a sparse matrix. One off the diagonal is listed on both sides. */
    record Entry(int row, int column, double value) {}

    /** The matrix is the combination of the basis with these coordinates. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Point(double[] coordinates, double[][] matrix) {}

    private static final double LAST_WEIGHT = 1e-10;
    private static final int NEWTON_STEPS = 30;

    private final int size;

    /** The first has the trace 1, and the coordinate 1. The last is minus the identity. Those between have the trace 0. */
    private final List<List<Entry>> directions = new ArrayList<>();

    private final double[] x;

    private Barrier(int size, List<List<Entry>> basis, int first) {
        this.size = size;
        List<Entry> start = times(basis.get(first), 1 / trace(basis.get(first)));
        directions.add(start);
        for (int k = 0; k < basis.size(); k++) {
            if (k != first) {
                double trace = trace(basis.get(k));
                directions.add(Stream.concat(
                                basis.get(k).stream(), trace == 0 ? Stream.empty() : times(start, -trace).stream())
                        .toList());
            }
        }
        directions.add(
                IntStream.range(0, size).mapToObj(i -> new Entry(i, i, -1)).toList());
        x = new double[directions.size()];
        x[0] = 1;
        x[x.length - 1] =
                -1 - start.stream().mapToDouble(entry -> Math.abs(entry.value)).sum();
    }

    /** Empty if only 0 seems to be positive semidefinite. */
    static Optional<Point> deepest(int size, List<List<Entry>> basis, Cancellation cancellation) {
        int first = IntStream.range(0, basis.size())
                .boxed()
                .filter(k -> Math.abs(trace(basis.get(k))) > 1e-9)
                .min(Comparator.comparingInt(k -> basis.get(k).size()))
                .orElse(-1);
        Barrier barrier = first < 0 ? null : new Barrier(size, basis, first);
        if (barrier == null || !barrier.climb(cancellation)) {
            return Optional.empty();
        }
        double[] coordinates = new double[basis.size()];
        double ofFirst = 1;
        for (int k = 0, at = 1; k < coordinates.length; k++) {
            coordinates[k] = k == first ? 0 : barrier.x[at++];
            ofFirst -= coordinates[k] * trace(basis.get(k));
        }
        coordinates[first] = ofFirst / trace(basis.get(first));
        return Optional.of(new Point(coordinates, barrier.matrix(barrier.x.length - 1)));
    }

    private static double trace(List<Entry> matrix) {
        return matrix.stream()
                .filter(entry -> entry.row == entry.column)
                .mapToDouble(Entry::value)
                .sum();
    }

    private static List<Entry> times(List<Entry> matrix, double factor) {
        return matrix.stream()
                .map(entry -> new Entry(entry.row, entry.column, entry.value * factor))
                .toList();
    }

    private double[][] matrix(int count) {
        double[][] sum = new double[size][size];
        for (int k = 0; k < count; k++) {
            for (Entry entry : directions.get(k)) {
                sum[entry.row][entry.column] += x[k] * entry.value;
            }
        }
        return sum;
    }

    /** Follows the central path, on which the best eigenvalue is at most {@code size*weight} above the present one. */
    private boolean climb(Cancellation cancellation) {
        for (double weight = 1; weight > LAST_WEIGHT; weight /= 8) {
            double decrement = 1;
            for (int step = 0; step < NEWTON_STEPS && decrement > 0.2; step++) {
                decrement = newton(weight, cancellation);
            }
            double least = x[x.length - 1];
            if (Double.isNaN(decrement) || least > size * weight) {
                break;
            } else if (least + 2 * size * weight < 0) {
                return false;
            }
        }
        return x[x.length - 1] > -1e-5;
    }

    /** One damped step for {@code eigenvalue/weight + log det}. Returns Newton's decrement, or NaN once precision is lost. */
    private double newton(double weight, Cancellation cancellation) {
        double[][] factor = cholesky(matrix(x.length), cancellation);
        double[][] inverse = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] unit = new double[size];
            unit[i] = 1;
            inverse[i] = solve(factor, unit);
        }
        int count = x.length - 1;
        double[] gradient = new double[count];
        double[][] hessian = new double[count][count];
        gradient[count - 1] = 1 / weight;
        for (int k = 0; k < count; k++) {
            for (Entry a : directions.get(k + 1)) {
                cancellation.poll();
                gradient[k] += a.value * inverse[a.row][a.column];
                for (int l = 0; l <= k; l++) {
                    for (Entry b : directions.get(l + 1)) {
                        hessian[k][l] += a.value * b.value * inverse[a.column][b.row] * inverse[b.column][a.row];
                    }
                }
            }
        }
        double[] step = solve(cholesky(hessian, cancellation), gradient);
        double decrement = Math.sqrt(IntStream.range(0, count)
                .mapToDouble(k -> step[k] * gradient[k])
                .sum());
        for (int k = 0; k < count && Double.isFinite(decrement); k++) {
            x[k + 1] += step[k] / (1 + decrement);
        }
        return Double.isFinite(decrement) ? decrement : Double.NaN;
    }

    /** The lower triangle L with {@code L*L'} the matrix, from its lower triangle. It has a NaN if there is none. */
    private static double[][] cholesky(double[][] matrix, Cancellation cancellation) {
        for (int i = 0; i < matrix.length; i++) {
            cancellation.poll();
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= matrix[i][k] * matrix[j][k];
                }
                matrix[i][j] = i == j ? Math.sqrt(rest) : rest / matrix[j][j];
            }
        }
        return matrix;
    }

    private static double[] solve(double[][] factor, double[] right) {
        double[] y = right.clone();
        for (int i = 0; i < y.length; i++) {
            for (int k = 0; k < i; k++) {
                y[i] -= factor[i][k] * y[k];
            }
            y[i] /= factor[i][i];
        }
        for (int i = y.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < y.length; k++) {
                y[i] -= factor[k][i] * y[k];
            }
            y[i] /= factor[i][i];
        }
        return y;
    }
}
