package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Gcd;
import org.ncideal.engine.algebra.Rational;
import org.ncideal.engine.algebra.Scalar;

/**
 * Rows over QQ, exactly: in machine words where a bound shows that nothing overflows, and otherwise in long integers.
 * There are no primes to be unlucky with, and nothing to verify afterwards.
 */
final class RationalRows implements RowArithmetic {
    /** Below 2^62 by more than the rounding of the doubles that bound a sum. */
    private static final double LIMIT = 0x1.fp61;

    private final LongSums sums = new LongSums();
    private final LargeSums largeSums = new LargeSums();
    private final int[] fewDigits = new int[3];

    @Override
    public Row row(int[] words, Scalar[] coefficients) {
        BigInteger denominator = BigInteger.ONE;
        for (Scalar coefficient : coefficients) {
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
                : LargeRow.of(words, numerators, denominator, Cancellation.NEVER);
    }

    @Override
    public Scalar[] coefficients(Row row, Cancellation cancellation) {
        Scalar[] coefficients = new Scalar[row.size()];
        if (row instanceof SmallRow small) {
            Arrays.setAll(coefficients, i -> Rational.of(small.numerator(i), small.denominator));
            return coefficients;
        }
        LargeRow large = (LargeRow) row;
        // Neighbouring fractions mostly cancel by factors of the same few numbers, and a gcd with one of those is
        // cheap.
        for (int from = 0; from < row.size(); from += Gcd.GROUP) {
            cancellation.poll();
            BigInteger[] numerators = IntStream.range(from, Math.min(row.size(), from + Gcd.GROUP))
                    .mapToObj(large::numerator)
                    .toArray(BigInteger[]::new);
            BigInteger shared = Gcd.withProduct(large.denominator, numerators);
            for (int i = 0; i < numerators.length; i++) {
                BigInteger common = Gcd.of(shared, numerators[i]);
                coefficients[from + i] = common.equals(BigInteger.ONE)
                        ? Rational.coprime(numerators[i], large.denominator)
                        : Rational.coprime(numerators[i].divide(common), large.denominator.divide(common));
            }
        }
        return coefficients;
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        long common = weights instanceof SmallRow small ? commonDenominator(small, rows) : 0;
        if (common == 0) {
            return combineLarge(LargeRow.of(weights), words, rows, wordCount, cancellation);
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
            LargeRow weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        // Many rows share a denominator.
        Map<BigInteger, BigInteger> scales = new HashMap<>();
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < weights.size(); i++) {
            Row row = rows[i];
            if (row != null && scales.putIfAbsent(denominator(row), common) == null) {
                cancellation.poll();
                common = Gcd.lcm(common, denominator(row));
            }
        }
        BigInteger all = common;
        scales.replaceAll((denominator, unused) -> all.divide(denominator));
        int[][] multipliers = new int[weights.size()][];
        int[] forWords = LargeSums.padded(common);
        int productDigits = forWords.length + weights.width;
        for (int i = 0; i < weights.size(); i++) {
            Row row = rows[i];
            if (row != null) {
                multipliers[i] = LargeSums.padded(weights.numerator(i).multiply(scales.get(denominator(row))));
                productDigits = Math.max(
                        productDigits,
                        multipliers[i].length + (row instanceof LargeRow large ? large.width : fewDigits.length));
            }
        }
        largeSums.begin(wordCount, productDigits);
        for (int i = 0; i < weights.size(); i++) {
            cancellation.poll();
            Row row = rows[i];
            if (row == null) {
                largeSums.add(words[i], forWords, weights.digits, weights.starts[i], weights.starts[i + 1]);
            } else {
                addLarge(multipliers[i], row);
            }
        }
        return largeSums.collect(common.multiply(weights.denominator), cancellation);
    }

    private void addLarge(int[] multiplier, Row row) {
        if (row instanceof LargeRow large) {
            for (int k = 0; k < large.size(); k++) {
                largeSums.add(large.words[k], multiplier, large.digits, large.starts[k], large.starts[k + 1]);
            }
        } else {
            for (int k = 0; k < row.size(); k++) {
                largeSums.add(
                        row.words[k],
                        multiplier,
                        fewDigits,
                        0,
                        Digits.write(((SmallRow) row).numerator(k), fewDigits, 0));
            }
        }
    }

    private static BigInteger denominator(Row row) {
        return row instanceof LargeRow large ? large.denominator : BigInteger.valueOf(((SmallRow) row).denominator);
    }

    @Override
    public Row solve(Row row, int position, Cancellation cancellation) {
        int[] words = RowArithmetic.without(row.words, position);
        if (row instanceof SmallRow small) {
            long[] rest = new long[words.length];
            Arrays.setAll(rest, i -> small.numerator(i < position ? i : i + 1));
            return SmallRow.of(words, rest, -small.numerator(position));
        }
        LargeRow large = (LargeRow) row;
        BigInteger[] rest = new BigInteger[words.length];
        Arrays.setAll(rest, i -> large.numerator(i < position ? i : i + 1));
        return LargeRow.of(words, rest, large.numerator(position).negate(), cancellation);
    }
}
