package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.integers.Gcd;

/**
 * A row over QQ whose numerators and denominator are below 2^62 in size.
 *
 * <p>Layout: term i is {@code numerator(i) / denominator} times the word {@code words[i]}. The numerators are in {@code
 * narrow} if they all fit in an int, as they mostly do, and otherwise in {@code wide}. The other array is empty.
 */
final class SmallRow extends RationalRow {
    static final int BITS = 62;

    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};
    /** Shared by the many rows that rewrite one word into another. */
    private static final int[] JUST_ONE = {1};

    static final SmallRow ZERO = new SmallRow(NO_INTS, NO_LONGS, 1);

    final int[] narrow;
    final long[] wide;
    final long denominator;
    /** The largest size of a numerator, rounded up. */
    final float height;

    /** Reads as many numerators as there are words, and copies them. */
    private SmallRow(int[] words, long[] numerators, long denominator) {
        super(words);
        long largest = 0;
        for (int i = 0; i < words.length; i++) {
            largest = Math.max(largest, Math.abs(numerators[i]));
        }
        this.denominator = denominator;
        this.height = Math.nextUp((float) largest);
        this.wide = largest > Integer.MAX_VALUE ? Arrays.copyOf(numerators, words.length) : NO_LONGS;
        if (largest > Integer.MAX_VALUE || (words.length == 1 && numerators[0] == 1)) {
            this.narrow = largest == 1 ? JUST_ONE : NO_INTS;
        } else {
            this.narrow = new int[words.length];
            for (int i = 0; i < narrow.length; i++) {
                narrow[i] = (int) numerators[i];
            }
        }
    }

    private SmallRow(int[] words, SmallRow coefficients) {
        super(words);
        this.narrow = coefficients.narrow;
        this.wide = coefficients.wide;
        this.denominator = coefficients.denominator;
        this.height = coefficients.height;
    }

    /** Cancels the common factor, using the numerators as scratch space. The denominator may be negative. */
    static SmallRow of(int[] words, long[] numerators, long denominator) {
        if (words.length == 0) {
            return ZERO;
        }
        long common = Math.abs(denominator);
        for (int i = 0; i < words.length && common != 1; i++) {
            long rest = numerators[i] % common;
            common = rest == 0 ? common : Gcd.of(common, rest);
        }
        common = denominator < 0 ? -common : common;
        for (int i = 0; i < words.length && common != 1; i++) {
            numerators[i] /= common;
        }
        return new SmallRow(words, numerators, denominator / common);
    }

    static SmallRow inLowestTerms(int[] words, long[] numerators, long denominator) {
        return new SmallRow(words, numerators, denominator);
    }

    long numerator(int term) {
        return wide == NO_LONGS ? narrow[term] : wide[term];
    }

    @Override
    BigInteger bigNumerator(int term) {
        return BigInteger.valueOf(numerator(term));
    }

    @Override
    BigInteger bigDenominator() {
        return BigInteger.valueOf(denominator);
    }

    @Override
    int width() {
        return height < 0x1p22 ? 1 : height < 0x1p44 ? 2 : 3;
    }

    @Override
    void addDigit(int place, int from, int size, int[] indexes, double[] plane) {
        // With half the base added to each digit, they are plain groups of bits.
        long halves = Digits.HALF + (Digits.HALF << Digits.BITS);
        long bias = place < 2 ? Digits.HALF : 0;
        for (int k = 0; k < size; k++) {
            plane[indexes[k]] += Digits.low(((numerator(from + k) + halves) >> (place * Digits.BITS)) - bias);
        }
    }

    @Override
    Row withWords(int[] others) {
        return new SmallRow(others, this);
    }

    @Override
    Row part(int[] terms, int[] others) {
        long[] some = new long[terms.length];
        Arrays.setAll(some, k -> numerator(terms[k]));
        return new SmallRow(others, some, denominator);
    }

    @Override
    boolean isWord() {
        return narrow == JUST_ONE && denominator == 1;
    }
}
