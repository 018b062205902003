package org.ncideal.engine.scalars;

import org.ncideal.engine.run.Cancellation;

/** An exact, immutable element of a {@link Field}, with {@code equals} by value. Both operands of an operation belong to the same field. */
public interface Scalar {
    Scalar plus(Scalar other);

    Scalar times(Scalar other);

    Scalar negate();

    /** Throws {@link ArithmeticException} on zero. */
    Scalar inverse();

    /** The same, for a caller that can be stopped. Only the inverse of an algebraic number can take long. */
    default Scalar inverse(Cancellation cancellation) {
        return inverse();
    }

    boolean isZero();

    boolean isOne();

    /** Whether a sum shows it as a minus sign and its negation. That negation is not negative. */
    boolean isNegative();

    /** Roughly how many bits it takes to write down. */
    long bits();

    Formula print(Notation notation);

    /** Text that parses back, also as the first factor of a product: {@code print(Notation.TEXT).asFactor()}. */
    @Override
    String toString();

    default Scalar plusProduct(Scalar a, Scalar b) {
        return plus(a.times(b));
    }
}
