package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.parameters.Multivariate;
import org.ncideal.engine.parameters.Ring;
import org.ncideal.engine.run.Cancellation;

/**
 * The rational functions over QQ or GF(p) in commuting parameters, which the adjoint fixes. Its scalars are {@link
 * RationalFunction}s: quotients of polynomials over ZZ or GF(p).
 */
public final class FunctionField implements Field {
    private final Field constants;
    private final List<String> parameters;
    private final Ring ring;
    private final Scalar zero;
    private final Scalar one;

    FunctionField(Field constants, List<String> parameters) {
        this.constants = constants;
        this.parameters = List.copyOf(parameters);
        this.ring = new Ring(parameters.size(), constants.characteristic());
        this.zero = of(0);
        this.one = of(1);
    }

    /** That of numerators and denominators. */
    public Ring ring() {
        return ring;
    }

    /** For parts that are known to have no common factor. */
    public Scalar coprime(Multivariate numerator, Multivariate denominator) {
        return new RationalFunction(this, numerator, denominator);
    }

    @Override
    public int characteristic() {
        return constants.characteristic();
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public Scalar zero() {
        return zero;
    }

    @Override
    public Scalar one() {
        return one;
    }

    @Override
    public Scalar of(BigInteger integer) {
        return function(ring.constant(integer));
    }

    @Override
    public Optional<Rational> asRational(Scalar scalar) {
        Multivariate above = ((RationalFunction) scalar).numerator();
        Multivariate below = ((RationalFunction) scalar).denominator();
        return characteristic() == 0 && above.isConstant() && below.isConstant()
                ? Optional.of(
                        above.isZero() ? Rational.ZERO : Rational.coprime(above.coefficient(0), below.coefficient(0)))
                : Optional.empty();
    }

    @Override
    public Scalar parameter(int index) {
        return function(ring.variable(index));
    }

    private Scalar function(Multivariate polynomial) {
        return coprime(polynomial, ring.one());
    }

    @Override
    public Scalar conjugate(Scalar scalar) {
        return scalar;
    }

    @Override
    public Denominator denominator(Scalar scalar) {
        Multivariate below = ((RationalFunction) scalar).denominator();
        return new Denominator(
                below.content(), below.isConstant() ? Optional.empty() : Optional.of(function(below.primitive())));
    }

    @Override
    public List<Scalar> factors(Scalar polynomial, KnownFactors known, Cancellation cancellation) {
        return known.vanishingWith(((RationalFunction) polynomial).numerator(), cancellation).stream()
                .map(this::function)
                .toList();
    }

    @Override
    public Optional<Point> point(int number, Cancellation cancellation) {
        return constants.point(number, cancellation).map(Point::residues).map(residues -> {
            int prime = residues.characteristic();
            int[] values = new Random(number * 0x9E3779B97F4A7C15L)
                    .ints(parameters.size(), 1, prime)
                    .toArray();
            return new Point(residues, scalar -> {
                RationalFunction function = (RationalFunction) scalar;
                return new Residue(function.numerator().valueAt(values, prime), prime)
                        .over(new Residue(function.denominator().valueAt(values, prime), prime));
            });
        });
    }

    @Override
    public RowKernel rowKernel() {
        return RowKernel.POLYNOMIALS;
    }

    /** A coefficient of a polynomial in the parameters, as an element of QQ or GF(p). */
    Scalar constant(BigInteger coefficient) {
        return constants.of(coefficient);
    }

    Formula print(Multivariate polynomial, Notation notation) {
        return notation.factors()
                ? ShortestProduct.of(polynomial, this).print(this, notation)
                : expanded(polynomial, notation);
    }

    Formula expanded(Multivariate polynomial, Notation notation) {
        SumWriter sum = new SumWriter(notation);
        for (int term : polynomial.writtenOrder()) {
            write(polynomial, term, sum);
        }
        return sum.formula();
    }

    void write(Multivariate polynomial, int term, SumWriter sum) {
        sum.term(constant(polynomial.coefficient(term)));
        for (int i = 0; i < parameters.size(); i++) {
            sum.factor(parameters.get(i), polynomial.exponent(term, i));
        }
    }

    @Override
    public String print(Notation notation) {
        return notation.field(characteristic(), parameters);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof FunctionField other
                && constants.equals(other.constants)
                && parameters.equals(other.parameters);
    }

    @Override
    public int hashCode() {
        return 31 * characteristic() + parameters.hashCode();
    }

    @Override
    public String toString() {
        return print(Notation.TEXT);
    }
}
