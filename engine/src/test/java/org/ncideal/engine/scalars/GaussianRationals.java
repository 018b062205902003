package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.List;
import org.ncideal.engine.integers.Gcd;

/** QQ(i), for tests: all that a new field has to write. */
enum GaussianRationals implements Field {
    FIELD;

    static final Scalar I = new Gaussian(Rational.ZERO, Rational.ONE);

    private record Gaussian(Rational re, Rational im) implements Scalar {
        @Override
        public Scalar plus(Scalar scalar) {
            Gaussian other = (Gaussian) scalar;
            return new Gaussian(re.plus(other.re), im.plus(other.im));
        }

        @Override
        public Scalar times(Scalar scalar) {
            Gaussian other = (Gaussian) scalar;
            return new Gaussian(
                    re.times(other.re).plus(im.times(other.im).negate()),
                    re.times(other.im).plus(im.times(other.re)));
        }

        @Override
        public Scalar negate() {
            return new Gaussian(re.negate(), im.negate());
        }

        @Override
        public Scalar inverse() {
            Rational scale = re.times(re).plus(im.times(im)).inverse();
            return new Gaussian(re.times(scale), im.times(scale).negate());
        }

        @Override
        public boolean isZero() {
            return re.isZero() && im.isZero();
        }

        @Override
        public boolean isOne() {
            return re.isOne() && im.isZero();
        }

        @Override
        public boolean isNegative() {
            return (im.isZero() ? re : im).isNegative();
        }

        @Override
        public long bits() {
            return re.bits() + im.bits();
        }

        @Override
        public Formula print(Notation notation) {
            SumWriter sum = new SumWriter(notation);
            if (!im.isZero()) {
                sum.term(im).factor("i", 1);
            }
            return (re.isZero() ? sum : sum.term(re)).formula();
        }

        @Override
        public String toString() {
            return print(Notation.TEXT).asFactor();
        }
    }

    @Override
    public int characteristic() {
        return 0;
    }

    @Override
    public Scalar zero() {
        return of(0);
    }

    @Override
    public Scalar one() {
        return of(1);
    }

    @Override
    public Scalar of(BigInteger integer) {
        return new Gaussian(Rational.coprime(integer, BigInteger.ONE), Rational.ZERO);
    }

    @Override
    public Scalar conjugate(Scalar scalar) {
        Gaussian number = (Gaussian) scalar;
        return new Gaussian(number.re, number.im.negate());
    }

    @Override
    public Denominator denominator(Scalar scalar) {
        Gaussian number = (Gaussian) scalar;
        return Denominator.of(Gcd.lcm(number.re.denominator(), number.im.denominator()));
    }

    @Override
    public String print(Notation notation) {
        return notation.field(0, List.of("i"));
    }

    @Override
    public String toString() {
        return print(Notation.TEXT);
    }
}
