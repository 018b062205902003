package org.ncideal.engine.integers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds each routine against the standard library. */
class IntegersTest {
    /** Long runs of equal bits are where carries and estimates go wrong. */
    private static BigInteger random(Random random, int mostBits) {
        BigInteger number = new BigInteger(random.nextInt(mostBits), random);
        BigInteger run = BigInteger.ONE
                .shiftLeft(random.nextInt(mostBits))
                .subtract(BigInteger.ONE)
                .shiftLeft(random.nextInt(70));
        return switch (random.nextInt(4)) {
            case 0 -> number.or(run);
            case 1 -> number.andNot(run);
            default -> number;
        };
    }

    @Test
    void gcds() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            int bits = round % 100 == 0 ? 5_000 : 250;
            BigInteger shared = random(random, bits);
            BigInteger a = random(random, bits).multiply(shared);
            BigInteger b = random(random, bits)
                    .multiply(shared)
                    .add(round % 3 == 0 ? a : BigInteger.ZERO)
                    .negate();
            assertThat(Gcd.of(a, b)).isEqualTo(a.gcd(b));
        }
    }

    @Test
    void gcdsWithProducts() {
        Random random = new Random(3);
        for (int round = 0; round < 2_000; round++) {
            BigInteger shared = random(random, 200).add(BigInteger.ONE);
            BigInteger number = random(random, 400).add(BigInteger.ONE).multiply(shared);
            BigInteger[] factors = new BigInteger[random.nextInt(Gcd.GROUP)];
            BigInteger product = BigInteger.ONE;
            for (int i = 0; i < factors.length; i++) {
                factors[i] = random(random, 900).multiply(i == 2 ? shared.negate() : BigInteger.ONE);
                product = product.multiply(factors[i]);
            }
            assertThat(Gcd.withProduct(number, factors)).isEqualTo(number.gcd(product));
        }
    }

    @Test
    void decimals() {
        Random random = new Random(2);
        for (int digits = 0; digits < 400; digits++) {
            BigInteger power = BigInteger.TEN.pow(digits);
            for (BigInteger number :
                    new BigInteger[] {power, power.subtract(BigInteger.ONE), random(random, 1 + 20 * digits)}) {
                assertThat(Decimal.of(number)).isEqualTo(number.toString());
            }
        }
    }

    @Test
    void inverses() {
        for (int prime : new int[] {2, 3, 101, Integer.MAX_VALUE}) {
            new Random(prime)
                    .ints(200, 1, prime)
                    .forEach(value -> assertThat(Modular.inverse(value, prime))
                            .isEqualTo(BigInteger.valueOf(value)
                                    .modInverse(BigInteger.valueOf(prime))
                                    .intValue()));
        }
    }
}
