package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** The linear span of some polynomials, in echelon form. It remembers how each row came from the vectors that were added. */
final class Span {
    /** It is {@code factor * (vector - sum of multiples of earlier rows)}, and monic. */
    private record Row(Polynomial polynomial, int vector, Scalar factor, Map<Integer, Scalar> multiples) {}

    /** A polynomial is the rest plus these multiples of rows. No word of the rest leads a row. */
    record Reduced(Polynomial rest, Map<Integer, Scalar> multiples) {}

    private final Algebra algebra;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Word, Integer> leading = new HashMap<>();
    private int added;

    Span(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Several polynomials as one vector. Each is marked with a letter that the algebra lacks. */
    static Polynomial joined(Algebra algebra, List<Polynomial> parts) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (int i = 0; i < parts.size(); i++) {
            sum.add(algebra.field().one(), Word.EMPTY, parts.get(i), Word.of(algebra.letters() + i));
        }
        return sum.polynomial();
    }

    /** The vector gets the next number. Its rest is 0 if it depends on the earlier ones. */
    Reduced add(Polynomial vector, Cancellation cancellation) {
        Reduced reduced = reduce(vector, cancellation);
        if (!reduced.rest.isZero()) {
            Scalar factor = reduced.rest.leadingCoefficient().inverse(cancellation);
            leading.put(reduced.rest.leadingWord(), rows.size());
            rows.add(new Row(reduced.rest.times(factor, cancellation), added, factor, reduced.multiples));
        }
        added++;
        return reduced;
    }

    Reduced reduce(Polynomial vector, Cancellation cancellation) {
        NavigableMap<Word, Scalar> open = new TreeMap<>(algebra.order());
        IntStream.range(0, vector.size()).forEach(i -> open.put(vector.word(i), vector.coefficient(i)));
        Polynomial.Sum rest = new Polynomial.Sum(algebra);
        Map<Integer, Scalar> multiples = new HashMap<>();
        for (Map.Entry<Word, Scalar> top; (top = open.pollLastEntry()) != null; ) {
            Integer row = top.getValue().isZero() ? null : leading.get(top.getKey());
            if (row == null) {
                rest.add(top.getValue(), top.getKey());
                continue;
            }
            multiples.put(row, top.getValue());
            Polynomial polynomial = rows.get(row).polynomial;
            Scalar factor = top.getValue().negate();
            for (int i = 1; i < polynomial.size(); i++) {
                cancellation.poll();
                open.merge(polynomial.word(i), factor.times(polynomial.coefficient(i)), Scalar::plus);
            }
        }
        cancellation.poll();
        return new Reduced(rest.polynomial(), multiples);
    }

    /** What a polynomial is besides its rest, as a multiple of each vector, by number. */
    SortedMap<Integer, Scalar> inVectors(Reduced reduced, Cancellation cancellation) {
        NavigableMap<Integer, Scalar> open = new TreeMap<>(reduced.multiples);
        SortedMap<Integer, Scalar> combination = new TreeMap<>();
        for (Map.Entry<Integer, Scalar> top; (top = open.pollLastEntry()) != null; ) {
            cancellation.poll();
            Row row = rows.get(top.getKey());
            Scalar factor = top.getValue().times(row.factor);
            if (!factor.isZero()) {
                combination.put(row.vector, factor);
                row.multiples.forEach(
                        (earlier, c) -> open.merge(earlier, factor.times(c).negate(), Scalar::plus));
            }
        }
        return combination;
    }
}
