package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;

/** The leading words of an algebra's basis, for finding where they overlap the end of a word that begins with a tag. */
final class TaggedOverlaps {
    private final WordTable table;
    private final WordIndex index;
    private final List<Word> words = new ArrayList<>();

    TaggedOverlaps(WordTable table, MonomialOrder order) {
        this.table = table;
        this.index = new WordIndex(order);
    }

    void add(Word leading) {
        index.add(leading);
        words.add(leading);
    }

    /** Adds the minimal overlaps of just this degree to the list. Returns whether there may be some of a higher one. */
    boolean collect(int tagged, int degree, IntList found, Cancellation cancellation) {
        cancellation.poll();
        int room = degree - table.degree(tagged);
        // An overlap starts after the first letter, so any can stand for the tag.
        Word spelled = Word.of(0).times(table.word(table.suffix(tagged)));
        WordIndex.Visitor keepIfMinimal = (id, position) -> {
            Word second = words.get(id);
            int overlap = table.append(tagged, second, spelled.length() - position, second.length());
            if (table.isNormal(table.suffix(table.prefix(overlap)))) {
                found.add(overlap);
            }
            return false;
        };
        return index.overlaps(spelled, room - 1, room, true, keepIfMinimal, cancellation) != Ideal.UNBOUNDED;
    }
}
