package org.ncideal.engine.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;

class MultivariateTest {
    private static final Ring ONE = new Ring(1, 0);
    private static final Ring TWO = new Ring(2, 0);

    /** Not 0. Half of its coefficients are as large as the bits allow, which is where a bound would fail. */
    private static Multivariate random(Random random, Ring ring, int terms, int degree, int step, int bits) {
        SparseSums sum = new SparseSums(ring);
        int shift = random.nextInt(3);
        for (int i = random.nextInt(terms); i >= 0; i--) {
            BigInteger size = random.nextBoolean()
                    ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
                    : new BigInteger(bits, random);
            sum.add(
                    random.nextInt(4) == 0 ? size.negate() : size,
                    random.ints(ring.variables(), 0, degree + 1)
                            .map(e -> shift + e * step)
                            .toArray());
        }
        return sum.polynomial().isZero() ? ring.one() : sum.polynomial();
    }

    /** Each term is a coefficient, followed by its exponents. */
    private static Multivariate of(Ring ring, long... terms) {
        SparseSums sum = new SparseSums(ring);
        for (int at = 0; at < terms.length; at += ring.variables() + 1) {
            sum.add(
                    BigInteger.valueOf(terms[at]),
                    Arrays.stream(terms, at + 1, at + 1 + ring.variables())
                            .mapToInt(e -> (int) e)
                            .toArray());
        }
        return sum.polynomial();
    }

    private static Multivariate product(Multivariate... factors) {
        return Stream.of(factors).reduce((a, b) -> a.times(b, NEVER)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 8, 1, 3",
        "0, 1, 40, 1, 27",
        "0, 1, 9, 1, 29",
        "0, 1, 9, 1, 31",
        "0, 1, 9, 1, 54",
        "0, 1, 9, 1, 62",
        "0, 1, 9, 1, 63",
        "0, 1, 9, 1, 700",
        "0, 1, 30, 40, 5",
        "0, 2, 6, 1, 5",
        "0, 2, 8, 3, 47",
        "0, 3, 3, 2, 100",
        "0, 9, 2, 1, 4",
        "2, 2, 4, 1, 1",
        "7, 1, 20, 1, 3",
        "2147483647, 2, 5, 3, 31"
    })
    void productsAndQuotientsAreThoseOfTheObviousVersion(
            int characteristic, int variables, int degree, int step, int bits) {
        Ring ring = new Ring(variables, characteristic);
        Random random = new Random(bits);
        Supplier<Multivariate> next = () -> random(random, ring, 30, degree, step, bits);
        for (int round = 0; round < 40; round++) {
            List<Multivariate> left = Stream.generate(next).limit(1 + round % 4).toList();
            List<Multivariate> right = Stream.generate(next).limit(left.size()).toList();
            assertThat(Multivariate.sumOfProducts(left, right, NEVER))
                    .isEqualTo(SparseSums.sumOfProducts(left, right, NEVER));
            Multivariate product = left.get(0).times(right.get(0), NEVER);
            assertThat(product.over(right.get(0), NEVER)).isEqualTo(left.get(0));
            assertThat(SparseSums.quotient(product, right.get(0), NEVER)).isEqualTo(left.get(0));
            Multivariate near = product.plus(random(random, ring, 1, 2 * degree, step, 1), NEVER);
            Multivariate quotient = near.over(right.get(0), NEVER);
            assertThat(quotient == null ? near : quotient.times(right.get(0), NEVER))
                    .isEqualTo(near);
            assertThat(near.isZero() ? near : SparseSums.quotient(near, right.get(0), NEVER))
                    .isEqualTo(quotient);
        }
    }

    @Test
    void homogeneousPolynomialsAreMultipliedDividedAndFactored() {
        Ring ring = new Ring(3, 0);
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            Multivariate a = homogeneous(random, ring, 9);
            Multivariate b = homogeneous(random, ring, 20);
            List<Multivariate> right = List.of(b, round % 2 == 0 ? a : b);
            assertThat(Multivariate.sumOfProducts(List.of(a, b), right, NEVER))
                    .isEqualTo(SparseSums.sumOfProducts(List.of(a, b), right, NEVER));
            assertThat(product(a, b).over(a, NEVER)).isEqualTo(b);
            assertThat(product(a, b).plus(homogeneous(random, ring, 29), NEVER).over(a, NEVER))
                    .isNull();
        }
        Multivariate a = of(ring, 1, 30, 0, 0, 1, 1, 28, 1, 3, 0, 0, 30);
        Multivariate b = of(ring, 1, 0, 2, 0, 1, 0, 0, 2);
        assertThat(Factoring.of(product(a, b), NEVER).irreducible()).containsExactlyInAnyOrder(a, b);
    }

    private static Multivariate homogeneous(Random random, Ring ring, int degree) {
        SparseSums sum = new SparseSums(ring);
        for (int i = 0; i < 20; i++) {
            int first = random.nextInt(degree + 1);
            int second = random.nextInt(degree - first + 1);
            sum.add(BigInteger.valueOf(1 + random.nextInt(9)), new int[] {first, second, degree - first - second});
        }
        return sum.polynomial();
    }

    /** The coefficients of {@code (q^40 - 1)^20 / (q - 1)^20} are far longer than those of either. */
    @Test
    void aQuotientMayHaveLongerCoefficientsThanTheDividend() {
        Multivariate dividend =
                product(Stream.generate(() -> of(ONE, 1, 40, -1, 0)).limit(20).toArray(Multivariate[]::new));
        Multivariate divisor =
                product(Stream.generate(() -> of(ONE, 1, 1, -1, 0)).limit(20).toArray(Multivariate[]::new));
        Multivariate quotient = dividend.over(divisor, NEVER);
        assertThat(quotient.coefficientBits()).isGreaterThan(90);
        assertThat(quotient.times(divisor, NEVER)).isEqualTo(dividend);
    }

    @Test
    void oneLongProductCanBeStopped() {
        Multivariate large = random(new Random(1), TWO, 100_000, 60, 1, 20);
        assertThatThrownBy(() -> large.times(large, Cancellation.afterSteps(20)))
                .isInstanceOf(Stopped.class);
    }

    private static void assertGcdIsTheLibrarys(Multivariate a, Multivariate b) {
        CommonFactor common = CommonFactor.of(a, b, NEVER);
        Multivariate expected = Library.gcd(a, b, NEVER);
        assertThat(product(common.gcd(), common.gcd().normaliser()))
                .isEqualTo(product(expected, expected.normaliser()));
        assertThat(product(common.gcd(), common.first())).isEqualTo(a);
        assertThat(product(common.gcd(), common.second())).isEqualTo(b);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 3", "0, 1, 40", "0, 2, 2", "0, 3, 2", "2, 1, 1", "2, 2, 1", "3, 2, 2", "2147483647, 2, 31"})
    void gcdsAreThoseOfTheLibrary(int characteristic, int variables, int bits) {
        Random random = new Random(variables);
        Supplier<Multivariate> next =
                () -> random(random, new Ring(variables, characteristic), 3, random.nextInt(3), 1, bits);
        for (int round = 0; round < 300; round++) {
            Multivariate shared = next.get();
            assertGcdIsTheLibrarys(product(shared, next.get()), product(shared, next.get()));
        }
    }

    /** Modulo the prime of the images, these lose their degree, or gain a common factor, or have another one. */
    @Test
    void noImageIsUnluckyForAGcd() {
        long p = Integer.MAX_VALUE;
        Multivariate vanishing = of(ONE, p, 1, 1, 0);
        Multivariate q1 = of(ONE, 1, 1, 1, 0);
        Multivariate q2 = of(ONE, 1, 1, 2, 0);
        Multivariate likeQ1 = of(ONE, 1, 1, p + 1, 0);
        assertGcdIsTheLibrarys(product(vanishing, q1), product(vanishing, q2));
        assertGcdIsTheLibrarys(product(vanishing, q1), product(q1, q2));
        assertGcdIsTheLibrarys(q1, likeQ1);
        assertGcdIsTheLibrarys(product(q1, q2), product(likeQ1, q2));
        assertGcdIsTheLibrarys(product(likeQ1, q2), product(likeQ1, of(ONE, 1, 1, 3, 0)));
    }

    @Test
    void noImageIsUnluckyForCancelling() {
        long p = Integer.MAX_VALUE;
        Multivariate q1 = of(ONE, 1, 1, 1, 0);
        Multivariate likeQ1 = of(ONE, 1, 1, p + 1, 0);
        Multivariate vanishing = of(ONE, p, 1, 1, 0);
        Factored denominator =
                new KnownFactors().factor(product(q1, q1, q1, vanishing, vanishing, of(ONE, -6, 1)), NEVER);
        Multivariate[] numerators = {
            product(q1, q1, vanishing, of(ONE, 4, 0)), product(q1, likeQ1, vanishing, of(ONE, 2 * p, 2))
        };
        assertThat(denominator.cancel(numerators, NEVER).expanded(NEVER))
                .isEqualTo(product(q1, q1, vanishing, of(ONE, 3, 1)));
        assertThat(numerators).containsExactly(product(q1, of(ONE, -2, 0)), product(likeQ1, of(ONE, -p, 2)));
    }

    @Test
    void whatIsTooLargeToFactorStillCancels() {
        Multivariate plus = of(ONE, 1, 600, 2, 0);
        Multivariate minus = of(ONE, 1, 600, -2, 0);
        Multivariate[] numerators = {product(plus, of(ONE, 1, 1, 5, 0)), plus};
        assertThat(new KnownFactors()
                        .factor(product(plus, minus), NEVER)
                        .cancel(numerators, NEVER)
                        .expanded(NEVER))
                .isEqualTo(minus);
        assertThat(numerators).containsExactly(of(ONE, 1, 1, 5, 0), ONE.one());
    }

    @Test
    void largePolynomialsAreProvedIrreducibleOrFactored() {
        Multivariate first = of(TWO, 1, 45, 3, 2, 4, 44, 1, 1, 1, 3, 0, 0);
        Multivariate second = of(TWO, 1, 5, 1, 1, 0, 6, 1, 1, 0, -2, 0, 0);
        Multivariate inOne = of(TWO, 1, 3, 0, 1, 1, 0, 5, 0, 0);
        assertThat(DegreePatterns.of(first, NEVER).provesIrreducible()).isTrue();
        for (Multivariate other : List.of(second, inOne)) {
            assertThat(DegreePatterns.of(product(first, other), NEVER).provesIrreducible())
                    .isFalse();
            Factoring.Parts parts = Factoring.of(product(first, other, other), NEVER);
            assertThat(parts.irreducible()).containsExactlyInAnyOrder(first, other);
            assertThat(parts.unsplit()).isEmpty();
        }
    }
}
