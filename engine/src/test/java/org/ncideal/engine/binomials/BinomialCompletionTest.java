package org.ncideal.engine.binomials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Confluence;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;

class BinomialCompletionTest {
    private static final Cancellation NEVER = Cancellation.NEVER;

    /** Monomials and binomials, some with a coefficient or a constant term, over the fields and orders of the samples. */
    private static Ideal random(Random random) {
        Algebra sample = Samples.random(random).algebra();
        Field constants = Field.of(sample.field().characteristic(), List.of());
        Algebra algebra = new Algebra(constants, sample.names(), sample.order(), sample.involution());
        boolean homogeneous = random.nextInt(3) == 0;
        List<Polynomial> generators = new ArrayList<>();
        for (int count = 2 + random.nextInt(3); count > 0; count--) {
            int length = 2 + random.nextInt(4);
            Polynomial.Sum sum = new Polynomial.Sum(algebra);
            sum.add(algebra.field().of(1 + random.nextInt(7) / 6), Samples.word(random, algebra.letters(), length));
            sum.add(
                    algebra.field().of(random.nextInt(5) == 0 ? random.nextInt(4) : -1),
                    Samples.word(random, algebra.letters(), homogeneous ? length : random.nextInt(5)));
            generators.add(sum.polynomial());
        }
        Ideal ideal = new Ideal(algebra, generators);
        return ideal.isHomogeneous() ? ideal : ideal.graded();
    }

    private static Basis plain(Ideal ideal, int bound) {
        return Algorithm.BUCHBERGER_CHAIN
                .start(ideal, ModuleOrder.Kind.TOP, bound, new Workers(1))
                .finish(NEVER);
    }

    @Test
    void agreesWithBuchbergerWhenFreshInterruptedOrResumed() {
        int interruptions = 0;
        int resumed = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            Ideal ideal = random(random);
            assertThat(BinomialCompletion.suits(ideal)).isTrue();
            int bound = 3 + random.nextInt(8);
            Basis expected = plain(ideal, bound);
            assertSame(Samples.basis(ideal, bound), expected, "a fresh run");

            Run<Basis> run = DegreeLadder.auto(ideal, bound, new Workers(2));
            interruptions += Samples.interruptedly(random, token -> run.finish(token) != null);
            assertSame(run.result(NEVER), expected, "interrupting");

            Ideal fewer = new Ideal(ideal.algebra(), ideal.generators().subList(0, 2));
            DegreeLadder ladder = DegreeLadder.auto(ideal, bound, new Workers(1));
            resumed += ladder.resumeFrom(Samples.basis(fewer, 3 + random.nextInt(4))) ? 1 : 0;
            Samples.interruptedly(random, token -> ladder.finish(token) != null);
            assertSame(ladder.result(NEVER), expected, "resuming");
        }
        assertThat(interruptions).isGreaterThan(5000);
        assertThat(resumed).isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aGroupOfOrder10752HasThatManyNormalWords(int threads) {
        Ideal ideal = Samples.ideal(
                "abc", "aa - 1", "bc - 1", "cb - 1", "bb - c", "ab".repeat(7) + " - 1", "acab".repeat(8) + " - 1");
        Basis basis =
                DegreeLadder.auto(ideal, Ideal.UNBOUNDED, new Workers(threads)).finish(NEVER);
        assertThat(basis.extent().isComplete()).isTrue();
        assertThat(Confluence.firstFailure(ideal, basis.elements(), 0, Ideal.UNBOUNDED, NEVER))
                .isEmpty();
        List<Word> normal = new ArrayList<>(List.of(Word.EMPTY));
        for (int i = 0; i < normal.size(); i++) {
            for (int letter = 0; letter < 3; letter++) {
                Word longer = normal.get(i).times(Word.of(letter));
                if (!basis.rules(Cancellation.NEVER).index().occursIn(longer)) {
                    normal.add(longer);
                }
            }
        }
        assertThat(normal).hasSize(10_752);
    }

    @Test
    void aRoundThatIsDroppedForLackOfMemoryIsRepeated() {
        Ideal ideal = Samples.ideal("xyz", "xyzx - yyz", "zxyy - xz", "xxzyz - y");
        Run<Basis> run = DegreeLadder.auto(ideal, 12, new Workers(1));
        int stops = 0;
        for (; !run.isFinished(); stops++) {
            AtomicInteger left = new AtomicInteger((int) Math.pow(1.2, stops));
            try {
                run.finish(() -> {
                    if (left.decrementAndGet() < 0) {
                        throw new Stopped(Stopped.Reason.MEMORY);
                    }
                });
            } catch (Stopped stopped) {
                assertThat(stopped.reason()).isEqualTo(Stopped.Reason.MEMORY);
            }
        }
        assertThat(stops).isGreaterThan(30);
        assertSame(run.result(NEVER), plain(ideal, 12), "dropping");
    }

    @Test
    void aCollapseEndsInTheWholeAlgebra() {
        Basis basis = Samples.basis(Samples.ideal("xy", "xy - 1", "yx - 2"), Ideal.UNBOUNDED);
        assertThat(Samples.printed(basis.elements())).containsExactly("1");
        assertThat(basis.extent().isComplete()).isTrue();
    }
}
