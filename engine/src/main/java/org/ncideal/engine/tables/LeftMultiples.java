package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.macaulay.SparseRow;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;

/**
 * The multiples {@code u*g} of the elements of a homogeneous Gröbner basis, with every word reduced as far as it can be
 * without its last letter. Under the module order {@code end}, all such reductions are regular. What is left has only
 * words that are a normal word times a letter, which can be a tiny part of all words.
 *
 * <p>The multiple by {@code x*u} comes from that by {@code u}: each term {@code m*y} becomes {@code NF(x*m)*y}, by the
 * table of {@link NormalForms}. Several threads may ask for multiples at once, each with its own number.
 */
public final class LeftMultiples {
    /** What one thread needs. */
    private final class Hand {
        final TableReducer reducer;
        final RowReader reader;

        /** {@code NF(w)*y} for each word {@code w*y} that was met with a reducible w. */
        Int2ObjectOpenHashMap<Row> replacements = new Int2ObjectOpenHashMap<>();

        Hand(TableReducer reducer, RowReader reader) {
            this.reducer = reducer;
            this.reader = reader;
        }

        Row withNormalPrefixes(Row row, Cancellation cancellation) {
            for (int word : row.words) {
                if (!table.isNormal(table.prefix(word)) && !replacements.containsKey(word)) {
                    Row prefix = reducer.normalForm(table.prefix(word), cancellation);
                    replacements.put(word, times(prefix, false, table.last(word)));
                }
            }
            return reducer.substitute(row, replacements, cancellation);
        }

        SparseRow sparse(Row row, Cancellation cancellation) {
            reader.catchUp();
            return reader.sparse(row, cancellation);
        }
    }

    private static final int MOST_REPLACEMENTS = 1 << 16;

    private final NormalForms normalForms;
    private final WordTable table;
    private final List<Hand> hands = new ArrayList<>();
    private final List<Polynomial> elements = new ArrayList<>();

    /** By the element's number in the high half, and the multiple's leading word in the low half. */
    private final Map<Long, Row> multiples = new ConcurrentHashMap<>();

    public LeftMultiples(Algebra algebra, int threads) {
        this.normalForms = new NormalForms(algebra.order());
        this.table = normalForms.table;
        KnownFactors known = new KnownFactors();
        for (TableReducer reducer : TableReducer.forAll(threads, table, algebra.field(), known, null)) {
            hands.add(new Hand(reducer, new RowReader(algebra, table, known)));
        }
    }

    /**
     * Takes in the elements that are new in the list, while no thread works. They are monic, ascend by degree, and are
     * a Gröbner basis below the degree of all that is asked for next.
     */
    public void catchUp(List<Polynomial> all, Cancellation cancellation) {
        while (elements.size() < all.size()) {
            cancellation.poll();
            Polynomial element = all.get(elements.size());
            if (!elements.isEmpty() && elements.get(elements.size() - 1).degree() < element.degree()) {
                normalForms.sweep(cancellation);
            }
            int word = table.number(element.leadingWord());
            if (table.isNormal(word)) {
                normalForms.define(word, hands.get(0).reader.row(element.tail().negate(), cancellation));
            }
            elements.add(element);
        }
        normalForms.sweep(cancellation);
        hands.forEach(hand -> hand.replacements = new Int2ObjectOpenHashMap<>());
    }

    /**
     * The multiple of an element that has this leading word before any reduction.
     *
     * @param keep whether it, or a multiple of it, may be asked for again
     */
    public SparseRow of(int id, Word word, boolean keep, int worker, Cancellation cancellation) {
        Hand hand = hands.get(worker);
        if (hand.replacements.size() > MOST_REPLACEMENTS) {
            hand.replacements.clear();
        }
        int missing = word.length() - elements.get(id).leadingWord().length();
        // The numbers of the word without its first 0, 1, 2, ... letters, as far as a multiple that is known.
        IntArrayList suffixes = IntArrayList.of(table.number(word));
        Row row;
        while ((row = multiples.get(key(id, suffixes.topInt()))) == null && suffixes.size() <= missing) {
            suffixes.push(table.suffix(suffixes.topInt()));
        }
        if (row == null) {
            row = hand.reader.row(elements.get(id), cancellation);
            multiples.put(key(id, suffixes.topInt()), row);
        }
        for (int dropped = suffixes.size() - 2; dropped >= 0; dropped--) {
            row = hand.withNormalPrefixes(times(row, true, word.letter(dropped)), cancellation);
            if (keep || dropped > 0) {
                multiples.put(key(id, suffixes.getInt(dropped)), row);
            }
        }
        return hand.sparse(row, cancellation);
    }

    /** Any polynomial, reduced in the same way. */
    public SparseRow of(Polynomial polynomial, int worker, Cancellation cancellation) {
        Hand hand = hands.get(worker);
        return hand.sparse(
                hand.withNormalPrefixes(hand.reader.row(polynomial, cancellation), cancellation), cancellation);
    }

    /** Mixed, since the hash of a long would merge the two halves. */
    private static long key(int id, int word) {
        return HashCommon.mix((long) id << 32 | word);
    }

    private Row times(Row row, boolean onLeft, int letter) {
        int[] products = new int[row.size()];
        table.multiplyAll(row.words, onLeft, letter, products, 0);
        return row.withWords(products);
    }
}
