package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.List;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;

/**
 * Reduced row echelon forms, as maps from each pivot word to what it equals.
 *
 * <p>Rows are split in halves: the second half is reduced by the echelon form of the first, and the first by that of the
 * second. Each of those reductions is independent of the others, so they run on all threads.
 */
final class Echelon {
    /** Below this much work, waking a thread costs more than it saves. */
    private static final long PARALLEL_COST = 20_000;

    private final IntComparator order;
    private final Workers workers;
    private final List<TableReducer> reducers;
    private final Divisors divisors;

    /** A row's pivot is its largest word in the order. */
    Echelon(IntComparator order, Workers workers, List<TableReducer> reducers, Divisors divisors) {
        this.order = order;
        this.workers = workers;
        this.reducers = reducers;
        this.divisors = divisors;
    }

    /** The form of the pivots together with more rows. The pivots are not changed; the array is used up. */
    Int2ObjectOpenHashMap<Row> extend(Int2ObjectOpenHashMap<Row> pivots, Row[] more, Cancellation cancellation) {
        reduceAll(more, pivots, cancellation);
        int nonzero = 0;
        for (Row row : more) {
            more[nonzero] = row;
            nonzero += row.size() > 0 ? 1 : 0;
        }
        Int2ObjectOpenHashMap<Row> added = of(Arrays.copyOf(more, nonzero), cancellation);
        if (added.isEmpty()) {
            return pivots;
        }
        int[] words = pivots.keySet().toIntArray();
        Row[] rows = new Row[words.length];
        Arrays.setAll(rows, i -> pivots.get(words[i]));
        reduceAll(rows, added, cancellation);
        added.ensureCapacity(added.size() + words.length);
        for (int i = 0; i < words.length; i++) {
            added.put(words[i], rows[i]);
        }
        return added;
    }

    private Int2ObjectOpenHashMap<Row> of(Row[] rows, Cancellation cancellation) {
        cancellation.poll();
        if (rows.length > 1) {
            Int2ObjectOpenHashMap<Row> first = of(Arrays.copyOf(rows, rows.length / 2), cancellation);
            return extend(first, Arrays.copyOfRange(rows, rows.length / 2, rows.length), cancellation);
        }
        Int2ObjectOpenHashMap<Row> pivots = new Int2ObjectOpenHashMap<>(1);
        for (Row row : rows) {
            int leading = 0;
            for (int i = 1; i < row.size(); i++) {
                leading = order.compare(row.words[i], row.words[leading]) > 0 ? i : leading;
            }
            RowArithmetic arithmetic = reducers.get(0).arithmetic;
            if (divisors.isKept()) {
                divisors.add(arithmetic.coefficient(row, leading, cancellation));
            }
            int word = row.words[leading];
            Row solution = arithmetic.solve(row, leading, cancellation);
            pivots.put(word, row.lemma == null ? solution : RowLemma.solved(row, word, solution));
        }
        return pivots;
    }

    private void reduceAll(Row[] rows, Int2ObjectOpenHashMap<Row> pivots, Cancellation cancellation) {
        long cost = 0;
        for (int i = 0; i < rows.length && cost < PARALLEL_COST; i++) {
            cost += rows[i].cost();
        }
        workers.forEach(rows.length, cost >= PARALLEL_COST, (worker, i) -> {
            cancellation.poll();
            rows[i] = reducers.get(worker).substitute(rows[i], pivots, cancellation);
        });
    }
}
