package org.ncideal.engine.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.FunctionField;
import org.ncideal.engine.scalars.Scalar;

/** Exact linear algebra on rows, specialised to a field. An instance holds scratch space for one thread. */
interface RowArithmetic {
    /** Rows can only be summed with others that were made with the same known factors. */
    static RowArithmetic of(Field field, KnownFactors known) {
        return switch (field.rowKernel()) {
            case RATIONALS -> new RationalRows();
            case RESIDUES -> new ResidueRows(field.characteristic());
            case POLYNOMIALS -> new PolynomialRows((FunctionField) field, known);
            case COORDINATES -> new CoordinateRows((AlgebraicField) field, known);
            case GENERIC -> new ScalarRows();
        };
    }

    Row row(int[] words, Scalar[] coefficients, Cancellation cancellation);

    Scalar coefficient(Row row, int position, Cancellation cancellation);

    default Scalar[] coefficients(Row row, Cancellation cancellation) {
        Scalar[] coefficients = new Scalar[row.size()];
        for (int i = 0; i < coefficients.length; i++) {
            if (i % 16 == 0) cancellation.poll();
            coefficients[i] = coefficient(row, i, cancellation);
        }
        return coefficients;
    }

    /**
     * The sum over the terms of {@code weights} of their coefficient times {@code rows[i]}, or times the word {@code
     * words[i]} where that row is null. All word numbers are below {@code wordCount}.
     */
    Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation);

    /** What the word at the position equals, if the row is 0. */
    Row solve(Row row, int position, Cancellation cancellation);

    static int[] without(int[] array, int position) {
        int[] rest = Arrays.copyOf(array, array.length - 1);
        System.arraycopy(array, position + 1, rest, position, rest.length - position);
        return rest;
    }
}
