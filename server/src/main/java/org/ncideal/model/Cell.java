package org.ncideal.model;

import org.ncideal.engine.algebra.Polynomial;

/** A polynomial or certificate with its type. Without {@code maps}, every type is that of a scalar. */
record Cell(Value value, Arrow arrow) {
    static Cell of(Polynomial polynomial, Arrow arrow) {
        return new Cell(Value.of(polynomial), arrow);
    }

    Polynomial polynomial() {
        return value.polynomial();
    }

    boolean isScalar() {
        return polynomial().isConstant() && value.cited().isZero();
    }

    boolean isZero() {
        return polynomial().isZero() && value.cited().isZero();
    }
}
