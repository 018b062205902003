package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Gcd;

/** As {@link SmallRow}, for integers of any size. Numerator i is the {@link Digits} from {@code starts[i]} to {@code starts[i + 1]}. */
final class LargeRow extends Row {
    final int[] digits;
    final int[] starts;
    final BigInteger denominator;
    /** The most digits of a numerator. */
    final int width;

    private LargeRow(int[] words, int[] digits, int[] starts, BigInteger denominator) {
        super(words);
        this.digits = digits;
        this.starts = starts;
        this.denominator = denominator;
        int most = 0;
        for (int i = 0; i < words.length; i++) {
            most = Math.max(most, starts[i + 1] - starts[i]);
        }
        this.width = most;
    }

    static LargeRow of(Row row) {
        if (row instanceof LargeRow large) {
            return large;
        }
        SmallRow small = (SmallRow) row;
        int[] digits = new int[3 * small.size()];
        int[] starts = new int[small.size() + 1];
        for (int i = 0; i < small.size(); i++) {
            starts[i + 1] = Digits.write(small.numerator(i), digits, starts[i]);
        }
        return new LargeRow(small.words, digits, starts, BigInteger.valueOf(small.denominator));
    }

    /** The denominator may be negative. */
    static Row of(int[] words, BigInteger[] numerators, BigInteger denominator, Cancellation cancellation) {
        IntArrayList digits = new IntArrayList();
        int[] starts = new int[words.length + 1];
        for (int i = 0; i < words.length; i++) {
            digits.addElements(
                    digits.size(), Digits.of(denominator.signum() < 0 ? numerators[i].negate() : numerators[i]));
            starts[i + 1] = digits.size();
        }
        return of(words, digits.elements(), starts, denominator.abs(), cancellation);
    }

    /** Cancels the common factor, and returns a small row if the result is one. The digits are copied. */
    static Row of(int[] words, int[] digits, int[] starts, BigInteger denominator, Cancellation cancellation) {
        LargeRow raw = new LargeRow(words, digits, starts, denominator);
        BigInteger common = denominator.equals(BigInteger.ONE) ? denominator : Gcd.of(denominator, raw.mixture());
        LargeRow row = common.equals(BigInteger.ONE)
                ? new LargeRow(
                        words,
                        Arrays.copyOf(digits, starts[words.length]),
                        Arrays.copyOf(starts, words.length + 1),
                        denominator)
                : raw.dividedByPartOf(common, cancellation);
        return row.narrowed();
    }

    BigInteger numerator(int term) {
        return Digits.toBigInteger(digits, starts[term], starts[term + 1]);
    }

    /** An arbitrary combination of the numerators. Its gcd with the denominator is the common factor, or a small multiple. */
    private BigInteger mixture() {
        long[] sums = new long[width];
        for (int i = 0; i < size(); i++) {
            long factor = 1L + ((i * 0x9E3779B1) >>> 25);
            for (int j = starts[i]; j < starts[i + 1]; j++) {
                sums[j - starts[i]] += factor * digits[j];
            }
        }
        int[] mixed = new int[width + 3];
        long carry = 0;
        for (int j = 0; j < width; j++) {
            mixed[j] = Digits.low(sums[j] + carry);
            carry = (sums[j] + carry - mixed[j]) >> Digits.BITS;
        }
        return Digits.toBigInteger(mixed, 0, Digits.write(carry, mixed, width));
    }

    /** Divided by the largest factor of the candidate that divides every numerator. */
    private LargeRow dividedByPartOf(BigInteger candidate, Cancellation cancellation) {
        BigInteger common = candidate;
        ExactDivisor divisor = new ExactDivisor(common);
        int[] quotients = new int[starts[size()] + size() + 3];
        int[] ends = new int[size() + 1];
        for (int i = 0; i < size(); i++) {
            cancellation.poll();
            ends[i + 1] = divisor.divide(digits, starts[i], starts[i + 1], quotients, ends[i]);
            if (ends[i + 1] < 0) {
                common = Gcd.of(common, numerator(i));
                divisor = new ExactDivisor(common);
                i = -1;
            }
        }
        return new LargeRow(words, Arrays.copyOf(quotients, ends[size()]), ends, denominator.divide(common));
    }

    private Row narrowed() {
        if (width > 3 || denominator.bitLength() >= SmallRow.BITS) {
            return this;
        }
        long[] numerators = new long[size()];
        for (int i = 0; i < size(); i++) {
            if (starts[i + 1] - starts[i] == 3
                    && Math.abs(digits[starts[i] + 2]) >= 1 << (SmallRow.BITS - 2 * Digits.BITS - 1)) {
                return this;
            }
            for (int j = starts[i + 1] - 1; j >= starts[i]; j--) {
                numerators[i] = (numerators[i] << Digits.BITS) + digits[j];
            }
        }
        return SmallRow.of(words, numerators, denominator.longValue());
    }

    @Override
    Row withWords(int[] others) {
        return new LargeRow(others, digits, starts, denominator);
    }

    @Override
    boolean isWord() {
        return false;
    }

    @Override
    long cost() {
        return size() * (4L + width) * (4L + width);
    }

    @Override
    long bytes() {
        return 8L * size() + 4L * digits.length;
    }
}
