package org.ncideal.engine.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Residue;
import org.ncideal.engine.scalars.Scalar;

/**
 * Rows over GF(p), each an array of residues from 0 to p - 1 beside its words. Products are summed in longs, less a
 * multiple of p whenever they would overflow, and reduced modulo p once at the end.
 */
final class ResidueRows implements RowArithmetic {
    private static final class Residues extends GroundRow {
        final int[] values;

        Residues(int[] words, int[] values) {
            super(words);
            this.values = values;
        }

        @Override
        Row withWords(int[] others) {
            return new Residues(others, values);
        }

        @Override
        Row part(int[] terms, int[] others) {
            int[] some = new int[terms.length];
            Arrays.setAll(some, k -> values[terms[k]]);
            return new Residues(others, some);
        }

        @Override
        boolean isWord() {
            return size() == 1 && values[0] == 1;
        }
    }

    private final int prime;
    private final long wrap;
    private final LongSums sums = new LongSums();

    ResidueRows(int prime) {
        this.prime = prime;
        this.wrap = Long.MAX_VALUE / prime * prime;
    }

    @Override
    public Row row(int[] words, Scalar[] coefficients, Cancellation cancellation) {
        int[] values = new int[words.length];
        Arrays.setAll(values, i -> ((Residue) coefficients[i]).value());
        return new Residues(words, values);
    }

    @Override
    public Scalar coefficient(Row row, int position, Cancellation cancellation) {
        return new Residue(((Residues) row).values[position], prime);
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        int[] factors = ((Residues) weights).values;
        sums.begin(wordCount);
        for (int i = 0; i < factors.length; i++) {
            if (!(rows[i] instanceof Residues row)) {
                sums.add(words[i], factors[i], wrap);
            } else if (row.words.length > 0) {
                cancellation.poll();
                sums.addWrapping(factors[i], row.words, row.values, wrap);
            }
        }
        int terms = sums.collect();
        int[] values = new int[terms];
        int size = 0;
        for (int i = 0; i < terms; i++) {
            sums.words[size] = sums.words[i];
            values[size] = (int) (sums.values[i] % prime);
            size += values[size] == 0 ? 0 : 1;
        }
        return new Residues(Arrays.copyOf(sums.words, size), size == terms ? values : Arrays.copyOf(values, size));
    }

    @Override
    public Row solve(Row row, int position, Cancellation cancellation) {
        int[] values = ((Residues) row).values;
        long factor =
                (long) prime - new Residue(values[position], prime).inverse().value();
        int[] solved = RowArithmetic.without(values, position);
        Arrays.setAll(solved, i -> (int) (solved[i] * factor % prime));
        return new Residues(RowArithmetic.without(row.words, position), solved);
    }
}
