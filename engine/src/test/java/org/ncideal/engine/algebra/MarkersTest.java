package org.ncideal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.Quivers;
import org.ncideal.engine.Samples;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.quotient.LetterMatrices;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.scalars.Field;

class MarkersTest {
    /** The dimension of the one-sided ideal, as the rank of all multiples of its generators. */
    private static long rank(Basis algebra, List<Word> words, List<Polynomial> generators, Markers.Side side) {
        Elimination<Integer> span = new Elimination<>(algebra.ideal().divisors());
        return words.stream()
                .flatMap(word -> generators.stream()
                        .map(f ->
                                side == Markers.Side.LEFT ? f.between(word, Word.EMPTY) : f.between(Word.EMPTY, word)))
                .filter(multiple -> span.add(
                                0, algebra.normalForm(multiple, NEVER).polynomial(), NEVER)
                        .isEmpty())
                .count();
    }

    @Test
    void theDimensionOfAModuleIsThatOfLinearAlgebra() {
        int proper = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Algebra algebra = seed % 2 == 0 ? Quivers.algebra(random) : Samples.algebra(Field.QQ, "xy");
            List<Polynomial> relations = new ArrayList<>(List.of(Quivers.uniform(algebra, random, true)));
            Quivers.paths(algebra, 5).stream()
                    .filter(path -> algebra.order().degree(path) >= 4)
                    .forEach(path -> relations.add(algebra.word(path)));
            Basis basis = Samples.basis(new Ideal(algebra, relations), Ideal.UNBOUNDED);
            List<Word> words = basis.normalWords(NEVER).first(Integer.MAX_VALUE, Ideal.UNBOUNDED, NEVER);
            List<Polynomial> generators =
                    List.of(Quivers.uniform(algebra, random, false), Quivers.uniform(algebra, random, false));
            for (Markers.Side side : Markers.Side.values()) {
                Basis module = Samples.basis(Quivers.module(basis.ideal(), side, generators), Ideal.UNBOUNDED);
                long rank = rank(basis, words, generators, side);
                assertThat(Quotient.of(module, NEVER).dimension())
                        .as("%s", module.ideal())
                        .isEqualTo(words.size() - rank);
                assertThat(LetterMatrices.of(module, NEVER)).isPresent();
                proper += rank > 0 && rank < words.size() ? 1 : 0;
            }
        }
        assertThat(proper).isGreaterThan(200);
    }

    @Test
    void aModuleCanBeFiniteOverAnInfiniteBasis() {
        Ideal braids = Samples.ideal("xy", "yxy - xyx");
        Function<String, Basis> module = generators -> Samples.basis(
                Quivers.module(
                        braids,
                        Markers.Side.LEFT,
                        Arrays.stream(generators.split(";"))
                                .map(text -> Samples.polynomial(braids.algebra(), text))
                                .toList()),
                8);
        Basis permutations = module.apply("x - 1; yy - 1; xxy - y; yxy - xy");
        assertThat(permutations.extent().isComplete()).isFalse();
        assertThat(Quotient.finiteDimension(permutations, NEVER)).contains(BigInteger.valueOf(3));
    }

    @Test
    void wordsThatBreakARelationAreNoModule() {
        Ideal ideal = Samples.ideal("x", "xxxxx - 2");
        Basis cutOff = Samples.basis(
                Quivers.module(ideal, Markers.Side.RIGHT, List.of(Samples.polynomial(ideal.algebra(), "xx - 1"))), 3);
        assertThat(Quotient.of(cutOff, NEVER))
                .matches(quotient -> !quotient.exact() && quotient.dimension().intValue() == 2);
    }

    /** A basis that claims to be exact must have the low leading words of one that has gone much further. */
    @Test
    void exactnessOverAnAlgebraOfSolvableTypeHolds() {
        List<Ideal> algebras = List.of(
                Samples.ideal("xd", "dx - xd - 1"),
                Samples.ideal("fhe", "ef - fe - h", "he - eh - 2e", "hf - fh + 2f"),
                Samples.ideal("fhe", "ef - fe - h", "he - eh - 2e", "hf - fh + 2f", "hh + 4fe + 2h - 3"),
                Samples.ideal(
                        new Algebra(
                                Field.of(7, List.of()),
                                List.of("x", "y", "z"),
                                new MonomialOrder(new int[] {1, 2, 1}, new int[3], true, null),
                                false),
                        "yx - 2xy",
                        "zx - xz",
                        "zy - yz"));
        int exact = 0;
        for (int seed = 0; seed < 160; seed++) {
            Random random = new Random(seed);
            Ideal ideal = algebras.get(seed % 4);
            Ideal module = Quivers.module(
                    ideal,
                    List.of(Markers.Side.values()).get(seed / 4 % 2),
                    Stream.generate(() -> Quivers.uniform(ideal.algebra(), random, false))
                            .limit(1 + seed / 8 % 2)
                            .toList());
            Basis far = Samples.basis(module, 11);
            List<BigInteger> counts = far.normalWords(NEVER).graph(NEVER).count(9, NEVER);
            for (int bound = 2; bound <= 7; bound++) {
                Basis near = Samples.basis(module, bound);
                if (near.knowsAllNormalWords() && !near.extent().isComplete()) {
                    exact++;
                    int degree = bound;
                    assertThat(near.shown())
                            .as("%s", module)
                            .isEqualTo(far.shown().stream()
                                    .filter(g -> g.degree() <= degree)
                                    .toList());
                    assertThat(near.graph(NEVER).count(9, NEVER)).isEqualTo(counts);
                }
            }
        }
        assertThat(exact).isGreaterThan(100);
    }
}
