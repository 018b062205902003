package org.ncideal.engine.tables;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Map;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.run.Cancellation;

/**
 * The normal form of every word that was ever needed, each computed from those of smaller words.
 *
 * <p>If the prefix of {@code w*y} is reducible, its normal form is the sum of {@code c*NF(m*y)} over the terms {@code
 * c*m} of {@code NF(w)}; likewise from the left if only its suffix is. So a normal word is only ever multiplied by one
 * letter, and the many words that are reducible far from their ends never come up.
 *
 * <p>A word's entry in the table is {@code NORMAL}, its row, a {@link Stale} row, {@code BUSY} while some thread sums it
 * up, or null if it is reducible and has not been needed yet.
 */
final class NormalForms {
    static final Object BUSY = new Object();

    /** Equal to the word modulo the ideal, but from before the latest leading words. */
    record Stale(Row row) {}

    final WordTable table;
    private final BitSet leading = new BitSet();
    /** The words from this degree on do not know about the latest leading words yet. */
    private int sweepDegree = Ideal.UNBOUNDED;

    NormalForms(MonomialOrder order) {
        this.table = new WordTable(order);
    }

    /** Makes a normal word a leading word. */
    void define(int word, Row row) {
        leading.set(word);
        table.setEntry(word, row);
        sweepDegree = Math.min(sweepDegree, table.degree(word));
    }

    /** What a leading word is equal to. It may not be reduced by the latest leading words. */
    Row definition(int word) {
        Object entry = requireNonNull(table.entry(word));
        return entry instanceof Stale stale ? stale.row : (Row) entry;
    }

    /** Ends the role of a leading word in which another occurs. */
    void retire(int word) {
        leading.clear(word);
        table.setEntry(word, null);
    }

    /** Must be called between a change of the leading words and the next use of a {@link TableReducer}. */
    void sweep(Cancellation cancellation) {
        // Subwords have lower degrees, so they are done first.
        for (Map.Entry<Integer, IntList> next;
                sweepDegree != Ideal.UNBOUNDED && (next = table.pagesFrom(sweepDegree)) != null; ) {
            for (int page : next.getValue()) {
                cancellation.poll();
                sweepPage(page * WordPages.PAGE);
            }
            sweepDegree = next.getKey() + 1;
        }
        sweepDegree = Ideal.UNBOUNDED;
    }

    private void sweepPage(int first) {
        for (int word = first; word < first + WordPages.PAGE; word++) {
            Object entry = table.entry(word);
            if (entry instanceof Row row) {
                table.setEntry(word, new Stale(row));
            } else if (entry == WordTable.NORMAL
                    && !(table.isNormal(table.prefix(word)) && table.isNormal(table.suffix(word)))) {
                table.setEntry(word, null);
            }
        }
    }

    /** Frees the rows from a degree on that can be computed again. */
    void forget(int degree) {
        for (int word = leading.nextClearBit(0); word < table.size(); word = leading.nextClearBit(word + 1)) {
            if (!table.isNormal(word) && table.degree(word) >= degree) {
                table.setEntry(word, null);
            }
        }
    }
}
