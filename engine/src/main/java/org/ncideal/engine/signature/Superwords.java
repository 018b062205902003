package org.ncideal.engine.signature;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Subwords;
import org.ncideal.engine.run.Cancellation;

/**
 * Finds the stored words that contain a given one. Only longer words can, and only if they have all its pairs of
 * adjacent letters. Those pairs are hashed into the bits of a long, so most words are passed over unread.
 */
final class Superwords {
    @FunctionalInterface
    interface Sink {
        void accept(int id, int position);
    }

    private record Shelf(IntArrayList ids, List<Word> words, LongArrayList pairs) {}

    private final TreeMap<Integer, Shelf> byLength = new TreeMap<>();

    private final MonomialOrder order;

    Superwords(MonomialOrder order) {
        this.order = order;
    }

    private static long pairs(Word word) {
        long bits = 0;
        for (int i = 1; i < word.length(); i++) {
            int pair = word.letter(i - 1) * 0x9E3779B1 + word.letter(i);
            bits |= 1L << ((pair * 0x85EBCA6B) >>> 26);
        }
        return bits;
    }

    void add(int id, Word word) {
        Shelf shelf = byLength.computeIfAbsent(
                word.length(), length -> new Shelf(new IntArrayList(), new ArrayList<>(), new LongArrayList()));
        shelf.ids.add(id);
        shelf.words.add(word);
        shelf.pairs.add(pairs(word));
    }

    /** Reports each occurrence in a longer word. */
    void properlyContaining(Word word, Sink sink, Cancellation cancellation) {
        long needed = pairs(word);
        Cancellation seldom = cancellation.everyNth(64);
        for (Shelf shelf : byLength.tailMap(word.length(), false).values()) {
            cancellation.poll();
            long[] present = shelf.pairs.elements();
            for (int i = 0, count = shelf.pairs.size(); i < count; i++) {
                if ((needed & ~present[i]) == 0) {
                    seldom.poll();
                    for (int at = 0;
                            (at = Subwords.find(word, shelf.words.get(i), at, order, cancellation)) >= 0;
                            at++) {
                        seldom.poll();
                        sink.accept(shelf.ids.getInt(i), at);
                    }
                }
            }
        }
    }
}
