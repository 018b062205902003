package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.algebra.Gcd;

/** As {@link SmallRow}, for integers of any size. */
final class LargeRow extends Row {
    final BigInteger[] numerators;
    final BigInteger denominator;
    final int bits;

    private LargeRow(int[] words, BigInteger[] numerators, BigInteger denominator) {
        super(words);
        this.numerators = numerators;
        this.denominator = denominator;
        int most = denominator.bitLength();
        for (BigInteger numerator : numerators) {
            most = Math.max(most, numerator.bitLength());
        }
        this.bits = most;
    }

    static LargeRow of(Row row) {
        if (row instanceof LargeRow large) {
            return large;
        }
        SmallRow small = (SmallRow) row;
        BigInteger[] numerators = new BigInteger[small.size()];
        Arrays.setAll(numerators, i -> BigInteger.valueOf(small.numerators[i]));
        return new LargeRow(small.words, numerators, BigInteger.valueOf(small.denominator));
    }

    static Row normalised(int[] words, BigInteger[] numerators, BigInteger denominator) {
        BigInteger common = denominator.abs();
        for (int i = 0; i < numerators.length && !common.equals(BigInteger.ONE); i++) {
            common = Gcd.of(common, numerators[i].mod(common));
        }
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        if (!divisor.equals(BigInteger.ONE)) {
            Arrays.setAll(numerators, i -> numerators[i].divide(divisor));
        }
        LargeRow row = new LargeRow(words, numerators, denominator.divide(divisor));
        if (row.bits >= SmallRow.BITS) {
            return row;
        }
        return SmallRow.of(words, Arrays.stream(numerators).mapToLong(BigInteger::longValue).toArray(), row.denominator.longValue());
    }

    @Override
    boolean isWord() {
        return false;
    }

    @Override
    long cost() {
        return size() * (20L + bits / 8);
    }
}
