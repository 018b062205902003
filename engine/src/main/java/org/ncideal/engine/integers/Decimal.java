package org.ncideal.engine.integers;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** Decimal digits. For thousands of them, {@link BigInteger#toString} takes longer than computing the number did. */
public final class Decimal {
    private static final int DIGITS = 9;
    private static final long GROUP = 1_000_000_000;

    /** The method here is quadratic, so beyond this the library's wins. */
    private static final int MOST_BITS = 100_000;

    private Decimal() {}

    /** The number is not negative. */
    public static String of(BigInteger number) {
        if (number.bitLength() < Long.SIZE || number.bitLength() > MOST_BITS) {
            return number.toString();
        }
        int[] limbs = Limbs.of(number, Limbs.count(number));
        // Three bits make less than a digit.
        byte[] text = new byte[number.bitLength() / 3 + 3 * DIGITS];
        int start = text.length;
        for (int length = limbs.length; length > 0; start -= 3 * DIGITS) {
            takeThreeGroups(limbs, length, text, start);
            while (length > 0 && limbs[length - 1] == 0) {
                length--;
            }
        }
        while (text[start] == '0') {
            start++;
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    /** Three divisions in one loop keep the processor busy while each waits for its last remainder. */
    private static void takeThreeGroups(int[] limbs, int length, byte[] text, int end) {
        long low = 0;
        long middle = 0;
        long high = 0;
        for (int i = length - 1; i >= 0; i--) {
            low = low << Limbs.BITS | limbs[i];
            long quotient = low / GROUP;
            low -= quotient * GROUP;
            middle = middle << Limbs.BITS | quotient;
            quotient = middle / GROUP;
            middle -= quotient * GROUP;
            high = high << Limbs.BITS | quotient;
            quotient = high / GROUP;
            high -= quotient * GROUP;
            limbs[i] = (int) quotient;
        }
        write((int) low, text, end);
        write((int) middle, text, end - DIGITS);
        write((int) high, text, end - 2 * DIGITS);
    }

    private static void write(int group, byte[] text, int end) {
        for (int at = end - 1, rest = group; at >= end - DIGITS; at--, rest /= 10) {
            text[at] = (byte) ('0' + rest % 10);
        }
    }
}
