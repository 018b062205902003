package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.macaulay.SparseRow;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** Turns rows into polynomials, and back. Several threads may use it at once. */
final class RowReader {
    final Algebra algebra;
    final WordTable table;
    private final RowArithmetic arithmetic;

    /** Each word is spelled out once, and shared by all polynomials. Two threads may both do it, which is harmless. */
    private @Nullable Word[] spelled = new Word[0];

    RowReader(Algebra algebra, WordTable table, KnownFactors known) {
        this.algebra = algebra;
        this.table = table;
        this.arithmetic = RowArithmetic.of(algebra.field(), known);
    }

    /** Must be called between the numbering of a word and its reading, while no thread reads. */
    void catchUp() {
        if (spelled.length < table.size()) {
            spelled = Arrays.copyOf(spelled, table.size() + table.size() / 2);
        }
    }

    Word word(int number) {
        Word word = spelled[number];
        if (word == null) {
            word = table.word(number);
            spelled[number] = word;
        }
        return word;
    }

    /** The coefficients of minus the row, in the row's order. */
    Scalar[] negated(Row row, Cancellation cancellation) {
        Scalar[] values = arithmetic.coefficients(row, cancellation);
        Scalar[] negated = new Scalar[values.length];
        Arrays.setAll(negated, i -> values[i].negate());
        return negated;
    }

    /** The same row for a Macaulay matrix. Integers go across as they are, since cancelling fractions is slow. */
    SparseRow sparse(Row row, Cancellation cancellation) {
        int[] terms = new int[row.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = i;
            if (table.compare(row.words[i], row.words[terms[0]]) > 0) {
                terms[i] = terms[0];
                terms[0] = i;
            }
        }
        Word[] words = new Word[terms.length];
        for (int i = 0; i < terms.length; i++) {
            words[i] = word(row.words[terms[i]]);
        }
        if (row instanceof SmallRow small) {
            long[] values = new long[terms.length];
            for (int i = 0; i < terms.length; i++) {
                values[i] = small.numerator(terms[i]);
            }
            return SparseRow.ofIntegers(words, values);
        }
        if (row instanceof LargeRow large) {
            return SparseRow.ofIntegers(
                    words, Arrays.stream(terms).mapToObj(large::bigNumerator).toArray(BigInteger[]::new), cancellation);
        }
        Scalar[] values = arithmetic.coefficients(row, cancellation);
        return SparseRow.of(
                algebra.field(),
                words,
                Arrays.stream(terms).mapToObj(i -> values[i]).toArray(Scalar[]::new),
                cancellation);
    }

    /** The other way round: numbers the polynomial's words. */
    Row row(Polynomial polynomial, Cancellation cancellation) {
        int[] words = new int[polynomial.size()];
        Scalar[] coefficients = new Scalar[words.length];
        for (int i = 0; i < words.length; i++) {
            cancellation.poll();
            words[i] = table.number(polynomial.word(i));
            coefficients[i] = polynomial.coefficient(i);
        }
        return arithmetic.row(words, coefficients, cancellation);
    }

    /** The sum of the terms, and of the leading word unless that is null. */
    Polynomial polynomial(@Nullable Word leading, int[] tail, Scalar[] values) {
        int[] descending = table.descending(tail);
        int first = leading == null ? 0 : 1;
        Word[] words = new Word[first + tail.length];
        Scalar[] coefficients = new Scalar[words.length];
        if (leading != null) {
            words[0] = leading;
            coefficients[0] = algebra.field().one();
        }
        for (int i = 0; i < tail.length; i++) {
            words[first + i] = word(tail[descending[i]]);
            coefficients[first + i] = values[descending[i]];
        }
        return Polynomial.ofDescending(algebra, words, coefficients);
    }
}
