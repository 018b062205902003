package org.ncideal.engine.scalars;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.integers.Gcd;

class RationalTest {
    private static BigInteger number(Random random) {
        int bits = List.of(3, 30, 31, 61, 62, 63, 64, 200, 900).get(random.nextInt(9));
        BigInteger size = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(bits)
                : new BigInteger(bits, random).add(BigInteger.ONE);
        return random.nextBoolean() ? size : size.negate();
    }

    private static void assertFraction(Scalar actual, BigInteger numerator, BigInteger denominator) {
        BigInteger gcd = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        assertThat(actual).isEqualTo(Rational.coprime(numerator.divide(gcd), denominator.divide(gcd)));
    }

    @Test
    void agreesWithPlainFractionsAroundTheWordSize() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            BigInteger a = number(random);
            BigInteger b = random.nextBoolean() ? BigInteger.ONE : number(random);
            BigInteger c = number(random);
            BigInteger d = number(random);
            Rational x = Rational.of(a, b);
            Rational y = Rational.of(c, d);
            assertFraction(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
            assertFraction(x.times(y), a.multiply(c), b.multiply(d));
            assertFraction(x.inverse().negate(), b.negate(), a);
            assertThat(x.plusProduct(x, y)).isEqualTo(x.plus(x.times(y)));
            assertThat(x.plus(x.negate())).isEqualTo(Rational.ZERO);
            assertThat(x.times(Rational.ZERO)).isEqualTo(Rational.ZERO);
            assertThat(Gcd.of(a.multiply(c), d.multiply(c)))
                    .isEqualTo(a.multiply(c).gcd(d.multiply(c)));
        }
    }
}
