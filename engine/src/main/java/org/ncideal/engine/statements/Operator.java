package org.ncideal.engine.statements;

import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/** A polynomial as a map between two spaces. Its constant term is a multiple of the identity of that one space. */
public record Operator(Polynomial polynomial, Type type) {
    public Operator adjoint() {
        return new Operator(polynomial.adjoint(), type.adjoint());
    }

    /** The other one ends where this one starts. */
    public Operator times(Operator right, Cancellation cancellation) {
        return new Operator(
                polynomial.times(right.polynomial, cancellation), new Type(type.rows(), right.type.columns()));
    }

    /** {@code p'*p}. */
    public Operator square(Cancellation cancellation) {
        return adjoint().times(this, cancellation);
    }

    /** Another map of the same type. */
    public Operator with(Polynomial other) {
        return new Operator(other, type);
    }

    public boolean isZero() {
        return polynomial.isZero();
    }

    public IntStream letters() {
        return polynomial.words().stream().flatMapToInt(Word::letters);
    }
}
