package org.ncideal.engine.macaulay;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;

/**
 * Packs the words up to some degree into a few longs, so that comparing the longs in turn compares the words.
 *
 * <p>Layout: from the top of the first long come the degree, unless all words have the same, and then the letters,
 * backwards if ties are broken from the right. The rest is 0. The degree says where a word ends. The sign bits are not used. The order must be graded.
 */
public final class Packing {
    /** With longer words, reducing them as they are is no slower. */
    private static final int WIDEST = 8;

    private static final int BITS = 63;

    final int width;

    private final MonomialOrder order;
    private final int highest;
    private final int degreeBits;
    private final int letterMask;

    /** For each position in a word, which long holds its letter, and how far to the left. */
    private final int[] limbs;

    private final int[] shifts;

    private Packing(MonomialOrder order, int highest, int degreeBits, int length) {
        this.order = order;
        this.highest = highest;
        this.degreeBits = degreeBits;
        this.letterMask = (1 << order.letterBits()) - 1;
        this.limbs = new int[length];
        this.shifts = new int[length];
        int limb = 0;
        for (int i = 0, room = BITS - degreeBits; i < length; i++) {
            if (room < order.letterBits()) {
                limb++;
                room = BITS;
            }
            room -= order.letterBits();
            limbs[i] = limb;
            shifts[i] = room;
        }
        this.width = limb + 1;
    }

    /**
     * Empty if the words may be too long.
     *
     * @param homogeneous whether they all have the highest degree
     */
    public static Optional<Packing> of(MonomialOrder order, int highest, boolean homogeneous) {
        int length = highest
                / IntStream.range(0, order.letters()).map(order::weight).min().orElse(1);
        int degreeBits = homogeneous ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(highest);
        return (long) length * order.letterBits() > WIDEST * BITS
                ? Optional.empty()
                : Optional.of(new Packing(order, highest, degreeBits, length));
    }

    /** Adds some letters of a word to the key of a word of this length, the first of them at a position. */
    void write(Word word, int from, int to, long[] key, int position, int length) {
        int step = order.tiesRight() ? -1 : 1;
        int place = order.tiesRight() ? length - 1 - position : position;
        if (width == 1) {
            long bits = key[0];
            for (int i = from; i < to; i++, place += step) {
                bits |= (long) word.letter(i) << shifts[place];
            }
            key[0] = bits;
            return;
        }
        for (int i = from; i < to; i++, place += step) {
            key[limbs[place]] |= (long) word.letter(i) << shifts[place];
        }
    }

    /** What the first long holds beside the letters, for a word with a part of the given degree around this one. */
    long degreeField(int around, Word inner) {
        return degreeBits == 0 ? 0 : (long) (around + order.degree(inner)) << (BITS - degreeBits);
    }

    int degree(Word word) {
        return order.degree(word);
    }

    Word read(long[] keys, int offset) {
        int degree = degreeBits == 0 ? highest : (int) (keys[offset] >>> (BITS - degreeBits));
        int[] letters = new int[order.hasUnitWeights() ? degree : limbs.length];
        int length = 0;
        for (; degree > 0; length++) {
            letters[length] = (int) (keys[offset + limbs[length]] >>> shifts[length]) & letterMask;
            degree -= order.weight(letters[length]);
        }
        Word word = Word.of(length == letters.length ? letters : Arrays.copyOf(letters, length));
        return order.tiesRight() ? word.reversed() : word;
    }
}
