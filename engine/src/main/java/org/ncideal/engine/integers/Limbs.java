package org.ncideal.engine.integers;

import java.math.BigInteger;

/** Natural numbers as arrays that can be changed in place: 31 bits to an int, least significant first. */
final class Limbs {
    static final int BITS = 31;
    static final int MASK = Integer.MAX_VALUE;

    private Limbs() {}

    static int count(BigInteger number) {
        return (number.bitLength() + BITS - 1) / BITS;
    }

    /** The length is at least the {@link #count}. */
    static int[] of(BigInteger number, int length) {
        byte[] bytes = number.toByteArray();
        int[] limbs = new int[length];
        long pending = 0;
        for (int at = bytes.length, bits = 0, i = 0; i < length; i++, bits -= BITS, pending >>>= BITS) {
            for (; bits < BITS; bits += Byte.SIZE) {
                pending |= at > 0 ? (bytes[--at] & 0xFFL) << bits : 0;
            }
            limbs[i] = (int) pending & MASK;
        }
        return limbs;
    }

    static BigInteger toBigInteger(int[] limbs, int length) {
        byte[] bytes = new byte[length * Integer.BYTES + 1];
        int at = bytes.length;
        long pending = 0;
        for (int bits = 0, i = 0; i < length; i++) {
            pending |= (long) limbs[i] << bits;
            for (bits += BITS; bits >= Byte.SIZE; bits -= Byte.SIZE, pending >>>= Byte.SIZE) {
                bytes[--at] = (byte) pending;
            }
        }
        bytes[at - 1] = (byte) pending;
        return new BigInteger(1, bytes);
    }
}
