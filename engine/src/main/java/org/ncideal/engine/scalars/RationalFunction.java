package org.ncideal.engine.scalars;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A quotient of polynomials in the parameters of a {@link FunctionField}. */
final class RationalFunction implements Scalar {
    private final FunctionField field;
    private final Rational<MultivariatePolynomial<BigInteger>> value;

    RationalFunction(FunctionField field, Rational<MultivariatePolynomial<BigInteger>> value) {
        this.field = field;
        this.value = value;
    }

    @Override
    public Scalar plus(Scalar other) {
        return new RationalFunction(field, value.add(((RationalFunction) other).value));
    }

    @Override
    public Scalar times(Scalar other) {
        return new RationalFunction(field, value.multiply(((RationalFunction) other).value));
    }

    @Override
    public Scalar negate() {
        return new RationalFunction(field, value.negate());
    }

    @Override
    public Scalar inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return new RationalFunction(field, value.reciprocal());
    }

    @Override
    public boolean isZero() {
        return value.isZero();
    }

    @Override
    public boolean isOne() {
        return value.isOne();
    }

    @Override
    public boolean isNegative() {
        return !isZero() && field.constant(value.numerator().lc()).isNegative();
    }

    @Override
    public long bits() {
        long bits = 0;
        for (MultivariatePolynomial<BigInteger> part : List.of(value.numerator(), value.denominator())) {
            for (Monomial<BigInteger> term : part) {
                bits += term.coefficient.bitLength() + Long.SIZE + term.totalDegree;
            }
        }
        return bits;
    }

    /** Rings' polynomials are mutable, and this one is not a copy. */
    MultivariatePolynomial<BigInteger> numerator() {
        return value.numerator();
    }

    /** Not a copy either. */
    MultivariatePolynomial<BigInteger> denominator() {
        return value.denominator();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof RationalFunction other
                && field.equals(other.field)
                && plus(other.negate()).isZero();
    }

    @Override
    public int hashCode() {
        // Equal functions may differ by a constant factor above and below, which cancels in this quotient.
        BigInteger weighted = BigInteger.ZERO;
        for (Monomial<BigInteger> term : value.numerator()) {
            weighted = weighted.add(term.coefficient.multiply(BigInteger.valueOf(1 + 31L * term.totalDegree)));
        }
        return field.constant(weighted)
                .times(field.constant(value.denominator().lc()).inverse())
                .hashCode();
    }

    @Override
    public Formula print(Notation notation) {
        if (value.denominator().isOne()) {
            return field.print(value.numerator(), notation);
        }
        if (value.numerator().size() == 1 && isNegative()) {
            return negate().print(notation).negated();
        }
        return notation.fraction(field.print(value.numerator(), notation), field.print(value.denominator(), notation));
    }

    @Override
    public String toString() {
        return print(Notation.TEXT).asFactor();
    }
}
