package org.ncideal.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A list of big integers, laid out for loops that the JIT turns into vector instructions: plane j holds {@link Digits
 * digit} j of every number. The planes are separate arrays that are read at the same index, as it vectorises nothing else.
 */
final class DigitPlanes {
    /** Work goes through this many numbers at a time, whose planes stay in the processor's nearest cache. */
    static final int BLOCK = 128;

    private static final int MIXED = 12;

    double[][] planes = new double[0][];
    /** How many planes are in use. */
    int width;

    /** Puts at least this many planes in use, with room for this many numbers. Nothing is erased. */
    void reserve(int digits, int size) {
        width = Math.max(width, digits);
        int known = planes.length;
        if (known < width) {
            planes = Arrays.copyOf(planes, width);
            Arrays.fill(planes, known, width, new double[0]);
        }
        for (int j = 0; j < width; j++) {
            if (planes[j].length < size) {
                planes[j] = Arrays.copyOf(planes[j], size + size / 2);
            }
        }
    }

    /** Puts exactly this many planes in use, and makes this many numbers 0. */
    void clear(int digits, int size) {
        width = 0;
        reserve(digits, size);
        for (int j = 0; j < width; j++) {
            Arrays.fill(planes[j], 0, size, 0);
        }
    }

    /**
     * Adds to {@code sum[k]}, for k from {@code from} to {@code to}, what the digits from {@code low} to {@code high} of
     * number k contribute to one place of its product with the factor.
     */
    void convolve(int[] factor, int place, int low, int high, double[] sum, int from, int to) {
        int j = low;
        for (; j + 4 <= high; j += 4) {
            int i = place - j;
            addProducts(
                    sum,
                    from,
                    to,
                    factor[i],
                    planes[j],
                    factor[i - 1],
                    planes[j + 1],
                    factor[i - 2],
                    planes[j + 2],
                    factor[i - 3],
                    planes[j + 3]);
        }
        for (; j < high; j++) {
            addProduct(sum, from, to, factor[place - j], planes[j]);
        }
    }

    private static void addProducts(
            double[] sum,
            int from,
            int to,
            double a,
            double[] w,
            double b,
            double[] x,
            double c,
            double[] y,
            double d,
            double[] z) {
        for (int k = from; k < to; k++) {
            sum[k] += (a * w[k] + b * x[k]) + (c * y[k] + d * z[k]);
        }
    }

    static void addProduct(double[] sum, int from, int to, double a, double[] w) {
        for (int k = from; k < to; k++) {
            sum[k] += a * w[k];
        }
    }

    /** As {@link #convolve}, for all digits, and for the next place too. That way each digit is read half as often. */
    void convolveTwice(int[] factor, int place, double[] sum, double[] next, int from, int to) {
        int high = Math.min(place + 2, width);
        int j = Math.max(0, place - factor.length + 1);
        for (; j + 3 <= high; j += 3) {
            addProductsTwice(sum, next, from, to, factor, place - j, j);
        }
        for (; j < high; j++) {
            addProductTwice(sum, next, from, to, factor, place - j, j);
        }
    }

    /** For three planes from j on, the first of which meets digit i of the factor in the sum. */
    private void addProductsTwice(double[] sum, double[] next, int from, int to, int[] factor, int i, int j) {
        double a = Digits.at(factor, i + 1);
        double b = Digits.at(factor, i);
        double c = Digits.at(factor, i - 1);
        double d = Digits.at(factor, i - 2);
        double[] x = planes[j];
        double[] y = planes[j + 1];
        double[] z = planes[j + 2];
        for (int k = from; k < to; k++) {
            double lower = (sum[k] + b * x[k]) + (c * y[k] + d * z[k]);
            double upper = (next[k] + a * x[k]) + (b * y[k] + c * z[k]);
            sum[k] = lower;
            next[k] = upper;
        }
    }

    private void addProductTwice(double[] sum, double[] next, int from, int to, int[] factor, int i, int j) {
        double a = Digits.at(factor, i + 1);
        double b = Digits.at(factor, i);
        double[] x = planes[j];
        for (int k = from; k < to; k++) {
            double lower = sum[k] + b * x[k];
            double upper = next[k] + a * x[k];
            sum[k] = lower;
            next[k] = upper;
        }
    }

    /** Makes proper digits of the numbers from {@code from} to {@code to}. The top plane must have room. */
    void carry(int from, int to) {
        for (int j = 0; j + 1 < width; j++) {
            carry(planes[j], planes[j + 1], from, to);
        }
    }

    static void carry(double[] plane, double[] next, int from, int to) {
        for (int k = from; k < to; k++) {
            double carry = Digits.carry(plane[k]);
            plane[k] -= carry * Digits.BASE;
            next[k] += carry;
        }
    }

    /** Gives up the planes on top that are 0 for this many numbers. */
    void trim(int size) {
        while (width > 0 && firstNonzero(planes[width - 1], 0, size) < 0) {
            width--;
        }
    }

    /** Its index, or -1. */
    static int firstNonzero(double[] plane, int from, int to) {
        for (int k = from; k < to; k++) {
            if (plane[k] != 0) {
                return k;
            }
        }
        return -1;
    }

    boolean isZero(int index) {
        int j = 0;
        while (j < width && planes[j][index] == 0) {
            j++;
        }
        return j == width;
    }

    BigInteger number(int index) {
        long[] digits = new long[width];
        for (int j = 0; j < width; j++) {
            digits[j] = (long) planes[j][index];
        }
        return Digits.toBigInteger(digits);
    }

    /** An arbitrary combination of some of this many numbers. Its factors are mostly those that they all have. */
    BigInteger mixture(int size) {
        long[] digits = new long[width];
        for (int j = 0; j < width; j++) {
            for (int k = size - 1; k >= 0; k -= 1 + size / MIXED) {
                digits[j] += ((long) planes[j][k]) * (1 + ((k * 0x9E3779B1) >>> 25));
            }
        }
        return Digits.toBigInteger(digits);
    }
}
