package org.ncideal.engine.tables;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;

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
    private static final Object BUSY = new Object();

    /** Equal to the word modulo the ideal, but from before the latest leading words. */
    private record Stale(Row row) {}

    enum Side {
        LEFT,
        RIGHT,
        NEITHER
    }

    final WordTable table;
    private final BitSet leading = new BitSet();
    // The words from `sweptTo` on, of at least `sweepDegree`, do not know about the latest leading words yet.
    private int sweepDegree = Ideal.UNBOUNDED;
    private int sweptTo;

    NormalForms(MonomialOrder order) {
        this.table = new WordTable(order);
    }

    /** Makes a normal word a leading word. */
    void define(int word, Row row) {
        leading.set(word);
        table.setEntry(word, row);
        sweepDegree = Math.min(sweepDegree, table.degree(word));
        sweptTo = 0;
    }

    /** Ends the role of a leading word in which another occurs, and returns what it was equal to. */
    Row retire(int word) {
        Object entry = requireNonNull(table.entry(word));
        leading.clear(word);
        table.setEntry(word, null);
        return entry instanceof Stale stale ? stale.row : (Row) entry;
    }

    /** Must be called between a change of the leading words and the next use of a {@link Evaluator}. */
    void sweep(Cancellation cancellation) {
        for (; sweepDegree != Ideal.UNBOUNDED && sweptTo < table.size(); sweptTo++) {
            cancellation.poll();
            int word = sweptTo;
            Object entry = table.degree(word) < sweepDegree ? null : table.entry(word);
            if (entry instanceof Row row) {
                table.setEntry(word, new Stale(row));
            } else if (entry == WordTable.NORMAL
                    && !(table.isNormal(table.prefix(word)) && table.isNormal(table.suffix(word)))) {
                table.setEntry(word, null);
            }
        }
        sweepDegree = Ideal.UNBOUNDED;
    }

    /** Frees every row that can be computed again. */
    void forget() {
        for (int word = leading.nextClearBit(0); word < table.size(); word = leading.nextClearBit(word + 1)) {
            if (!table.isNormal(word)) {
                table.setEntry(word, null);
            }
        }
    }

    /** The product of a row with a letter, while the normal forms of its terms are being gathered. */
    private static final class Product {
        /** The word that this is equal to, or -1. */
        int word;

        @Nullable
        Row source;

        Side side = Side.NEITHER;
        int letter;
        /** How many terms have been looked at in this pass. */
        int cursor;

        boolean sawBusy;
    }

    /** Computes normal forms for one thread. The recursion is very deep, so it keeps its own stack. */
    final class Evaluator {
        final RowArithmetic arithmetic;
        /** Threads go through the terms in opposite directions, so that they seldom want the same word. */
        private final boolean backwards;

        private final List<Product> stack = new ArrayList<>();
        private int depth;
        private int[] words = new int[16];
        private @Nullable Row[] rows = new Row[16];

        Evaluator(RowArithmetic arithmetic, boolean backwards) {
            this.arithmetic = arithmetic;
            this.backwards = backwards;
        }

        /** The normal form of a reducible word. */
        Row of(int word, Cancellation cancellation) {
            while (true) {
                if (table.entry(word) instanceof Row row) {
                    return row;
                }
                depth = 0;
                push(word);
                run(0, cancellation);
            }
        }

        /** The normal form of a row multiplied by a letter on one side, or by nothing. */
        Row of(Row source, Side side, int letter, Cancellation cancellation) {
            depth = 0;
            Product product = push(-1);
            product.source = source;
            product.side = side;
            product.letter = letter;
            while (!gather(product, source)) {
                run(1, cancellation);
                cancellation.poll();
            }
            return sum(product, source, cancellation);
        }

        private Product push(int word) {
            if (depth == stack.size()) {
                stack.add(new Product());
            }
            Product product = stack.get(depth++);
            product.word = word;
            product.source = null;
            product.cursor = 0;
            product.sawBusy = false;
            return product;
        }

        private void run(int floor, Cancellation cancellation) {
            while (depth > floor) {
                cancellation.poll();
                Product product = stack.get(depth - 1);
                Object entry = table.entry(product.word);
                Row source = product.source;
                if (entry == BUSY || entry instanceof Row) {
                    depth--;
                } else if (source == null) {
                    findSource(product, entry);
                } else if (gather(product, source) && table.swapEntry(product.word, entry, BUSY)) {
                    Object result = entry;
                    try {
                        result = sum(product, source, cancellation);
                    } finally {
                        table.setEntry(product.word, result);
                    }
                }
            }
        }

        private void findSource(Product product, @Nullable Object entry) {
            if (entry instanceof Stale stale) {
                product.source = stale.row;
                product.side = Side.NEITHER;
                return;
            }
            boolean prefix = !table.isNormal(table.prefix(product.word));
            int part = prefix ? table.prefix(product.word) : table.suffix(product.word);
            product.side = prefix ? Side.RIGHT : Side.LEFT;
            product.letter = prefix ? table.last(product.word) : table.first(product.word);
            if (table.entry(part) instanceof Row row) {
                product.source = row;
            } else {
                push(part);
            }
        }

        private int times(Product product, int word) {
            return switch (product.side) {
                case LEFT -> table.prepend(product.letter, word);
                case RIGHT -> table.append(word, product.letter);
                case NEITHER -> word;
            };
        }

        /** Whether all terms have their normal forms. If not, one may have been pushed. */
        private boolean gather(Product product, Row source) {
            while (product.cursor < source.size()) {
                int term = backwards ? source.size() - 1 - product.cursor : product.cursor;
                int word = times(product, source.words[term]);
                Object entry = table.entry(word);
                if (entry == BUSY) {
                    product.sawBusy = true;
                } else if (entry != WordTable.NORMAL && !(entry instanceof Row)) {
                    push(word);
                    return false;
                }
                product.cursor++;
            }
            if (!product.sawBusy) {
                return true;
            }
            // Another thread is in the middle of one sum, which waits for nothing.
            Thread.yield();
            product.sawBusy = false;
            product.cursor = 0;
            return false;
        }

        private Row sum(Product product, Row source, Cancellation cancellation) {
            reserve(source.size());
            boolean changed = product.side != Side.NEITHER;
            for (int i = 0; i < source.size(); i++) {
                words[i] = times(product, source.words[i]);
                rows[i] = table.entry(words[i]) instanceof Row row ? row : null;
                changed |= rows[i] != null;
            }
            return changed ? combine(source, cancellation) : source;
        }

        /** Replaces the words of a row that have a replacement. */
        Row substitute(Row source, Int2ObjectOpenHashMap<Row> replacements, Cancellation cancellation) {
            reserve(source.size());
            boolean changed = false;
            for (int i = 0; i < source.size(); i++) {
                words[i] = source.words[i];
                rows[i] = replacements.get(words[i]);
                changed |= rows[i] != null;
            }
            return changed ? combine(source, cancellation) : source;
        }

        /** The combination of two rows, or of the word and the second row if the first is null. */
        Row combine(Row twoWeights, int word, @Nullable Row first, Row second, Cancellation cancellation) {
            words[0] = word;
            rows[0] = first;
            rows[1] = second;
            return combine(twoWeights, cancellation);
        }

        private Row combine(Row weights, Cancellation cancellation) {
            if (weights.isWord() && rows[0] != null) {
                return requireNonNull(rows[0]);
            }
            return arithmetic.combine(weights, words, rows, table.size(), cancellation);
        }

        private void reserve(int terms) {
            if (words.length < terms) {
                words = new int[2 * terms];
                rows = new Row[2 * terms];
            }
        }
    }
}
