package org.ncideal.engine.macaulay;

import java.util.Arrays;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Residue;
import org.ncideal.engine.scalars.Scalar;

/** Over GF(p). Products are summed in longs, less a multiple of p when they would overflow, and reduced when read. */
final class ResidueAccumulator implements Accumulator {
    private static final class Residues extends SparseRow {
        final int[] values;
        final int prime;

        Residues(Word[] words, int[] values, int prime) {
            super(words);
            this.values = values;
            this.prime = prime;
        }

        @Override
        public SparseRow monic(Cancellation cancellation) {
            if (values[0] == 1) {
                return this;
            }
            long inverse = new Residue(values[0], prime).inverse().value();
            int[] scaled = new int[values.length];
            Arrays.setAll(scaled, i -> (int) (values[i] * inverse % prime));
            return new Residues(words, scaled, prime);
        }

        @Override
        Scalar[] coefficients(Cancellation cancellation) {
            Scalar[] coefficients = new Scalar[values.length];
            Arrays.setAll(coefficients, i -> new Residue(values[i], prime));
            return coefficients;
        }
    }

    private final int prime;
    private final long wrap;
    private long[] sums = new long[0];

    ResidueAccumulator(int prime) {
        this.prime = prime;
        this.wrap = Long.MAX_VALUE / prime * prime;
    }

    @Override
    public SparseRow row(Word[] words, Scalar[] coefficients, Cancellation cancellation) {
        int[] values = new int[words.length];
        Arrays.setAll(values, i -> ((Residue) coefficients[i]).value());
        return new Residues(words, values, prime);
    }

    @Override
    public void reserve(int count) {
        sums = Arrays.copyOf(sums, count);
    }

    @Override
    public void load(SparseRow row, int[] columns, int offset) {
        int[] values = ((Residues) row).values;
        for (int i = 0; i < values.length; i++) {
            sums[columns[offset + i]] = values[i];
        }
    }

    @Override
    public boolean isZero(int column) {
        sums[column] %= prime;
        return sums[column] == 0;
    }

    @Override
    public void eliminate(SparseRow pivot, int[] columns, int offset, Frontier live, Cancellation cancellation) {
        int[] values = ((Residues) pivot).values;
        long[] all = sums;
        long factor = prime - all[columns[offset]] % prime;
        all[columns[offset]] = 0;
        for (int i = 1; i < values.length; i++) {
            int column = columns[offset + i];
            long sum = all[column] + factor * values[i];
            all[column] = sum - (sum >> 63 & wrap);
        }
    }

    @Override
    public SparseRow read(int[] columns, Word[] words, Cancellation cancellation) {
        int[] values = new int[columns.length];
        Arrays.setAll(values, i -> (int) (sums[columns[i]] % prime));
        return new Residues(words, values, prime);
    }

    @Override
    public void clear(int[] columns) {
        for (int column : columns) {
            sums[column] = 0;
        }
    }
}
