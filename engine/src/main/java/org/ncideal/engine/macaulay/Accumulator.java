package org.ncideal.engine.macaulay;

import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * The coefficients of the row that is being reduced, by column, and the arithmetic of one field on them. They are all 0
 * between reductions. Where a method takes a row with {@code columns} and an offset, term i goes to {@code
 * columns[offset + i]}. One thread at a time may use it.
 */
interface Accumulator {
    static Accumulator of(Field field) {
        return switch (field.rowKernel()) {
            case RATIONALS -> new IntegerAccumulator();
            case RESIDUES -> new ResidueAccumulator(field.characteristic());
            case POLYNOMIALS, COORDINATES, GENERIC -> new ScalarAccumulator();
        };
    }

    SparseRow row(Word[] words, Scalar[] coefficients, Cancellation cancellation);

    /** Makes room for columns below the count. */
    void reserve(int count);

    void load(SparseRow row, int[] columns, int offset);

    boolean isZero(int column);

    /**
     * Subtracts the multiple of a monic row that clears its first column.
     *
     * @param live holds every other column that is not 0, once
     */
    void eliminate(SparseRow pivot, int[] columns, int offset, Frontier live, Cancellation cancellation);

    /** The coefficients of the columns, none of which is 0, on these words. */
    SparseRow read(int[] columns, Word[] words, Cancellation cancellation);

    /** Sets these columns to 0. They include all that are not. */
    void clear(int[] columns);
}
