package org.ncideal.engine.parameters;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.DistinctDegreeFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;

/** The door to the Rings library. Its factoring cannot be interrupted, so see {@link Factoring} for what is affordable. */
public final class Library {
    /** A power of a primitive polynomial that no variable divides. */
    public record Power(Multivariate base, int exponent) {}

    /** Up to this many products of terms, a gcd takes a few milliseconds at most. */
    private static final int QUICK_GCD = 400;

    private Library() {}

    static Multivariate gcd(Multivariate a, Multivariate b, Cancellation cancellation) {
        boolean quick = (long) a.size() * b.size() <= QUICK_GCD && Math.max(a.degree(), b.degree()) <= QUICK_GCD;
        return ours(
                a.ring,
                quick ? gcd(theirs(a), theirs(b)) : Confined.call(() -> gcd(theirs(a), theirs(b)), cancellation));
    }

    /** The library would choose a method for sparse polynomials, which in two variables can be a hundred times slower. */
    private static MultivariatePolynomial<BigInteger> gcd(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
        return a.isOverZ() && a.nVariables == 2
                ? MultivariateGCD.ModularGCDInZ(a, b, MultivariateGCD::BrownGCD)
                : PolynomialMethods.PolynomialGCD(a, b);
    }

    /** Powers of square-free parts, lowest degree first. Their product is the polynomial, up to a factor of one term. */
    public static List<Power> squareFreeParts(Multivariate polynomial) {
        return powers(polynomial.ring, PolynomialMethods.FactorSquareFree(theirs(polynomial)));
    }

    /** The same with irreducible parts. */
    public static List<Power> factors(Multivariate polynomial) {
        return powers(polynomial.ring, PolynomialMethods.Factor(theirs(polynomial)));
    }

    /** See {@link Image#degreesOfFactors}. The coefficients ascend. */
    static List<Integer> degreesOfFactors(long[] coefficients, int prime) {
        UnivariatePolynomialZp64 polynomial =
                UnivariatePolynomialZp64.create(prime, coefficients).monic();
        List<Integer> degrees = new ArrayList<>();
        if (UnivariateSquareFreeFactorization.isSquareFree(polynomial)) {
            // Each part is the product of the factors of one degree, which stands in the place of its exponent.
            var parts = DistinctDegreeFactorization.DistinctDegreeFactorization(polynomial);
            for (int i = 0; i < parts.size(); i++) {
                degrees.addAll(Collections.nCopies(parts.get(i).degree() / parts.getExponent(i), parts.getExponent(i)));
            }
        }
        return degrees;
    }

    private static List<Power> powers(
            Ring ring, PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Power(ours(ring, parts.get(i)).core(), parts.getExponent(i)))
                .filter(power -> power.base.size() > 1)
                .sorted(Comparator.<Power>comparingInt(power -> power.base.degree())
                        .thenComparing(power -> theirs(power.base).toString()))
                .toList();
    }

    private static MultivariatePolynomial<BigInteger> theirs(Multivariate polynomial) {
        int characteristic = polynomial.ring.characteristic();
        MultivariatePolynomial<BigInteger> result = MultivariatePolynomial.zero(
                polynomial.ring.variables(),
                characteristic == 0 ? Rings.Z : Rings.Zp(characteristic),
                MonomialOrder.DEFAULT);
        for (int i = 0; i < polynomial.size(); i++) {
            result.add(new Monomial<>(polynomial.monomial(i), new BigInteger(polynomial.coefficient(i))));
        }
        return result;
    }

    private static Multivariate ours(Ring ring, MultivariatePolynomial<BigInteger> polynomial) {
        SparseSums sum = new SparseSums(ring);
        for (Monomial<BigInteger> term : polynomial) {
            sum.add(new java.math.BigInteger(term.coefficient.toByteArray()), term.exponents);
        }
        return sum.polynomial();
    }
}
