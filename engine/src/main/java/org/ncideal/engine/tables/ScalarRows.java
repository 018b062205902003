package org.ncideal.engine.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** Rows over any field, with boxed coefficients. It serves a field that has no kernel, and tests as the obvious version. */
final class ScalarRows implements RowArithmetic {
    private static final class Boxed extends Row {
        final Scalar[] values;

        Boxed(int[] words, Scalar[] values) {
            super(words);
            this.values = values;
        }

        @Override
        Row withWords(int[] others) {
            return new Boxed(others, values);
        }

        @Override
        boolean isWord() {
            return size() == 1 && values[0].isOne();
        }

        @Override
        long cost() {
            return 1000L * size();
        }
    }

    @Override
    public Row row(int[] words, Scalar[] coefficients, Cancellation cancellation) {
        return new Boxed(words, coefficients);
    }

    @Override
    public Scalar coefficient(Row row, int position, Cancellation cancellation) {
        return ((Boxed) row).values[position];
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        Map<Integer, Scalar> sum = new LinkedHashMap<>();
        for (int i = 0; i < weights.size(); i++) {
            Scalar weight = ((Boxed) weights).values[i];
            Row row = rows[i];
            if (row == null) {
                cancellation.poll();
                sum.merge(words[i], weight, Scalar::plus);
                continue;
            }
            for (int k = 0; k < row.size(); k++) {
                cancellation.poll();
                sum.merge(row.words[k], weight.times(((Boxed) row).values[k]), Scalar::plus);
            }
        }
        sum.values().removeIf(Scalar::isZero);
        return new Boxed(
                sum.keySet().stream().mapToInt(word -> word).toArray(),
                sum.values().toArray(new Scalar[0]));
    }

    @Override
    public Row solve(Row row, int position, Cancellation cancellation) {
        Scalar[] values = ((Boxed) row).values;
        Scalar factor = values[position].inverse(cancellation).negate();
        Scalar[] solved = new Scalar[values.length - 1];
        for (int i = 0; i < solved.length; i++) {
            cancellation.poll();
            solved[i] = values[i < position ? i : i + 1].times(factor);
        }
        return new Boxed(RowArithmetic.without(row.words, position), solved);
    }
}
