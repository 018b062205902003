package org.ncideal.engine.macaulay;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/** An immutable polynomial, with its coefficients in the form that an {@link Accumulator} adds fastest. */
public abstract class SparseRow {
    /** The first is the largest. The others descend only if the row was reduced to its end. */
    final Word[] words;

    SparseRow(Word[] words) {
        this.words = words;
    }

    public static SparseRow of(Polynomial polynomial, Cancellation cancellation) {
        Word[] words = polynomial.words().toArray(new Word[0]);
        Scalar[] coefficients = new Scalar[words.length];
        Arrays.setAll(coefficients, polynomial::coefficient);
        return of(polynomial.algebra().field(), words, coefficients, cancellation);
    }

    /** This and the next two take the arrays over. The first word is the largest. */
    public static SparseRow of(Field field, Word[] words, Scalar[] coefficients, Cancellation cancellation) {
        return Accumulator.of(field).row(words, coefficients, cancellation);
    }

    /** Over QQ, where a common factor does not matter. The numbers are below 2^62 in size. */
    public static SparseRow ofIntegers(Word[] words, long[] values) {
        return IntegerRow.of(words, values);
    }

    public static SparseRow ofIntegers(Word[] words, BigInteger[] values, Cancellation cancellation) {
        return IntegerRow.of(words, values, cancellation);
    }

    public final int size() {
        return words.length;
    }

    public final boolean isZero() {
        return words.length == 0;
    }

    public final Word leadingWord() {
        return words[0];
    }

    /** Only up to a factor without parameters, which is all that a log of divisors needs. */
    public Scalar leadingCoefficient(Field field) {
        return field.one();
    }

    /** Only such a row can be a pivot. */
    public abstract SparseRow monic(Cancellation cancellation);

    /** For a monic row that was reduced to its end. */
    public final Polynomial polynomial(Algebra algebra, Cancellation cancellation) {
        return Polynomial.ofDescending(algebra, words, coefficients(cancellation));
    }

    abstract Scalar[] coefficients(Cancellation cancellation);
}
