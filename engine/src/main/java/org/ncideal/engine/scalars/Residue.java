package org.ncideal.engine.scalars;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Modular;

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
        return new Residue(Modular.inverse(value, prime), prime);
    }

    /** Null if the divisor is 0. */
    @Nullable
    Residue over(Residue divisor) {
        return divisor.isZero() ? null : reduced((long) value * Modular.inverse(divisor.value, prime));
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
