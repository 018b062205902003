package org.ncideal.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.NumberFields;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.PromisingOrders;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;

class BasisProverTest {
    private static final Cancellation NEVER = Cancellation.NEVER;
    private static final int BOUND = 5;

    private static BasisProver prover(Ideal ideal, int bound, int threads) {
        return new BasisProver(ideal, Reordering.own(ideal.algebra()), bound, new Workers(threads));
    }

    /** By the plain arithmetic, which the checker does not use over QQ. */
    private static void assertMultipliesOut(Theorem theorem, Polynomial goal) {
        List<Polynomial> known = new ArrayList<>(theorem.ideal().generators());
        for (Proof.Step step : Proof.of(theorem, NEVER).steps()) {
            known.add(Theorem.expand(goal.algebra(), step.certificate(), known::get, NEVER));
            assertThat(known.get(known.size() - 1)).isEqualTo(step.polynomial());
        }
        assertThat(known.get(known.size() - 1)).isEqualTo(goal);
    }

    private static Ideal binomials(Random random) {
        Ideal ideal = Samples.random(random);
        List<Polynomial> cut = ideal.generators().stream()
                .map(f -> f.size() <= 2 ? f : f.minus(f.tail().tail()))
                .toList();
        return new Ideal(ideal.algebra(), cut);
    }

    /** The bound is now and then below the generators, which are then reduced outside the completion. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whateverTheBasisReducesToZeroIsProved(boolean twoTerms) {
        int proved = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Ideal ideal = twoTerms ? binomials(random) : Samples.random(random);
            int bound = seed % 5 == 0 ? 2 : BOUND;
            Basis basis = Samples.basis(ideal, bound);
            BasisProver prover = prover(ideal, bound, 1 + seed % 2);
            Polynomial other = ideal.algebra().word(Samples.word(random, 2, 2 + random.nextInt(6)));
            List<Polynomial> goals = new ArrayList<>(basis.elements());
            goals.add(other.minus(basis.normalForm(other, NEVER).polynomial()));
            goals.add(other);
            for (Polynomial goal : goals) {
                Optional<Theorem> theorem = prover.prove(goal, NEVER);
                if (basis.normalForm(goal, NEVER).polynomial().isZero()) {
                    assertMultipliesOut(theorem.orElseThrow(), goal);
                    proved++;
                } else {
                    assertThat(theorem).isEmpty();
                }
            }
        }
        assertThat(proved).isGreaterThan(1500);
    }

    @Test
    void aProofFromAnotherOrderIsAboutTheOriginalIdeal() {
        int proved = 0;
        for (int seed = 0; seed < 150; seed++) {
            Ideal ideal = Samples.random(new Random(seed));
            List<Reordering> orders = PromisingOrders.of(ideal, NEVER);
            if (!orders.isEmpty()) {
                Reordering order = orders.get(seed % orders.size());
                BasisProver prover = new BasisProver(ideal, order, 4, new Workers(1));
                for (Polynomial element : Samples.basis(order.apply(ideal), 4).elements()) {
                    Theorem theorem = prover.prove(order.undo(element), NEVER).orElseThrow();
                    assertThat(theorem.ideal()).isSameAs(ideal);
                    assertMultipliesOut(theorem, order.undo(element));
                    proved++;
                }
            }
        }
        assertThat(proved).isGreaterThan(300);
    }

    @Test
    void neitherStopsNorThreadsChangeAProof() {
        List<Ideal> ideals = new ArrayList<>(List.of(
                Samples.ideal("xyz", "yxy - zyz", "xyx - zxy", "zxz - yzx", "xxx + yyy + zzz + xyz"),
                Samples.ideal("xyz", "yxy - zyz", "xyx - zxy", "zxz - yzx")));
        IntStream.range(0, 100).forEach(seed -> ideals.add(Samples.random(new Random(seed))));
        for (int i = 0; i < ideals.size(); i++) {
            Ideal ideal = ideals.get(i);
            int bound = i < 2 ? 9 + 3 * i : BOUND;
            List<Polynomial> elements = Samples.basis(ideal, bound).elements();
            Polynomial goal = elements.isEmpty() ? ideal.algebra().zero() : elements.get(elements.size() - 1);
            BasisProver stopped = prover(ideal, bound, 3);
            Samples.interruptedly(
                    new Random(i), token -> stopped.prove(goal, token).isPresent());
            assertThat(Proof.of(stopped.prove(goal, NEVER).orElseThrow(), NEVER).steps())
                    .isEqualTo(
                            Proof.of(prover(ideal, bound, 1).prove(goal, NEVER).orElseThrow(), NEVER)
                                    .steps());
        }
    }

    @Test
    void aProofHoldsOnlyWhatItsGoalRestsOn() {
        Ideal ideal = Samples.ideal("abxy", "bab - aba - aab", "yxy - xyx - xxy");
        List<Polynomial> elements = Samples.basis(ideal, 9).elements();
        Theorem theorem = prover(ideal, 9, 1)
                .prove(elements.get(elements.size() - 1), NEVER)
                .orElseThrow();
        assertThat(Proof.of(theorem, NEVER).assumptions()).containsExactly(1);
    }

    @Test
    void algebraicNumbersHaveProofsToo() {
        Algebra algebra = Samples.algebra(NumberFields.plain(NumberFields.CONSTANT.get(0)), "xy");
        Polynomial generator = Samples.polynomial(algebra, "yxy + xxy")
                .plus(Samples.polynomial(algebra, "xyx - 2xxx")
                        .times(algebra.field().number(0)));
        Ideal ideal = new Ideal(algebra, List.of(generator));
        BasisProver prover = prover(ideal, 8, 2);
        assertThat(Samples.basis(ideal, 8).elements())
                .hasSizeGreaterThan(3)
                .allSatisfy(element ->
                        assertMultipliesOut(prover.prove(element, NEVER).orElseThrow(), element));
    }
}
