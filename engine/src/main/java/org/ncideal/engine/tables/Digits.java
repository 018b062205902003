package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Big integers in signed 23-bit digits, least significant first. Two digits multiply to 44 bits, so hundreds of products
 * can be added in a double, exactly, before any carry is needed. Doubles, because every processor multiplies vectors of
 * them, and few do that for longs.
 */
final class Digits {
    static final int BITS = 23;
    static final long MASK = (1L << BITS) - 1;
    /** A digit is at most this in size. */
    static final long HALF = 1L << (BITS - 1);
    /** How many products of two digits may be added to a digit. */
    static final int CAPACITY = 500;

    static final double BASE = 1 << BITS;

    /** A sum with this has no bits left for a fraction. */
    private static final double ROUNDING = 0x1.8p52;

    private Digits() {}

    /** The multiple of the base that is nearest to an integer, divided by the base. */
    static double carry(double value) {
        return (value * (1 / BASE) + ROUNDING) - ROUNDING;
    }

    /** The digit that is congruent to the value. */
    static int low(long value) {
        return (int) (value << (Long.SIZE - BITS) >> (Long.SIZE - BITS));
    }

    /** The inverse of an odd digit modulo the base, by Newton's iteration. */
    static long inverse(long odd) {
        long inverse = odd;
        for (int correctBits = 3; correctBits < BITS; correctBits *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** There is no zero on top. */
    static int[] of(BigInteger value) {
        byte[] bytes = value.toByteArray();
        int[] digits = new int[bytes.length * Byte.SIZE / BITS + 3];
        int length = 0;
        long pending = 0;
        int shift = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            pending += (long) (i == 0 ? bytes[i] : bytes[i] & 0xFF) << shift;
            shift += Byte.SIZE;
            if (shift >= BITS) {
                digits[length] = low(pending);
                pending = (pending - digits[length++]) >> BITS;
                shift -= BITS;
            }
        }
        for (; pending != 0; pending = (pending - digits[length++]) >> BITS) {
            digits[length] = low(pending);
        }
        while (length > 0 && digits[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(digits, length);
    }

    /** The digits may still be waiting for their carries. */
    static BigInteger toBigInteger(long[] digits) {
        // Three more places take the last carry, and the sign.
        byte[] bytes = new byte[(digits.length + 3) * BITS / Byte.SIZE];
        int at = bytes.length;
        long carry = 0;
        long pending = 0;
        int bits = 0;
        for (int j = 0; j < digits.length + 3; j++) {
            carry += j < digits.length ? digits[j] : 0;
            pending |= (carry & MASK) << bits;
            carry >>= BITS;
            for (bits += BITS; bits >= Byte.SIZE; bits -= Byte.SIZE, pending >>= Byte.SIZE) {
                bytes[--at] = (byte) pending;
            }
        }
        return new BigInteger(bytes);
    }

    /** Beyond either end, the digits are 0. */
    static int at(int[] digits, int place) {
        return place >= 0 && place < digits.length ? digits[place] : 0;
    }
}
