package org.ncideal.engine.quotient;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Growth;
import org.ncideal.engine.rewriting.WordGraph;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;

/**
 * The size and growth of an algebra modulo an ideal or a one-sided ideal, read off the words that a basis leaves normal.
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
 * @param paths the {@link CartanMatrix}, if there is a quiver and the figures are exact; else empty. For a module, row i
 *     counts the words that extend the marker at i, and column j those that have got to j.
 */
public record Quotient(
        boolean exact,
        @Nullable BigInteger dimension,
        OptionalInt gkDimension,
        List<BigInteger> counts,
        int exactDegrees,
        boolean growthKnown,
        @Nullable String series,
        List<Word> firstWords,
        List<List<Optional<BigInteger>>> paths) {
    private static final int DEGREES_SHOWN = 13;
    private static final int WORDS_SHOWN = 60;

    /** All that the basis shows. */
    public static Quotient of(Basis basis, Cancellation cancellation) {
        return withoutSeries(basis, cancellation).withSeries(basis, cancellation);
    }

    /** The Hilbert series can take far longer than the rest. */
    public static Quotient withoutSeries(Basis basis, Cancellation cancellation) {
        Algebra algebra = basis.ideal().algebra();
        WordGraph graph = basis.graph(cancellation);
        int growth = Growth.of(graph, cancellation);
        Extent extent = basis.shownExtent();
        int known = exactDegrees(extent);
        List<BigInteger> counts =
                graph.count(growth == 0 ? Integer.MAX_VALUE : Math.max(DEGREES_SHOWN, known), cancellation);
        // A module can be of finite dimension over an algebra whose basis is infinite.
        boolean exact = basis.knowsAllNormalWords()
                || (growth == 0
                        && (isExact(counts, extent)
                                || (algebra.markers() != null
                                        && LetterMatrices.of(basis, cancellation)
                                                .isPresent())));
        // The words above an incomplete basis may be too many, even where their number is known.
        int lastShown = basis.knowsAllNormalWords() && !extent.isComplete()
                ? extent.degree() + algebra.markerDegree()
                : Ideal.UNBOUNDED;
        Quiver quiver = algebra.order().quiver();
        int vertices = quiver == null ? 0 : quiver.vertices().size();
        boolean byVertex = exact && quiver != null && vertices <= CartanMatrix.MOST_VERTICES;
        return new Quotient(
                exact,
                growth == 0 ? sum(counts) : null,
                growth == Growth.EXPONENTIAL ? OptionalInt.empty() : OptionalInt.of(growth),
                counts,
                exact ? counts.size() : Math.min(known, counts.size()),
                isFiltered(basis) || growth == 0,
                null,
                basis.normalWords(cancellation).first(WORDS_SHOWN, lastShown, cancellation),
                byVertex ? CartanMatrix.of(graph, vertices, cancellation) : List.of());
    }

    /** The same with its series, if the basis that it was read off shows that. */
    public Quotient withSeries(Basis basis, Cancellation cancellation) {
        if (!hasSeries(basis)) {
            return this;
        }
        String found = dimension != null
                ? HilbertSeries.ofPolynomial(counts, cancellation)
                : HilbertSeries.of(basis.graph(cancellation).lumped(cancellation), cancellation);
        return new Quotient(exact, dimension, gkDimension, counts, exactDegrees, growthKnown, found, firstWords, paths);
    }

    /** Whether {@link #withSeries} gives one. */
    public boolean hasSeries(Basis basis) {
        return exact && isFiltered(basis);
    }

    /** Otherwise reducing a word can raise its degree, and the normal words do not measure growth. */
    private static boolean isFiltered(Basis basis) {
        return basis.ideal().algebra().order().isGraded() || basis.ideal().isHomogeneous();
    }

    /** The dimension alone, if the basis shows that it is this finite number. */
    public static Optional<BigInteger> finiteDimension(Basis basis, Cancellation cancellation) {
        Quotient quotient = withoutSeries(basis, cancellation);
        return Optional.ofNullable(quotient.exact ? quotient.dimension : null);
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
}
