package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/**
 * Rows over QQ, exactly: in machine words where a bound shows that nothing overflows, and otherwise in big integers.
 * There are no primes to be unlucky with, and nothing to verify afterwards.
 */
final class RationalRows implements RowArithmetic {
    /** Below 2^62 by more than the rounding of the doubles that bound a sum. */
    private static final double LIMIT = 0x1.fp61;

    private final LongSums sums = new LongSums();
    private final LargeSums largeSums = new LargeSums();

    @Override
    public Row row(int[] words, Scalar[] coefficients, Cancellation cancellation) {
        BigInteger denominator = BigInteger.ONE;
        for (Scalar coefficient : coefficients) {
            cancellation.poll();
            denominator = Gcd.lcm(denominator, ((Rational) coefficient).denominator());
        }
        BigInteger[] numerators = new BigInteger[words.length];
        boolean small = denominator.bitLength() < SmallRow.BITS;
        long[] values = new long[words.length];
        for (int i = 0; i < words.length; i++) {
            Rational fraction = (Rational) coefficients[i];
            boolean same = denominator.equals(fraction.denominator());
            numerators[i] = same
                    ? fraction.numerator()
                    : fraction.numerator().multiply(denominator.divide(fraction.denominator()));
            small &= numerators[i].bitLength() < SmallRow.BITS;
            values[i] = numerators[i].longValue();
        }
        return small
                ? SmallRow.of(words, values, denominator.longValue())
                : LargeRow.of(words, numerators, denominator);
    }

    @Override
    public Scalar coefficient(Row row, int position, Cancellation cancellation) {
        return row instanceof SmallRow small
                ? Rational.of(small.numerator(position), small.denominator)
                : Rational.of(((LargeRow) row).bigNumerator(position), ((LargeRow) row).bigDenominator());
    }

    @Override
    public Scalar[] coefficients(Row row, Cancellation cancellation) {
        return row instanceof LargeRow large
                ? Rational.over(large.bigDenominator(), row.size(), large::bigNumerator, cancellation)
                : RowArithmetic.super.coefficients(row, cancellation);
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        long common = weights instanceof SmallRow small ? commonDenominator(small, rows) : 0;
        if (common == 0) {
            return combineLarge((RationalRow) weights, words, rows, wordCount, cancellation);
        }
        SmallRow factors = (SmallRow) weights;
        sums.begin(wordCount);
        for (int i = 0; i < factors.size(); i++) {
            if (rows[i] instanceof SmallRow row) {
                cancellation.poll();
                long factor = factors.numerator(i) * (row.denominator == common ? 1 : common / row.denominator);
                if (row.narrow.length > 0) {
                    sums.add(factor, row.words, row.narrow);
                } else {
                    sums.add(factor, row.words, row.wide);
                }
            } else {
                sums.add(words[i], factors.numerator(i) * common, 0);
            }
        }
        int size = sums.collect();
        return SmallRow.of(Arrays.copyOf(sums.words, size), sums.values, common * factors.denominator);
    }

    /** The least common denominator of the rows, or 0 unless the whole combination fits in machine words. */
    private static long commonDenominator(SmallRow weights, @Nullable Row[] rows) {
        long common = 1;
        double bound = 0;
        for (int i = 0; i < weights.size(); i++) {
            double weight = Math.abs((double) weights.numerator(i));
            if (rows[i] == null) {
                bound += weight;
            } else if (!(rows[i] instanceof SmallRow row)) {
                return 0;
            } else if (row.denominator == 1) {
                bound += weight * row.height;
            } else {
                bound += weight * row.height / (double) row.denominator;
                long factor = common % row.denominator == 0 ? 1 : row.denominator / Gcd.of(common, row.denominator);
                if ((double) common * (double) factor > LIMIT) {
                    return 0;
                }
                common *= factor;
            }
        }
        return (double) common * Math.max(bound, (double) weights.denominator) < LIMIT ? common : 0;
    }

    private Row combineLarge(
            RationalRow weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        // Many rows share a denominator.
        Map<BigInteger, BigInteger> scales = new HashMap<>();
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < weights.size(); i++) {
            if (rows[i] instanceof RationalRow row && scales.putIfAbsent(row.bigDenominator(), common) == null) {
                cancellation.poll();
                common = Gcd.lcm(common, row.bigDenominator());
            }
        }
        BigInteger all = common;
        scales.replaceAll((denominator, unused) -> {
            cancellation.poll();
            return all.divide(denominator);
        });
        largeSums.begin(wordCount);
        int[] kept = Arrays.copyOf(words, weights.size());
        for (int i = 0; i < weights.size(); i++) {
            if (rows[i] instanceof RationalRow row) {
                kept[i] = LargeSums.SKIP;
                largeSums.add(
                        weights.bigNumerator(i).multiply(scales.get(row.bigDenominator())),
                        row,
                        row.words,
                        cancellation);
            }
        }
        largeSums.add(common, weights, kept, cancellation);
        return largeSums.collect(common.multiply(weights.bigDenominator()), cancellation);
    }

    @Override
    public Row solve(Row row, int position, Cancellation cancellation) {
        if (row instanceof SmallRow small) {
            int[] words = RowArithmetic.without(row.words, position);
            long[] rest = new long[words.length];
            Arrays.setAll(rest, i -> small.numerator(i < position ? i : i + 1));
            return SmallRow.of(words, rest, -small.numerator(position));
        }
        LargeRow large = (LargeRow) row;
        BigInteger leading = large.bigNumerator(position);
        int[] kept = row.words.clone();
        kept[position] = LargeSums.SKIP;
        largeSums.begin(Arrays.stream(kept).max().orElseThrow() + 1);
        largeSums.add(BigInteger.valueOf(-leading.signum()), large, kept, cancellation);
        return largeSums.collect(leading.abs(), cancellation);
    }
}
