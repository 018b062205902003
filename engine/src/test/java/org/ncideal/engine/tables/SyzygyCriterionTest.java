package org.ncideal.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

class SyzygyCriterionTest {
    private static final Ideal SKLYANIN =
            Samples.ideal("zyx", "3yz + 7zy + 11xx", "3zx + 7xz + 11yy", "3xy + 7yx + 11zz");

    /** A run with the criterion in every degree. */
    private static final class Eager {
        final TableCompletion completion;
        private final Ideal ideal;
        private int released = -1;

        Eager(Ideal ideal, int bound, int threads) {
            this.ideal = ideal;
            this.completion =
                    new TableCompletion(ideal, bound, ideal.divisors(), Ledger.NONE, new Workers(threads), true);
        }

        List<Polynomial> through(int bound, Cancellation cancellation) {
            completion.completeThrough(released, cancellation);
            while (released < bound) {
                released++;
                ideal.generators().stream()
                        .filter(f -> !f.isZero() && f.degree() == released)
                        .forEach(completion::add);
                completion.completeThrough(released, cancellation);
            }
            return completion.elements(bound, cancellation);
        }

        long skipped() {
            return completion.statistics().discardedBy(Statistics.Criterion.SYZYGY);
        }
    }

    private static List<Polynomial> plainly(Ideal ideal, int bound) {
        return Algorithm.BUCHBERGER_CHAIN
                .start(ideal, ModuleOrder.Kind.TOP, bound, new Workers(1))
                .finish(NEVER)
                .elements()
                .stream()
                .filter(g -> g.degree() <= bound)
                .toList();
    }

    private static long skippedRightly(Ideal ideal, int bound, int threads) {
        Eager run = new Eager(ideal, bound, threads);
        assertThat(run.through(bound, NEVER))
                .as("%s", ideal)
                .containsExactlyInAnyOrderElementsOf(plainly(ideal, bound));
        return run.skipped();
    }

    private static Ideal quadrics(Field field, Random random, Supplier<Scalar> coefficient) {
        Algebra algebra = Samples.algebra(field, "xyz");
        List<Polynomial> generators = new ArrayList<>();
        while (generators.size() < 3) {
            Polynomial.Sum sum = new Polynomial.Sum(algebra);
            for (int term = 0; term < 3; term++) {
                sum.add(coefficient.get(), Samples.word(random, 3, 2));
            }
            generators.add(sum.polynomial());
        }
        return new Ideal(algebra, generators);
    }

    @Test
    void changesNoBasisOfARandomIdeal() {
        long skipped = 0;
        for (int seed = 0; seed < 700; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            skipped += ideal.isHomogeneous() ? skippedRightly(ideal, 7, 1 + seed % 3) : 0;
        }
        assertThat(skipped).isGreaterThan(500);
    }

    /** Its one syzygy is in degree 3, and all higher ones follow from that. */
    @Test
    void leavesASklyaninAlgebraOneReductionToZero() {
        Eager run = new Eager(SKLYANIN, 9, 2);
        assertThat(run.through(9, NEVER)).isEqualTo(plainly(SKLYANIN, 9));
        assertThat(run.completion.statistics().zeroReductions()).isEqualTo(1);
    }

    @Test
    void startsByItselfOnceTheNumbersAreLong() {
        assertThat(Samples.basis(SKLYANIN, 6).statistics().discardedBy(Statistics.Criterion.SYZYGY))
                .isZero();
        assertThat(Samples.basis(SKLYANIN, 12).statistics().discardedBy(Statistics.Criterion.SYZYGY))
                .isPositive();
    }

    /**
     * Each coefficient is 0 or 1 at the first points, or has a pole there. So the ideal degenerates at them, ranks drop,
     * and the basis is often not even defined.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void noPointIsUnlucky(int points) {
        Field field = Field.QQ;
        Scalar vanishing = field.one();
        for (int number = 0; number < points; number++) {
            vanishing = vanishing.times(
                    field.of(field.point(number).orElseThrow().residues().characteristic()));
        }
        List<Scalar> choices = List.of(
                field.one(),
                field.one(),
                field.of(-1),
                field.of(-1),
                vanishing,
                vanishing.plus(field.one()),
                vanishing.plus(field.of(-1)),
                vanishing.inverse());
        long skipped = 0;
        for (int seed = 0; seed < 60 / points; seed++) {
            Random random = new Random(seed);
            skipped += skippedRightly(
                    quadrics(field, random, () -> choices.get(random.nextInt(choices.size()))), points == 1 ? 5 : 4, 1);
        }
        // After eight points it gives up.
        assertThat(skipped > 0).isEqualTo(points < 8);
    }

    @Test
    void wordsBeyondTheSortKeysAreOrdered() {
        assertThat(skippedRightly(Samples.ideal("xy", "yxy - 2xyx"), 70, 1)).isPositive();
    }

    @Test
    void goesOnAfterAStop() {
        Eager whole = new Eager(SKLYANIN, 8, 1);
        List<Polynomial> expected = whole.through(8, NEVER);
        for (int seed = 0; seed < 10; seed++) {
            Eager run = new Eager(SKLYANIN, 8, 1 + seed % 2);
            assertThat(Samples.interruptedly(new Random(seed), token -> run.through(8, token) != null))
                    .isGreaterThan(20);
            assertThat(run.through(8, NEVER)).isEqualTo(expected);
            assertThat(run.skipped()).isEqualTo(whole.skipped());
        }
    }

    @Test
    void givesWayWhenMemoryIsShort() {
        Eager run = new Eager(SKLYANIN, 8, 1);
        run.through(7, NEVER);
        long skipped = run.skipped();
        AtomicInteger polls = new AtomicInteger();
        List<Polynomial> basis = run.through(8, () -> {
            if (polls.incrementAndGet() == 1_000) {
                throw new Stopped(Stopped.Reason.MEMORY);
            }
        });
        assertThat(basis).isEqualTo(plainly(SKLYANIN, 8));
        assertThat(run.skipped()).isEqualTo(skipped);
    }
}
