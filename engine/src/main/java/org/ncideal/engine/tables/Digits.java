package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Long integers as runs of signed 28-bit digits, least significant first, with no zero on top. Two digits multiply to
 * 54 bits, so hundreds of products can be added in a long before any carry is needed.
 */
final class Digits {
    static final int BITS = 28;
    static final long MASK = (1L << BITS) - 1;

    /** How many products of two digits may be added to a digit. */
    static final int CAPACITY = 500;

    private Digits() {}

    /** The digit from -2^27 to 2^27 - 1 that is congruent to the value. */
    static int low(long value) {
        return (int) (value << (Long.SIZE - BITS) >> (Long.SIZE - BITS));
    }

    /** Returns the offset after the digits, of which there are at most three. */
    static int write(long value, int[] digits, int from) {
        int end = from;
        for (long rest = value; rest != 0; rest = (rest - digits[end++]) >> BITS) {
            digits[end] = low(rest);
        }
        return end;
    }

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
        return Arrays.copyOf(digits, trim(digits, 0, write(pending, digits, length)));
    }

    static BigInteger toBigInteger(int[] digits, int from, int to) {
        byte[] bytes = new byte[(to - from) * BITS / Byte.SIZE + 2];
        int at = bytes.length;
        long pending = 0;
        int shift = 0;
        for (int i = from; i < to; i++) {
            pending += (long) digits[i] << shift;
            for (shift += BITS; shift >= Byte.SIZE; shift -= Byte.SIZE, pending >>= Byte.SIZE) {
                bytes[--at] = (byte) pending;
            }
        }
        for (; at > 0; pending >>= Byte.SIZE) {
            bytes[--at] = (byte) pending;
        }
        return new BigInteger(bytes);
    }

    static int trim(int[] digits, int from, int to) {
        int end = to;
        while (end > from && digits[end - 1] == 0) {
            end--;
        }
        return end;
    }
}
