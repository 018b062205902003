package org.ncideal.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.NumberFields;
import org.ncideal.engine.Samples;
import org.ncideal.engine.Specialisation;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.parameters.Library;
import org.ncideal.engine.parameters.Multivariate;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Point;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.RationalFunction;
import org.ncideal.engine.scalars.Scalar;

class SyzygyCriterionTest {
    private static final Ideal SKLYANIN =
            Samples.ideal("zyx", "3yz + 7zy + 11xx", "3zx + 7xz + 11yy", "3xy + 7yx + 11zz");

    /** A run with the criterion in every degree. */
    private static final class Eager {
        final TableCompletion completion;
        final Divisors divisors;
        private final Ideal ideal;
        private int released = -1;

        Eager(Ideal ideal, int bound, int threads) {
            this.ideal = ideal;
            this.divisors = ideal.divisors();
            this.completion = new TableCompletion(ideal, bound, divisors, Ledger.NONE, new Workers(threads), true);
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
        for (int seed = 0; seed < 400; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            skipped += ideal.isHomogeneous() ? skippedRightly(ideal, 7, 1 + seed % 3) : 0;
        }
        assertThat(skipped).isGreaterThan(300);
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
    @CsvSource({
        "QQ, 1, 5, 40",
        "QQ, 2, 4, 30",
        "QQ, 9, 4, 6",
        "QQ(q), 1, 4, 8",
        "QQ(i), 1, 4, 30",
        "GF(101)(q), 2, 4, 30"
    })
    void noPointIsUnlucky(String name, int points, int degree, int ideals) {
        Field field = name.equals("QQ(i)")
                ? NumberFields.plain("QQ(i) where i^2 = -1")
                : Field.of(name.startsWith("GF") ? 101 : 0, name.endsWith("(q)") ? List.of("q") : List.of());
        Scalar vanishing = field.one();
        for (int number = 0; number < points; number++) {
            Point point = field.point(number, NEVER).orElseThrow();
            Scalar unknown = name.equals("QQ")
                    ? field.of(point.residues().characteristic())
                    : name.equals("QQ(i)") ? field.number(0) : field.parameter(0);
            vanishing =
                    vanishing.times(unknown.plus(field.of(-point.value(unknown).value())));
            assertThat(point.value(vanishing).isZero()).isTrue();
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
        for (int seed = 0; seed < ideals; seed++) {
            Random random = new Random(seed);
            skipped += skippedRightly(
                    quadrics(field, random, () -> choices.get(random.nextInt(choices.size()))), degree, 1);
        }
        // After eight points it gives up.
        assertThat(skipped > 0).isEqualTo(points < 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"QQ(i) where i^2 = -1", "QQ(r, s) where r^2 = 2, s^3 = r + 1", "QQ(q, r) where r^2 = q"})
    void worksOverAlgebraicNumbers(String name) {
        Field field = NumberFields.plain(name);
        Algebra algebra = Samples.algebra(field, "zyx");
        Scalar number = field.number(field.numbers().size() - 1);
        List<Polynomial> generators = Stream.of("yz 2zy+xx", "zx 2xz+yy", "xy 2yx+zz")
                .map(text -> Samples.polynomial(algebra, text.substring(0, 2))
                        .times(number)
                        .plus(Samples.polynomial(algebra, text.substring(3))))
                .toList();
        assertThat(skippedRightly(new Ideal(algebra, generators), 5, 1)).isPositive();
    }

    /** Off the conditions, the basis at a point must be the generic one at that point, though most overlaps were skipped. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAssumptionsSufficeAndAreIrreducible(boolean eager) {
        Field field = Field.of(0, List.of("a", "b"));
        Scalar a = field.parameter(0);
        Scalar b = field.parameter(1);
        List<Scalar> choices = List.of(
                field.one(),
                field.of(-1),
                a,
                b,
                a.plus(b),
                a.plus(field.one()),
                b.plus(field.of(-2)).inverse());
        int off = 0;
        int changed = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Ideal ideal = quadrics(field, random, () -> choices.get(random.nextInt(choices.size())));
            Eager run = new Eager(ideal, 4, 1);
            Basis auto = eager ? null : Samples.basis(ideal, 4);
            List<Polynomial> generic = eager ? run.through(4, NEVER) : auto.elements();
            List<Scalar> assumed = eager ? run.divisors.factors(NEVER) : auto.assumedNonzero();
            for (Scalar factor : assumed) {
                Multivariate polynomial = ((RationalFunction) factor).numerator();
                assertThat(Library.factors(polynomial)).isIn(List.of(), List.of(new Library.Power(polynomial, 1)));
            }
            for (int k = 0; k < 49; k++) {
                Specialisation point = new Specialisation(Field.QQ, k / 7 - 3, k % 7 - 3);
                if (point.meets(new Provisos(assumed, List.of()))) {
                    assertThat(Samples.basis(point.of(ideal), 4).elements())
                            .isEqualTo(generic.stream().map(point::of).toList());
                    off++;
                } else if (k % 7 - 3 != 2) {
                    changed += Samples.basis(point.of(ideal), 4).elements().size() == generic.size() ? 0 : 1;
                }
            }
        }
        assertThat(off).isGreaterThan(500);
        assertThat(changed).isGreaterThan(100);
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
    void staysOutOfTheDegreesThatAnEarlierBasisCovers() {
        Ideal fewer = new Ideal(SKLYANIN.algebra(), SKLYANIN.generators().subList(0, 2));
        TableCompletion completion = new Eager(SKLYANIN, 8, 1).completion;
        completion.assume(plainly(fewer, 6), 6, NEVER);
        completion.add(SKLYANIN.generators().get(2));
        completion.completeThrough(6, NEVER);
        assertThat(completion.statistics().discardedBy(Statistics.Criterion.SYZYGY))
                .isZero();
        completion.completeThrough(8, NEVER);
        assertThat(completion.statistics().discardedBy(Statistics.Criterion.SYZYGY))
                .isPositive();
        assertThat(completion.elements(8, NEVER)).isEqualTo(plainly(SKLYANIN, 8));
    }

    /** With this many elements, the search in all degrees would take many times as long as the completion. */
    @Test
    void givesUpWhereItCostsMoreThanItSaves() {
        Ideal braid = Samples.ideal("xyz", "yxy - zyz", "xyx - zxy", "zxz - yzx", "xxx + yyy + zzz + xyz");
        Eager run = new Eager(braid, 12, 1);
        run.through(11, NEVER);
        long skipped = run.skipped();
        assertThat(skipped).isPositive();
        assertThat(run.through(12, NEVER)).isEqualTo(Samples.basis(braid, 12).elements());
        assertThat(run.skipped()).isEqualTo(skipped);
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
