package org.ncideal.engine.macaulay;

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
        return Accumulator.of(polynomial.algebra().field()).row(words, coefficients, cancellation);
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
