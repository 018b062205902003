package org.ncideal.formats.presentation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The field with p^n elements, and the generator that GAP, Singular and Macaulay2 all choose for it: a root of the
 * Conway polynomial. That is found from its definition, which is quick for the fields that those systems hold in tables.
 */
public record FiniteField(int prime, int degree) {
    /** Of a field that is no prime field. */
    private static final int LARGEST_SIZE = 1 << 16;

    /** Empty if the size is no power of a prime. */
    public static Optional<FiniteField> ofSize(long size) {
        List<Integer> primes = size == (int) size ? primeFactors((int) size) : List.of();
        return primes.size() == 1
                ? Optional.of(new FiniteField(
                        primes.get(0), (int) Math.round(Math.log((double) size) / Math.log(primes.get(0)))))
                : Optional.empty();
    }

    public long size() {
        return (long) Math.pow(prime, degree);
    }

    /** The least one modulo the prime. */
    public int primitiveRoot() {
        BigInteger modulus = BigInteger.valueOf(prime);
        List<Integer> factors = primeFactors(prime - 1);
        return IntStream.range(1, prime)
                .filter(root -> factors.stream()
                        .noneMatch(factor -> BigInteger.valueOf(root)
                                .modPow(BigInteger.valueOf((prime - 1) / factor), modulus)
                                .equals(BigInteger.ONE)))
                .findFirst()
                .orElseThrow();
    }

    /** Its text, such as {@code a^2 + 2*a + 2}. Throws {@link Refusal} for a field that is too large. */
    public String conwayPolynomial(int line, String name) {
        if (size() > LARGEST_SIZE) {
            throw new Refusal(
                    line,
                    "The generator of GF(" + prime + "^" + degree + ") is not known here. Only fields with at most "
                            + LARGEST_SIZE + " elements have one.");
        }
        return Written.univariate(conway(), name);
    }

    /**
     * The first monic polynomial whose root x is primitive, and whose norms are the generators of the subfields. Here
     * {@code x^n - a*x^(n-1) + b*x^(n-2) - ...} is ordered by {@code (a, b, ...)}. Coefficients are listed from the constant.
     */
    private long[] conway() {
        if (degree == 1) {
            return new long[] {prime - primitiveRoot(), 1};
        }
        List<long[]> subfields = IntStream.range(1, degree)
                .filter(d -> degree % d == 0)
                .mapToObj(d -> new FiniteField(prime, d).conway())
                .toList();
        for (long rank = 0; ; rank++) {
            long[] candidate = new long[degree + 1];
            candidate[degree] = 1;
            long digits = rank;
            for (int i = 0; i < degree; i++, digits /= prime) {
                candidate[i] = Math.floorMod((degree - i) % 2 == 0 ? digits : -digits, prime);
            }
            if (subfields.stream().allMatch(subfield -> isNormRootOf(subfield, candidate)) && isPrimitive(candidate)) {
                return candidate;
            }
        }
    }

    private boolean isPrimitive(long[] modulus) {
        int order = (int) size() - 1;
        long[] one = powerOfX(0, modulus);
        return Arrays.equals(powerOfX(order, modulus), one)
                && primeFactors(order).stream()
                        .noneMatch(factor -> Arrays.equals(powerOfX(order / factor, modulus), one));
    }

    private boolean isNormRootOf(long[] subfield, long[] modulus) {
        long[] norm = powerOfX((size() - 1) / (new FiniteField(prime, subfield.length - 1).size() - 1), modulus);
        long[] value = new long[degree];
        for (int i = subfield.length - 1; i >= 0; i--) {
            value = product(value, norm, modulus);
            value[0] = (value[0] + subfield[i]) % prime;
        }
        return Arrays.equals(value, new long[degree]);
    }

    private long[] powerOfX(long exponent, long[] modulus) {
        long[] result = new long[degree];
        long[] square = new long[degree];
        result[0] = 1;
        square[1] = 1;
        for (long rest = exponent; rest > 0; rest /= 2, square = product(square, square, modulus)) {
            result = rest % 2 == 1 ? product(result, square, modulus) : result;
        }
        return result;
    }

    private long[] product(long[] f, long[] g, long[] modulus) {
        long[] full = new long[2 * degree];
        for (int i = 0; i < degree; i++) {
            for (int j = 0; j < degree; j++) {
                full[i + j] += f[i] * g[j];
            }
        }
        for (int i = full.length - 1; i >= 0; i--) {
            full[i] = Math.floorMod(full[i], prime);
            for (int j = 0; i >= degree && j < degree; j++) {
                full[i - degree + j] -= full[i] * modulus[j];
            }
        }
        return Arrays.copyOf(full, degree);
    }

    /** Each once, from the least. */
    public static List<Integer> primeFactors(int number) {
        List<Integer> factors = new ArrayList<>();
        int rest = number;
        for (int divisor = 2; divisor <= rest / divisor; divisor++) {
            if (rest % divisor == 0) {
                factors.add(divisor);
            }
            while (rest % divisor == 0) {
                rest /= divisor;
            }
        }
        if (rest > 1) {
            factors.add(rest);
        }
        return factors;
    }
}
