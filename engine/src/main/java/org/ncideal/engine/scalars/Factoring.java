package org.ncideal.engine.scalars;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;

/**
 * Splits a polynomial in the parameters as far as is affordable. Full factoring can take time exponential in the degree,
 * and cannot be interrupted. What is tried depends on sizes alone, so every machine prints the same factors.
 */
final class Factoring {
    /** The degree in each parameter up to which a square-free polynomial in one parameter, or two over ZZ, is factored. */
    private static final int DEGREE_IN_EACH = 40;

    // Otherwise the worst cases are far worse, above all over a small prime field, which has too few points to evaluate
    // at. These are total degrees.
    private static final int DEGREE_IN_SEVERAL = 24;
    private static final int DEGREE_IN_SEVERAL_MODULO_P = 12;

    // The total degrees up to which repeated factors are looked for, and in one parameter roots of unity.
    private static final int SPLIT_IN_ONE = 1_000;
    private static final int SPLIT_IN_SEVERAL = 100;

    private static final int MOST_TERMS = 2_000;
    private static final int MOST_BITS = 2_000;

    private Factoring() {}

    /** Factors that are not constant, each once. They vanish just where the polynomial does. */
    static List<MultivariatePolynomial<BigInteger>> of(
            MultivariatePolynomial<BigInteger> polynomial, Cancellation cancellation) {
        List<MultivariatePolynomial<BigInteger>> factors = new ArrayList<>();
        Monomial<BigInteger> common = polynomial.monomialContent();
        for (int i = 0; i < polynomial.nVariables; i++) {
            if (common.exponents[i] > 0) {
                factors.add(polynomial.createMonomial(i, 1));
            }
        }
        MultivariatePolynomial<BigInteger> rest = polynomial.clone().divideDegreeVectorOrNull(common);
        if (rest.degree() > 1 && canSplit(rest)) {
            factors.addAll(Confined.call(() -> split(rest), cancellation));
        } else {
            factors.add(rest);
        }
        return factors.stream()
                .filter(factor -> !factor.isConstant())
                .map(factor -> factor.clone().canonical())
                .toList();
    }

    /** Whether it is affordable to find all irreducible factors. */
    static boolean canFactorFully(MultivariatePolynomial<BigInteger> polynomial) {
        return canSplit(polynomial) && canFactor(polynomial);
    }

    private static boolean canSplit(MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.degree() <= (polynomial.nUsedVariables() == 1 ? SPLIT_IN_ONE : SPLIT_IN_SEVERAL)
                && polynomial.size() <= MOST_TERMS
                && polynomial.maxAbsCoefficient().bitLength() <= MOST_BITS;
    }

    private static boolean canFactor(MultivariatePolynomial<BigInteger> squareFree) {
        if (squareFree.nUsedVariables() <= (squareFree.isOverZ() ? 2 : 1)) {
            return squareFree.degreeMax() <= DEGREE_IN_EACH;
        }
        return squareFree.size() <= MOST_TERMS
                && squareFree.degree() <= (squareFree.isOverZ() ? DEGREE_IN_SEVERAL : DEGREE_IN_SEVERAL_MODULO_P);
    }

    private static List<MultivariatePolynomial<BigInteger>> split(MultivariatePolynomial<BigInteger> polynomial) {
        List<MultivariatePolynomial<BigInteger>> factors = new ArrayList<>();
        for (MultivariatePolynomial<BigInteger> part : PolynomialMethods.FactorSquareFree(polynomial)) {
            MultivariatePolynomial<BigInteger> rest =
                    part.isOverZ() && part.nUsedVariables() == 1 ? withoutRootsOfUnity(part, factors) : part;
            if (rest.degree() > 1 && canFactor(rest)) {
                PolynomialMethods.Factor(rest).forEach(factors::add);
            } else {
                factors.add(rest);
            }
        }
        return factors;
    }

    /**
     * Moves the cyclotomic factors of a square-free polynomial in one parameter to the list. Quantum algebras divide by
     * little else, and they are the worst case of general factoring, since they split further modulo every prime.
     */
    private static MultivariatePolynomial<BigInteger> withoutRootsOfUnity(
            MultivariatePolynomial<BigInteger> polynomial, List<MultivariatePolynomial<BigInteger>> factors) {
        int parameter = polynomial.univariateVariable();
        BigInteger value = polynomial.evaluate(parameter, 2).cc();
        // The n-th cyclotomic polynomial at 2, by a sieve: 2^n - 1 is the product of these over the divisors of n.
        BigInteger[] cyclotomic = new BigInteger[Math.min(6 * polynomial.degree(), SPLIT_IN_ONE) + 1];
        Arrays.setAll(cyclotomic, n -> BigInteger.ONE.shiftLeft(n).decrement());
        MultivariatePolynomial<BigInteger> rest = polynomial;
        for (int n = 1; n < cyclotomic.length; n++) {
            for (int multiple = 2 * n; multiple < cyclotomic.length; multiple += n) {
                cyclotomic[multiple] = cyclotomic[multiple].divide(cyclotomic[n]);
            }
            if (value.mod(cyclotomic[n]).isZero()) {
                // Roots of lower order are gone, so this is the n-th cyclotomic polynomial, or 1.
                MultivariatePolynomial<BigInteger> factor = PolynomialMethods.PolynomialGCD(
                        rest, rest.createMonomial(parameter, n).decrement());
                factors.add(factor);
                rest = PolynomialMethods.divideExact(rest, factor);
            }
        }
        return rest;
    }
}
