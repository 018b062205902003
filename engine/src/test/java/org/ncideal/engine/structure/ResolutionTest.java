package org.ncideal.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.Quivers;
import org.ncideal.engine.Samples;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Elimination;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;

class ResolutionTest {
    private static BettiTable betti(Ideal ideal, int degree) {
        Resolution resolution = new Resolution(ideal.algebra(), new Workers(2));
        Basis basis = Samples.basis(ideal, degree + ideal.algebra().markerDegree());
        while (resolution.advance(basis, degree, NEVER)) {
            assertThat(resolution.result(NEVER).degree()).isLessThanOrEqualTo(degree);
        }
        return resolution.result(NEVER);
    }

    private static long[] counts(Ideal ideal, int degree) {
        List<BigInteger> counts =
                Quotient.withoutSeries(Samples.basis(ideal, degree + 1), NEVER).counts();
        return IntStream.rangeClosed(0, degree)
                .mapToLong(d -> d < counts.size() ? counts.get(d).longValueExact() : 0)
                .toArray();
    }

    /** The alternating sum of the table, times the algebra's series, is the series of what is resolved. */
    private static long[] euler(BettiTable table, long[] algebra) {
        long[] product = new long[algebra.length];
        table.entries()
                .forEach(entry -> IntStream.range(entry.degree(), product.length)
                        .forEach(d -> product[d] +=
                                (entry.index() % 2 == 0 ? 1L : -1L) * entry.dimension() * algebra[d - entry.degree()]));
        return product;
    }

    @Test
    void agreesWithTheHilbertSeries() {
        int ended = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            Ideal ideal = Samples.random(random).graded();
            if (!ideal.isHomogeneous()) {
                continue;
            }
            BettiTable table = betti(ideal, 7);
            // A resolution that is said to end must explain the higher degrees too.
            int degree = table.ended() ? 12 : 7;
            ended += table.ended() ? 1 : 0;
            assertThat(euler(table, counts(ideal, degree)))
                    .as("%s", ideal)
                    .isEqualTo(Arrays.copyOf(counts(ideal, 0), degree + 1));
            Ideal module = Quivers.module(
                    ideal,
                    List.of(Markers.Side.values()).get(seed % 2),
                    List.of(
                            Quivers.uniform(ideal.algebra(), random, true),
                            Quivers.uniform(ideal.algebra(), random, true)));
            assertThat(euler(betti(module, 6), counts(ideal, 6)))
                    .as("%s", module)
                    .isEqualTo(counts(module, 6));
        }
        assertThat(ended).isGreaterThan(20);
    }

    /** The homology of the bar complex, whose chains are rows of normal words of positive degree that compose. */
    private static final class Bar {
        final Basis basis;
        final Algebra algebra;
        final List<Word> words;

        Bar(Ideal ideal, int degree) {
            basis = Samples.basis(ideal, degree);
            algebra = ideal.algebra();
            words = basis.normalWords(NEVER).first(Integer.MAX_VALUE, degree, NEVER).stream()
                    .filter(word -> !word.isEmpty())
                    .toList();
        }

        List<List<Word>> chains(int length, int degree) {
            if (length == 0) {
                return degree == 0 ? List.of(List.of()) : List.of();
            }
            return words.stream()
                    .filter(word -> algebra.order().degree(word) <= degree)
                    .flatMap(last -> chains(length - 1, degree - algebra.order().degree(last)).stream()
                            .filter(chain ->
                                    chain.isEmpty() || algebra.composes(chain.get(chain.size() - 1), last, Word.EMPTY))
                            .map(chain -> Stream.concat(chain.stream(), Stream.of(last))
                                    .toList()))
                    .toList();
        }

        long rank(int length, int degree) {
            Algebra numbered = Algebra.of(algebra.field(), List.of());
            Map<List<Word>, Integer> numbers = new HashMap<>();
            Elimination<Integer> span = new Elimination<>(new Divisors(algebra.field()));
            return chains(length, degree).stream()
                    .filter(chain -> {
                        Polynomial.Sum boundary = new Polynomial.Sum(numbered);
                        for (int i = 1; i < length; i++) {
                            Polynomial product = basis.normalForm(
                                            algebra.word(chain.get(i - 1).times(chain.get(i))), NEVER)
                                    .polynomial();
                            for (int term = 0; term < product.size(); term++) {
                                List<Word> face = new ArrayList<>(chain);
                                face.remove(i);
                                face.set(i - 1, product.word(term));
                                boundary.add(
                                        i % 2 == 0
                                                ? product.coefficient(term)
                                                : product.coefficient(term).negate(),
                                        Word.of(numbers.computeIfAbsent(face, unseen -> numbers.size())));
                            }
                        }
                        return span.add(0, boundary.polynomial(), NEVER).isEmpty();
                    })
                    .count();
        }

        long homology(int length, int degree) {
            return chains(length, degree).size() - rank(length, degree) - rank(length + 1, degree);
        }
    }

    @Test
    void agreesWithTheBarComplexOnQuivers() {
        for (int seed = 0; seed < 120; seed++) {
            Ideal ideal = Quivers.ideal(new Random(seed), true);
            int degree = Quivers.paths(ideal.algebra(), 5).size() < 150 ? 5 : 4;
            BettiTable table = betti(ideal, degree);
            Bar bar = new Bar(ideal, degree);
            for (int i = 1; i <= degree; i++) {
                for (int j = i; j <= degree; j++) {
                    long ours =
                            i < table.columns().size() ? table.columns().get(i).getOrDefault(j, 0) : 0;
                    assertThat(ours)
                            .as("Tor %d in degree %d of %s", i, j, ideal)
                            .isEqualTo(bar.homology(i, j));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "xyz, yx - xy; zx - xz; zy - yz, 3",
        "xy, 0, 1",
        "xy, yyx - xyy; yxx - xxy, 3",
        "x, x, 0",
        "x, xx, -1",
        "xy, yxy - xyx, -1"
    })
    void knowsTheGlobalDimensionOnlyWhereTheResolutionEnds(String letters, String generators, int dimension) {
        assertThat(betti(Samples.ideal(letters, generators.split(";", -1)), 9)
                        .length()
                        .orElse(-1))
                .isEqualTo(dimension);
    }
}
