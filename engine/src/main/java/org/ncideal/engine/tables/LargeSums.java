package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.algebra.Cancellation;

/**
 * A sparse sum of long integers that allocates nothing per term. Each word in use has a slot of {@code width} longs, one
 * per {@link Digits digit}. Carries are put off until a slot has taken in as many products as it can.
 */
final class LargeSums {
    /** The multiplier is taken this many digits at a time, which stay in registers. */
    private static final int TILE = 4;

    private int[] slotOfWord = new int[0]; // counted from 1
    private int[] words = new int[16];
    private int[] loads = new int[16];
    private long[] sums = new long[0];
    private int[] digits = new int[0];
    private int slots;
    private int width;

    /** No product will have more digits than this. */
    void begin(int wordCount, int productDigits) {
        for (; slots > 0; slots--) {
            slotOfWord[words[slots - 1]] = 0;
        }
        if (slotOfWord.length < wordCount) {
            slotOfWord = new int[wordCount + wordCount / 2];
        }
        width = productDigits + TILE + 2;
    }

    private int slot(int word) {
        int slot = slotOfWord[word] - 1;
        return slot >= 0 ? slot : newSlot(word);
    }

    private int newSlot(int word) {
        words = IntArrays.grow(words, slots + 1);
        loads = IntArrays.grow(loads, slots + 1);
        int end = Math.multiplyExact(slots + 1, width);
        if (sums.length < end) {
            sums = Arrays.copyOf(sums, end + end / 2);
        }
        Arrays.fill(sums, end - width, end, 0);
        words[slots] = word;
        loads[slots] = 0;
        slotOfWord[word] = ++slots;
        return slots - 1;
    }

    /** Adds the multiplier, as {@link #padded} returns it, times the number from {@code from} to {@code to}. */
    void add(int word, int[] multiplier, int[] number, int from, int to) {
        int slot = slot(word);
        long[] all = sums;
        for (int i = 0; i < multiplier.length; i += TILE) {
            if ((loads[slot] += TILE) > Digits.CAPACITY) {
                carry(slot);
            }
            long m0 = multiplier[i];
            long m1 = multiplier[i + 1];
            long m2 = multiplier[i + 2];
            long m3 = multiplier[i + 3];
            // What is still owed to the next three digits.
            long next = 0;
            long second = 0;
            long third = 0;
            int offset = slot * width + i - from;
            for (int j = from; j < to; j++) {
                long digit = number[j];
                all[offset + j] += next + m0 * digit;
                next = second + m1 * digit;
                second = third + m2 * digit;
                third = m3 * digit;
            }
            all[offset + to] += next;
            all[offset + to + 1] += second;
            all[offset + to + 2] += third;
        }
    }

    static int[] padded(BigInteger multiplier) {
        int[] digits = Digits.of(multiplier);
        return Arrays.copyOf(digits, (digits.length + TILE - 1) / TILE * TILE);
    }

    private void carry(int slot) {
        long carry = 0;
        for (int at = slot * width; at < (slot + 1) * width; at++) {
            long sum = sums[at] + carry;
            sums[at] = Digits.low(sum);
            carry = (sum - sums[at]) >> Digits.BITS;
        }
        loads[slot] = TILE;
    }

    /** The sum over a positive denominator. */
    Row collect(BigInteger denominator, Cancellation cancellation) {
        if (digits.length < slots * width) {
            digits = new int[sums.length];
        }
        int[] nonzero = new int[slots];
        int[] starts = new int[slots + 1];
        int size = 0;
        for (int slot = 0; slot < slots; slot++) {
            int start = starts[size];
            long carry = 0;
            for (int j = 0; j < width; j++) {
                long sum = sums[slot * width + j] + carry;
                digits[start + j] = Digits.low(sum);
                carry = (sum + (1 << (Digits.BITS - 1))) >> Digits.BITS;
            }
            int end = Digits.trim(digits, start, start + width);
            if (end > start) {
                nonzero[size++] = words[slot];
                starts[size] = end;
            }
        }
        return size == 0
                ? SmallRow.ZERO
                : LargeRow.of(Arrays.copyOf(nonzero, size), digits, starts, denominator, cancellation);
    }
}
