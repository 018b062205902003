package org.ncideal.engine.scalars;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;

/**
 * Factors a polynomial in one variable over QQ, GF(p) or a {@link FunctionField}. By Gauss's lemma that is factoring over
 * ZZ or GF(p), with the variable as one more after the parameters, which the Rings library does.
 */
final class GroundFactors {
    /**
     * Over ZZ, a polynomial of degree n may have n/2 factors modulo every prime, as that of a sum of square roots does,
     * and each subset of them is tried. This bounds the number of subsets times the bits of a coefficient.
     */
    private static final double MOST_RECOMBINATION = 0x1p22;

    private GroundFactors() {}

    /** The monic irreducible factors of a monic polynomial, with repeats. Empty if it is too large to factor. */
    static Optional<List<Univariate>> of(Univariate polynomial, Cancellation cancellation) {
        Field field = polynomial.field();
        if (polynomial.degree() == 1) {
            return Optional.of(List.of(polynomial));
        }
        if (polynomial.coefficient(0).isZero()) {
            // The library may return a power of the variable as one factor.
            Univariate variable = Univariate.of(field, field.zero(), field.one());
            return of(polynomial.divide(variable, cancellation).quotient(), cancellation)
                    .map(rest ->
                            Stream.concat(Stream.of(variable), rest.stream()).toList());
        }
        if (polynomial.degree() == 2 && field.equals(Field.QQ)) {
            return Optional.of(ofRationalQuadratic(polynomial));
        }
        return Library.factors(polynomial, cancellation);
    }

    /** The commonest case does without the library, which takes longer to load than a small worksheet to check. */
    private static List<Univariate> ofRationalQuadratic(Univariate polynomial) {
        Rational half = Rational.of(1, 2).times(polynomial.coefficient(1));
        Rational square = half.times(half).plus(polynomial.coefficient(0).negate());
        Rational root = Rational.coprime(
                square.numerator().abs().sqrt(), square.denominator().sqrt());
        return root.times(root).equals(square)
                ? List.of(
                        Univariate.of(Field.QQ, half.plus(root), Rational.ONE),
                        Univariate.of(Field.QQ, half.plus(root.negate()), Rational.ONE))
                : List.of(polynomial);
    }

    private static final class Library {
        static Optional<List<Univariate>> factors(Univariate polynomial, Cancellation cancellation) {
            MultivariatePolynomial<BigInteger> integral = integral(polynomial, cancellation);
            double recombination = Math.pow(2, polynomial.degree() / 2.0)
                    * integral.maxAbsCoefficient().bitLength();
            if (!Factoring.canFactorFully(integral) || (integral.isOverZ() && recombination > MOST_RECOMBINATION)) {
                return Optional.empty();
            }
            var found = Confined.call(() -> PolynomialMethods.Factor(integral), cancellation);
            List<Univariate> factors = new ArrayList<>();
            for (int i = 0; i < found.size(); i++) {
                Univariate factor = univariate(polynomial.field(), found.get(i));
                if (factor.degree() > 0) {
                    factors.addAll(Collections.nCopies(found.getExponent(i), factor.monic(cancellation)));
                }
            }
            return Optional.of(factors);
        }

        private static MultivariatePolynomial<BigInteger> integral(Univariate polynomial, Cancellation cancellation) {
            Field field = polynomial.field();
            Scalar scale = Denominator.common(field, polynomial.coefficients()).in(field);
            int last = field.parameters().size();
            MultivariatePolynomial<BigInteger> integral = MultivariatePolynomial.zero(
                    last + 1,
                    field.characteristic() == 0 ? Rings.Z : Rings.Zp(field.characteristic()),
                    MonomialOrder.DEFAULT);
            for (int k = 0; k <= polynomial.degree(); k++) {
                for (Monomial<BigInteger> term :
                        terms(field, LongArithmetic.times(polynomial.coefficient(k), scale, cancellation))) {
                    int[] exponents = Arrays.copyOf(term.exponents, last + 1);
                    exponents[last] = k;
                    integral.add(new Monomial<>(exponents, term.coefficient));
                }
            }
            return integral;
        }

        private static Iterable<Monomial<BigInteger>> terms(Field field, Scalar integral) {
            if (integral instanceof RationalFunction function) {
                return function.numerator();
            }
            Rational integer = field.asFraction(integral).orElseThrow();
            return List.of(new Monomial<>(new int[0], new BigInteger(integer.numerator())));
        }

        private static Univariate univariate(Field field, MultivariatePolynomial<BigInteger> integral) {
            int last = field.parameters().size();
            Scalar[] coefficients = new Scalar[integral.degree(last) + 1];
            Arrays.fill(coefficients, field.zero());
            for (Monomial<BigInteger> term : integral) {
                Scalar value = field.of(FunctionField.toJava(term.coefficient));
                for (int i = 0; i < last; i++) {
                    for (int k = 0; k < term.exponents[i]; k++) {
                        value = value.times(field.parameter(i));
                    }
                }
                coefficients[term.exponents[last]] = coefficients[term.exponents[last]].plus(value);
            }
            return Univariate.of(field, coefficients);
        }
    }
}
