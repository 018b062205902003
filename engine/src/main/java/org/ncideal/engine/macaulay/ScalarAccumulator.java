package org.ncideal.engine.macaulay;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.LongArithmetic;
import org.ncideal.engine.scalars.Scalar;

/** For any field, with boxed coefficients. */
final class ScalarAccumulator implements Accumulator {
    private static final class Boxed extends SparseRow {
        final Scalar[] values;

        Boxed(Word[] words, Scalar[] values) {
            super(words);
            this.values = values;
        }

        @Override
        public Scalar leadingCoefficient(Field field) {
            return values[0];
        }

        @Override
        public SparseRow monic(Cancellation cancellation) {
            if (values[0].isOne()) {
                return this;
            }
            Scalar inverse = values[0].inverse(cancellation);
            Scalar[] scaled = new Scalar[values.length];
            for (int i = 0; i < scaled.length; i++) {
                cancellation.poll();
                scaled[i] = LongArithmetic.times(inverse, values[i], cancellation);
            }
            return new Boxed(words, scaled);
        }

        @Override
        Scalar[] coefficients(Cancellation cancellation) {
            return values;
        }
    }

    private @Nullable Scalar[] sums = new Scalar[0];

    @Override
    public SparseRow row(Word[] words, Scalar[] coefficients, Cancellation cancellation) {
        return new Boxed(words, coefficients);
    }

    @Override
    public void reserve(int count) {
        sums = Arrays.copyOf(sums, count);
    }

    @Override
    public void load(SparseRow row, int[] columns, int offset) {
        Scalar[] values = ((Boxed) row).values;
        for (int i = 0; i < values.length; i++) {
            sums[columns[offset + i]] = values[i];
        }
    }

    @Override
    public boolean isZero(int column) {
        Scalar sum = sums[column];
        sums[column] = sum == null || sum.isZero() ? null : sum;
        return sums[column] == null;
    }

    @Override
    public void eliminate(SparseRow pivot, int[] columns, int offset, Frontier live, Cancellation cancellation) {
        Scalar[] values = ((Boxed) pivot).values;
        Scalar factor = requireNonNull(sums[columns[offset]]).negate();
        sums[columns[offset]] = null;
        for (int i = 1; i < values.length; i++) {
            cancellation.poll();
            Scalar old = sums[columns[offset + i]];
            sums[columns[offset + i]] = old == null ? factor.times(values[i]) : old.plusProduct(factor, values[i]);
        }
    }

    @Override
    public SparseRow read(int[] columns, Word[] words, Cancellation cancellation) {
        Scalar[] values = new Scalar[columns.length];
        Arrays.setAll(values, i -> requireNonNull(sums[columns[i]]));
        return new Boxed(words, values);
    }

    @Override
    public void clear(int[] columns) {
        for (int column : columns) {
            sums[column] = null;
        }
    }
}
