package org.ncideal.engine.scalars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.Specialisation;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;

class ProvisosTest {
    private static final Field FIELD = Field.of(0, List.of("q"));
    private static final Algebra ALGEBRA = Samples.algebra(FIELD, "xy");
    private static final Scalar Q = FIELD.parameter(0);
    private static final int DEGREE = 4;

    private static List<Specialisation> points(int characteristic) {
        return Stream.of(-2, -1, 0, 1, 2)
                .map(q -> new Specialisation(Field.of(characteristic, List.of()), q))
                .toList();
    }

    private static Scalar linear(long slope, long constant) {
        return Q.times(FIELD.of(slope)).plus(FIELD.of(constant));
    }

    private static Scalar power(Scalar base, int exponent) {
        return Stream.generate(() -> base).limit(exponent).reduce(Scalar::times).orElseThrow();
    }

    private static Polynomial homogeneous(Random random, int degree) {
        Polynomial.Sum sum = new Polynomial.Sum(ALGEBRA);
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            Scalar below = random.nextInt(5) == 0 ? linear(1 + random.nextInt(2), random.nextInt(3)) : FIELD.one();
            sum.add(
                    linear(random.nextInt(3), random.nextInt(5) - 2).times(below.inverse()),
                    Samples.word(random, 2, degree));
        }
        return sum.polynomial();
    }

    private static Ideal ideal(Random random) {
        return new Ideal(
                ALGEBRA,
                Stream.generate(() -> homogeneous(random, 2))
                        .limit(1 + random.nextInt(2))
                        .toList());
    }

    private static Provisos ofInverse(Scalar scalar) {
        return ALGEBRA.constant(scalar.inverse()).provisos(NEVER);
    }

    @Test
    void aDenominatorWithParametersNamesItsPrimesToo() {
        assertThat(ofInverse(FIELD.of(2))).isEqualTo(new Provisos(List.of(), List.of(BigInteger.TWO)));
        assertThat(ofInverse(linear(2, 0))).isEqualTo(new Provisos(List.of(Q), List.of(BigInteger.TWO)));
        assertThat(ofInverse(linear(-2, -1))).isEqualTo(new Provisos(List.of(linear(2, 1)), List.of()));
        assertThat(ALGEBRA.constant(linear(2, 0)).provisos(NEVER)).isEqualTo(Provisos.NONE);
        assertThat(ofInverse(linear(6, 6)).and(ofInverse(linear(2, 0))))
                .hasToString("Provisos[nonzero=[q, (q + 1)], primes=[2, 3]]");
    }

    @Test
    void oneSimplestCoefficientKeepsAPolynomialNonzero() {
        Polynomial x = ALGEBRA.term(linear(1, -1), Word.of(0));
        Polynomial y = ALGEBRA.term(power(linear(1, 2), 2), Word.of(1));
        assertThat(x.plus(y).provisosOfBeingNonzero(NEVER).nonzero()).containsExactly(linear(1, -1));
        assertThat(x.plus(ALGEBRA.constant(FIELD.of(Long.MAX_VALUE).inverse())).provisosOfBeingNonzero(NEVER))
                .isEqualTo(Provisos.NONE);
        assertThat(x.plus(ALGEBRA.constant(Q.inverse()))
                        .provisosOfBeingNonzero(NEVER)
                        .nonzero())
                .containsExactly(Q);
    }

    @Test
    void rootsOfUnityAreSplitOffAndTheRestIsLeftWholeWhenItIsLarge() {
        Scalar roots = power(Q, 360).plus(FIELD.of(-1));
        // 360 has 24 divisors.
        assertThat(ofInverse(roots).nonzero()).hasSize(24);
        assertThat(ofInverse(roots).nonzero().stream().reduce(Scalar::times)).contains(roots);
        Scalar large = power(Q, 360).plus(FIELD.of(-4));
        assertThat(ofInverse(large.times(power(linear(1, 1), 3)).times(Q)).nonzero())
                .containsExactly(Q, linear(1, 1), large);
        Scalar huge = power(Q, 5040).plus(FIELD.of(-1));
        assertThat(ofInverse(huge).nonzero()).containsExactly(huge);
        assertThat(ofInverse(linear(1, 2).times(linear(3, 1))).nonzero()).containsExactly(linear(1, 2), linear(3, 1));
    }

    @Test
    void productsInTwoParametersOfTheSizeThatSklyaninAlgebrasGiveAreFactored() {
        Field field = Field.of(0, List.of("a", "b"));
        Scalar a = field.parameter(0);
        Scalar b = field.parameter(1);
        Scalar first = power(a, 6).times(power(b, 3)).plus(b).plus(field.one());
        Scalar second = power(a, 15).times(power(b, 9)).plus(power(b, 18)).plus(a);
        assertThat(Provisos.ofDenominators(field, Stream.of(first.times(second).inverse()), NEVER)
                        .nonzero())
                .containsExactly(first, second);
    }

    @Test
    void primesAreFoundInHugePowersAndLargeOnesStayTogether() {
        BigInteger large = BigInteger.valueOf(1_000_003L * 1_000_033L);
        List<BigInteger> denominators =
                List.of(BigInteger.valueOf(12).pow(30_001), large.multiply(BigInteger.TEN), large);
        assertThat(Primes.dividing(denominators, NEVER))
                .containsExactly(BigInteger.TWO, BigInteger.valueOf(3), BigInteger.valueOf(5), large);
    }

    @Test
    void aProofHoldsAtEveryPointThatMeetsItsProvisos() {
        int excluded = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Ideal ideal = ideal(random);
            List<Polynomial> members = Samples.basis(ideal, DEGREE).elements();
            for (Theorem theorem : Prover.of(ideal).proving(members, DEGREE).finish(NEVER)) {
                Proof proof = Proof.of(theorem, NEVER);
                Provisos provisos = proof.provisos(NEVER);
                for (Specialisation point : points(List.of(0, 2, 3).get(seed % 3))) {
                    if (point.meets(provisos)) {
                        assertHolds(proof, ideal, point);
                    } else {
                        excluded++;
                    }
                }
            }
        }
        assertThat(excluded).isBetween(50, 500);
    }

    private static void assertHolds(Proof proof, Ideal ideal, Specialisation point) {
        List<Polynomial> cited = new ArrayList<>(ideal.generators());
        for (Proof.Step step : proof.steps()) {
            ModuleElement.Sum certificate = new ModuleElement.Sum();
            step.certificate().terms().forEach((term, c) -> certificate.add(term, point.of(c)));
            Polynomial stated = point.of(step.polynomial());
            assertThat(Theorem.expand(stated.algebra(), certificate.element(), i -> point.of(cited.get(i)), NEVER))
                    .isEqualTo(stated);
            cited.add(step.polynomial());
        }
    }

    @Test
    void aNonMemberStaysOneAtEveryPointThatMeetsItsProvisos() {
        int checked = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Ideal ideal = ideal(random);
            Polynomial claim = homogeneous(random, 3);
            Basis basis = Samples.basis(ideal, DEGREE);
            Polynomial remainder = basis.normalForm(claim, NEVER).polynomial();
            if (remainder.isZero()) {
                continue;
            }
            Provisos provisos = new Provisos(basis.assumedNonzero(), List.of())
                    .and(claim.provisos(NEVER))
                    .and(remainder.provisosOfBeingNonzero(NEVER));
            for (Specialisation point :
                    points(0).stream().filter(point -> point.meets(provisos)).toList()) {
                Polynomial special = Samples.basis(point.of(ideal), DEGREE)
                        .normalForm(point.of(claim), NEVER)
                        .polynomial();
                assertThat(special.isZero()).as("seed %d at %s", seed, point).isFalse();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    @Test
    void whatCannotBeExpressedStaysSoAtEveryPointThatMeetsItsProvisos() {
        Set<Integer> kept = Set.of(0);
        int checked = 0;
        int expressible = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Ideal ideal = ideal(random);
            Polynomial goal = homogeneous(random, 3);
            if (!(Prover.keeping(ideal, kept).expressing(goal, kept, DEGREE).finish(NEVER)
                    instanceof Prover.NotFound none)) {
                continue;
            }
            assertThat(none.certain()).isTrue();
            for (Specialisation point : points(0)) {
                if (point.meets(new Provisos(ideal.divisors().factors(NEVER), List.of()).and(goal.provisos(NEVER)))) {
                    boolean found = Prover.keeping(point.of(ideal), kept)
                                    .expressing(point.of(goal), kept, DEGREE)
                                    .finish(NEVER)
                            instanceof Prover.Expressed;
                    assertThat(found && point.meets(none.provisos()))
                            .as("seed %d at %s", seed, point)
                            .isFalse();
                    checked += point.meets(none.provisos()) ? 1 : 0;
                    expressible += found ? 1 : 0;
                }
            }
        }
        assertThat(checked).isGreaterThan(100);
        assertThat(expressible).isGreaterThan(10);
    }
}
