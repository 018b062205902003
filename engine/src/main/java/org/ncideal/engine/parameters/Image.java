package org.ncideal.engine.parameters;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Modular;

/**
 * A polynomial modulo a prime, with fixed values for all variables but one. That is a ring map, so what divides a
 * polynomial has an image that divides its image. A remainder here therefore proves that there is one there.
 */
final class Image {
    /** Above this degree, the quadratic algorithms here would not stop in time. */
    static final int MOST_DEGREE = 2_000;

    private static final int PRIME = Integer.MAX_VALUE;

    private final int prime;

    /** Ascending. The last is not 0. */
    private final int[] coefficients;

    private Image(int prime, int[] coefficients, int length) {
        int size = length;
        while (size > 0 && coefficients[size - 1] == 0) {
            size--;
        }
        this.prime = prime;
        this.coefficients = size == coefficients.length ? coefficients : Arrays.copyOf(coefficients, size);
    }

    /** That of the polynomial without its lowest power of the variable. */
    static Image of(Multivariate polynomial, int variable) {
        return ofMixture(List.of(polynomial), variable);
    }

    /** The same over ZZ, for a prime of one's choice. */
    static Image of(Multivariate polynomial, int variable, int prime) {
        return ofMixture(List.of(polynomial), variable, prime);
    }

    /** That of an arbitrary combination of such, whose factors are mostly those that all the polynomials have. */
    static Image ofMixture(List<Multivariate> polynomials, int variable) {
        int characteristic = polynomials.get(0).ring.characteristic();
        return ofMixture(polynomials, variable, characteristic == 0 ? PRIME : characteristic);
    }

    private static Image ofMixture(List<Multivariate> polynomials, int variable, int prime) {
        int degree = 0;
        for (Multivariate polynomial : polynomials) {
            degree = Math.max(degree, polynomial.span(variable));
        }
        int[] point = new int[polynomials.get(0).ring.variables()];
        for (int v = 0; v < point.length; v++) {
            point[v] = v == variable ? 1 : arbitrary(v, prime);
        }
        Powers powers = new Powers(point, prime);
        int[] sums = new int[degree + 1];
        for (int k = 0; k < polynomials.size(); k++) {
            Multivariate polynomial = polynomials.get(k);
            int low = polynomial.lowest(variable);
            long weight = k == 0 ? 1 : arbitrary(-k, prime);
            for (int i = 0; i < polynomial.size(); i++) {
                int at = polynomial.exponent(i, variable) - low;
                sums[at] = (int) ((sums[at] + weight * powers.value(polynomial, i)) % prime);
            }
        }
        return new Image(prime, sums, sums.length);
    }

    /** Not 0. */
    private static int arbitrary(int seed, int prime) {
        return 1 + Math.floorMod(((seed + 7L) * (seed + 7L) * 0x9E3779B97F4A7C15L) >> Short.SIZE, prime - 1);
    }

    static int valueAt(Multivariate polynomial, int[] point, int prime) {
        Powers powers = new Powers(point, prime);
        long sum = 0;
        for (int i = 0; i < polynomial.size(); i++) {
            sum += powers.value(polynomial, i);
        }
        return (int) (sum % prime);
    }

    /** The powers of the coordinates of a point, as far as they have been needed. */
    private static final class Powers {
        private final int[] point;
        private final int prime;
        private final int[][] known;

        Powers(int[] point, int prime) {
            this.point = point;
            this.prime = prime;
            this.known = new int[point.length][];
            Arrays.fill(known, new int[] {1});
        }

        long value(Multivariate polynomial, int term) {
            long value = polynomial.residue(term, prime);
            for (int v = 0; v < point.length; v++) {
                value = point[v] == 1 ? value : value * power(v, polynomial.exponent(term, v)) % prime;
            }
            return value;
        }

        private int power(int variable, int exponent) {
            int length = known[variable].length;
            if (exponent >= length) {
                int[] more = Arrays.copyOf(known[variable], Math.max(exponent + 1, 2 * length));
                for (int e = length; e < more.length; e++) {
                    more[e] = (int) ((long) more[e - 1] * point[variable] % prime);
                }
                known[variable] = more;
            }
            return known[variable][exponent];
        }
    }

    /** That of 0 is -1. */
    int degree() {
        return coefficients.length - 1;
    }

    /** Those of the irreducible ones, or none if a factor is repeated. */
    List<Integer> degreesOfFactors() {
        return Library.degreesOfFactors(
                Arrays.stream(coefficients).asLongStream().toArray(), prime);
    }

    /** Null if there is a remainder. The divisor is not 0. */
    @Nullable
    Image over(Image divisor) {
        int[] rest = divided(divisor);
        int split = Math.min(rest.length, divisor.degree());
        for (int i = 0; i < split; i++) {
            if (rest[i] != 0) {
                return null;
            }
        }
        return new Image(prime, Arrays.copyOfRange(rest, split, rest.length), rest.length - split);
    }

    Image gcd(Image other) {
        Image a = this;
        Image b = other;
        while (b.degree() > 0) {
            Image remainder = new Image(prime, a.divided(b), Math.min(a.coefficients.length, b.degree()));
            a = b;
            b = remainder;
        }
        return b.degree() == 0 ? b : a;
    }

    /** The coefficients of the remainder, and above them those of the quotient. */
    private int[] divided(Image divisor) {
        int[] rest = coefficients.clone();
        int[] by = divisor.coefficients;
        int degree = divisor.degree();
        long inverse = Modular.inverse(by[degree], prime);
        for (int top = rest.length - 1; top >= degree; top--) {
            rest[top] = inverse == 1 ? rest[top] : (int) (rest[top] * inverse % prime);
            long factor = prime - (long) rest[top];
            for (int j = 0; factor != prime && j < degree; j++) {
                if (by[j] != 0) {
                    rest[top - degree + j] = (int) ((rest[top - degree + j] + factor * by[j]) % prime);
                }
            }
        }
        return rest;
    }

    /** The multiple with this leading coefficient, as a polynomial in the variable with the smallest coefficients. */
    Multivariate lifted(Ring ring, int variable, BigInteger leading) {
        long scale = (long) Modular.residue(leading, prime) * Modular.inverse(coefficients[degree()], prime) % prime;
        Terms terms = new Terms(ring, coefficients.length);
        int[] monomial = new int[ring.variables()];
        for (int e = degree(); e >= 0; e--) {
            long value = scale * coefficients[e] % prime;
            monomial[variable] = e;
            terms.add(value > prime / 2 ? value - prime : value, monomial);
        }
        return terms.polynomial();
    }
}
