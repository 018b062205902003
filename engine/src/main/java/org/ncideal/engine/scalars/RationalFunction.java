package org.ncideal.engine.scalars;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.parameters.CommonFactor;
import org.ncideal.engine.parameters.Multivariate;
import org.ncideal.engine.run.Cancellation;

/**
 * A quotient of polynomials in the parameters of a {@link FunctionField}, in lowest terms. The leading coefficient of the
 * denominator is positive, or over GF(p) it is 1. So equal functions have equal parts.
 */
public final class RationalFunction implements Scalar {
    /** An operation on scalars has no token. {@link LongArithmetic} deals with those that could take long. */
    private static final Cancellation UNSTOPPABLE = () -> {};

    private final FunctionField field;
    private final Multivariate numerator;
    private final Multivariate denominator;

    /** The parts have no common factor. */
    RationalFunction(FunctionField field, Multivariate numerator, Multivariate denominator) {
        Multivariate unit = denominator.isOne() ? denominator : denominator.normaliser();
        this.field = field;
        this.numerator = numerator.times(unit, UNSTOPPABLE);
        this.denominator = denominator.times(unit, UNSTOPPABLE);
    }

    public Multivariate numerator() {
        return numerator;
    }

    public Multivariate denominator() {
        return denominator;
    }

    @Override
    public Scalar plus(Scalar scalar) {
        RationalFunction other = (RationalFunction) scalar;
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        CommonFactor below = CommonFactor.of(denominator, other.denominator, UNSTOPPABLE);
        Multivariate sum = Multivariate.sumOfProducts(
                List.of(numerator, other.numerator), List.of(below.second(), below.first()), UNSTOPPABLE);
        if (sum.isZero()) {
            return field.zero();
        }
        // Henrici: only a factor of the denominators' gcd can cancel.
        CommonFactor cancelled = CommonFactor.of(sum, below.gcd(), UNSTOPPABLE);
        return new RationalFunction(
                field,
                cancelled.first(),
                cancelled.second().times(below.first(), UNSTOPPABLE).times(below.second(), UNSTOPPABLE));
    }

    @Override
    public Scalar times(Scalar scalar) {
        RationalFunction other = (RationalFunction) scalar;
        if (isZero() || other.isOne()) {
            return this;
        } else if (isOne() || other.isZero()) {
            return other;
        }
        CommonFactor down = CommonFactor.of(numerator, other.denominator, UNSTOPPABLE);
        CommonFactor up = CommonFactor.of(other.numerator, denominator, UNSTOPPABLE);
        return new RationalFunction(
                field,
                down.first().times(up.first(), UNSTOPPABLE),
                down.second().times(up.second(), UNSTOPPABLE));
    }

    @Override
    public Scalar negate() {
        return new RationalFunction(field, numerator.negate(), denominator);
    }

    @Override
    public Scalar inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return new RationalFunction(field, denominator, numerator);
    }

    @Override
    public boolean isZero() {
        return numerator.isZero();
    }

    @Override
    public boolean isOne() {
        return numerator.isOne() && denominator.isOne();
    }

    @Override
    public boolean isNegative() {
        return !isZero()
                && field.constant(numerator.coefficient(numerator.leadingTerm()))
                        .isNegative();
    }

    @Override
    public long bits() {
        return numerator.writtenBits() + denominator.writtenBits();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof RationalFunction other
                && field.equals(other.field)
                && numerator.equals(other.numerator)
                && denominator.equals(other.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public Formula print(Notation notation) {
        if (denominator.isOne()) {
            return field.print(numerator, notation);
        }
        if (numerator.size() == 1 && isNegative()) {
            return negate().print(notation).negated();
        }
        return notation.fraction(field.print(numerator, notation), field.print(denominator, notation));
    }

    @Override
    public String toString() {
        return print(Notation.TEXT).asFactor();
    }
}
