package org.ncideal.engine.parameters;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;

/**
 * What the factors of some {@link Image}s say about those of a large polynomial over ZZ.
 *
 * <p>Take an image that keeps the degree in its variable. The degree of any true factor is a sum of degrees of the image's
 * irreducible factors. If no degree suits several images at once, every factor has the degree 0 or all of it. Where no
 * factor has the degree 0, that proves the polynomial irreducible, as most large ones are.
 *
 * @param hasFewFactors whether the images had so few that trying all their products is quick
 */
record DegreePatterns(boolean provesIrreducible, boolean hasFewFactors) {
    static final DegreePatterns NONE = new DegreePatterns(false, false);

    /** The time for an image is about cubic in its degree. */
    private static final int MOST_DEGREE = 200;

    private static final int FEW_FACTORS = 12;
    private static final int[] PRIMES = {
        101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167, 173, 179, 181, 191, 193, 197
    };

    /** The polynomial is primitive, and no variable divides it. */
    static DegreePatterns of(Multivariate polynomial, Cancellation cancellation) {
        int variable = Arrays.stream(polynomial.usedVariables())
                .boxed()
                .min(Comparator.comparingInt(polynomial::highest))
                .orElseThrow();
        int degree = polynomial.highest(variable);
        if (polynomial.ring.characteristic() > 0 || degree > MOST_DEGREE) {
            return NONE;
        }
        // Bit k says that a factor may have the degree k.
        BigInteger trivial = BigInteger.ONE.setBit(degree);
        BigInteger possible = BigInteger.ONE.shiftLeft(degree + 1).subtract(BigInteger.ONE);
        List<Integer> counts = new ArrayList<>();
        for (int prime : PRIMES) {
            Image image = Image.of(polynomial, variable, prime);
            List<Integer> degrees =
                    image.degree() == degree ? Confined.call(image::degreesOfFactors, cancellation) : List.of();
            if (!degrees.isEmpty()) {
                counts.add(degrees.size());
                possible = possible.and(subsetSums(degrees));
            }
            if (possible.equals(trivial)) {
                return new DegreePatterns(hasCoprimeCoefficients(polynomial, variable, cancellation), true);
            }
        }
        return new DegreePatterns(
                false,
                !counts.isEmpty() && counts.stream().sorted().toList().get(3 * counts.size() / 4) <= FEW_FACTORS);
    }

    private static BigInteger subsetSums(List<Integer> numbers) {
        BigInteger sums = BigInteger.ONE;
        for (int number : numbers) {
            sums = sums.or(sums.shiftLeft(number));
        }
        return sums;
    }

    /** As a polynomial in the variable. */
    private static boolean hasCoprimeCoefficients(Multivariate polynomial, int variable, Cancellation cancellation) {
        Map<Integer, Terms> byPower = new HashMap<>();
        for (int i = 0; i < polynomial.size(); i++) {
            int[] monomial = polynomial.monomial(i);
            monomial[variable] = 0;
            byPower.computeIfAbsent(polynomial.exponent(i, variable), unseen -> new Terms(polynomial.ring, 1))
                    .add(polynomial.coefficient(i), monomial);
        }
        Multivariate[] coefficients = byPower.values().stream()
                .map(Terms::polynomial)
                .sorted(Comparator.comparingInt(Multivariate::size))
                .toArray(Multivariate[]::new);
        return CommonFactor.gcd(coefficients[0], coefficients, cancellation).isConstant();
    }
}
