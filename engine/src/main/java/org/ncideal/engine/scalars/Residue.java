package org.ncideal.engine.scalars;

import org.jspecify.annotations.Nullable;

/** An element of GF(prime), with {@code 0 <= value < prime}. It is printed as the representative nearest to 0. */
public record Residue(int value, int prime) implements Scalar {
    private Residue reduced(long number) {
        return new Residue((int) (number % prime), prime);
    }

    @Override
    public Scalar plus(Scalar other) {
        return reduced((long) value + ((Residue) other).value);
    }

    @Override
    public Scalar times(Scalar other) {
        return reduced((long) value * ((Residue) other).value);
    }

    @Override
    public Scalar plusProduct(Scalar a, Scalar b) {
        return reduced(value + (long) ((Residue) a).value * ((Residue) b).value);
    }

    @Override
    public Scalar negate() {
        return reduced((long) prime - value);
    }

    @Override
    public Residue inverse() {
        return new Residue(inverse(value, prime), prime);
    }

    /** By Euclid's algorithm. */
    static int inverse(int value, int prime) {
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

    /** Null if the divisor is 0. */
    @Nullable
    Residue over(Residue divisor) {
        return divisor.isZero() ? null : reduced((long) value * inverse(divisor.value, prime));
    }

    @Override
    public boolean isZero() {
        return value == 0;
    }

    @Override
    public boolean isOne() {
        return value == 1;
    }

    @Override
    public boolean isNegative() {
        return value > prime / 2;
    }

    @Override
    public long bits() {
        return 0;
    }

    @Override
    public Formula print(Notation notation) {
        return Formula.integer(toString());
    }

    @Override
    public String toString() {
        return Integer.toString(isNegative() ? value - prime : value);
    }
}
