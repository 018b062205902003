package org.ncideal.engine.rewriting;

import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/** The plain search for one word in another. For two long words it takes quadratic time, so it polls. */
public final class Subwords {
    private static final int POSITIONS_PER_POLL = 256;

    private Subwords() {}

    /** The first position, from the given one on, at which the word occurs in the text; -1 if there is none. */
    public static int find(Word word, Word text, int from, MonomialOrder order, Cancellation cancellation) {
        for (int position = from; position + word.length() <= text.length(); position++) {
            if (position % POSITIONS_PER_POLL == POSITIONS_PER_POLL - 1) {
                cancellation.poll();
            }
            if ((word.isEmpty() || text.letter(position) == word.letter(0)) && order.occursAt(word, text, position)) {
                return position;
            }
        }
        return -1;
    }
}
