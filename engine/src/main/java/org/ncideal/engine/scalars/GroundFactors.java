package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.engine.parameters.Factoring;
import org.ncideal.engine.parameters.Library;
import org.ncideal.engine.parameters.Multivariate;
import org.ncideal.engine.parameters.Ring;
import org.ncideal.engine.parameters.SparseSums;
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
        return byLibrary(polynomial, cancellation);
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

    private static Optional<List<Univariate>> byLibrary(Univariate polynomial, Cancellation cancellation) {
        Multivariate integral = integral(polynomial, cancellation);
        double recombination = Math.pow(2, polynomial.degree() / 2.0) * integral.coefficientBits();
        if (!Factoring.canFactorFully(integral)
                || (polynomial.field().characteristic() == 0 && recombination > MOST_RECOMBINATION)) {
            return Optional.empty();
        }
        List<Univariate> factors = new ArrayList<>();
        for (Library.Power power : Confined.call(() -> Library.factors(integral), cancellation)) {
            Univariate factor = univariate(polynomial.field(), power.base());
            if (factor.degree() > 0) {
                factors.addAll(Collections.nCopies(power.exponent(), factor.monic(cancellation)));
            }
        }
        return Optional.of(factors);
    }

    private static Multivariate integral(Univariate polynomial, Cancellation cancellation) {
        Field field = polynomial.field();
        Scalar scale = Denominator.common(field, polynomial.coefficients()).in(field);
        int last = field.parameters().size();
        SparseSums integral = new SparseSums(new Ring(last + 1, field.characteristic()));
        for (int k = 0; k <= polynomial.degree(); k++) {
            Scalar scaled = LongArithmetic.times(polynomial.coefficient(k), scale, cancellation);
            Multivariate coefficient = scaled instanceof RationalFunction function
                    ? function.numerator()
                    : new Ring(0, field.characteristic())
                            .constant(field.asFraction(scaled).orElseThrow().numerator());
            for (int term = 0; term < coefficient.size(); term++) {
                int[] exponents = Arrays.copyOf(coefficient.monomial(term), last + 1);
                exponents[last] = k;
                integral.add(coefficient.coefficient(term), exponents);
            }
        }
        return integral.polynomial();
    }

    private static Univariate univariate(Field field, Multivariate integral) {
        int last = field.parameters().size();
        Scalar[] coefficients = new Scalar[integral.degree() + 1];
        Arrays.fill(coefficients, field.zero());
        for (int term = 0; term < integral.size(); term++) {
            Scalar value = field.of(integral.coefficient(term));
            for (int i = 0; i < last; i++) {
                for (int k = 0; k < integral.exponent(term, i); k++) {
                    value = value.times(field.parameter(i));
                }
            }
            int power = integral.exponent(term, last);
            coefficients[power] = coefficients[power].plus(value);
        }
        return Univariate.of(field, coefficients);
    }
}
