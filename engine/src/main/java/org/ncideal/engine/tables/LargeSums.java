package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;

/**
 * A sum of rows with numerators of any size, which allocates nothing per term.
 *
 * <p>Layout: each word in use has a slot, given by {@code slotOfWord}, and {@code words} maps back. Digit j of its sum
 * is {@code sums.planes[j][slot]}; the planes are all zeros between uses. {@code loads[slot]} counts the products added
 * to each digit since the last carry, which is put off until that would pass {@link Digits#CAPACITY}.
 */
final class LargeSums {
    /** In place of a word, for a term that is to be left out. */
    static final int SKIP = -1;

    /** Slot 0 takes the terms that are left out. */
    private static final int FIRST_SLOT = 1;

    /** A row is dense if it has a term for one in so many slots. */
    private static final int DENSE = 3;

    private static final int PLACES_PER_POLL = 128;

    private static final int[] IN_ORDER = IntStream.range(0, DigitPlanes.BLOCK).toArray();

    private final DigitPlanes sums = new DigitPlanes();
    private final ExactDivisor divisor = new ExactDivisor();
    private int[] slotOfWord = new int[0];
    private int[] words = new int[DigitPlanes.BLOCK];
    private int[] loads = new int[DigitPlanes.BLOCK];
    private int slots = FIRST_SLOT;

    // Of the row that is being added: some numerators, the slots of all, and two places of their products.
    private final DigitPlanes block = new DigitPlanes();
    private int[] targets = new int[DigitPlanes.BLOCK];
    private final double[] products = new double[DigitPlanes.BLOCK];
    private final double[] nextProducts = new double[DigitPlanes.BLOCK];

    /** All word numbers will be below the count. */
    void begin(int wordCount) {
        for (int j = 0; j < sums.width; j++) {
            Arrays.fill(sums.planes[j], 0, Math.min(slots, sums.planes[j].length), 0);
        }
        sums.width = 0;
        for (; slots > FIRST_SLOT; slots--) {
            slotOfWord[words[slots - 1]] = 0;
        }
        if (slotOfWord.length < wordCount) {
            slotOfWord = new int[wordCount + wordCount / 2];
        }
    }

    /** Adds the row's numerators, times the multiplier, to the given words. */
    void add(BigInteger multiplier, RationalRow row, int[] to, Cancellation cancellation) {
        int[] digits = Digits.of(multiplier);
        for (int shift = 0; shift < digits.length; shift += Digits.CAPACITY) {
            int[] part = digits.length <= Digits.CAPACITY
                    ? digits
                    : Arrays.copyOfRange(digits, shift, Math.min(digits.length, shift + Digits.CAPACITY));
            words = IntArrays.grow(words, slots + row.size());
            loads = IntArrays.grow(loads, slots + row.size());
            targets = IntArrays.grow(targets, row.size());
            // The top places hold the carries of any number of terms.
            sums.reserve(digits.length + row.width() + 2, slots + row.size());
            findSlots(to, row.size(), Math.min(part.length, row.width()));
            if (slots <= DENSE * row.size() && part.length > 2) {
                addDense(part, shift, row, cancellation);
            } else {
                addSparse(part, shift, row, cancellation);
            }
        }
    }

    private void findSlots(int[] to, int size, int load) {
        for (int k = 0; k < size; k++) {
            int word = to[k];
            int slot = word == SKIP ? 0 : slotOfWord[word];
            if (slot == 0 && word != SKIP) {
                slot = slots++;
                slotOfWord[word] = slot;
                words[slot] = word;
                loads[slot] = 0;
            }
            loads[slot] += load;
            if (loads[slot] > Digits.CAPACITY) {
                sums.carry(slot, slot + 1);
                loads[slot] = load;
            }
            targets[k] = slot;
        }
    }

    /** Lays the row out like the sum, so that the products go straight to their slots. Many are products with 0. */
    private void addDense(int[] factor, int shift, RationalRow row, Cancellation cancellation) {
        block.clear(row.width(), slots);
        row.addTo(block, 0, row.size(), targets);
        for (int from = 0; from < slots; from += 2 * DigitPlanes.BLOCK) {
            for (int place = 0; place < block.width + factor.length - 1; place += 2) {
                pollAt(place, cancellation);
                block.convolveTwice(
                        factor,
                        place,
                        sums.planes[shift + place],
                        sums.planes[shift + place + 1],
                        from,
                        Math.min(slots, from + 2 * DigitPlanes.BLOCK));
            }
        }
    }

    /** Multiplies a block of terms at a time, and then takes each product to its slot. */
    private void addSparse(int[] factor, int shift, RationalRow row, Cancellation cancellation) {
        for (int from = 0; from < row.size(); from += DigitPlanes.BLOCK) {
            int size = Math.min(DigitPlanes.BLOCK, row.size() - from);
            block.clear(row.width(), size);
            row.addTo(block, from, size, IN_ORDER);
            for (int place = 0; place < block.width + factor.length - 1; place += 2) {
                pollAt(place, cancellation);
                block.convolveTwice(factor, place, products, nextProducts, 0, size);
                scatter(products, sums.planes[shift + place], from, size);
                scatter(nextProducts, sums.planes[shift + place + 1], from, size);
            }
        }
    }

    private static void pollAt(int place, Cancellation cancellation) {
        if (place % PLACES_PER_POLL == 0) {
            cancellation.poll();
        }
    }

    private void scatter(double[] values, double[] plane, int from, int size) {
        int[] where = targets;
        for (int k = 0; k < size; k++) {
            plane[where[from + k]] += values[k];
            values[k] = 0;
        }
    }

    /** The sum over a positive denominator, in lowest terms. */
    Row collect(BigInteger denominator, Cancellation cancellation) {
        for (int j = 0; j < sums.width; j++) {
            sums.planes[j][0] = 0;
        }
        sums.carry(FIRST_SLOT, slots);
        sums.trim(slots);
        int[] kept = new int[slots];
        int size = 0;
        for (int slot = FIRST_SLOT; slot < slots; slot++) {
            kept[size] = slot;
            size += sums.isZero(slot) ? 0 : 1;
        }
        if (size == 0) {
            return SmallRow.ZERO;
        }
        int[] rowWords = new int[size];
        for (int k = 0; k < size; k++) {
            rowWords[k] = words[kept[k]];
        }
        BigInteger common = denominator.equals(BigInteger.ONE) ? denominator : Gcd.of(denominator, sums.mixture(slots));
        // The mixture often has a small factor too many, which one real term is likely to show.
        for (int witness = kept[0]; !common.equals(BigInteger.ONE); ) {
            common = Gcd.of(common, sums.number(witness));
            witness = divisor.divide(sums, slots, common, cancellation);
            if (witness < 0) {
                return LargeRow.of(rowWords, divisor.quotients, kept, denominator.divide(common));
            }
        }
        return LargeRow.of(rowWords, sums, kept, denominator);
    }
}
