package org.ncideal.engine.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.NumberFields.scalar;
import static org.ncideal.engine.Samples.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.NumberFields;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.AdjointClosure;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.binomials.BinomialCompletion;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/** Bases and proofs over fields of algebraic numbers. */
class AlgebraicIdealsTest {
    static Stream<String> fields() {
        return Stream.concat(NumberFields.CONSTANT.stream(), NumberFields.WITH_PARAMETERS.stream());
    }

    private static Polynomial polynomial(Random random, Algebra algebra, int terms, boolean homogeneous) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (int term = 0; term < terms; term++) {
            sum.add(
                    NumberFields.random(random, (AlgebraicField) algebra.field()),
                    Samples.word(random, 2, homogeneous || term == 0 ? 3 : 1 + random.nextInt(3)));
        }
        return sum.polynomial();
    }

    /** With parameters, only binomials are sure to stay small. */
    private static Ideal ideal(int seed, Field field) {
        Random random = new Random(seed);
        Algebra algebra = Samples.algebra(field, "xy");
        int terms = field.parameters().isEmpty() && seed % 4 > 0 ? 3 : 2;
        return new Ideal(
                algebra,
                Stream.generate(() -> polynomial(random, algebra, terms, seed % 2 == 0))
                        .limit(2)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("fields")
    void allAlgorithmsAgreeAlsoWhenInterrupted(String field) {
        int grown = 0;
        for (int seed = 0; seed < 12; seed++) {
            Ideal ideal = ideal(seed, NumberFields.plain(field));
            Run<Basis> run = DegreeLadder.auto(ideal, 5, new Workers(2));
            Samples.interruptedly(token -> run.finish(token) != null);
            Basis expected = run.finish(NEVER);
            for (Algorithm algorithm : Algorithm.values()) {
                if (algorithm != Algorithm.LABELLED || seed % 2 == 0) {
                    Samples.assertSame(
                            algorithm
                                    .start(ideal, ModuleOrder.Kind.TOP, 5, new Workers(1))
                                    .finish(NEVER),
                            expected,
                            algorithm);
                }
            }
            grown += expected.elements().size() > 2 ? 1 : 0;
        }
        assertThat(grown).isGreaterThan(2);
    }

    /** With the number as a central variable t, the generators and the basis must span the same ideal. */
    @ParameterizedTest
    @ValueSource(strings = {"QQ(i) where i^2 = -1", "QQ(c) where c^3 = c + 1", "GF(2)(w) where w^2 = w + 1"})
    void theBasisSpansTheSameIdealOverTheGroundFieldWithACentralVariable(String text) {
        AlgebraicField field = NumberFields.plain(text);
        Algebra wider = Samples.algebra(field.ground(), "txy");
        int compared = 0;
        for (int seed = 0; seed < 24; seed++) {
            Ideal ideal = ideal(2 * seed + 1, field);
            Basis basis = Samples.basis(ideal, 7);
            if (!basis.extent().isComplete()) {
                continue;
            }
            List<Polynomial> central =
                    new ArrayList<>(Samples.ideal(wider, "xt - tx", "yt - ty").generators());
            Polynomial.Sum minimal = new Polynomial.Sum(wider);
            List<Scalar> coefficients = NumberFields.coefficients(
                    field.ground(),
                    field.numbers().get(0),
                    field.minimalPolynomials().get(0));
            IntStream.range(0, coefficients.size()).forEach(k -> minimal.add(coefficients.get(k), Word.of(new int[k])));
            central.add(minimal.polynomial());
            Basis fromGenerators = Samples.basis(overGround(wider, central, ideal.generators()), 14);
            Basis fromBasis = Samples.basis(overGround(wider, central, basis.elements()), 14);
            if (fromGenerators.extent().isComplete()) {
                assertThat(fromBasis.elements()).isEqualTo(fromGenerators.elements());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(8);
    }

    private static Ideal overGround(Algebra wider, List<Polynomial> central, List<Polynomial> polynomials) {
        List<Polynomial> generators = new ArrayList<>(central);
        for (Polynomial polynomial : polynomials) {
            Polynomial.Sum sum = new Polynomial.Sum(wider);
            for (int term = 0; term < polynomial.size(); term++) {
                Word word = polynomial.word(term);
                List<Scalar> coordinates =
                        ((AlgebraicField) polynomial.algebra().field()).coordinates(polynomial.coefficient(term));
                for (int k = 0; k < coordinates.size(); k++) {
                    sum.add(
                            coordinates.get(k),
                            Word.of(IntStream.range(-k, word.length())
                                    .map(i -> i < 0 ? 0 : word.letter(i) + 1)
                                    .toArray()));
                }
            }
            generators.add(sum.polynomial());
        }
        return new Ideal(wider, generators);
    }

    @ParameterizedTest
    @MethodSource("fields")
    void proofsAndTheirAdjointsCheck(String text) {
        Field field = NumberFields.withConjugation(text);
        Algebra algebra = new Algebra(field, List.of("a", "a'"), MonomialOrder.degreeLexicographic(2), true);
        int proofs = 0;
        for (int seed = 0; seed < 6; seed++) {
            AdjointClosure closure = new AdjointClosure(
                    algebra, List.of(polynomial(new Random(seed), algebra, 2, true)), Cancellation.NEVER);
            List<Polynomial> goals = Samples.basis(closure.ideal(), 5).elements();
            List<Theorem> theorems =
                    Prover.of(closure.ideal()).proving(goals, 5).finish(NEVER);
            assertThat(theorems.stream()
                            .map(theorem -> Proof.of(theorem, NEVER)
                                    .adjoint(closure, NEVER)
                                    .polynomial()))
                    .containsExactlyInAnyOrderElementsOf(
                            goals.stream().map(Polynomial::adjoint).toList());
            proofs += theorems.size();
        }
        assertThat(proofs).isGreaterThan(6);
    }

    @Test
    void divisionsAreLoggedByEveryAlgorithm() {
        Field field = NumberFields.plain("QQ(q, i) where i^2 = -1");
        Algebra algebra = Samples.algebra(field, "xy");
        Polynomial twisted = algebra.word(Word.of(1, 0)).minus(algebra.term(scalar(field, "q*i"), Word.of(0, 1)));
        Ideal ideal = new Ideal(algebra, List.of(twisted, Samples.polynomial(algebra, "xx - 1")));
        for (Algorithm algorithm : Algorithm.values()) {
            Basis basis = algorithm
                    .start(ideal, ModuleOrder.Kind.TOP, 4, new Workers(1))
                    .finish(NEVER);
            assertThat(Samples.printed(basis.elements())).containsExactly("y", "x^2 - 1");
            assertThat(Samples.printed(basis.assumedNonzero())).contains("(q^2 + 1)");
        }
    }

    @Test
    void binomialsKeepTheirOwnCompletion() {
        Field field = NumberFields.plain("QQ(w) where w^2 + w + 1");
        Algebra algebra = Samples.algebra(field, "xy");
        List<Polynomial> clockAndShift =
                new ArrayList<>(Samples.ideal(algebra, "xxx - 1", "yyy - 1").generators());
        clockAndShift.add(algebra.word(Word.of(1, 0)).minus(algebra.term(field.number(0), Word.of(0, 1))));
        Ideal ideal = new Ideal(algebra, clockAndShift);
        assertThat(BinomialCompletion.suits(ideal)).isTrue();
        assertThat(Samples.printed(Samples.basis(ideal, Ideal.UNBOUNDED).elements()))
                .containsExactly("y*x - w*x*y", "x^3 - 1", "y^3 - 1");
    }
}
