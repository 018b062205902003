package org.ncideal.engine.parameters;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Confined;

/**
 * Splits a polynomial as far as is affordable. Full factoring can take time exponential in the degree, and cannot be
 * interrupted. What is tried depends on the polynomial alone, so every machine prints the same factors.
 */
public final class Factoring {
    /** Primitive polynomials that together vanish just where the whole does. Those that are unsplit may be reducible. */
    record Parts(Set<Multivariate> irreducible, Set<Multivariate> unsplit) {
        Parts() {
            this(new LinkedHashSet<>(), new LinkedHashSet<>());
        }
    }

    /** The degree in each parameter up to which any polynomial in one parameter, or two over ZZ, is factored. */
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

    /** Up to this degree, nothing is quicker than the library. */
    private static final int QUICK_DEGREE = 16;

    private static final int QUICK_TERMS = 64;

    private Factoring() {}

    /** The polynomial is primitive and not constant, and no variable divides it. */
    static Parts of(Multivariate polynomial, Cancellation cancellation) {
        int[] used = polynomial.usedVariables();
        if (polynomial.isHomogeneous()) {
            // It factors just as it does with 1 for its last variable.
            int last = used[used.length - 1];
            Parts fewer = of(
                    withExponents(polynomial, (term, v) -> v == last ? 0 : polynomial.exponent(term, v)), cancellation);
            return new Parts(homogenised(fewer.irreducible, last), homogenised(fewer.unsplit, last));
        }
        Parts parts = new Parts();
        boolean inOne = polynomial.ring.characteristic() == 0 && used.length == 1;
        split(
                inOne && canSplit(polynomial)
                        ? withoutRootsOfUnity(polynomial, parts.irreducible, cancellation)
                        : polynomial,
                parts,
                cancellation);
        return parts;
    }

    private static Set<Multivariate> homogenised(Set<Multivariate> parts, int variable) {
        return parts.stream()
                .map(part -> {
                    int degree = part.degree();
                    return withExponents(
                            part,
                            (term, v) -> v == variable ? degree - part.totalDegree(term) : part.exponent(term, v));
                })
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether it is affordable to find all irreducible factors. */
    public static boolean canFactorFully(Multivariate polynomial) {
        return canSplit(polynomial) && canFactor(polynomial);
    }

    /** Whether it takes no longer than a gcd does, which a caller may be unable to stop. */
    static boolean isQuick(Multivariate polynomial) {
        return polynomial.degree() <= DEGREE_IN_SEVERAL
                && polynomial.size() <= QUICK_TERMS
                && polynomial.bits <= Long.SIZE
                && canFactor(polynomial);
    }

    private static boolean canSplit(Multivariate polynomial) {
        return polynomial.degree() <= (polynomial.usedVariables().length == 1 ? SPLIT_IN_ONE : SPLIT_IN_SEVERAL)
                && polynomial.size() <= MOST_TERMS
                && polynomial.bits <= MOST_BITS;
    }

    private static boolean canFactor(Multivariate polynomial) {
        boolean integral = polynomial.ring.characteristic() == 0;
        int[] used = polynomial.usedVariables();
        if (used.length <= (integral ? 2 : 1)) {
            return Arrays.stream(used).allMatch(v -> polynomial.highest(v) <= DEGREE_IN_EACH);
        }
        return polynomial.size() <= MOST_TERMS
                && polynomial.degree() <= (integral ? DEGREE_IN_SEVERAL : DEGREE_IN_SEVERAL_MODULO_P);
    }

    private static void split(Multivariate polynomial, Parts parts, Cancellation cancellation) {
        if (polynomial.isConstant()) {
            return;
        }
        if (splitInPowers(polynomial, parts, cancellation)) {
            return;
        }
        boolean small = canFactorFully(polynomial);
        DegreePatterns patterns = small ? DegreePatterns.NONE : DegreePatterns.of(polynomial, cancellation);
        if (polynomial.degree() == 1 || patterns.provesIrreducible()) {
            parts.irreducible.add(polynomial);
        } else if (small
                || (patterns.hasFewFactors() && canSplit(polynomial) && polynomial.usedVariables().length <= 2)) {
            Confined.call(() -> Library.factors(polynomial), cancellation)
                    .forEach(power -> parts.irreducible.add(power.base()));
        } else if (!canSplit(polynomial) || !splitOffRepeated(polynomial, parts, cancellation)) {
            parts.unsplit.add(polynomial);
        }
    }

    /** A repeated factor divides a derivative too. Returns whether it found one. */
    private static boolean splitOffRepeated(Multivariate polynomial, Parts parts, Cancellation cancellation) {
        for (int variable : polynomial.usedVariables()) {
            Multivariate derivative = polynomial.derivative(variable);
            CommonFactor common = derivative.isZero() ? null : CommonFactor.of(polynomial, derivative, cancellation);
            if (common != null && !common.gcd().isConstant()) {
                split(common.first().primitive(), parts, cancellation);
                split(common.gcd().primitive(), parts, cancellation);
                return true;
            }
        }
        return false;
    }

    /** A polynomial in powers of the parameters is far smaller as one in those. Returns whether it splits as that. */
    private static boolean splitInPowers(Multivariate polynomial, Parts parts, Cancellation cancellation) {
        int variables = polynomial.ring.variables();
        int[] exponents = polynomial.exponents;
        int[] steps = new int[variables];
        for (int at = 0; at < exponents.length; at++) {
            steps[at % variables] = (int) Gcd.of(steps[at % variables], exponents[at]);
        }
        if (polynomial.degree() <= QUICK_DEGREE || Arrays.stream(steps).allMatch(step -> step <= 1)) {
            return false;
        }
        Multivariate smaller =
                withExponents(polynomial, (term, v) -> polynomial.exponent(term, v) / Math.max(1, steps[v]));
        Parts found = new Parts();
        split(smaller, found, cancellation);
        List<Multivariate> all = Stream.concat(found.irreducible.stream(), found.unsplit.stream())
                .toList();
        if (all.equals(List.of(smaller))) {
            return false;
        }
        all.forEach(part ->
                split(withExponents(part, (term, v) -> part.exponent(term, v) * steps[v]), parts, cancellation));
        return true;
    }

    /** The function takes a term and a variable. The terms must stay in their order. */
    private static Multivariate withExponents(Multivariate polynomial, IntBinaryOperator exponent) {
        int variables = polynomial.ring.variables();
        int[] exponents = new int[polynomial.exponents.length];
        Arrays.setAll(exponents, at -> exponent.applyAsInt(at / variables, at % variables));
        return polynomial.mapped(exponents, UnaryOperator.identity()).primitive();
    }

    /**
     * Moves the cyclotomic factors of a polynomial in one parameter to the list. Quantum algebras divide by
     * little else, and they are the worst case of general factoring, since they split further modulo every prime.
     */
    private static Multivariate withoutRootsOfUnity(
            Multivariate polynomial, Set<Multivariate> factors, Cancellation cancellation) {
        Ring ring = polynomial.ring;
        int parameter = polynomial.usedVariables()[0];
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            value = value.add(polynomial.coefficient(i).shiftLeft(polynomial.exponent(i, parameter)));
        }
        // The n-th cyclotomic polynomial at 2, by a sieve: 2^n - 1 is the product of these over the divisors of n.
        BigInteger[] cyclotomic = new BigInteger[Math.min(6 * polynomial.degree(), SPLIT_IN_ONE) + 1];
        Arrays.setAll(cyclotomic, n -> BigInteger.ONE.shiftLeft(n).subtract(BigInteger.ONE));
        Multivariate rest = polynomial;
        for (int n = 1; n < cyclotomic.length; n++) {
            cancellation.poll();
            for (int multiple = 2 * n; multiple < cyclotomic.length; multiple += n) {
                cyclotomic[multiple] = cyclotomic[multiple].divide(cyclotomic[n]);
            }
            if (value.mod(cyclotomic[n]).signum() == 0) {
                int[] power = new int[ring.variables()];
                power[parameter] = n;
                // Roots of lower order are gone, so this is the n-th cyclotomic polynomial, or 1.
                CommonFactor common = CommonFactor.of(
                        rest, ring.term(BigInteger.ONE, power).plus(ring.one().negate(), cancellation), cancellation);
                if (!common.gcd().isConstant()) {
                    Multivariate factor = common.gcd().primitive();
                    factors.add(factor);
                    for (Multivariate next; (next = rest.over(factor, cancellation)) != null; ) {
                        rest = next;
                    }
                }
            }
        }
        return rest;
    }
}
