package org.ncideal.engine.macaulay;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.ncideal.engine.algebra.Word;

/**
 * Numbers words on first sight. They are the columns of a Macaulay matrix that is never written down.
 *
 * <p>Layout: {@code keys} holds the {@linkplain Packing packed} words end to end. {@code slots} is a hash table with
 * linear probing, of 1 more than a column's number, or 0.
 */
final class Columns {
    private static final int FIRST_SLOTS = 1 << 10;

    private final Packing packing;
    private final int width;
    private long[] keys;
    private int[] slots = new int[FIRST_SLOTS];
    private int size;

    // A product in the making, and the same without its middle.
    private final long[] key;
    private final long[] around;

    Columns(Packing packing) {
        this.packing = packing;
        this.width = packing.width;
        this.keys = new long[FIRST_SLOTS * width];
        this.key = new long[width];
        this.around = new long[width];
    }

    int size() {
        return size;
    }

    /** It takes time in proportion to the columns that there were, however many there once had been. */
    void clear() {
        slots = new int[Math.max(FIRST_SLOTS, Math.min(slots.length, 2 * Integer.highestOneBit(size)))];
        size = 0;
    }

    /**
     * Numbers the words of the row's multiple whose leading word is {@code word}, where the row's is at the position.
     */
    void number(SparseRow row, Word word, int position, int[] numbers, int offset) {
        int end = position + row.leadingWord().length();
        int outerDegree = packing.degree(word) - packing.degree(row.leadingWord());
        int outer = word.length() - row.leadingWord().length();
        int length = -1;
        for (int i = 0; i < row.words.length; i++) {
            Word inner = row.words[i];
            if (inner.length() != length) {
                length = inner.length();
                Arrays.fill(around, 0);
                packing.write(word, 0, position, around, 0, outer + length);
                packing.write(word, end, word.length(), around, position + length, outer + length);
            }
            for (int limb = 1; limb < width; limb++) {
                key[limb] = around[limb];
            }
            key[0] = around[0] | packing.degreeField(outerDegree, inner);
            packing.write(inner, 0, length, key, position, outer + length);
            numbers[offset + i] = numberKey();
        }
    }

    private int numberKey() {
        int slot = firstSlot(key, 0);
        for (int known; (known = slots[slot] - 1) >= 0; slot = (slot + 1) & (slots.length - 1)) {
            if (keys[known * width] == key[0]
                    && (width == 1 || Arrays.equals(keys, known * width, (known + 1) * width, key, 0, width))) {
                return known;
            }
        }
        if ((size + 1) * width > keys.length) {
            keys = Arrays.copyOf(keys, Math.multiplyExact(2, keys.length));
        }
        for (int limb = 0; limb < width; limb++) {
            keys[size * width + limb] = key[limb];
        }
        slots[slot] = ++size;
        if (2 * size > slots.length) {
            rehash();
        }
        return size - 1;
    }

    private int firstSlot(long[] packed, int offset) {
        long hash = packed[offset];
        for (int limb = 1; limb < width; limb++) {
            hash = HashCommon.mix(hash) + packed[offset + limb];
        }
        // The letters fill a long from the top, and a product spreads only low bits.
        hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        return (int) (((hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L) >>> 32) & (slots.length - 1);
    }

    private void rehash() {
        slots = new int[Math.multiplyExact(4, slots.length)];
        for (int column = 0; column < size; column++) {
            int slot = firstSlot(keys, column * width);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = column + 1;
        }
    }

    Word word(int column) {
        return packing.read(keys, column * width);
    }

    /** Where these differ, they order the words. */
    long sortKey(int column) {
        return keys[column * width];
    }

    int compare(int a, int b) {
        return Arrays.compare(keys, a * width, (a + 1) * width, keys, b * width, (b + 1) * width);
    }
}
