package org.ncideal.engine.tables;

import java.math.BigInteger;
import org.ncideal.engine.run.Cancellation;

/**
 * Divides many big integers by the same positive one, from the low end. No estimates are needed that way: each digit of
 * a quotient is the one that clears the next digit of the dividend. An instance holds scratch space for one thread.
 *
 * <p>Layout: number k has index k throughout. {@code sums} holds its current place, {@code owed} the carry to the next
 * place, and {@code rests} the total size of the digits that should have been 0, which show a remainder.
 */
final class ExactDivisor {
    final DigitPlanes quotients = new DigitPlanes();

    private double[] sums = new double[0];
    private double[] owed = sums;
    private double[] rests = sums;

    /** Returns the index of a number that leaves a remainder, or -1 once the {@link #quotients} are there. */
    int divide(DigitPlanes dividends, int size, BigInteger divisor, Cancellation cancellation) {
        // The divisor's power of 2 is made up to whole digits by a shift of the dividends, and those are then dropped.
        int twos = divisor.getLowestSetBit();
        int dropped = (twos + Digits.BITS - 1) / Digits.BITS;
        double scale = 1L << (dropped * Digits.BITS - twos);
        int[] minusOdd = Digits.of(divisor.shiftRight(twos).negate());
        int inverse = Digits.low(Digits.inverse(-minusOdd[0]));
        int places = Math.max(0, dividends.width + 3 - dropped);
        quotients.width = 0;
        quotients.reserve(places - minusOdd.length, size);
        sums = new double[size];
        owed = new double[size];
        rests = new double[size];
        for (int from = 0; from < size; from += DigitPlanes.BLOCK) {
            int to = Math.min(size, from + DigitPlanes.BLOCK);
            for (int place = -dropped; place < places; place++) {
                cancellation.poll();
                if (place + dropped < dividends.width) {
                    DigitPlanes.addProduct(sums, from, to, scale, dividends.planes[place + dropped]);
                }
                int high = Math.min(place, quotients.width);
                for (int low = Math.max(0, place - minusOdd.length + 1); low < high; low += Digits.CAPACITY) {
                    quotients.convolve(minusOdd, place, low, Math.min(high, low + Digits.CAPACITY), sums, from, to);
                    DigitPlanes.carry(sums, owed, from, to);
                }
                if (place >= 0 && place < quotients.width) {
                    clear(quotients.planes[place], inverse, minusOdd[0], from, to);
                }
                moveOn(from, to);
            }
            int failed = Math.max(DigitPlanes.firstNonzero(rests, from, to), DigitPlanes.firstNonzero(sums, from, to));
            if (failed >= 0) {
                return failed;
            }
        }
        quotients.trim(size);
        return -1;
    }

    private void clear(double[] digits, double inverse, double minusLowest, int from, int to) {
        double[] all = sums;
        for (int k = from; k < to; k++) {
            double product = (all[k] - Digits.carry(all[k]) * Digits.BASE) * inverse;
            double digit = product - Digits.carry(product) * Digits.BASE;
            digits[k] = digit;
            all[k] += digit * minusLowest;
        }
    }

    private void moveOn(int from, int to) {
        double[] all = sums;
        double[] next = owed;
        double[] left = rests;
        for (int k = from; k < to; k++) {
            double carry = Digits.carry(all[k]);
            left[k] += Math.abs(all[k] - carry * Digits.BASE);
            all[k] = carry + next[k];
            next[k] = 0;
        }
    }
}
