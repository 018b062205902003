package org.ncideal.engine.scalars;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;

/** Primes, by trial division: those in denominators, and large ones to compute modulo. */
final class Primes {
    private static final int TRIAL_DIVISORS = 100_000;

    private static final IntList LARGE = IntArrayList.of(2_147_483_629);

    private Primes() {}

    /** They descend from just below 2^31 - 1, which people like to write themselves. */
    static synchronized int large(int number) {
        for (int candidate = LARGE.getInt(LARGE.size() - 1) - 2; LARGE.size() <= number; candidate -= 2) {
            if (Field.isPrime(candidate)) {
                LARGE.add(candidate);
            }
        }
        return LARGE.getInt(number);
    }

    /** The small primes that divide one of the positive integers, then what is left of their least common multiple. */
    static List<BigInteger> dividing(Collection<BigInteger> integers, Cancellation cancellation) {
        BigInteger rest = BigInteger.ONE;
        for (BigInteger integer : integers) {
            cancellation.poll();
            rest = rest.multiply(integer.divide(Gcd.of(rest, integer, cancellation)));
        }
        List<BigInteger> primes = new ArrayList<>();
        for (int divisor = 2; divisor < TRIAL_DIVISORS && !rest.equals(BigInteger.ONE); divisor++) {
            if (Field.isPrime(divisor)) {
                BigInteger prime = BigInteger.valueOf(divisor);
                BigInteger smaller = withoutPowers(rest, prime, cancellation);
                if (!smaller.equals(rest)) {
                    primes.add(prime);
                }
                rest = smaller;
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            primes.add(rest);
        }
        return primes;
    }

    /** Takes out the square first, so that 2^100000 needs some thirty divisions. */
    private static BigInteger withoutPowers(BigInteger number, BigInteger factor, Cancellation cancellation) {
        cancellation.poll();
        if (number.mod(factor).signum() != 0) {
            return number;
        }
        BigInteger rest = withoutPowers(number, factor.pow(2), cancellation);
        BigInteger[] division = rest.divideAndRemainder(factor);
        return division[1].signum() == 0 ? division[0] : rest;
    }
}
