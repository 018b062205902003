package org.ncideal.engine.integers;

import java.math.BigInteger;

/** Residues modulo a prime below 2^31, from 0 to the prime. */
public final class Modular {
    private Modular() {}

    public static int residue(BigInteger integer, int prime) {
        return integer.bitLength() < Long.SIZE
                ? Math.floorMod(integer.longValue(), prime)
                : integer.mod(BigInteger.valueOf(prime)).intValue();
    }

    /** By Euclid's algorithm. Throws {@link ArithmeticException} on 0. */
    public static int inverse(int value, int prime) {
        if (value == 0) {
            throw new ArithmeticException("division by zero");
        }
        int cofactor = 1;
        for (int rest = value, before = prime, cofactorBefore = 0; rest != 1; ) {
            int quotient = before / rest;
            int next = before - quotient * rest;
            int nextCofactor = cofactorBefore - quotient * cofactor;
            before = rest;
            rest = next;
            cofactorBefore = cofactor;
            cofactor = nextCofactor;
        }
        return cofactor < 0 ? cofactor + prime : cofactor;
    }
}
