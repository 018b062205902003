package org.ncideal.matrices;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A rational matrix, for checking the product's answers. It shares no code with the product, not even its numbers. */
record Dense(int rows, int columns, List<Dense.Fraction> entries) {
    record Fraction(BigInteger above, BigInteger below) {
        static final Fraction ZERO = of("0");

        Fraction {
            BigInteger common = above.gcd(below).multiply(BigInteger.valueOf(below.signum()));
            above = above.divide(common);
            below = below.divide(common);
        }

        static Fraction of(String text) {
            String[] parts = text.split("/", -1);
            return new Fraction(new BigInteger(parts[0]), parts.length == 1 ? ONE : new BigInteger(parts[1]));
        }

        Fraction plus(Fraction other) {
            return new Fraction(
                    above.multiply(other.below).add(other.above.multiply(below)), below.multiply(other.below));
        }

        Fraction times(Fraction other) {
            return new Fraction(above.multiply(other.above), below.multiply(other.below));
        }

        Fraction over(Fraction other) {
            return new Fraction(above.multiply(other.below), below.multiply(other.above));
        }

        int sign() {
            return above.signum();
        }
    }

    static Dense of(int rows, int columns, BiFunction<Integer, Integer, Fraction> entry) {
        return new Dense(
                rows,
                columns,
                IntStream.range(0, rows * columns)
                        .mapToObj(at -> entry.apply(at / columns, at % columns))
                        .toList());
    }

    static Dense scalar(Fraction value, int rows, int columns) {
        return of(rows, columns, (i, j) -> i.equals(j) ? value : Fraction.ZERO);
    }

    static Dense identity(int size) {
        return scalar(Fraction.of("1"), size, size);
    }

    Fraction at(int row, int column) {
        return entries.get(row * columns + column);
    }

    Dense plus(Dense other) {
        return of(rows, columns, (i, j) -> at(i, j).plus(other.at(i, j)));
    }

    Dense minus(Dense other) {
        return plus(other.times(Fraction.of("-1")));
    }

    Dense times(Fraction factor) {
        return of(rows, columns, (i, j) -> at(i, j).times(factor));
    }

    Dense times(Dense other) {
        assertThat(columns).isEqualTo(other.rows);
        return of(
                rows,
                other.columns,
                (i, j) -> IntStream.range(0, columns)
                        .mapToObj(k -> at(i, k).times(other.at(k, j)))
                        .reduce(Fraction.ZERO, Fraction::plus));
    }

    Dense transposed() {
        return of(/* rows= */ columns, /* columns= */ rows, (i, j) -> at(j, i));
    }

    boolean isZero() {
        return entries.stream().allMatch(entry -> entry.sign() == 0);
    }

    private Fraction trace() {
        return IntStream.range(0, rows).mapToObj(i -> at(i, i)).reduce(Fraction.ZERO, Fraction::plus);
    }

    /** By Decell's method, from the characteristic polynomial of the Gram matrix. The product eliminates instead. */
    Dense pseudoInverse() {
        Dense gram = transposed().times(this);
        Dense result = transposed();
        Dense partial = identity(columns);
        for (int k = 1; !partial.times(gram).isZero(); k++) {
            Fraction coefficient = partial.times(gram).trace().over(Fraction.of("" + k));
            result = partial.times(transposed()).times(Fraction.of("1").over(coefficient));
            partial = scalar(coefficient, columns, columns).minus(partial.times(gram));
        }
        return result;
    }

    /** A symmetric matrix is positive just if the coefficients of its characteristic polynomial alternate. */
    boolean isPositive() {
        Dense partial = identity(rows);
        for (int k = 1; k <= rows; k++) {
            Fraction coefficient = partial.times(this).trace().over(Fraction.of("" + k));
            if (coefficient.sign() < 0) {
                return false;
            }
            partial = scalar(coefficient, rows, rows).minus(partial.times(this));
        }
        return equals(transposed());
    }

    Dense ontoRange() {
        return times(pseudoInverse());
    }

    Dense ontoKernel() {
        return identity(columns).minus(pseudoInverse().times(this));
    }
}
