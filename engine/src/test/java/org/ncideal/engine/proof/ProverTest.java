package org.ncideal.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.signature.SigGB;
import org.ncideal.engine.signature.TrivialSyzygies;

class ProverTest {
    private static Optional<Theorem> prove(Ideal ideal, Polynomial claim) {
        return Prover.of(ideal).proving(List.of(claim), 12).finish(NEVER).stream()
                .findFirst();
    }

    /** Multiplies out with lists of letters and a plain map, so that it shares only the scalars with the checker. */
    private static void assertMultipliesOutTo(Polynomial claim, Ideal ideal, ModuleElement certificate) {
        Map<List<Integer>, Scalar> difference = new HashMap<>();
        certificate.terms().forEach((term, coefficient) -> {
            Polynomial generator = ideal.generators().get(term.index());
            for (int i = 0; i < generator.size(); i++) {
                List<Integer> letters =
                        new ArrayList<>(term.word().letters().boxed().toList());
                letters.addAll(term.split(), generator.word(i).letters().boxed().toList());
                difference.merge(letters, coefficient.times(generator.coefficient(i)), Scalar::plus);
            }
        });
        for (int i = 0; i < claim.size(); i++) {
            difference.merge(
                    claim.word(i).letters().boxed().toList(),
                    claim.coefficient(i).negate(),
                    Scalar::plus);
        }
        assertThat(difference.values()).allMatch(Scalar::isZero);
    }

    private static <R> R finishInterruptedly(Run<R> run) {
        Samples.interruptedly(cancellation -> {
            run.finish(cancellation);
            return true;
        });
        return run.result(NEVER);
    }

    private static ModuleElement combination(Ideal ideal, Random random) {
        return Samples.combination(ideal, random, 4, 1, 1);
    }

    private static Theorem flat(Theorem theorem) {
        return Theorem.certify(
                theorem.ideal(),
                theorem.polynomial(),
                Proof.of(theorem, NEVER).expanded(Proof.EXPANDED_TERMS, NEVER).orElseThrow(),
                List.of(),
                NEVER);
    }

    @Test
    void combinationsOfMultiplesAreProvedAndAChangedTermIsRejected() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            Polynomial claim = Samples.expand(ideal, combination(ideal, random));
            ModuleElement certificate = flat(prove(ideal, claim).orElseThrow()).certificate();
            assertMultipliesOutTo(claim, ideal, certificate);
            certificate.terms().forEach((term, coefficient) -> {
                ModuleElement without = certificate.plus(ModuleElement.of(coefficient.negate(), term));
                ModuleElement moved = without.plus(ModuleElement.of(coefficient, term.between(Word.of(0), Word.EMPTY)));
                ModuleElement rescaled = certificate.plus(
                        ModuleElement.of(ideal.algebra().field().one(), term));
                for (ModuleElement wrong : List.of(without, moved, rescaled)) {
                    assertThat(Theorem.check(ideal, claim, wrong, List.of(), NEVER))
                            .isEmpty();
                }
            });
        }
    }

    @Test
    void aNonMemberIsNeverProved() {
        Ideal ideal = Samples.ideal("xy", "yx - xy");
        assertThat(prove(ideal, Samples.polynomial(ideal.algebra(), "xy"))).isEmpty();
    }

    @Test
    void shorteningIsExactAndNeverLengthens() {
        int shorter = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            ModuleElement direct = combination(ideal, random);
            List<ModuleElement> syzygies = new ArrayList<>(List.of(ModuleElement.ZERO));
            TrivialSyzygies.upTo(6, Samples.finish(new SigGB(ideal, ModuleOrder.Kind.TOP, 3)), syzygies::add, NEVER);
            ModuleElement padded = direct.plus(syzygies.get(Math.min(1, syzygies.size() - 1)));
            Shortener shortener = new Shortener(
                    Theorem.certify(ideal, Samples.expand(ideal, direct), padded, List.of(), NEVER), i -> true);
            ModuleElement best =
                    (seed % 2 == 0 ? shortener.finish(NEVER) : finishInterruptedly(shortener)).certificate();
            assertMultipliesOutTo(Samples.expand(ideal, direct), ideal, best);
            assertThat(best.size())
                    .isLessThanOrEqualTo(shortener.extent().isComplete() ? direct.size() : padded.size());
            shorter += best.size() < padded.size() ? 1 : 0;
        }
        assertThat(shorter).isGreaterThan(15);
    }

    @Test
    void theLinearProgramRecoversExactFractions() {
        Ideal ideal = Samples.ideal("xy", "3x - 7y", "7y", "3x");
        Map<ModuleTerm, Polynomial> multiples = new LinkedHashMap<>();
        IntStream.range(0, 3)
                .forEach(i ->
                        multiples.put(ModuleTerm.unit(i), ideal.generators().get(i)));
        assertThat(SmallestNorm.among(multiples, Samples.polynomial(ideal.algebra(), "x"), NEVER))
                .contains(ModuleElement.of(Rational.of(1, 3), ModuleTerm.unit(2)));
    }

    @Test
    void denominatorsNameTheExcludedPrimes() {
        Ideal ideal = Samples.ideal("xy", "12x");
        Theorem theorem =
                prove(ideal, Samples.polynomial(ideal.algebra(), "xy")).orElseThrow();
        assertThat(Proof.of(theorem, NEVER).provisos(NEVER).primes())
                .containsExactly(BigInteger.TWO, BigInteger.valueOf(3));
    }

    @Test
    void runsThatAreStoppedAgainAndAgainEndAsUndisturbedOnesDo() {
        Set<Integer> kept = Set.of(0);
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random);
            List<Polynomial> goals = Stream.generate(() -> Samples.expand(ideal, combination(ideal, random)))
                    .limit(3)
                    .toList();
            assertThat(finishInterruptedly(Prover.of(ideal).proving(goals, 12)))
                    .map(Theorem::polynomial)
                    .containsExactlyInAnyOrderElementsOf(goals);
            Polynomial goal = goals.get(0).plus(ideal.algebra().word(Samples.word(random, 2, 2)));
            Prover.Expression expected =
                    Prover.keeping(ideal, kept).expressing(goal, kept, 3).finish(NEVER);
            Prover.Expression resumed =
                    finishInterruptedly(Prover.keeping(ideal, kept).expressing(goal, kept, 3));
            if (expected instanceof Prover.Expressed expressed) {
                assertThat(((Prover.Expressed) resumed).value()).isEqualTo(expressed.value());
            } else {
                assertThat(resumed).isEqualTo(expected);
            }
        }
    }

    @Test
    void aRunHandsOverEachTheoremAndEndsWhenTheRestIsNotWanted() {
        Ideal braid = Samples.ideal("xy", "yxy - xyx");
        Polynomial member = braid.generators().get(0);
        Set<Polynomial> wanted = new HashSet<>(List.of(member, Samples.polynomial(braid.algebra(), "x".repeat(1000))));
        List<Theorem> received = new ArrayList<>();
        Run<List<Theorem>> run = Prover.of(braid).proving(wanted, Ideal.UNBOUNDED, wanted::contains, received::add);
        IntStream.range(0, 10).forEach(step -> run.advance(NEVER));
        assertThat(run.result(Cancellation.afterSteps(0)))
                .isEqualTo(received)
                .map(Theorem::polynomial)
                .containsExactly(member);
        assertThat(run.isFinished()).isFalse();
        wanted.clear();
        run.advance(NEVER);
        assertThat(run.isFinished()).isTrue();
        assertThat(run.extent().covers(1000)).isFalse();
    }

    @Test
    void theExtentSaysWhetherAFailureToProveIsFinal() {
        Ideal braid = Samples.ideal("xy", "yxy - xyx");
        List<Polynomial> goal = List.of(Samples.polynomial(braid.algebra(), "xxxxxx"));
        for (int bound : List.of(5, 6)) {
            Run<List<Theorem>> run = Prover.of(braid).proving(goal, bound);
            assertThat(run.finish(NEVER)).isEmpty();
            assertThat(run.extent().covers(6)).isEqualTo(bound == 6);
        }
    }

    @Test
    void flatteningGivesUpWhereCoefficientsExplode() {
        Ideal ideal = Samples.ideal("xy", "yyxx + yxy + 2yx + 1", "xxyxy - 2xxxy");
        Polynomial claim = Samples.polynomial(ideal.algebra(), "y - 2");
        Theorem theorem = Prover.of(ideal)
                .proving(List.of(claim), Ideal.UNBOUNDED)
                .finish(NEVER)
                .get(0);
        assertThat(Proof.of(theorem, NEVER).expanded(Proof.EXPANDED_TERMS, Cancellation.afterSteps(3_000_000)))
                .isEmpty();
    }

    @Test
    void flatteningCountsTheLengthOfCoefficients() {
        Ideal ideal = Samples.ideal("x", "x");
        Theorem theorem = prove(ideal, ideal.generators().get(0)).orElseThrow();
        Scalar factor = Rational.of(BigInteger.ONE.shiftLeft(100_000), BigInteger.ONE);
        for (int step = 1; step <= 10; step++) {
            theorem = Theorem.certify(
                    ideal,
                    theorem.polynomial().times(factor),
                    ModuleElement.of(factor, ModuleTerm.unit(1)),
                    List.of(theorem),
                    NEVER);
            // The flat certificate is a single term throughout.
            if (step == 1 || step == 10) {
                assertThat(Proof.of(theorem, NEVER).expanded(1, NEVER).isPresent())
                        .isEqualTo(step == 1);
            }
        }
    }

    @Test
    void aProofIsCarriedToALargerIdealInOtherLetters() {
        Ideal small = Samples.ideal("xy", "xyx - xy", "yxy", "xyy - xxy");
        Ideal large = Samples.ideal("xwy", "ww", "xyy - xxy", "yxy", "xyx - xy");
        Theorem theorem =
                prove(small, Samples.polynomial(small.algebra(), "xxy")).orElseThrow();
        Theorem carried = Proof.of(theorem, Cancellation.NEVER)
                .carriedTo(
                        large,
                        letter -> 2 * letter,
                        i -> ModuleElement.of(large.algebra().field().one(), ModuleTerm.unit(3 - i)),
                        new HashMap<>(),
                        NEVER);
        assertMultipliesOutTo(
                Samples.polynomial(large.algebra(), "xxy"),
                large,
                Proof.of(carried, Cancellation.NEVER).expanded(100, NEVER).orElseThrow());
    }
}
