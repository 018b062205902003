package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** Turns rows into polynomials. Several threads may use it at once. */
final class RowReader {
    final Algebra algebra;
    final WordTable table;
    private final RowArithmetic arithmetic;

    /** Each word is spelled out once, and shared by all polynomials. Two threads may both do it, which is harmless. */
    private @Nullable Word[] spelled = new Word[0];

    RowReader(Algebra algebra, WordTable table) {
        this.algebra = algebra;
        this.table = table;
        this.arithmetic = RowArithmetic.of(algebra.field());
    }

    /** Must be called between the numbering of a word and its reading, while no thread reads. */
    void catchUp() {
        spelled = Arrays.copyOf(spelled, table.size());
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

    /** The sum of the terms, and of the leading word unless that is null. */
    Polynomial polynomial(@Nullable Word leading, int[] tail, Scalar[] values) {
        int[] descending = new int[tail.length];
        Arrays.setAll(descending, i -> i);
        IntArrays.mergeSort(descending, (a, b) -> table.compare(tail[b], tail[a]));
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
