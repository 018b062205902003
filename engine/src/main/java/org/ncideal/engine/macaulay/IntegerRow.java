package org.ncideal.engine.macaulay;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/**
 * A row over QQ, up to a factor: integers without a common divisor, of which the first is positive. It stands for the
 * monic polynomial, so the first integer is the denominator of all.
 *
 * <p>Layout: they are in {@code small} if all are below 2^62 in size, and otherwise in {@code large}. The other array
 * is empty.
 */
final class IntegerRow extends SparseRow {
    static final int BITS = 62;

    private static final long[] NO_LONGS = {};
    private static final BigInteger[] NO_BIG_INTEGERS = {};

    final long[] small;
    final BigInteger[] large;

    /** The largest size of a small one. */
    final double height;

    private IntegerRow(Word[] words, long[] small, BigInteger[] large) {
        super(words);
        long largest = 0;
        for (long value : small) {
            largest = Math.max(largest, Math.abs(value));
        }
        this.small = small;
        this.large = large;
        this.height = (double) largest;
    }

    /** Takes the array over, and cancels the common divisor. */
    static IntegerRow of(Word[] words, long[] values) {
        long common = values.length == 0 ? 1 : Math.abs(values[0]);
        for (int i = 1; i < values.length && common != 1; i++) {
            common = values[i] % common == 0 ? common : Gcd.of(common, values[i]);
        }
        common = values.length > 0 && values[0] < 0 ? -common : common;
        for (int i = 0; i < values.length && common != 1; i++) {
            values[i] /= common;
        }
        return new IntegerRow(words, values, NO_BIG_INTEGERS);
    }

    static IntegerRow of(Word[] words, BigInteger[] values, Cancellation cancellation) {
        cancel(values, cancellation);
        if (values.length > 0 && values[0].signum() < 0) {
            Arrays.setAll(values, i -> values[i].negate());
        }
        for (BigInteger value : values) {
            if (value.bitLength() >= BITS) {
                return new IntegerRow(words, NO_LONGS, values);
            }
        }
        long[] small = new long[values.length];
        Arrays.setAll(small, i -> values[i].longValue());
        return new IntegerRow(words, small, NO_BIG_INTEGERS);
    }

    /**
     * Divides the values by their gcd. That of the first and of two mixtures of all is nearly always right, and a
     * division that fails corrects it. The array is left in no usable state if this is stopped.
     */
    static void cancel(BigInteger[] values, Cancellation cancellation) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger sumOfSums = BigInteger.ZERO;
        for (BigInteger value : values) {
            sum = sum.add(value);
            sumOfSums = sumOfSums.add(sum);
        }
        BigInteger common = values.length == 0
                ? BigInteger.ONE
                : Gcd.of(Gcd.of(values[0], sum, cancellation), sumOfSums, cancellation);
        for (int i = 0; i < values.length && !common.equals(BigInteger.ONE); i++) {
            cancellation.poll();
            BigInteger[] division = values[i].divideAndRemainder(common);
            if (division[1].signum() == 0) {
                values[i] = division[0];
            } else {
                BigInteger smaller = Gcd.of(common, division[1], cancellation);
                BigInteger excess = common.divide(smaller);
                for (int k = 0; k < i; k++) {
                    values[k] = values[k].multiply(excess);
                }
                values[i] = values[i].divide(smaller);
                common = smaller;
            }
        }
    }

    boolean isSmall() {
        return large.length == 0;
    }

    BigInteger value(int term) {
        return isSmall() ? BigInteger.valueOf(small[term]) : large[term];
    }

    @Override
    public SparseRow monic(Cancellation cancellation) {
        return this;
    }

    @Override
    Scalar[] coefficients(Cancellation cancellation) {
        if (!isSmall()) {
            return Rational.over(large[0], large.length, i -> large[i], cancellation);
        }
        Scalar[] coefficients = new Scalar[small.length];
        for (int i = 0; i < small.length; i++) {
            coefficients[i] = Rational.of(small[i], small[0]);
        }
        return coefficients;
    }
}
