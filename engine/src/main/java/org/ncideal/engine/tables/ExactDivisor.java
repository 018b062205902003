package org.ncideal.engine.tables;

import java.math.BigInteger;

/**
 * Divides numbers in {@link Digits} by a fixed positive one, from the low end. No estimates are needed that way: each
 * digit of the quotient is the one that clears the next digit of the dividend.
 */
final class ExactDivisor {
    private final int[] odd;
    private final long inverse;
    // The divisor's power of 2 is made up to whole digits by a shift of the dividend, and those are then dropped.
    private final int zeroDigits;
    private final int shift;

    ExactDivisor(BigInteger divisor) {
        int twos = divisor.getLowestSetBit();
        this.odd = Digits.of(divisor.shiftRight(twos));
        this.zeroDigits = (twos + Digits.BITS - 1) / Digits.BITS;
        this.shift = zeroDigits * Digits.BITS - twos;
        long newton = odd[0];
        for (int correctBits = 3; correctBits < Digits.BITS; correctBits *= 2) {
            newton *= 2 - odd[0] * newton;
        }
        this.inverse = newton;
    }

    /** Writes the quotient, of at most three digits more than the dividend, and returns its end; -1 if there is a remainder. */
    int divide(int[] dividend, int from, int to, int[] quotient, int start) {
        int length = to - from;
        int quotientLength = Math.max(0, length - zeroDigits - odd.length + 3);
        long carry = 0;
        for (int place = -zeroDigits; place < length + 3 - zeroDigits || place < 0; place++) {
            long sum = carry + (place + zeroDigits < length ? (long) dividend[from + place + zeroDigits] << shift : 0);
            carry = 0;
            int last = Math.min(place, odd.length - 1);
            for (int j = Math.max(1, place - quotientLength + 1); j <= last; ) {
                for (int stop = Math.min(last, j + Digits.CAPACITY / 2); j <= stop; j++) {
                    sum -= (long) odd[j] * quotient[start + place - j];
                }
                carry += sum >> Digits.BITS;
                sum &= Digits.MASK;
            }
            if (place >= 0 && place < quotientLength) {
                quotient[start + place] = Digits.low(sum * inverse);
                sum -= (long) odd[0] * quotient[start + place];
            } else if ((sum & Digits.MASK) != 0) {
                return -1;
            }
            carry += sum >> Digits.BITS;
        }
        return carry == 0 ? Digits.trim(quotient, start, start + quotientLength) : -1;
    }
}
