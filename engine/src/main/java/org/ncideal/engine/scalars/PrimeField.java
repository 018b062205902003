package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.integers.Modular;
import org.ncideal.engine.run.Cancellation;

/** GF(p), whose scalars are {@link Residue}s. */
record PrimeField(int characteristic, Scalar zero, Scalar one) implements Field {
    PrimeField(int prime) {
        this(prime, new Residue(0, prime), new Residue(1, prime));
        if (!Field.isPrime(prime)) {
            throw new IllegalArgumentException(prime + " is not a prime");
        }
    }

    @Override
    public Scalar of(BigInteger integer) {
        return new Residue(Modular.residue(integer, characteristic), characteristic);
    }

    @Override
    public Scalar conjugate(Scalar scalar) {
        return scalar;
    }

    @Override
    public Denominator denominator(Scalar scalar) {
        return Denominator.ONE;
    }

    @Override
    public boolean isPrimeField() {
        return true;
    }

    @Override
    public Optional<Rational> asFraction(Scalar scalar) {
        return Optional.of(Rational.of(((Residue) scalar).value()));
    }

    @Override
    public Optional<Point> point(int number, Cancellation cancellation) {
        return Optional.of(new Point(this, scalar -> (Residue) scalar));
    }

    @Override
    public RowKernel rowKernel() {
        return RowKernel.RESIDUES;
    }

    @Override
    public String print(Notation notation) {
        return notation.field(characteristic, List.of());
    }

    @Override
    public String toString() {
        return print(Notation.TEXT);
    }
}
