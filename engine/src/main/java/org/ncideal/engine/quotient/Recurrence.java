package org.ncideal.engine.quotient;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.integers.Modular;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;

/**
 * The shortest linear recurrence of a series of integers whose generating function is rational. By Fatou's lemma its
 * coefficients are integers. They are found modulo primes, and accepted once they fit all the counts exactly. Large
 * weights make recurrences thousands of terms long, of which few are not 0.
 *
 * @param coefficients from the constant 1 up, without zeros at the end
 * @param length from this term on, the product with the series is 0
 */
record Recurrence(List<BigInteger> coefficients, int length) {
    /** The counts are more than twice as many as the length. */
    static Recurrence of(List<BigInteger> counts, Cancellation cancellation) {
        BigInteger modulus = BigInteger.ONE;
        BigInteger[] lifted = new BigInteger[0];
        for (int prime = Integer.MAX_VALUE; ; prime -= 2) {
            if (!Field.isPrime(prime)) {
                continue;
            }
            int[] residues = modulo(prime, counts, cancellation);
            // An unlucky prime has a shorter one.
            if (residues.length > lifted.length) {
                modulus = BigInteger.ONE;
                lifted = Collections.nCopies(residues.length, BigInteger.ZERO).toArray(BigInteger[]::new);
            }
            if (residues.length == lifted.length) {
                modulus = lift(lifted, modulus, residues, prime);
                int end = lifted.length;
                while (lifted[end - 1].signum() == 0) {
                    end--;
                }
                Recurrence found = new Recurrence(List.of(lifted).subList(0, end), lifted.length - 1);
                if (found.times(counts, found.length, counts.size(), cancellation)
                        .allMatch(c -> c.signum() == 0)) {
                    return found;
                }
            }
        }
    }

    /** The Chinese remainder theorem, with the remainders nearest to 0. Returns the new modulus. */
    private static BigInteger lift(BigInteger[] lifted, BigInteger modulus, int[] residues, int prime) {
        long inverse = Modular.inverse(Modular.residue(modulus, prime), prime);
        for (int i = 0; i < lifted.length; i++) {
            long step = Math.floorMod((residues[i] - Modular.residue(lifted[i], prime)) * inverse, prime);
            lifted[i] = lifted[i].add(modulus.multiply(BigInteger.valueOf(step > prime / 2 ? step - prime : step)));
        }
        return modulus.multiply(BigInteger.valueOf(prime));
    }

    /** The algorithm of Berlekamp and Massey. The result has one more entry than the length. */
    private static int[] modulo(int prime, List<BigInteger> counts, Cancellation cancellation) {
        int[] series =
                counts.stream().mapToInt(count -> Modular.residue(count, prime)).toArray();
        int[] current = {1};
        int[] previous = current;
        int previousError = 1;
        for (int n = 0, shift = 1; n < series.length; n++, shift++) {
            cancellation.poll();
            long error = 0;
            for (int i = 0; i < current.length; i++) {
                error = current[i] == 0 || series[n - i] == 0
                        ? error
                        : (error + (long) current[i] * series[n - i]) % prime;
            }
            if (error == 0) {
                continue;
            }
            int length = current.length - 1;
            long factor = (prime - error) * Modular.inverse(previousError, prime) % prime;
            int[] next = Arrays.copyOf(current, Math.max(length, n + 1 - length) + 1);
            for (int i = 0; i < previous.length; i++) {
                next[i + shift] =
                        previous[i] == 0 ? next[i + shift] : (int) ((next[i + shift] + factor * previous[i]) % prime);
            }
            if (2 * length <= n) {
                previous = current;
                previousError = (int) error;
                shift = 0;
            }
            current = next;
        }
        return current;
    }

    /** Some coefficients of its product with the series. */
    Stream<BigInteger> times(List<BigInteger> series, int from, int to, Cancellation cancellation) {
        int[] present = IntStream.range(0, coefficients.size())
                .filter(i -> coefficients.get(i).signum() != 0)
                .toArray();
        return IntStream.range(from, to).mapToObj(n -> {
            cancellation.poll();
            return Arrays.stream(present)
                    .filter(i -> i <= n)
                    .mapToObj(i -> coefficients.get(i).multiply(series.get(n - i)))
                    .reduce(BigInteger.ZERO, BigInteger::add);
        });
    }
}
