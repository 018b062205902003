package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A row over QQ with numerators of any size.
 *
 * <p>Layout: {@code digits[j * size() + k]} is {@linkplain Digits digit} j of the numerator of term k. So the lowest
 * digits of all terms come first, and each place can be copied into {@link DigitPlanes} in one run.
 */
final class LargeRow extends RationalRow {
    private final int[] digits;
    private final BigInteger denominator;

    private LargeRow(int[] words, int[] digits, BigInteger denominator) {
        super(words);
        this.digits = digits;
        this.denominator = denominator;
    }

    /** The row must be in lowest terms. */
    static LargeRow of(int[] words, BigInteger[] numerators, BigInteger denominator) {
        int[][] each = Arrays.stream(numerators).map(Digits::of).toArray(int[][]::new);
        int width = Arrays.stream(each).mapToInt(number -> number.length).max().orElse(0);
        int[] digits = new int[Math.multiplyExact(width, words.length)];
        for (int k = 0; k < each.length; k++) {
            for (int j = 0; j < each[k].length; j++) {
                digits[j * words.length + k] = each[k][j];
            }
        }
        return new LargeRow(words, digits, denominator);
    }

    /** Takes the numerators at the given indexes, which are in lowest terms. It returns a small row if they fit in one. */
    static Row of(int[] words, DigitPlanes numerators, int[] indexes, BigInteger denominator) {
        int[] digits = new int[Math.multiplyExact(numerators.width, words.length)];
        for (int j = 0; j < numerators.width; j++) {
            pack(numerators.planes[j], indexes, words.length, digits, j * words.length);
        }
        return new LargeRow(words, digits, denominator).narrowed();
    }

    private static void pack(double[] plane, int[] indexes, int size, int[] digits, int offset) {
        for (int k = 0; k < size; k++) {
            digits[offset + k] = (int) plane[indexes[k]];
        }
    }

    private Row narrowed() {
        if (width() > 3 || denominator.bitLength() >= SmallRow.BITS) {
            return this;
        }
        long[] numerators = new long[size()];
        for (int j = width() - 1; j >= 0; j--) {
            for (int k = 0; k < numerators.length; k++) {
                int digit = digits[j * numerators.length + k];
                if (j == 2 && Math.abs(digit) >= 1 << (SmallRow.BITS - 2 * Digits.BITS - 1)) {
                    return this;
                }
                numerators[k] = (numerators[k] << Digits.BITS) + digit;
            }
        }
        return SmallRow.inLowestTerms(words, numerators, denominator.longValue());
    }

    @Override
    BigInteger bigNumerator(int term) {
        long[] own = new long[width()];
        for (int j = 0; j < own.length; j++) {
            own[j] = digits[j * size() + term];
        }
        return Digits.toBigInteger(own);
    }

    @Override
    BigInteger bigDenominator() {
        return denominator;
    }

    @Override
    int width() {
        return digits.length / size();
    }

    @Override
    void addDigit(int place, int from, int size, int[] indexes, double[] plane) {
        int offset = place * size() + from;
        for (int k = 0; k < size; k++) {
            plane[indexes[k]] += digits[offset + k];
        }
    }

    @Override
    Row withWords(int[] others) {
        return new LargeRow(others, digits, denominator);
    }

    @Override
    Row part(int[] terms, int[] others) {
        int width = width();
        int[] some = new int[width * terms.length];
        for (int j = 0; j < width; j++) {
            for (int k = 0; k < terms.length; k++) {
                some[j * terms.length + k] = digits[j * size() + terms[k]];
            }
        }
        return new LargeRow(others, some, denominator);
    }

    @Override
    boolean isWord() {
        return false;
    }

    @Override
    long cost() {
        return size() * (4L + width()) * (4L + width());
    }

    @Override
    long bytes() {
        return 4L * size() + 4L * digits.length;
    }
}
