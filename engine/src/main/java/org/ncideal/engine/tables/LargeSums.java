package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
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

    private final DigitPlanes sums = new DigitPlanes();
    private final ExactDivisor divisor = new ExactDivisor();
    private int[] slotOfWord = new int[0];
    private int[] words = new int[DigitPlanes.BLOCK];
    private int[] loads = new int[DigitPlanes.BLOCK];
    private int slots = FIRST_SLOT;

    // A block of the row that is being added: its numerators, their slots, and one place of their products.
    private final DigitPlanes block = new DigitPlanes();
    private final int[] targets = new int[DigitPlanes.BLOCK];
    private final double[] products = new double[DigitPlanes.BLOCK];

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
            for (int from = 0; from < row.size(); from += DigitPlanes.BLOCK) {
                cancellation.poll();
                int size = Math.min(DigitPlanes.BLOCK, row.size() - from);
                words = IntArrays.grow(words, slots + size);
                loads = IntArrays.grow(loads, slots + size);
                // The top places hold the carries of any number of terms.
                sums.reserve(digits.length + row.width() + 2, slots + size);
                findSlots(to, from, size, Math.min(part.length, row.width()));
                row.read(from, size, block);
                multiply(part, shift, size);
            }
        }
    }

    private void findSlots(int[] to, int from, int size, int load) {
        for (int k = 0; k < size; k++) {
            int word = to[from + k];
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

    private void multiply(int[] factor, int shift, int size) {
        for (int place = 0; place < block.width + factor.length - 1; place++) {
            int low = Math.max(0, place - factor.length + 1);
            block.convolve(factor, place, low + 1, Math.min(place + 1, block.width), products, 0, size);
            scatter(sums.planes[shift + place], size, factor[place - low], block.planes[low]);
        }
    }

    private void scatter(double[] plane, int size, double factor, double[] digits) {
        int[] where = targets;
        double[] others = products;
        for (int k = 0; k < size; k++) {
            plane[where[k]] += others[k] + factor * digits[k];
            others[k] = 0;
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
