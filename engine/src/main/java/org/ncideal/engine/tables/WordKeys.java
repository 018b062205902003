package org.ncideal.engine.tables;

import org.ncideal.engine.algebra.MonomialOrder;

/**
 * Sort keys for the {@link WordTable}, so that most comparisons of two words of one degree are one comparison of longs.
 * From its top bit, a key holds the word's degree in each elimination block, and then as many of its first letters as
 * fit, or of its last ones if ties are broken from the right. Words with equal keys have to be compared letter by letter.
 */
final class WordKeys {
    private static final int KEY_BITS = 63;
    private static final int DEGREE_BITS = 12;

    private final MonomialOrder order;
    private final int letterBits;
    /** How many bits are left below the degrees. */
    private final int room;

    WordKeys(MonomialOrder order) {
        this.order = order;
        this.letterBits = order.letterBits();
        this.room = KEY_BITS - (order.isGraded() ? 0 : DEGREE_BITS * order.block(order.letters() - 1));
    }

    /** Whether the degrees in the blocks fit in the keys of words of this degree. */
    boolean hold(int degree) {
        return room == KEY_BITS || (room >= 0 && degree < 1 << DEGREE_BITS);
    }

    /** The key of a word of the given length, from that of its prefix. */
    long extended(long key, int last, int length) {
        int block = order.block(last);
        long weighed = key + (block > 0 ? (long) order.weight(last) << (room + (block - 1) * DEGREE_BITS) : 0);
        if (order.tiesRight() && room >= letterBits) {
            long letters = key & ((1L << room) - 1);
            return weighed - letters + (letters >>> letterBits) + ((long) last << (room - letterBits));
        }
        int shift = room - length * letterBits;
        return weighed + (shift >= 0 ? (long) last << shift : 0);
    }
}
