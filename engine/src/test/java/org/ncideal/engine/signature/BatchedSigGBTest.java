package org.ncideal.engine.signature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ncideal.engine.NumberFields;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;

/** The plain run is the oracle. */
class BatchedSigGBTest {
    private static final Cancellation NEVER = Cancellation.NEVER;

    private static List<Map.Entry<ModuleTerm, Polynomial>> labelled(SignatureBasis basis) {
        return Stream.concat(basis.elements().stream(), basis.syzygies().stream())
                .map(entry -> Map.entry(entry.signature(), entry.polynomial()))
                .toList();
    }

    private static void assertSame(SignatureBasis actual, SignatureBasis expected) {
        assertThat(labelled(actual)).as("%s", expected.ideal()).isEqualTo(labelled(expected));
        assertThat(actual.extent()).as("%s", expected.ideal()).isEqualTo(expected.extent());
        assertThat(actual.assumedNonzero()).isEqualTo(expected.assumedNonzero());
        assertThat(actual.statistics().sPolynomials())
                .isEqualTo(expected.statistics().sPolynomials());
    }

    private static SignatureBasis batched(Ideal ideal, ModuleOrder.Kind kind, int bound, int threads) {
        return new BatchedSigGB(ideal, kind, bound, null, new Workers(threads)).finish(NEVER);
    }

    private static ModuleOrder.Kind kind(int seed) {
        return List.of(ModuleOrder.Kind.values()).get(seed % 4);
    }

    @ParameterizedTest
    @EnumSource(ModuleOrder.Kind.class)
    void agreesWithThePlainRunOnRandomIdeals(ModuleOrder.Kind kind) {
        int entries = 0;
        for (int seed = 0; seed < 200; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            int bound = ideal.isHomogeneous()
                            && ideal.algebra().field().parameters().isEmpty()
                    ? 8
                    : 5;
            SignatureBasis plain = new SigGB(ideal, kind, bound).finish(NEVER);
            assertSame(batched(ideal, kind, bound, 1 + seed % 3), plain);
            entries += labelled(plain).size();
        }
        assertThat(entries).isGreaterThan(1000);
    }

    /** Without a bound nothing is left to the plain run, so the two are compared stage by stage. */
    @ParameterizedTest
    @EnumSource(ModuleOrder.Kind.class)
    void agreesAtEveryStageWithoutABound(ModuleOrder.Kind kind) {
        for (int seed = 0; seed < 300; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            SignatureRun plain = new SigGB(ideal, kind, Ideal.UNBOUNDED);
            SignatureRun batched = new BatchedSigGB(ideal, kind, Ideal.UNBOUNDED, null, new Workers(2));
            int last = ideal.algebra().field().parameters().isEmpty() ? 6 : 3;
            while (!plain.isFinished()
                    && plain.extent().degree() < last
                    && plain.polynomials().size() < 40) {
                plain.advance(NEVER);
                batched.advance(NEVER);
                assertSame(batched.result(NEVER), plain.result(NEVER));
            }
        }
    }

    private record Case(Ideal ideal, int bound) {}

    /** Long coefficients, multidegrees, words of several longs and of too many, a group, and algebraic numbers. */
    static List<Case> largerCases() {
        Algebra gaussian = Samples.algebra(NumberFields.plain("QQ(i) where i^2 = -1"), "xy");
        Polynomial twisted = Samples.polynomial(gaussian, "xyx - 2xxx")
                .times(gaussian.field().number(0));
        String[] dense = {"yxy - zyz", "xyx - zxy", "zxz - yzx", "xxx - 2yyy + 3zzz - 4xyz + 5xzz - 6xyy + 7xxz - 8xxy"
        };
        return List.of(
                new Case(Samples.ideal("zyx", dense), 8),
                new Case(Samples.ideal(Samples.algebra(Field.of(Integer.MAX_VALUE, List.of()), "zyx"), dense), 8),
                new Case(Samples.ideal("xyz", "2xy + 3yx + 5zz", "2yz + 3zy + 5xx", "2zx + 3xz + 5yy"), 7),
                new Case(
                        Samples.ideal(
                                "abc",
                                "abb - 2bab + bba",
                                "ac - ca",
                                "aab - 2aba + baa",
                                "bcc - 2cbc + ccb",
                                "bbc - 2bcb + cbb"),
                        9),
                new Case(Samples.ideal("xyz", "xy + yz", "xx + xy - yx - yy"), 40),
                new Case(Samples.ideal("xy", "yxy - 2xyx"), 520),
                new Case(Samples.ideal("xy", "xxx - 1", "yyy - 1", "yxyxxyxyxx - 1"), Ideal.UNBOUNDED),
                new Case(new Ideal(gaussian, List.of(twisted.plus(Samples.polynomial(gaussian, "yxy + xxy")))), 9));
    }

    @ParameterizedTest
    @MethodSource("largerCases")
    void agreesOnLargerIdealsHoweverItIsStopped(Case example) {
        for (ModuleOrder.Kind kind :
                example.bound == 520 ? List.of(ModuleOrder.Kind.END) : List.of(ModuleOrder.Kind.values())) {
            SignatureBasis alone = batched(example.ideal, kind, example.bound, 1);
            assertSame(alone, new SigGB(example.ideal, kind, example.bound).finish(NEVER));
            SignatureRun run = new BatchedSigGB(example.ideal, kind, example.bound, null, new Workers(3));
            assertThat(Samples.interruptedly(token -> run.finish(token) != null))
                    .isGreaterThan(20);
            assertSame(run.result(NEVER), alone);
            assertThat(Samples.counts(run.result(NEVER).statistics())).isEqualTo(Samples.counts(alone.statistics()));
        }
    }

    @Test
    void stoppingAtRandomPollsChangesNothing() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            SignatureRun run = new BatchedSigGB(ideal, kind(seed), 5, null, new Workers(2));
            SignatureBasis expected = batched(ideal, kind(seed), 5, 1);
            Samples.interruptedly(random, token -> {
                run.dropCaches();
                assertThat(labelled(expected)).containsAll(labelled(run.result(NEVER)));
                return run.finish(token) != null;
            });
            assertSame(run.result(NEVER), expected);
            assertThat(Samples.counts(run.result(NEVER).statistics())).isEqualTo(Samples.counts(expected.statistics()));
        }
    }

    @Test
    void cofactorsAndSyzygiesMultiplyOut() {
        int checked = 0;
        for (int seed = 0; seed < 200; seed++) {
            SignatureBasis basis = batched(Samples.random(new Random(seed)), kind(seed), 5, 2);
            if (basis.ideal().isHomogeneous() || basis.elements().size() <= 30) {
                for (SignatureBasis.Entry entry : Stream.concat(basis.elements().stream(), basis.syzygies().stream())
                        .toList()) {
                    ModuleElement cofactors = entry.cofactors(NEVER);
                    assertThat(Samples.expand(basis.ideal(), cofactors)).isEqualTo(entry.polynomial());
                    assertThat(cofactors.signature(basis.order())).isEqualTo(entry.signature());
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }

    @ParameterizedTest
    @EnumSource(ModuleOrder.Kind.class)
    void cofactorsFoundTogetherAreThoseFoundOneByOne(ModuleOrder.Kind kind) {
        List<Case> cases = new ArrayList<>(List.of(
                new Case(Samples.ideal("xyz", "yxy - zyz", "xyx - zxy", "zxz - yzx", "xxx + yyy + zzz + xyz"), 8),
                new Case(Samples.ideal("xyz", "xy + yz", "xx + xy - yx - yy"), 12)));
        for (int seed = 0; seed < 60; seed++) {
            cases.add(new Case(Samples.random(new Random(seed)), 4));
        }
        for (Case example : cases) {
            SignatureBasis plain = new SigGB(example.ideal, kind, example.bound).finish(NEVER);
            SignatureBasis basis = batched(example.ideal, kind, example.bound, 2);
            List<SignatureBasis.Entry> entries = Stream.concat(basis.syzygies().stream(), basis.elements().stream())
                    .toList();
            List<ModuleElement> expected = Stream.concat(plain.syzygies().stream(), plain.elements().stream())
                    .map(entry -> entry.cofactors(NEVER))
                    .toList();
            // Each try is stopped later than the one before, and must leave a beginning of the list.
            List<ModuleElement> found = new ArrayList<>();
            for (long polls = 50; found.size() < expected.size(); polls *= 3) {
                List<SignatureBasis.Entry> rest = entries.subList(found.size(), entries.size());
                NEVER.attempt(polls, token -> {
                    basis.cofactors(rest, new Workers(3), found::add, token);
                    return true;
                });
            }
            assertThat(found).as("%s", example.ideal).isEqualTo(expected);
        }
    }

    @Test
    void reusingAnEarlierRunEqualsAFreshStart() {
        int shared = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            List<Polynomial> other = new ArrayList<>(ideal.generators());
            int changed = random.nextInt(other.size());
            other.set(changed, other.get(changed).between(Samples.word(random, 2, random.nextInt(2)), Word.EMPTY));
            SignatureRun earlier = new BatchedSigGB(
                    new Ideal(ideal.algebra(), other), kind(seed), 3 + random.nextInt(4), null, new Workers(2));
            earlier.finish(NEVER);
            SignatureRun run =
                    new BatchedSigGB(ideal, kind(seed), 5, earlier.reusable().orElseThrow(), new Workers(2));
            assertSame(run.finish(NEVER), batched(ideal, kind(seed), 5, 1));
            Set<Polynomial> old = Collections.newSetFromMap(new IdentityHashMap<>());
            old.addAll(earlier.polynomials());
            shared += (int) run.polynomials().stream().filter(old::contains).count();
        }
        assertThat(shared).isGreaterThan(300);
    }

    @Test
    void theTablesOfTheOrderEndChangeNothingAndGoWhenMemoryIsShort() {
        Ideal ideal = Samples.ideal(
                "xyz",
                "yxy - zyz",
                "xyx - zxy",
                "zxz - yzx",
                "xxx + yyy + zzz + xyz",
                "2xyzzyxxyzzyxx + yzxyzxyzxyzxy");
        SignatureBasis plain = new SigGB(ideal, ModuleOrder.Kind.END, 13).finish(NEVER);
        assertSame(batched(ideal, ModuleOrder.Kind.END, 13, 2), plain);
        SignatureRun run = new BatchedSigGB(ideal, ModuleOrder.Kind.END, 13, null, new Workers(1));
        AtomicBoolean starved = new AtomicBoolean();
        Cancellation fullOnceInTheTables = () -> {
            if (run.extent().degree() == 12
                    && !starved.get()
                    && StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getClassName().endsWith("LeftMultiples$Hand")))) {
                starved.set(true);
                throw new Stopped(Stopped.Reason.MEMORY);
            }
        };
        assertSame(run.finish(fullOnceInTheTables), plain);
        assertThat(starved).isTrue();
    }

    @Test
    void theTablesAgreeOnRandomIdealsFromTheFirstStageOn() {
        int entries = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            if (ideal.isHomogeneous()) {
                int bound = ideal.algebra().field().parameters().isEmpty() ? 8 : 5;
                BatchedSigGB run = new BatchedSigGB(ideal, ModuleOrder.Kind.END, bound, null, new Workers(2));
                run.useTables();
                Samples.interruptedly(random, token -> run.finish(token) != null);
                assertSame(run.result(NEVER), new SigGB(ideal, ModuleOrder.Kind.END, bound).finish(NEVER));
                entries += labelled(run.result(NEVER)).size();
            }
        }
        assertThat(entries).isGreaterThan(750);
    }
}
