package org.ncideal.engine.scalars;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/**
 * The rational functions over QQ or GF(p) in commuting parameters, which the adjoint fixes. Its scalars are {@link
 * RationalFunction}s: quotients of polynomials over ZZ or GF(p), as the Rings library holds them.
 */
final class FunctionField implements Field {
    private final Field constants;
    private final List<String> parameters;
    private final MultivariateRing<MultivariatePolynomial<BigInteger>> ring;
    private final Scalar zero;
    private final Scalar one;

    FunctionField(Field constants, List<String> parameters) {
        this.constants = constants;
        this.parameters = List.copyOf(parameters);
        int characteristic = constants.characteristic();
        Ring<BigInteger> coefficients = characteristic == 0 ? Rings.Z : Rings.Zp(characteristic);
        this.ring = Rings.MultivariateRing(parameters.size(), coefficients);
        this.zero = of(0);
        this.one = of(1);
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
    public Scalar of(java.math.BigInteger integer) {
        return function(ring.valueOfBigInteger(new BigInteger(integer)));
    }

    @Override
    public Optional<org.ncideal.engine.scalars.Rational> asRational(Scalar scalar) {
        RationalFunction function = (RationalFunction) scalar;
        return characteristic() == 0
                        && function.numerator().isConstant()
                        && function.denominator().isConstant()
                ? Optional.of(org.ncideal.engine.scalars.Rational.of(
                        toJava(function.numerator().cc()),
                        toJava(function.denominator().cc())))
                : Optional.empty();
    }

    @Override
    public Scalar parameter(int index) {
        return function(ring.variable(index));
    }

    private Scalar function(MultivariatePolynomial<BigInteger> polynomial) {
        return new RationalFunction(this, new Rational<>(ring, polynomial));
    }

    @Override
    public Scalar conjugate(Scalar scalar) {
        return scalar;
    }

    @Override
    public Denominator denominator(Scalar scalar) {
        MultivariatePolynomial<BigInteger> below = ((RationalFunction) scalar).denominator();
        BigInteger content = characteristic() == 0 ? below.content().abs() : BigInteger.ONE;
        return new Denominator(
                toJava(content),
                below.isConstant()
                        ? Optional.empty()
                        : Optional.of(
                                function(below.clone().divideExact(content).canonical())));
    }

    @Override
    public List<Scalar> factors(Scalar polynomial, Cancellation cancellation) {
        return Factoring.of(((RationalFunction) polynomial).numerator(), cancellation).stream()
                .map(this::function)
                .toList();
    }

    /** A coefficient of a polynomial in the parameters, as an element of QQ or GF(p). */
    Scalar constant(BigInteger coefficient) {
        return constants.of(toJava(coefficient));
    }

    static java.math.BigInteger toJava(BigInteger integer) {
        return new java.math.BigInteger(integer.toByteArray());
    }

    Formula print(MultivariatePolynomial<BigInteger> polynomial, Notation notation) {
        return notation.factors()
                ? ShortestProduct.of(polynomial, this).print(this, notation)
                : expanded(polynomial, notation);
    }

    Formula expanded(MultivariatePolynomial<BigInteger> polynomial, Notation notation) {
        SumWriter sum = new SumWriter(notation);
        for (Iterator<Monomial<BigInteger>> terms = polynomial.descendingIterator(); terms.hasNext(); ) {
            write(terms.next(), sum);
        }
        return sum.formula();
    }

    void write(Monomial<BigInteger> term, SumWriter sum) {
        sum.term(constant(term.coefficient));
        for (int i = 0; i < parameters.size(); i++) {
            sum.factor(parameters.get(i), term.exponents[i]);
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
