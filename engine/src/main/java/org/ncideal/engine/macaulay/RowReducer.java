package org.ncideal.engine.macaulay;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;

/**
 * Reduces rows from the largest word down, by pivots that are multiples of other rows. A pivot is asked for once, when
 * its word first needs one, and is then kept as a list of columns. One thread at a time may use it.
 *
 * <p>Which pivots are allowed may depend on the row. So each row has a rank, and each pivot a rank from which on it
 * needs no asking again.
 *
 * <p>Layout: the pivot of a column is a multiple of {@code rows[column]}, whose columns start at {@code
 * starts[column]} in {@code pool}.
 */
public final class RowReducer {
    /** The pivots are dropped between reductions once they have this many terms, or there are this many columns. */
    private static final int MOST_TERMS = 1 << 23;

    private static final int MOST_COLUMNS = 1 << 18;

    /** The multiple of a monic row whose leading word is at the position. It serves all rows from the rank on. */
    public record Pivot(SparseRow row, int position, long rank) {}

    @FunctionalInterface
    public interface Pivots {
        @Nullable
        Pivot find(Word word, Cancellation cancellation);
    }

    private final Columns columns;
    private final Frontier frontier;
    private final Accumulator sums;
    private @Nullable SparseRow[] rows = new SparseRow[0];
    private int[] starts = new int[0];
    private int[] positions = new int[0];
    private long[] ranks = new long[0];

    /** The words that have been part of a result. All results share them. */
    private @Nullable Word[] spelled = new Word[0];

    private int[] pool = new int[256];
    private int pooled;

    // How many words have needed a pivot, and how many have stayed in some row. Both count a word again after `forget`.
    private long reducible;
    private long irreducible;

    public RowReducer(Field field, Packing packing) {
        this.columns = new Columns(packing);
        this.frontier = new Frontier(columns);
        this.sums = Accumulator.of(field);
    }

    /** Whether far more words have needed a pivot than have stayed, and enough of them to matter. */
    public boolean metMostlyReducibleWords() {
        return reducible > 4 * irreducible + 2_000;
    }

    /** Drops the pivots, and so lets the ranks begin again. */
    public void forget() {
        Arrays.fill(rows, 0, Math.min(rows.length, columns.size()), null);
        Arrays.fill(spelled, 0, Math.min(rows.length, columns.size()), null);
        columns.clear();
        pooled = 0;
    }

    /**
     * Reduces the multiple of a row that has the given leading word, in which the row's own is at the position.
     *
     * @param toTheEnd if false, it stops at the first word that stays
     */
    public SparseRow reduce(
            SparseRow row,
            Word word,
            int position,
            long rank,
            Pivots pivots,
            boolean toTheEnd,
            Cancellation cancellation) {
        if (pooled > MOST_TERMS || columns.size() > MOST_COLUMNS) {
            forget();
        }
        int start = number(row, word, position);
        pooled = start;
        int column = pool[start];
        try {
            frontier.addAll(pool, start, start + row.words.length);
            sums.load(row, pool, start);
            while (frontier.hasWaiting()) {
                column = frontier.takeLargest();
                if (!step(column, rank, pivots, cancellation) && !toTheEnd) {
                    break;
                }
            }
            return remainder(cancellation);
        } finally {
            sums.clear(new int[] {column});
            sums.clear(frontier.columns());
            frontier.clear();
        }
    }

    /** Returns false if the column stays. */
    private boolean step(int column, long rank, Pivots pivots, Cancellation cancellation) {
        if (sums.isZero(column)) {
            return true;
        }
        cancellation.poll();
        SparseRow pivot = rows[column];
        if (pivot == null || ranks[column] > rank) {
            pivot = findPivot(column, pivots, cancellation);
        }
        if (pivot == null) {
            frontier.keep(column);
            return false;
        }
        int start = starts[column];
        frontier.addAll(pool, start + 1, start + pivot.words.length);
        sums.eliminate(pivot, pool, start, frontier, cancellation);
        return true;
    }

    private @Nullable SparseRow findPivot(int column, Pivots pivots, Cancellation cancellation) {
        Word word = word(column);
        Pivot pivot = pivots.find(word, cancellation);
        if (pivot == null) {
            irreducible += spelled[column] == null ? 1 : 0;
            spelled[column] = word;
            return null;
        }
        if (rows[column] != pivot.row || positions[column] != pivot.position) {
            reducible++;
            int start = number(pivot.row, word, pivot.position);
            starts[column] = start;
            positions[column] = pivot.position;
            rows[column] = pivot.row;
        }
        ranks[column] = pivot.rank;
        return pivot.row;
    }

    private Word word(int column) {
        Word known = spelled[column];
        return known != null ? known : columns.word(column);
    }

    /** Puts the columns of a multiple in the pool, and returns where they start. */
    private int number(SparseRow row, Word word, int position) {
        int start = pooled;
        pool = IntArrays.grow(pool, Math.addExact(start, row.words.length));
        columns.number(row, word, position, pool, start);
        pooled += row.words.length;
        if (rows.length < columns.size()) {
            reserve(2 * columns.size());
        }
        return start;
    }

    private void reserve(int count) {
        frontier.reserve(count);
        sums.reserve(count);
        starts = Arrays.copyOf(starts, count);
        positions = Arrays.copyOf(positions, count);
        ranks = Arrays.copyOf(ranks, count);
        spelled = Arrays.copyOf(spelled, count);
        rows = Arrays.copyOf(rows, count);
    }

    private SparseRow remainder(Cancellation cancellation) {
        int[] nonzero = frontier.columns();
        int size = 0;
        for (int column : nonzero) {
            nonzero[size] = column;
            size += sums.isZero(column) ? 0 : 1;
        }
        Word[] words = new Word[size];
        for (int i = 0; i < size; i++) {
            words[i] = word(nonzero[i]);
            spelled[nonzero[i]] = words[i];
        }
        return sums.read(Arrays.copyOf(nonzero, size), words, cancellation);
    }
}
