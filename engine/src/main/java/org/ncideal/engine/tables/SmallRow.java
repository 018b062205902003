package org.ncideal.engine.tables;

import org.ncideal.engine.algebra.Gcd;

/** Integers over one positive denominator, with no factor common to all. Each is below 2^62 in size. */
final class SmallRow extends Row {
    static final int BITS = 62;
    static final SmallRow ZERO = new SmallRow(new int[0], new long[0], 1);

    final long[] numerators;
    final long denominator;
    /** At least the size of every numerator. */
    final long height;

    private SmallRow(int[] words, long[] numerators, long denominator) {
        super(words);
        this.numerators = numerators;
        this.denominator = denominator;
        long largest = 0;
        for (long numerator : numerators) {
            largest = Math.max(largest, Math.abs(numerator));
        }
        this.height = largest;
    }

    /** Takes the arrays over, and cancels the common factor. The denominator may be negative. */
    static SmallRow of(int[] words, long[] numerators, long denominator) {
        if (words.length == 0) {
            return ZERO;
        }
        long common = Math.abs(denominator);
        for (int i = 0; i < numerators.length && common != 1; i++) {
            long rest = numerators[i] % common;
            common = rest == 0 ? common : Gcd.of(common, rest);
        }
        common = denominator < 0 ? -common : common;
        for (int i = 0; i < numerators.length && common != 1; i++) {
            numerators[i] /= common;
        }
        return new SmallRow(words, numerators, denominator / common);
    }

    @Override
    boolean isWord() {
        return size() == 1 && numerators[0] == 1 && denominator == 1;
    }
}
