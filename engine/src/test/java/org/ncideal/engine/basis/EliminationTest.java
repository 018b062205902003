package org.ncideal.engine.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

class EliminationTest {
    /** The letters from a place on are eliminated. */
    private static Algebra algebra(Field field, String letters, int kept) {
        int[] blocks = IntStream.range(0, letters.length())
                .map(letter -> letter < kept ? 0 : 1)
                .toArray();
        return new Algebra(
                field,
                List.of(letters.split("", letters.length())),
                new MonomialOrder(IntStream.of(blocks).map(block -> 1).toArray(), blocks),
                false);
    }

    private static Run<Basis> direct(Ideal ideal, int bound) {
        return Algorithm.BUCHBERGER_CHAIN.start(ideal, ModuleOrder.Kind.TOP, bound, new Workers(1));
    }

    @Test
    void theDetourFindsWhatBuchbergerDoesHoweverOftenItIsStopped() {
        int compared = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Ideal sample = Samples.random(random);
            Algebra algebra = algebra(
                    sample.algebra().field(),
                    "wxyz".substring(0, sample.algebra().letters()),
                    1);
            Ideal ideal = new Ideal(
                    algebra,
                    sample.generators().stream()
                            .map(f -> f.map(algebra, word -> word))
                            .toList());
            Optional<Basis> expected = NEVER.attempt(2_000, direct(ideal, 8)::finish)
                    .filter(basis -> basis.extent().isComplete());
            if (expected.isPresent()
                    && Samples.basis(ideal.graded(), 7).extent().isComplete()) {
                Detour detour = new Detour(ideal, new Workers(2));
                Samples.interruptedly(random, token -> detour.elements(token) != null);
                assertThat(detour.elements(NEVER))
                        .as("%s", ideal)
                        .isEqualTo(expected.get().elements());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    /** Two elements of a Hecke algebra of dimension 24. Buchberger's numbers run to thousands of digits on the way. */
    @ParameterizedTest
    @ValueSource(ints = {24, Ideal.UNBOUNDED})
    void aBasisIsFoundWhereTheDirectWaySwells(int bound) {
        Ideal ideal = Samples.ideal(
                algebra(Field.QQ, "stabc", 2),
                "aa - 2a - 3",
                "bb - 2b - 3",
                "cc - 2c - 3",
                "aba - bab",
                "bcb - cbc",
                "ac - ca",
                "s - a - 2b",
                "t - bc - a");
        Basis basis = Samples.basis(ideal, bound);
        assertThat(basis.extent().isComplete()).isTrue();
        assertThat(Confluence.firstFailure(ideal, basis.elements(), 0, Ideal.UNBOUNDED, NEVER))
                .isEmpty();
        Basis graded = Samples.basis(ideal.graded(), Ideal.UNBOUNDED);
        assertThat(basis.elements())
                .hasSize(22)
                .allMatch(g -> graded.normalForm(g.in(graded.ideal().algebra()), NEVER)
                        .polynomial()
                        .isZero());
    }

    /** At q = 1, y is no polynomial in x. Only the change of order divides by q - 1. */
    @Test
    void whatTheChangeOfOrderDividesByIsAssumed() {
        Field field = Field.of(0, List.of("q"));
        Algebra algebra = algebra(field, "xy", 1);
        Scalar divisor = field.parameter(0).plus(field.of(-1));
        Polynomial square = Samples.polynomial(algebra, "xx").plus(algebra.term(divisor, Word.of(1)));
        Detour detour =
                new Detour(new Ideal(algebra, List.of(square, Samples.polynomial(algebra, "xy - yx"))), new Workers(1));
        assertThat(Samples.printed(detour.elements(NEVER))).containsExactly("y + 1/(q - 1)*x^2");
        assertThat(detour.divisors.factors(NEVER)).containsExactly(divisor);
    }
}
