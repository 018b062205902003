package org.ncideal.engine.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;
import static org.ncideal.engine.Samples.assertSame;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;

class AlgorithmsTest {
    private static final String[] BRAID = {"yxy - zyz", "xyx - zxy", "zxz - yzx", "xxx + yyy + zzz + xyz"};

    /** Where truncations depend on the path, a complete basis must still account for the other one. */
    private static void assertAgree(Basis actual, Basis expected, Object what) {
        if (Samples.hasUniqueTruncations(expected.ideal())
                || (actual.extent().isComplete() && expected.extent().isComplete())) {
            assertSame(actual, expected, what);
        } else if (actual.extent().isComplete() || expected.extent().isComplete()) {
            Basis complete = actual.extent().isComplete() ? actual : expected;
            assertThat((complete == actual ? expected : actual).elements())
                    .as("%s of %s", what, expected.ideal())
                    .allMatch(g -> complete.normalForm(g, NEVER).polynomial().isZero());
        }
    }

    @Test
    void findsThePapersInfiniteBasis() {
        Basis basis = Samples.basis(Samples.ideal("xy", "xyx - xy"), 7);
        assertThat(Samples.printed(basis.elements()))
                .containsExactly("x*y*x - x*y", "x*y^2*x - x*y^2", "x*y^3*x - x*y^3", "x*y^4*x - x*y^4");
        assertThat(basis.extent()).isEqualTo(new Extent(Extent.Status.PARTIAL, 7));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void completesAlthoughTheSignatureBasisIsInfinite(Algorithm algorithm) {
        Ideal ideal = Samples.ideal("xy", "xyx - xy", "yxy", "xyy - xxy");
        Basis basis = algorithm
                .start(ideal, ModuleOrder.Kind.TOP, Ideal.UNBOUNDED, new Workers(1))
                .finish(NEVER);
        assertThat(Samples.printed(basis.elements())).containsExactly("x^2*y", "x*y*x - x*y", "x*y^2", "y*x*y");
        assertThat(basis.extent().isComplete()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SIGNATURE"})
    void eliminatesAlthoughTheBasisInTheDegreeOrderIsInfinite(Algorithm algorithm) {
        MonomialOrder order = new MonomialOrder(new int[] {1, 1, 1}, new int[] {0, 0, 1});
        Ideal ideal = Samples.ideal(new Algebra(Field.QQ, List.of("x", "y", "z"), order, false), "yxy - xyx - z");
        assertThat(Samples.basis(ideal.graded(), 8).extent().isComplete()).isFalse();
        Basis basis = algorithm
                .start(ideal, ModuleOrder.Kind.DTOP, Ideal.UNBOUNDED, new Workers(1))
                .finish(Cancellation.afterSteps(1_000_000));
        assertThat(Samples.printed(basis.elements())).containsExactly("z - y*x*y + x*y*x");
        assertThat(basis.extent().isComplete()).isTrue();
    }

    @Test
    void tailsAreReducedByLowerElementsOfTheSameBatch() {
        Ideal ideal = Samples.ideal("xyz", "zzz + zyx", "zzz + zyx + zy - xy");
        assertThat(Samples.printed(Samples.basis(ideal, 3).elements())).containsExactly("z*y - x*y", "z^3 + x*y*x");
    }

    @Test
    void tablesAgreeWhenLeadingTermsCancel() {
        for (int seed = 0; seed < 600; seed++) {
            Ideal sample = Samples.random(new Random(seed));
            Polynomial first = sample.generators().get(0);
            Ideal ideal = new Ideal(
                    sample.algebra(),
                    sample.generators().stream()
                            .map(f -> f.equals(first) ? f : f.plus(first))
                            .toList());
            int bound = 3 + seed % 3;
            assertAgree(
                    Samples.basis(ideal, bound),
                    Algorithm.BUCHBERGER
                            .start(ideal, ModuleOrder.Kind.TOP, bound, new Workers(1))
                            .finish(NEVER),
                    seed);
        }
    }

    @Test
    void allAgreeOnRandomIdeals() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            int bound = 2 + random.nextInt(5);
            Basis expected = Samples.basis(ideal, bound);
            assertThat(Confluence.firstFailure(ideal, expected.elements(), 0, bound, NEVER))
                    .isEmpty();
            for (Algorithm algorithm : Algorithm.values()) {
                if (algorithm != Algorithm.LABELLED || bound <= 4) {
                    assertAgree(
                            algorithm
                                    .start(
                                            ideal,
                                            List.of(ModuleOrder.Kind.values()).get(seed % 4),
                                            bound,
                                            new Workers(3))
                                    .finish(NEVER),
                            expected,
                            algorithm);
                }
            }
        }
    }

    @Test
    void aCompleteBasisHasNoFailingAmbiguityOfAnyDegree() {
        int complete = 0;
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            Basis basis = Samples.basis(ideal, 6);
            if (basis.extent().isComplete()) {
                complete++;
                assertThat(Confluence.firstFailure(ideal, basis.elements(), 0, Ideal.UNBOUNDED, NEVER))
                        .isEmpty();
                assertSame(
                        Algorithm.SIGNATURE
                                .start(ideal, ModuleOrder.Kind.DTOP, Ideal.UNBOUNDED, new Workers(1))
                                .finish(NEVER),
                        basis,
                        "signatures");
            }
        }
        assertThat(complete).isGreaterThan(100);
    }

    @Test
    void resumingEqualsAFreshStart() {
        int resumed = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            Ideal fewer = new Ideal(
                    ideal.algebra(),
                    ideal.generators()
                            .subList(0, 1 + random.nextInt(ideal.generators().size())));
            int bound = 2 + random.nextInt(5);
            DegreeLadder ladder = DegreeLadder.auto(ideal, bound, new Workers(1));
            resumed += ladder.resumeFrom(Samples.basis(fewer, 2 + random.nextInt(4))) ? 1 : 0;
            Samples.interruptedly(random, token -> ladder.finish(token) != null);
            assertSame(ladder.result(NEVER), Samples.basis(ideal, bound), "resuming");
        }
        assertThat(resumed).isGreaterThan(150);
    }

    @Test
    void raisingTheDegreeRepeatsNoReduction() {
        Ideal ideal = Samples.ideal("xyz", BRAID);
        Basis low = Samples.basis(ideal, 7);
        DegreeLadder ladder = DegreeLadder.auto(ideal, 8, new Workers(1));
        assertThat(ladder.resumeFrom(low)).isTrue();
        assertThat(ladder.finish(NEVER).statistics().sPolynomials())
                .isEqualTo(Samples.basis(ideal, 8).statistics().sPolynomials()
                        - low.statistics().sPolynomials());
    }

    @Test
    void threadsChangeNothingWhereTheyShareRealWork() {
        Ideal large = Samples.ideal(
                "zyx", BRAID[0], BRAID[1], BRAID[2], "xxx - 2yyy + 3zzz - 4xyz + 5xzz - 6xyy + 7xxz - 8xxy");
        Ideal multigraded = Samples.ideal(
                "abc",
                "abb - 2bab + bba",
                "ac - ca",
                "aab - 2aba + baa",
                "bccc - 3cbcc + 3ccbc - cccb",
                "bbbc - 3bbcb + 3bcbb - cbbb");
        for (Ideal ideal : List.of(large, multigraded)) {
            int bound = ideal.equals(large) ? 8 : 11;
            Basis expected = Algorithm.BUCHBERGER_CHAIN
                    .start(ideal, ModuleOrder.Kind.TOP, bound, new Workers(1))
                    .finish(NEVER);
            for (int threads : new int[] {1, 2, 5}) {
                assertSame(
                        DegreeLadder.auto(ideal, bound, new Workers(threads)).finish(NEVER),
                        expected,
                        threads + " threads");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 3", "1, 8", "700, 3"})
    void tablesEliminateInHomogeneousIdeals(int weight, int blocks) {
        int[] weights = IntStream.range(0, 8).map(letter -> weight).toArray();
        int[] blockOf = IntStream.range(0, 8)
                .map(letter -> Math.max(0, letter - 8 + blocks))
                .toArray();
        Algebra algebra =
                new Algebra(Field.QQ, List.of("abcdexyz".split("", 8)), new MonomialOrder(weights, blockOf), false);
        Ideal ideal = Samples.ideal(algebra, BRAID);
        assertSame(
                Samples.basis(ideal, 8 * weight),
                Algorithm.BUCHBERGER_CHAIN
                        .start(ideal, ModuleOrder.Kind.TOP, 8 * weight, new Workers(1))
                        .finish(NEVER),
                "tables");
    }

    @Test
    void droppingTheTablesForLackOfMemoryChangesNothing() {
        assertDroppingChangesNothing(Samples.ideal("xyz", BRAID), 0, 9);
        // This one is graded by each letter, so the rows of its last degrees go first.
        assertDroppingChangesNothing(
                Samples.ideal(
                        "xyz",
                        "xxy - 2xyx + yxx",
                        "xyy - 2yxy + yyx",
                        "yyz - 2yzy + zyy",
                        "yzz - 2zyz + zzy",
                        "xxz - 2xzx + zxx",
                        "xzz - 2zxz + zzx"),
                9,
                10);
    }

    private static void assertDroppingChangesNothing(Ideal ideal, int undisturbed, int bound) {
        AtomicInteger polls = new AtomicInteger();
        Run<Basis> run = DegreeLadder.auto(ideal, bound, new Workers(2));
        while (run.extent().degree() < undisturbed) {
            run.advance(NEVER);
        }
        while (!run.isFinished()) {
            try {
                run.advance(() -> {
                    if (polls.incrementAndGet() % 5_000 == 0 && polls.get() < 40_000) {
                        throw new Stopped(Stopped.Reason.MEMORY);
                    }
                });
            } catch (Stopped stopped) {
                assertThat(stopped.reason()).isEqualTo(Stopped.Reason.MEMORY);
            }
        }
        assertThat(polls.get()).isGreaterThan(15_000);
        assertSame(run.result(NEVER), Samples.basis(ideal, bound), "dropping");
    }

    /** These differ from a smaller ideal only by a multiple of the numbers that a modular or word-sized method would use. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2147483647",
                "4294967296",
                "4611686018427387904",
                "18446744073709551616",
                "9903519940736477367306812281"
            })
    void noModulusIsUnlucky(String multiple) {
        Ideal ideal = Samples.ideal("xy", "yy - xy", "yy - xy + " + multiple + "xx");
        assertThat(Samples.printed(Samples.basis(ideal, 2).elements())).containsExactly("x^2", "y^2 - x*y");
    }

    @Test
    void wordsAndAlphabetsOfAnySizeWork() {
        Algebra algebra = Algebra.of(
                Field.QQ, IntStream.range(0, 70_000).mapToObj(i -> "x" + i).toList());
        Polynomial first = algebra.word(Word.of(69_999, 66_000)).minus(algebra.word(Word.of(1)));
        Polynomial second = algebra.word(Word.of(66_000, 5)).minus(algebra.word(Word.of(2)));
        assertThat(Samples.printed(Samples.basis(new Ideal(algebra, List.of(first, second)), Ideal.UNBOUNDED)
                        .elements()))
                .contains("x69999*x2 - x1*x5");
        assertThat(Samples.printed(Samples.basis(
                                Samples.ideal("x", "x".repeat(1001) + " - 1", "x".repeat(770) + " - 1"),
                                Ideal.UNBOUNDED)
                        .elements()))
                .containsExactly("x^77 - 1");
        assertThat(Samples.basis(Samples.ideal("st", "tst - sts"), 300).elements())
                .hasSize(297);
    }
}
