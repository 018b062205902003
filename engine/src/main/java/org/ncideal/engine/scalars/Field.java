package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;

/**
 * A field of coefficients. All that the rest of the engine needs to know about a kind of scalar, it asks here.
 *
 * <p>A new field implements the abstract methods, and its {@link Scalar}. Each default claims the least: rows are
 * generic, nothing is factored, and a proof holds over this field alone. Equal fields must be {@code equals}, since
 * computations are cached by their ideal, and {@code toString} is {@link #print} in {@link Notation#TEXT}.
 */
public interface Field {
    @SuppressWarnings("ClassInitializationDeadlock") // nothing else touches RationalField
    Field QQ = new RationalField();

    /** How the tables hold a row of coefficients. */
    enum RowKernel {
        /** Integers over a common denominator. Every scalar is a {@link Rational}. */
        RATIONALS,
        /** Machine words. Every scalar is a {@link Residue}. */
        RESIDUES,
        /** Polynomials over a common denominator. The field is a {@link FunctionField}. */
        POLYNOMIALS,
        /** One row of coordinates over the ground field. The field is an {@link AlgebraicField}. */
        COORDINATES,
        /** The scalars themselves, which suits any field. */
        GENERIC
    }

    /** QQ or GF(p), or the rational functions over one of them. The characteristic is 0 or a prime. */
    static Field of(int characteristic, List<String> parameters) {
        Field constants = characteristic == 0 ? QQ : new PrimeField(characteristic);
        return parameters.isEmpty() ? constants : new FunctionField(constants, parameters);
    }

    static boolean isPrime(int number) {
        for (long divisor = 2; divisor * divisor <= number; divisor++) {
            if (number % divisor == 0) {
                return false;
            }
        }
        return number >= 2;
    }

    int characteristic();

    Scalar zero();

    Scalar one();

    Scalar of(BigInteger integer);

    default Scalar of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    /** Throws {@link ArithmeticException} if the characteristic divides the denominator. */
    default Scalar of(Rational fraction) {
        return of(fraction.numerator()).times(of(fraction.denominator()).inverse());
    }

    /** The commuting indeterminates, to which a user may later give values. An algebraic number is not one. */
    default List<String> parameters() {
        return List.of();
    }

    default Scalar parameter(int index) {
        throw new IndexOutOfBoundsException(this + " has no parameter " + index);
    }

    /** The names of the algebraic numbers, in the order in which they were adjoined. */
    default List<String> numbers() {
        return List.of();
    }

    default Scalar number(int index) {
        throw new IndexOutOfBoundsException(this + " has no algebraic number " + index);
    }

    /** What the adjoint does to a coefficient: an automorphism of the field that is its own inverse. */
    Scalar conjugate(Scalar scalar);

    /** Whether {@link #conjugate} is not the identity. */
    default boolean conjugationMoves() {
        return false;
    }

    /** What the scalar divides by. A division by {@code c} assumed that the denominator of {@code 1/c} is invertible. */
    Denominator denominator(Scalar scalar);

    /** Polynomials that together vanish just where this {@link Denominator#polynomial} does, as small as is affordable. */
    default List<Scalar> factors(Scalar polynomial, KnownFactors known, Cancellation cancellation) {
        return List.of(polynomial);
    }

    /**
     * Whether this is QQ or GF(p) itself. Only then does a proof hold in every ring (of that characteristic) that meets
     * its {@link Provisos}. Over any other field it uses scalars that a ring need not have.
     */
    default boolean isPrimeField() {
        return false;
    }

    /** In a prime field, the scalar as a fraction; in GF(p) that is an integer from 0 to p - 1. Otherwise empty. */
    default Optional<Rational> asFraction(Scalar scalar) {
        return Optional.empty();
    }

    /** In characteristic 0, the scalar as a rational number, if it is one. Only those are known to have a sign. */
    default Optional<Rational> asRational(Scalar scalar) {
        return characteristic() == 0 ? asFraction(scalar) : Optional.empty();
    }

    /** One of a fixed sequence of points, which counts from 0. Empty if the field offers none, or no more. */
    default Optional<Point> point(int number, Cancellation cancellation) {
        return Optional.empty();
    }

    default RowKernel rowKernel() {
        return RowKernel.GENERIC;
    }

    /** Its name, such as {@code QQ(q)}. */
    String print(Notation notation);
}
