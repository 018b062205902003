package org.ncideal.engine.parameters;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Modular;
import org.ncideal.engine.run.Cancellation;

/**
 * Sums of products of polynomials, and exact quotients, in an array with room for each monomial of a {@link Box}.
 *
 * <p>Layout: monomial m has the {@code width} cells from {@code m * width} on. If a bound shows that every sum fits in a
 * long, the width is 1. Otherwise the cells are digits of {@code digitBits} bits, the lowest first, and a digit's place
 * is just one more exponent. The digits are short enough to take all additions without a carry.
 */
final class DenseSums {
    /** The digits of a polynomial, and how far apart their cells lie. The lowest digit of the first term comes first. */
    private static final class Spread {
        final int[] cells;
        final long[] digits;

        Spread(int[] cells, long[] digits) {
            this.cells = cells;
            this.digits = digits;
        }
    }

    private static final int PRODUCTS_PER_POLL = 1 << 16;

    /** The coefficients of a quotient can be longer than a count of bits suggests. This is the first allowance for it. */
    private static final int QUOTIENT_SLACK = 8;

    private final Ring ring;
    private final Box box;
    private final int width;
    private final int digitBits;
    private final long[] cells;
    private final Cancellation cancellation;
    private int sincePoll;

    /** For sums of at most {@code load} products for each monomial, all below 2 to the {@code bits}. */
    private DenseSums(Ring ring, Box box, int bits, long load, Cancellation cancellation) {
        boolean narrow = bits + length(load) <= Multivariate.SMALL_BITS;
        this.ring = ring;
        this.box = box;
        // A product of two coefficients adds to a cell at most twice for each digit of one of them.
        this.digitBits = narrow ? Long.SIZE : Multivariate.SMALL_BITS - length(2 * load * (bits / Short.SIZE + 1));
        this.width = narrow ? 1 : bits / digitBits + 2;
        this.cells = new long[Math.multiplyExact(box.volume(), width)];
        this.cancellation = cancellation;
    }

    private static int length(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    static Multivariate sumOfProducts(
            Box box, List<Multivariate> left, List<Multivariate> right, Cancellation cancellation) {
        int bits = 0;
        long load = 0;
        for (int k = 0; k < left.size(); k++) {
            bits = Math.max(bits, left.get(k).bits + right.get(k).bits);
            load += Math.min(left.get(k).size(), right.get(k).size());
        }
        DenseSums sums = new DenseSums(left.get(0).ring, box, bits, load, cancellation);
        for (int k = 0; k < left.size(); k++) {
            sums.addProduct(left.get(k), right.get(k));
        }
        return sums.polynomial();
    }

    /** Null if there is a remainder. */
    static @Nullable Multivariate quotient(
            Box box, Multivariate dividend, Multivariate divisor, Cancellation cancellation) {
        Ring ring = dividend.ring;
        int bits = ring.characteristic() > 0
                ? length(ring.characteristic())
                : Math.max(0, dividend.bits - divisor.bits) + QUOTIENT_SLACK;
        for (; ; bits *= 2) {
            DenseSums sums = new DenseSums(ring, box, bits + divisor.bits, divisor.size() + 1L, cancellation);
            sums.addMultiple(box.first(dividend) * sums.width, 1, sums.spread(dividend));
            Terms quotient = new Terms(ring, dividend.size());
            Outcome outcome = sums.divide(dividend, divisor, bits, quotient);
            if (outcome != Outcome.TOO_LONG) {
                return outcome == Outcome.EXACT ? quotient.polynomial() : null;
            }
        }
    }

    private void addProduct(Multivariate a, Multivariate b) {
        if (a.isZero() || b.isZero()) {
            return;
        }
        Spread shorter = spread(a.size() <= b.size() ? a : b);
        Spread longer = spread(a.size() <= b.size() ? b : a);
        int first = box.first(a, b) * width - shorter.cells[0];
        for (int i = 0; i < shorter.cells.length; i++) {
            addMultiple(first + shorter.cells[i], shorter.digits[i], longer);
        }
    }

    private Spread spread(Multivariate polynomial) {
        int[] offsets = box.offsets(polynomial);
        if (width == 1) {
            return new Spread(offsets, polynomial.small);
        }
        int places = (polynomial.bits + digitBits - 1) / digitBits;
        Spread spread = new Spread(new int[offsets.length * places], new long[offsets.length * places]);
        for (int i = 0; i < offsets.length; i++) {
            for (int place = 0; place < places; place++) {
                spread.cells[i * places + place] = offsets[i] * width + place;
                spread.digits[i * places + place] =
                        places == 1 ? polynomial.small[i] : digit(polynomial.coefficient(i), place);
            }
        }
        return spread;
    }

    /** It has the sign of the value. */
    private long digit(BigInteger value, int place) {
        return value.signum() * (value.abs().shiftRight(place * digitBits).longValue() & ((1L << digitBits) - 1));
    }

    private void addMultiple(int cell, long factor, Spread spread) {
        sincePoll += spread.cells.length;
        if (sincePoll > PRODUCTS_PER_POLL) {
            sincePoll = 0;
            cancellation.poll();
        }
        if (width == 1) {
            addNarrow(cells, cell - spread.cells[0], factor, spread.cells, spread.digits);
        } else if (factor != 0) {
            addWide(cells, cell - spread.cells[0], factor, spread.cells, spread.digits, digitBits);
        }
    }

    private static void addNarrow(long[] cells, int cell, long factor, int[] offsets, long[] digits) {
        for (int j = 0; j < offsets.length; j++) {
            cells[cell + offsets[j]] += factor * digits[j];
        }
    }

    private static void addWide(long[] cells, int cell, long factor, int[] offsets, long[] digits, int bits) {
        long mask = (1L << bits) - 1;
        for (int j = 0; j < offsets.length; j++) {
            int at = cell + offsets[j];
            long low = factor * digits[j];
            cells[at] += low & mask;
            cells[at + 1] += Math.multiplyHigh(factor, digits[j]) << (Long.SIZE - bits) | low >>> bits;
        }
    }

    /** The highest monomial below this one that has a cell which is not 0, or -1. */
    private int next(int monomial) {
        int at = monomial * width - 1;
        while (at >= 0 && cells[at] == 0) {
            at--;
        }
        return width == 1 || at < 0 ? at : at / width;
    }

    /** Whether {@link #smallValue} serves, and not only {@link #value}. */
    private boolean isSmall() {
        return width == 1 || ring.characteristic() > 0;
    }

    private long smallValue(int monomial) {
        int prime = ring.characteristic();
        if (prime == 0) {
            return cells[monomial];
        }
        long base = width == 1 ? 0 : (1L << digitBits) % prime;
        long value = 0;
        for (int place = width - 1; place >= 0; place--) {
            value = Math.floorMod(value * base + cells[monomial * width + place] % prime, prime);
        }
        return value;
    }

    private BigInteger value(int monomial) {
        // Horner's rule, in a long for as long as that holds it.
        int place = width - 1;
        long top = 0;
        for (; place >= 0 && length(Math.abs(top)) + digitBits <= Multivariate.SMALL_BITS; place--) {
            top = (top << digitBits) + cells[monomial * width + place];
        }
        BigInteger value = BigInteger.valueOf(top);
        for (; place >= 0; place--) {
            value = value.shiftLeft(digitBits).add(BigInteger.valueOf(cells[monomial * width + place]));
        }
        return value;
    }

    private Multivariate polynomial() {
        int filled = 0;
        for (long cell : cells) {
            filled += cell == 0 ? 0 : 1;
        }
        if (width == 1 && ring.characteristic() == 0) {
            return ofLongs(filled);
        }
        Terms terms = new Terms(ring, filled / width);
        int[] monomial = new int[ring.variables()];
        for (int m = next(box.volume()); m >= 0; m = next(m)) {
            box.spell(m, monomial, 0);
            if (isSmall()) {
                terms.add(smallValue(m), monomial);
            } else {
                terms.add(value(m), monomial);
            }
        }
        return terms.polynomial();
    }

    /** The commonest case, in which the cells are the coefficients. */
    private Multivariate ofLongs(int size) {
        int[] exponents = new int[size * ring.variables()];
        long[] values = new long[size];
        for (int m = cells.length - 1, term = 0; term < size; m--) {
            if (cells[m] != 0) {
                box.spell(m, exponents, term);
                values[term++] = cells[m];
            }
        }
        return new Multivariate(ring, exponents, values);
    }

    private enum Outcome {
        EXACT,
        REMAINDER,
        /** A coefficient of the quotient has more bits than there is room for. */
        TOO_LONG
    }

    /** Long division of what the cells hold, from the highest monomial down. */
    private Outcome divide(Multivariate dividend, Multivariate divisor, int mostBits, Terms quotient) {
        QuotientBounds bounds = new QuotientBounds(dividend, divisor);
        if (bounds.isEmpty()) {
            return Outcome.REMAINDER;
        }
        Spread spread = spread(divisor);
        int prime = ring.characteristic();
        long inverse = prime == 0 ? 0 : Modular.inverse(divisor.residue(0, prime), prime);
        int[] monomial = new int[ring.variables()];
        for (int m = next(box.volume()); m >= 0; m = next(m)) {
            BigInteger value = isSmall() ? BigInteger.ZERO : value(m);
            if (isSmall() ? smallValue(m) == 0 : value.signum() == 0) {
                continue;
            }
            box.spell(m, monomial, 0);
            if (!bounds.divide(monomial)) {
                return Outcome.REMAINDER;
            }
            if (isSmall()) {
                long factor = prime == 0 ? cells[m] / divisor.small[0] : smallValue(m) * inverse % prime;
                if (prime == 0 && factor * divisor.small[0] != cells[m]) {
                    return Outcome.REMAINDER;
                } else if (length(Math.abs(factor)) > mostBits) {
                    return Outcome.TOO_LONG;
                }
                quotient.add(factor, monomial);
                addMultiple(m * width, -factor, spread);
            } else {
                BigInteger[] division = value.divideAndRemainder(divisor.coefficient(0));
                int bits = division[0].abs().bitLength();
                if (division[1].signum() != 0 || bits > mostBits) {
                    return division[1].signum() != 0 ? Outcome.REMAINDER : Outcome.TOO_LONG;
                }
                quotient.add(division[0], monomial);
                for (int place = 0; place * digitBits < bits; place++) {
                    addMultiple(m * width + place, -digit(division[0], place), spread);
                }
            }
        }
        return Outcome.EXACT;
    }
}
