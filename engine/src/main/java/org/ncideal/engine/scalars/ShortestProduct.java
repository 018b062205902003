package org.ncideal.engine.scalars;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A polynomial in the parameters in the form that takes the fewest characters: multiplied out, as a product of powers of
 * square-free parts, or factored fully. So {@code q^4 - 2*q^2 + 1} is {@code (q^2 - 1)^2}, and {@code q^2 - 1} stays.
 *
 * @param monomial the factor of one term, with the sign. Without powers, it is the whole polynomial.
 */
record ShortestProduct(MultivariatePolynomial<BigInteger> monomial, List<Power> powers) {
    record Power(MultivariatePolynomial<BigInteger> base, int exponent) {}

    // Printing cannot be interrupted. Up to these sizes, factoring takes about a millisecond.
    private static final int MOST_TERMS = 40;
    private static final int MOST_BITS = 32;
    private static final int DEGREE_IN_ONE = 32;
    private static final int DEGREE_IN_SEVERAL = 10;

    private static final Recent<List<Object>, ShortestProduct> RECENT = new Recent<>();

    static ShortestProduct of(MultivariatePolynomial<BigInteger> polynomial, FunctionField field) {
        ShortestProduct expanded = new ShortestProduct(polynomial, List.of());
        if (!isWorthFactoring(polynomial)) {
            return expanded;
        }
        return RECENT.get(
                List.of(field, polynomial),
                () -> Stream.of(
                                expanded,
                                from(PolynomialMethods.FactorSquareFree(polynomial.clone()), polynomial),
                                from(PolynomialMethods.Factor(polynomial.clone()), polynomial))
                        .min(Comparator.comparingLong(product -> product.length(field)))
                        .orElseThrow());
    }

    /** A small prime field has too few points to factor in several parameters quickly. */
    private static boolean isWorthFactoring(MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.size() > 1
                && polynomial.size() <= MOST_TERMS
                && polynomial.degree() > 1
                && polynomial.maxAbsCoefficient().bitLength() <= MOST_BITS
                && (polynomial.nUsedVariables() == 1
                        ? polynomial.degree() <= DEGREE_IN_ONE
                        : polynomial.isOverZ() && polynomial.degree() <= DEGREE_IN_SEVERAL);
    }

    private static ShortestProduct from(
            PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factors,
            MultivariatePolynomial<BigInteger> polynomial) {
        List<Power> powers = new ArrayList<>();
        MultivariatePolynomial<BigInteger> rest = polynomial.clone();
        for (int i = 0; i < factors.size(); i++) {
            MultivariatePolynomial<BigInteger> base = factors.get(i).clone();
            base = base.divideDegreeVectorOrNull(base.monomialContent()).canonical();
            if (base.size() > 1) {
                powers.add(new Power(base, factors.getExponent(i)));
                rest = PolynomialMethods.divideExact(
                        rest, PolynomialMethods.polyPow(base, factors.getExponent(i), true));
            }
        }
        powers.sort(Comparator.<Power>comparingInt(power -> power.base.degree())
                .thenComparing(power -> power.base.toString()));
        return new ShortestProduct(rest, powers);
    }

    /** Of what is seen once it is set. */
    private long length(FunctionField field) {
        return print(field, Notation.TEXT)
                .asFactor()
                .chars()
                .filter(c -> " *^".indexOf(c) < 0)
                .count();
    }

    Formula print(FunctionField field, Notation notation) {
        if (powers.isEmpty()) {
            return field.expanded(monomial, notation);
        } else if (monomial.isOne() && powers.size() == 1 && powers.get(0).exponent == 1) {
            return field.expanded(powers.get(0).base, notation);
        }
        SumWriter product = new SumWriter(notation);
        field.write(monomial.lt(), product);
        for (Power power : powers) {
            String exponent = notation.isTex() ? "^{" + power.exponent + "}" : "^" + power.exponent;
            product.printedFactor(
                    field.expanded(power.base, notation).bracketed() + (power.exponent == 1 ? "" : exponent));
        }
        return product.formula();
    }
}
