package org.ncideal.engine.parameters;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.integers.Modular;

/** Collects the terms of a {@link Multivariate}, which must descend. It reduces the coefficients, and drops zeros. */
final class Terms {
    private static final BigInteger[] NO_BIG_INTEGERS = {};

    private final Ring ring;
    private int[] exponents;
    private long[] small;
    private BigInteger[] large = NO_BIG_INTEGERS;
    private int size;
    private int largeBits;

    /** It grows beyond the expected size if need be. */
    Terms(Ring ring, int expected) {
        this.ring = ring;
        this.exponents = new int[expected * ring.variables()];
        this.small = new long[expected];
    }

    /** The coefficient has at most {@link Multivariate#SMALL_BITS}. The monomial is copied. */
    void add(long coefficient, int[] monomial) {
        long value = ring.characteristic() == 0 ? coefficient : Math.floorMod(coefficient, ring.characteristic());
        if (value != 0) {
            append(monomial);
            small[size - 1] = value;
        }
    }

    void add(BigInteger coefficient, int[] monomial) {
        int length = coefficient.abs().bitLength();
        if (ring.characteristic() > 0) {
            add(Modular.residue(coefficient, ring.characteristic()), monomial);
        } else if (length <= Multivariate.SMALL_BITS) {
            add(coefficient.longValue(), monomial);
        } else {
            append(monomial);
            large = large.length < size ? Arrays.copyOf(large, small.length) : large;
            large[size - 1] = coefficient;
            largeBits = Math.max(largeBits, length);
        }
    }

    private void append(int[] monomial) {
        if (size == small.length) {
            small = Arrays.copyOf(small, 2 * size + 4);
            exponents = Arrays.copyOf(exponents, small.length * monomial.length);
        }
        for (int v = 0; v < monomial.length; v++) {
            exponents[size * monomial.length + v] = monomial[v];
        }
        size++;
    }

    Multivariate polynomial() {
        boolean full = size == small.length;
        int[] all = full ? exponents : Arrays.copyOf(exponents, size * ring.variables());
        if (large.length == 0) {
            return new Multivariate(ring, all, full ? small : Arrays.copyOf(small, size));
        }
        BigInteger[] values = new BigInteger[size];
        Arrays.setAll(values, i -> small[i] == 0 ? large[i] : BigInteger.valueOf(small[i]));
        return new Multivariate(ring, all, new long[0], values, largeBits);
    }
}
