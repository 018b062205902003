package org.ncideal.engine.basis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;

/** Finds weights that make an ideal homogeneous, such as 1 for x and 3 for y in {@code y*x*y - x^4*y}. */
final class Gradings {
    private static final int MOST_LETTERS = 64;

    /** A run takes a step for each degree, so large weights make it slow. */
    private static final int HEAVIEST = 64;

    private static final int ATTEMPTS = 200;

    private final int letters;

    /** The linear conditions on the weights, in reduced echelon form, by the letter that each is solved for. */
    private final Map<Integer, Rational[]> conditions = new TreeMap<>();

    private Gradings(int letters) {
        this.letters = letters;
    }

    /** Small positive weights by letter. The search is short, so it may miss them. */
    static Optional<int[]> of(Ideal ideal, Cancellation cancellation) {
        Gradings gradings = new Gradings(ideal.algebra().letters());
        if (gradings.letters > MOST_LETTERS) {
            return Optional.empty();
        }
        for (Polynomial generator : ideal.generators()) {
            for (int i = 1; i < generator.size() && gradings.conditions.size() < gradings.letters; i++) {
                cancellation.poll();
                gradings.equate(generator.leadingWord(), generator.word(i));
            }
        }
        Random random = new Random(0);
        Optional<int[]> found = gradings.solution(letter -> 1);
        for (int attempt = 0; found.isEmpty() && attempt < ATTEMPTS; attempt++) {
            cancellation.poll();
            found = gradings.solution(letter -> 1 + random.nextInt(6));
        }
        return found;
    }

    private void equate(Word first, Word second) {
        long[] counts = new long[letters];
        first.letters().forEach(letter -> counts[letter]++);
        second.letters().forEach(letter -> counts[letter]--);
        Rational[] row = Arrays.stream(counts).mapToObj(Rational::of).toArray(Rational[]::new);
        conditions.forEach((pivot, known) -> eliminate(row, pivot, known));
        IntStream.range(0, letters)
                .filter(letter -> !row[letter].isZero())
                .max()
                .ifPresent(pivot -> {
                    Rational inverse = row[pivot].inverse();
                    Arrays.setAll(row, letter -> row[letter].times(inverse));
                    conditions.values().forEach(known -> eliminate(known, pivot, row));
                    conditions.put(pivot, row);
                });
    }

    private static void eliminate(Rational[] row, int pivot, Rational[] by) {
        Rational factor = row[pivot].negate();
        if (!factor.isZero()) {
            Arrays.setAll(row, letter -> row[letter].plus(factor.times(by[letter])));
        }
    }

    /** The weights that follow from a choice for the free letters, as coprime integers, if they are usable. */
    private Optional<int[]> solution(IntUnaryOperator choice) {
        Rational[] weights = new Rational[letters];
        Arrays.setAll(weights, letter -> Rational.of(conditions.containsKey(letter) ? 0 : choice.applyAsInt(letter)));
        conditions.forEach((pivot, row) -> weights[pivot] = IntStream.range(0, letters)
                .mapToObj(letter -> row[letter].times(weights[letter]).negate())
                .reduce(Rational.ZERO, Rational::plus));
        if (Arrays.stream(weights).anyMatch(weight -> weight.isZero() || weight.isNegative())) {
            return Optional.empty();
        }
        Rational scale = Rational.of(
                Arrays.stream(weights).map(Rational::denominator).reduce(BigInteger.ONE, Gcd::lcm),
                Arrays.stream(weights).map(Rational::numerator).reduce(BigInteger.ZERO, Gcd::of));
        List<BigInteger> whole = Arrays.stream(weights)
                .map(weight -> weight.times(scale).numerator())
                .toList();
        return whole.stream().allMatch(weight -> weight.compareTo(BigInteger.valueOf(HEAVIEST)) <= 0)
                ? Optional.of(whole.stream().mapToInt(BigInteger::intValue).toArray())
                : Optional.empty();
    }
}
