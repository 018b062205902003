package org.ncideal.engine.quotient;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.rewriting.WordGraph;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Formula;
import org.ncideal.engine.scalars.Notation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.SumWriter;

/**
 * The generating function of the paths in a {@link WordGraph}, as a fraction in lowest terms.
 *
 * <p>A polynomial in t is the list of its coefficients from the constant up. The arithmetic is done here, and not by
 * Rings, because degrees reach the hundreds of thousands and every loop must poll.
 */
final class HilbertSeries {
    private HilbertSeries() {}

    static String ofPolynomial(List<BigInteger> counts, Cancellation cancellation) {
        return print(counts, cancellation).text();
    }

    static String of(WordGraph graph, Cancellation cancellation) {
        // The counts obey a recurrence no longer than this, so twice as many determine it.
        long length = (long) graph.size() * graph.heaviestEdge();
        List<BigInteger> counts = graph.count((int) Math.min(2 * length + 1, Integer.MAX_VALUE), cancellation);
        Recurrence recurrence = Recurrence.of(counts, cancellation);
        List<BigInteger> denominator = recurrence.coefficients();
        List<BigInteger> numerator =
                recurrence.times(counts, 0, recurrence.length(), cancellation).toList();
        List<String> factors = factors(denominator, cancellation);
        String below = String.join("*", factors);
        return print(numerator, cancellation).asFactor() + "/" + (factors.size() > 1 ? "(" + below + ")" : below);
    }

    /** Splits off powers of {@code 1 - t^k}, the way such denominators are usually written. */
    private static List<String> factors(List<BigInteger> denominator, Cancellation cancellation) {
        Deque<String> factors = new ArrayDeque<>();
        List<BigInteger> rest = denominator;
        for (int k = denominator.size() - 1; k > 0 && vanishesAtOne(rest); k--) {
            int power = 0;
            Optional<List<BigInteger>> quotient = divide(rest, k, cancellation);
            while (quotient.isPresent()) {
                rest = quotient.get();
                power++;
                quotient = divide(rest, k, cancellation);
            }
            if (power > 0) {
                SumWriter factor = new SumWriter(Notation.TEXT)
                        .term(Rational.ONE)
                        .term(Rational.of(-1))
                        .factor("t", k);
                factors.addFirst(factor.formula().asFactor() + (power > 1 ? "^" + power : ""));
            }
        }
        // The constant term is 1, so what is left is either 1 or a sum.
        Formula last = print(rest, cancellation);
        if (last.shape() == Formula.Shape.SUM) {
            factors.addLast(last.asFactor());
        }
        return List.copyOf(factors);
    }

    private static boolean vanishesAtOne(List<BigInteger> polynomial) {
        return polynomial.stream().reduce(BigInteger.ZERO, BigInteger::add).signum() == 0;
    }

    /** The quotient of a nonzero polynomial by {@code 1 - t^k}, if nothing remains. */
    private static Optional<List<BigInteger>> divide(List<BigInteger> polynomial, int k, Cancellation cancellation) {
        cancellation.poll();
        List<BigInteger> series = new ArrayList<>(polynomial);
        for (int i = k; i < series.size(); i++) {
            series.set(i, series.get(i).add(series.get(i - k)));
        }
        // From here on the series repeats its last k coefficients.
        int end = Math.max(0, series.size() - k);
        return series.subList(end, series.size()).stream().allMatch(c -> c.signum() == 0)
                ? Optional.of(List.copyOf(series.subList(0, end)))
                : Optional.empty();
    }

    /** Ascending, as series are. */
    private static Formula print(List<BigInteger> polynomial, Cancellation cancellation) {
        SumWriter sum = new SumWriter(Notation.TEXT);
        for (int i = 0; i < polynomial.size(); i++) {
            cancellation.poll();
            if (polynomial.get(i).signum() != 0) {
                sum.term(Field.QQ.of(polynomial.get(i))).factor("t", i);
            }
        }
        return sum.formula();
    }
}
