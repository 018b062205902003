package org.ncideal.engine.scalars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;
import static org.ncideal.engine.scalars.GaussianRationals.FIELD;
import static org.ncideal.engine.scalars.GaussianRationals.I;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.AdjointClosure;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;

/** The engine works over a field that it has never heard of. */
class NewFieldTest {
    private static final Algebra ALGEBRA =
            new Algebra(FIELD, List.of("a", "a'"), MonomialOrder.degreeLexicographic(2), true);
    private static final Word A = Word.of(0);
    private static final Scalar ONE_PLUS_I = I.plus(FIELD.one());

    private static Polynomial polynomial(Random random, boolean homogeneous) {
        Polynomial.Sum sum = new Polynomial.Sum(ALGEBRA);
        for (int terms = 2 + random.nextInt(2); terms > 0; terms--) {
            sum.add(
                    I.times(FIELD.of(random.nextInt(5) - 2)).plus(FIELD.of(random.nextInt(5) - 2)),
                    Samples.word(random, 2, homogeneous ? 3 : 1 + random.nextInt(3)));
        }
        return sum.polynomial();
    }

    private static List<Theorem> prove(Ideal ideal, List<Polynomial> goals) {
        return Prover.of(ideal).proving(goals, 5).finish(NEVER);
    }

    @Test
    void theTablesAgreeWithBuchberger() {
        int grown = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            boolean homogeneous = seed % 2 == 0;
            Ideal ideal = new Ideal(
                    ALGEBRA,
                    Stream.generate(() -> polynomial(random, homogeneous))
                            .limit(2)
                            .toList());
            Basis expected = Algorithm.BUCHBERGER
                    .start(ideal, ModuleOrder.Kind.TOP, 5, new Workers(1))
                    .finish(NEVER);
            Samples.assertSame(Samples.basis(ideal, 5), expected, seed);
            grown += expected.elements().size() > 2 ? 1 : 0;
        }
        assertThat(grown).isGreaterThan(20);
    }

    @Test
    void adjointsConjugate() {
        assertThat(ALGEBRA.term(I, A).adjoint()).isEqualTo(ALGEBRA.term(I.negate(), Word.of(1)));
        // This is i times its own adjoint, so closing the ideal adds nothing.
        Polynomial generator = ALGEBRA.word(A).plus(ALGEBRA.term(I, Word.of(1)));
        assertThat(new AdjointClosure(ALGEBRA, List.of(generator), Cancellation.NEVER)
                        .ideal()
                        .generators())
                .containsExactly(generator);
    }

    @Test
    void theAdjointOfAProofChecks() {
        int proofs = 0;
        for (int seed = 0; seed < 30; seed++) {
            Polynomial f = polynomial(new Random(seed), true);
            AdjointClosure closure = new AdjointClosure(
                    ALGEBRA, List.of(seed % 2 == 0 ? f : f.plus(f.adjoint()).times(ONE_PLUS_I)), Cancellation.NEVER);
            for (Theorem theorem :
                    prove(closure.ideal(), Samples.basis(closure.ideal(), 5).elements())) {
                assertThat(Proof.of(theorem, NEVER).adjoint(closure, NEVER).polynomial())
                        .isEqualTo(theorem.polynomial().adjoint());
                proofs++;
            }
        }
        assertThat(proofs).isGreaterThan(60);
    }

    @Test
    void aProofNamesItsPrimesAndIsNotAboutEveryRing() {
        Ideal ideal = new Ideal(ALGEBRA, List.of(ALGEBRA.term(ONE_PLUS_I.times(I.plus(FIELD.of(2))), A)));
        Theorem theorem = prove(ideal, List.of(ALGEBRA.word(A))).get(0);
        assertThat(Proof.of(theorem, NEVER).provisos(NEVER))
                .isEqualTo(new Provisos(List.of(), List.of(BigInteger.TWO, BigInteger.valueOf(5))));
        assertThat(ideal.generators().get(0).provisosOfBeingNonzero(NEVER)).isEqualTo(Provisos.NONE);
        assertThat(FIELD.isPrimeField()).isFalse();
    }

    @Test
    void itPrintsInTextAndTex() {
        Polynomial polynomial = ALGEBRA.term(ONE_PLUS_I.inverse(), A).plus(ALGEBRA.constant(I));
        assertThat(polynomial).hasToString("-(1/2*i - 1/2)*a + i");
        assertThat(Printer.tex(ALGEBRA).polynomial(polynomial)).isEqualTo("-{(\\tfrac{1}{2} i - \\tfrac{1}{2})} a + i");
        assertThat(new Printer(ALGEBRA).scalar(ONE_PLUS_I)).isEqualTo("i + 1");
        assertThat(Printer.tex(ALGEBRA).field()).isEqualTo("\\mathbf{Q}(i)");
    }
}
