package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ncideal.engine.parameters.Library;
import org.ncideal.engine.parameters.Library.Power;
import org.ncideal.engine.parameters.Multivariate;

/**
 * A polynomial in the parameters in the form that takes the fewest characters: multiplied out, as a product of powers of
 * square-free parts, or factored fully. So {@code q^4 - 2*q^2 + 1} is {@code (q^2 - 1)^2}, and {@code q^2 - 1} stays.
 *
 * @param monomial the factor of one term, with the sign. Without powers, it is the whole polynomial.
 */
record ShortestProduct(Multivariate monomial, List<Power> powers) {

    // Printing cannot be interrupted. Up to these sizes, factoring takes about a millisecond.
    private static final int MOST_TERMS = 40;
    private static final int MOST_BITS = 32;
    private static final int DEGREE_IN_ONE = 32;
    private static final int DEGREE_IN_SEVERAL = 10;

    private static final Recent<List<Object>, ShortestProduct> RECENT = new Recent<>();

    static ShortestProduct of(Multivariate polynomial, FunctionField field) {
        ShortestProduct expanded = new ShortestProduct(polynomial, List.of());
        if (!isWorthFactoring(polynomial)) {
            return expanded;
        }
        return RECENT.get(
                List.of(field, polynomial),
                () -> Stream.of(
                                expanded,
                                from(Library.squareFreeParts(polynomial), polynomial),
                                from(Library.factors(polynomial), polynomial))
                        .min(Comparator.comparingLong(product -> product.length(field)))
                        .orElseThrow());
    }

    /** A small prime field has too few points to factor in several parameters quickly. */
    private static boolean isWorthFactoring(Multivariate polynomial) {
        return polynomial.size() > 1
                && polynomial.size() <= MOST_TERMS
                && polynomial.degree() > 1
                && polynomial.coefficientBits() <= MOST_BITS
                && (polynomial.usedVariables().length == 1
                        ? polynomial.degree() <= DEGREE_IN_ONE
                        : polynomial.ring().characteristic() == 0 && polynomial.degree() <= DEGREE_IN_SEVERAL);
    }

    private static ShortestProduct from(List<Power> powers, Multivariate polynomial) {
        // The leading terms of a product multiply.
        BigInteger coefficient = polynomial.coefficient(polynomial.leadingTerm());
        int[] monomial = polynomial.monomial(polynomial.leadingTerm());
        for (Power power : powers) {
            int leading = power.base().leadingTerm();
            coefficient = coefficient.divide(power.base().coefficient(leading).pow(power.exponent()));
            Arrays.setAll(
                    monomial, v -> monomial[v] - power.exponent() * power.base().exponent(leading, v));
        }
        return new ShortestProduct(polynomial.ring().term(coefficient, monomial), powers);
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
        } else if (monomial.isOne() && powers.size() == 1 && powers.get(0).exponent() == 1) {
            return field.expanded(powers.get(0).base(), notation);
        }
        SumWriter product = new SumWriter(notation);
        field.write(monomial, 0, product);
        for (Power power : powers) {
            String exponent = notation.isTex() ? "^{" + power.exponent() + "}" : "^" + power.exponent();
            product.printedFactor(
                    field.expanded(power.base(), notation).bracketed() + (power.exponent() == 1 ? "" : exponent));
        }
        return product.formula();
    }
}
