package org.ncideal.engine.quotient;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;

class QuotientTest {
    private static Quotient quotient(Ideal ideal, int bound) {
        return Quotient.of(Samples.basis(ideal, bound), Cancellation.NEVER);
    }

    @ParameterizedTest
    @CsvSource({
        "xy, yx - xy, 2, 1/(1 - t)^2",
        "xy, 0, -1, 1/(1 - 2*t)",
        "xy, yy, -1, (1 + t)/(1 - t - t^2)",
        "xy, xx; yy, 1, (1 + t)/(1 - t)",
        "xy, xx; yy; yx + xy, 0, 1 + 2*t + t^2",
        "xy, yyx - xyy; yxx - xxy, 3, 1/((1 - t)^2*(1 - t^2))",
        "xy, xy - 1; yx, 0, 0"
    })
    void findsGrowthAndSeries(String letters, String generators, int growth, String series) {
        Quotient quotient = quotient(Samples.ideal(letters, generators.split(";", -1)), Ideal.UNBOUNDED);
        assertThat(quotient.gkDimension().orElse(-1)).isEqualTo(growth);
        assertThat(quotient.series()).isEqualTo(series);
    }

    @Test
    void countsEqualAnEnumeration() {
        for (int seed = 0; seed < 200; seed++) {
            Basis basis = Samples.basis(Samples.random(new Random(seed)), 5);
            MonomialOrder order = basis.ideal().algebra().order();
            long[] counts = new long[7];
            for (Deque<Word> words = new ArrayDeque<>(List.of(Word.EMPTY)); !words.isEmpty(); ) {
                Word word = words.remove();
                if (order.degree(word) < counts.length
                        && basis.elements().stream()
                                .noneMatch(g -> g.leadingWord().occursIn(word))) {
                    counts[order.degree(word)]++;
                    IntStream.range(0, order.letters()).forEach(letter -> words.add(word.times(Word.of(letter))));
                }
            }
            List<BigInteger> found = Quotient.of(basis, Cancellation.NEVER).counts();
            assertThat(IntStream.range(0, counts.length)
                            .mapToLong(d -> d < found.size() ? found.get(d).longValue() : 0)
                            .toArray())
                    .isEqualTo(counts);
        }
    }

    @Test
    void aPartialBasisClaimsNothing() {
        Quotient homogeneous = quotient(Samples.ideal("st", "tst - sts"), 6);
        assertThat(homogeneous.exact()).isFalse();
        assertThat(homogeneous.exactDegrees()).isEqualTo(7);
        assertThat(homogeneous.series()).isNull();
        assertThat(quotient(Samples.ideal("yx", "xyx - y", "xxy"), 3).exactDegrees())
                .isZero();
    }

    @Test
    void dimensionsPassMachineWords() {
        int letters = 70;
        Algebra algebra = Algebra.of(
                Field.QQ, IntStream.range(0, letters).mapToObj(i -> "e" + i).toList());
        List<Polynomial> words = IntStream.range(0, letters)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, i).mapToObj(j -> algebra.word(Word.of(i, j))))
                .toList();
        assertThat(quotient(new Ideal(algebra, words), 2).dimension()).isEqualTo(BigInteger.ONE.shiftLeft(letters));
    }

    @Test
    void largeWeightsGiveASeriesInFewSteps() {
        Algebra algebra =
                new Algebra(Field.QQ, List.of("x", "y"), new MonomialOrder(new int[] {1000, 999}, new int[2]), false);
        Basis basis = Samples.basis(Samples.ideal(algebra, "xx", "yyy"), Ideal.UNBOUNDED);
        assertThat(Quotient.of(basis, Cancellation.afterSteps(100_000)).series())
                .isEqualTo("(1 + t^999 + t^1000 + t^1998 + t^1999 + t^2998)/(1 - t^1999 - t^2998)");
    }

    @Test
    void aRecurrenceMayHaveLongCoefficients() {
        BigInteger ratio = BigInteger.TEN.pow(30).negate();
        Recurrence found =
                Recurrence.of(IntStream.range(0, 5).mapToObj(ratio::pow).toList(), Cancellation.NEVER);
        assertThat(found).isEqualTo(new Recurrence(List.of(BigInteger.ONE, ratio.negate()), 1));
    }
}
