package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.run.Cancellation;

/** QQ, whose scalars are {@link Rational}s. Its one instance is {@link Field#QQ}. */
final class RationalField implements Field {
    @Override
    public int characteristic() {
        return 0;
    }

    @Override
    public Scalar zero() {
        return Rational.ZERO;
    }

    @Override
    public Scalar one() {
        return Rational.ONE;
    }

    @Override
    public Scalar of(BigInteger integer) {
        return Rational.coprime(integer, BigInteger.ONE);
    }

    @Override
    public Scalar conjugate(Scalar scalar) {
        return scalar;
    }

    @Override
    public Denominator denominator(Scalar scalar) {
        return Denominator.of(((Rational) scalar).denominator());
    }

    @Override
    public boolean isPrimeField() {
        return true;
    }

    @Override
    public Optional<Rational> asFraction(Scalar scalar) {
        return Optional.of((Rational) scalar);
    }

    @Override
    public Optional<Point> point(int number, Cancellation cancellation) {
        Field residues = new PrimeField(Primes.large(number));
        return Optional.of(new Point(residues, scalar -> {
            Rational fraction = (Rational) scalar;
            return ((Residue) residues.of(fraction.numerator())).over((Residue) residues.of(fraction.denominator()));
        }));
    }

    @Override
    public RowKernel rowKernel() {
        return RowKernel.RATIONALS;
    }

    @Override
    public String print(Notation notation) {
        return notation.field(0, List.of());
    }

    @Override
    public String toString() {
        return print(Notation.TEXT);
    }
}
