package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.run.Cancellation;

/**
 * Where the roots of a monic irreducible polynomial lie, over QQ with or without parameters. For a polynomial that
 * depends on a parameter, each answer is no.
 */
final class ComplexRoots {
    /** The order n of a root of unity is below 6 times its degree, for all n up to 2*10^8. */
    private static final int ORDER_PER_DEGREE = 6;

    /** Of one polynomial in Sturm's chain. */
    private static final int MOST_BITS = 100_000;

    private ComplexRoots() {}

    static boolean areRootsOfUnity(Univariate polynomial, Cancellation cancellation) {
        Optional<Univariate> rational = overQQ(polynomial).filter(ComplexRoots::couldBeCyclotomic);
        if (rational.isEmpty()) {
            return false;
        }
        Scalar root = new Extension("x", rational.get()).generator();
        Scalar power = root;
        for (int order = 1; order < ORDER_PER_DEGREE * polynomial.degree() && !power.isOne(); order++) {
            cancellation.poll();
            power = power.times(root);
        }
        return power.isOne();
    }

    /** With all roots on the unit circle, no coefficient exceeds its binomial coefficient. */
    private static boolean couldBeCyclotomic(Univariate polynomial) {
        return polynomial.coefficients().stream()
                .allMatch(c -> ((Rational) c).denominator().equals(BigInteger.ONE) && c.bits() <= polynomial.degree());
    }

    /** It also says no if finding out is too much work. */
    static boolean includeARealOne(Univariate polynomial, Cancellation cancellation) {
        return overQQ(polynomial)
                .filter(rational -> rational.coefficient(0).isNegative() || hasRealRoot(rational, cancellation))
                .isPresent();
    }

    /** By Sturm's theorem: there are as many as the chain of remainders loses sign changes along the real line. */
    private static boolean hasRealRoot(Univariate polynomial, Cancellation cancellation) {
        int roots = 0;
        // The chain's members are kept monic, and these are the signs of their true leading coefficients.
        Univariate earlier = polynomial;
        int earlierSign = 1;
        Univariate rest = polynomial.derivative();
        int restSign = 1;
        while (!rest.isZero()) {
            if (rest.bits() > MOST_BITS) {
                return false;
            }
            int sign = rest.leading().isNegative() ? -restSign : restSign;
            roots += (earlier.degree() - rest.degree()) % 2 * earlierSign * sign;
            Univariate divisor = rest.monic(cancellation);
            rest = earlier.divide(divisor, cancellation).remainder();
            restSign = -earlierSign;
            earlier = divisor;
            earlierSign = sign;
        }
        return roots > 0;
    }

    private static Optional<Univariate> overQQ(Univariate polynomial) {
        List<Scalar> coefficients = new ArrayList<>();
        for (Scalar coefficient : polynomial.coefficients()) {
            Optional<Rational> rational = polynomial.field().asRational(coefficient);
            if (rational.isEmpty()) {
                return Optional.empty();
            }
            coefficients.add(rational.get());
        }
        return Optional.of(new Univariate(Field.QQ, coefficients));
    }
}
