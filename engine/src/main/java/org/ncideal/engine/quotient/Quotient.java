package org.ncideal.engine.quotient;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Growth;
import org.ncideal.engine.rewriting.WordGraph;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;

/**
 * The size and growth of the free algebra modulo an ideal, read off the words that a basis leaves normal.
 *
 * <p>More of the basis can only remove normal words. So unless {@link #exact}, the figures are upper bounds, except that
 * the first {@link #exactDegrees} counts are right.
 *
 * @param dimension null if there are infinitely many normal words
 * @param gkDimension empty for exponential growth
 * @param counts the normal words of each degree from 0: all of them if they are finitely many
 * @param growthKnown false where an elimination order makes the normal words no guide to growth
 * @param series the Hilbert series in t, if that is known
 * @param firstWords the smallest normal words, by degree
 */
public record Quotient(
        boolean exact,
        @Nullable BigInteger dimension,
        OptionalInt gkDimension,
        List<BigInteger> counts,
        int exactDegrees,
        boolean growthKnown,
        @Nullable String series,
        List<Word> firstWords) {
    private static final int DEGREES_SHOWN = 13;
    private static final int WORDS_SHOWN = 60;

    public static Quotient of(Basis basis, Cancellation cancellation) {
        MonomialOrder order = basis.ideal().algebra().order();
        WordIndex leadingWords = basis.rules(cancellation).index();
        WordGraph graph = WordGraph.avoiding(leadingWords, order, cancellation);
        int growth = Growth.of(graph, cancellation);
        Extent extent = basis.extent();
        int known = exactDegrees(extent);
        List<BigInteger> counts =
                graph.count(growth == 0 ? Integer.MAX_VALUE : Math.max(DEGREES_SHOWN, known), cancellation);
        boolean exact = extent.isComplete() || (growth == 0 && isExact(counts, extent));
        // Otherwise reducing a word can raise its degree, and the normal words do not measure growth.
        boolean filtered = order.isGraded() || basis.ideal().isHomogeneous();
        String series = null;
        if (exact && filtered) {
            series = growth == 0
                    ? HilbertSeries.ofPolynomial(counts, cancellation)
                    : HilbertSeries.of(graph.lumped(cancellation), cancellation);
        }
        return new Quotient(
                exact,
                growth == 0 ? sum(counts) : null,
                growth == Growth.EXPONENTIAL ? OptionalInt.empty() : OptionalInt.of(growth),
                counts,
                exact ? counts.size() : Math.min(known, counts.size()),
                filtered || growth == 0,
                series,
                firstWords(leadingWords, order, cancellation));
    }

    /** The dimension alone, if the basis shows that it is this finite number. It spares the Hilbert series. */
    public static Optional<BigInteger> finiteDimension(Basis basis, Cancellation cancellation) {
        WordGraph graph = WordGraph.avoiding(
                basis.rules(cancellation).index(), basis.ideal().algebra().order(), cancellation);
        if (Growth.of(graph, cancellation) != 0) {
            return Optional.empty();
        }
        List<BigInteger> counts = graph.count(Integer.MAX_VALUE, cancellation);
        return isExact(counts, basis.extent()) ? Optional.of(sum(counts)) : Optional.empty();
    }

    private static int exactDegrees(Extent extent) {
        return extent.status() == Extent.Status.EXACT_TO_DEGREE ? extent.degree() + 1 : 0;
    }

    /** If no word above the degree reached is normal, nothing is left for the rest of the basis to remove. */
    private static boolean isExact(List<BigInteger> allCounts, Extent extent) {
        return extent.isComplete() || allCounts.size() <= exactDegrees(extent);
    }

    private static BigInteger sum(List<BigInteger> counts) {
        return counts.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static List<Word> firstWords(WordIndex leadingWords, MonomialOrder order, Cancellation cancellation) {
        List<Word> words = new ArrayList<>();
        PriorityQueue<Word> candidates = new PriorityQueue<>(order.graded());
        candidates.add(Word.EMPTY);
        while (!candidates.isEmpty() && words.size() < WORDS_SHOWN) {
            cancellation.poll();
            Word word = candidates.remove();
            if (!leadingWords.occursIn(word)) {
                words.add(word);
                IntStream.range(0, order.letters()).forEach(letter -> candidates.add(word.times(Word.of(letter))));
            }
        }
        return words;
    }
}
