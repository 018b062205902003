package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * A sum of rows whose coefficients fit in a Java {@code long}.
 *
 * <p>Layout: {@code sums} is indexed by word number, and is all zeros between uses. The first {@code count} of {@code
 * touched} are the numbers to look at in the end. A number is listed whenever its sum was 0 before, so it may be listed
 * twice.
 */
final class LongSums {
    private long[] sums = new long[0];
    private int[] touched = new int[64];
    private int count;

    /** After {@link #collect}, the nonzero terms. */
    int[] words = touched;

    long[] values = new long[64];

    void begin(int wordCount) {
        // A sum that was cancelled half way leaves terms behind.
        for (; count > 0; count--) {
            sums[touched[count - 1]] = 0;
        }
        if (sums.length < wordCount) {
            sums = new long[wordCount + wordCount / 8];
        }
    }

    /** A sum that turns negative has {@code wrap} subtracted. That is 0 for integers, or a multiple of a modulus. */
    void add(int word, long value, long wrap) {
        touched = IntArrays.grow(touched, count + 1);
        touched[count] = word;
        count += isZero(sums[word]);
        long sum = sums[word] + value;
        sums[word] = sum - (sum >> 63 & wrap);
    }

    // The three loops below are the same but for their types. They are the hottest code, so each is spelled out.

    void add(long factor, int[] rowWords, long[] rowValues) {
        touched = IntArrays.grow(touched, count + rowWords.length);
        int[] list = touched;
        long[] all = sums;
        int listed = count;
        for (int k = 0; k < rowWords.length; k++) {
            int word = rowWords[k];
            long old = all[word];
            all[word] = old + factor * rowValues[k];
            if (old == 0) {
                list[listed++] = word;
            }
        }
        count = listed;
    }

    void add(long factor, int[] rowWords, int[] rowValues) {
        touched = IntArrays.grow(touched, count + rowWords.length);
        int[] list = touched;
        long[] all = sums;
        int listed = count;
        for (int k = 0; k < rowWords.length; k++) {
            int word = rowWords[k];
            long old = all[word];
            all[word] = old + factor * rowValues[k];
            if (old == 0) {
                list[listed++] = word;
            }
        }
        count = listed;
    }

    /** 1 or 0, without a branch that could not be predicted. */
    private static int isZero(long value) {
        return (int) (((value - 1) & ~value) >>> 63);
    }

    /** As {@link #add(int, long, long)}, for factors and values below 2^31. */
    void addWrapping(long factor, int[] rowWords, int[] rowValues, long wrap) {
        touched = IntArrays.grow(touched, count + rowWords.length);
        int[] list = touched;
        long[] all = sums;
        int listed = count;
        for (int k = 0; k < rowWords.length; k++) {
            int word = rowWords[k];
            long old = all[word];
            long sum = old + factor * rowValues[k];
            all[word] = sum - (sum >> 63 & wrap);
            if (old == 0) {
                list[listed++] = word;
            }
        }
        count = listed;
    }

    /** Ends the sum, and returns how many terms it left in {@link #words} and {@link #values}. */
    int collect() {
        if (values.length < count) {
            values = new long[2 * count];
        }
        int size = 0;
        for (int i = 0; i < count; i++) {
            int word = touched[i];
            long value = sums[word];
            sums[word] = 0;
            touched[size] = word;
            values[size] = value;
            size += 1 - isZero(value);
        }
        words = touched;
        count = 0;
        return size;
    }
}
