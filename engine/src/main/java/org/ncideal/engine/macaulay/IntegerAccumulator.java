package org.ncideal.engine.macaulay;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/**
 * Over QQ, exactly and without fractions. Where the leading integer of a pivot does not divide what it is to clear, the
 * whole row is first multiplied by what is missing. That takes one gcd for each pivot, and not one for each term.
 *
 * <p>Layout: the coefficients are in {@code small} for as long as {@code bound} shows that nothing overflows. Then they
 * all move to {@code large}, where null is 0, for the rest of that reduction.
 */
final class IntegerAccumulator implements Accumulator {
    /** Below 2^61 by more than the rounding of the bound. */
    private static final double LIMIT = 0x1.fp60;

    private static final int TERMS_PER_POLL = 16;
    private static final int LEAST_ALLOWANCE = 512;

    private long[] small = new long[0];
    private @Nullable BigInteger[] large = new BigInteger[0];
    private boolean isLarge;
    private double bound;

    /** By how many more bits the large row may be multiplied before its common divisor is cancelled. */
    private long allowance;

    @Override
    public SparseRow row(Word[] words, Scalar[] coefficients, Cancellation cancellation) {
        BigInteger denominator = BigInteger.ONE;
        for (Scalar coefficient : coefficients) {
            cancellation.poll();
            BigInteger own = ((Rational) coefficient).denominator();
            denominator = denominator.multiply(own.divide(Gcd.of(denominator, own, cancellation)));
        }
        BigInteger[] values = new BigInteger[words.length];
        for (int i = 0; i < values.length; i++) {
            cancellation.poll();
            Rational fraction = (Rational) coefficients[i];
            values[i] = fraction.numerator().multiply(denominator.divide(fraction.denominator()));
        }
        return IntegerRow.of(words, values, cancellation);
    }

    @Override
    public void reserve(int count) {
        small = Arrays.copyOf(small, count);
        large = isLarge ? Arrays.copyOf(large, count) : large;
    }

    private void beginLarge() {
        isLarge = true;
        allowance = LEAST_ALLOWANCE;
        large = large.length < small.length ? new BigInteger[small.length] : large;
    }

    @Override
    public void load(SparseRow loaded, int[] columns, int offset) {
        IntegerRow row = (IntegerRow) loaded;
        isLarge = false;
        bound = row.height;
        if (!row.isSmall()) {
            beginLarge();
        }
        for (int i = 0; i < row.small.length; i++) {
            small[columns[offset + i]] = row.small[i];
        }
        for (int i = 0; i < row.large.length; i++) {
            large[columns[offset + i]] = row.large[i];
        }
    }

    @Override
    public boolean isZero(int column) {
        return isLarge ? large[column] == null : small[column] == 0;
    }

    @Override
    public void eliminate(SparseRow pivot, int[] columns, int offset, Frontier live, Cancellation cancellation) {
        IntegerRow row = (IntegerRow) pivot;
        if (!isLarge && row.isSmall() && eliminateSmall(row, columns, offset, live)) {
            return;
        }
        if (!isLarge) {
            beginLarge();
            moveToLarge(columns[offset]);
            for (int column : live.columns()) {
                moveToLarge(column);
            }
        }
        eliminateLarge(row, columns, offset, live, cancellation);
    }

    private void moveToLarge(int column) {
        large[column] = small[column] == 0 ? null : BigInteger.valueOf(small[column]);
        small[column] = 0;
    }

    /** Returns false, with nothing changed, if something might overflow. */
    private boolean eliminateSmall(IntegerRow row, int[] columns, int offset, Frontier live) {
        long[] values = row.small;
        long[] sums = small;
        long factor = sums[columns[offset]];
        long scale = 1;
        if (values[0] != 1) {
            long common = factor % values[0] == 0 ? values[0] : Gcd.of(factor, values[0]);
            factor /= common;
            scale = values[0] / common;
        }
        double added = Math.abs((double) factor) * row.height;
        double next = bound * (double) scale + added;
        if (scale != 1 || next > LIMIT) {
            if (!rescale(scale, added, live.columns())) {
                return false;
            }
        } else {
            bound = next;
        }
        sums[columns[offset]] = 0;
        for (int i = 1; i < values.length; i++) {
            sums[columns[offset + i]] -= factor * values[i];
        }
        return true;
    }

    /** The bound only ever grows, so it is renewed from the true sizes. */
    private boolean rescale(long scale, double added, int[] columns) {
        long largest = 0;
        for (int column : columns) {
            largest = Math.max(largest, Math.abs(small[column]));
        }
        bound = (double) largest * (double) scale + added;
        for (int i = 0; i < columns.length && bound <= LIMIT; i++) {
            small[columns[i]] *= scale;
        }
        return bound <= LIMIT;
    }

    private void eliminateLarge(IntegerRow row, int[] columns, int offset, Frontier live, Cancellation cancellation) {
        BigInteger factor = requireNonNull(large[columns[offset]]).negate();
        large[columns[offset]] = null;
        BigInteger leading = row.value(0);
        if (!leading.equals(BigInteger.ONE)) {
            BigInteger common = Gcd.of(factor, leading, cancellation);
            factor = factor.divide(common);
            if (!common.equals(leading)) {
                BigInteger scale = leading.divide(common);
                allowance -= scale.bitLength();
                multiply(scale, live.columns(), cancellation);
            }
        }
        for (int i = 1; i < row.words.length; i++) {
            if (i % TERMS_PER_POLL == 0) {
                cancellation.poll();
            }
            BigInteger old = large[columns[offset + i]];
            BigInteger product = factor.multiply(row.value(i));
            BigInteger sum = old == null ? product : old.add(product);
            large[columns[offset + i]] = sum.signum() == 0 ? null : sum;
        }
        if (allowance < 0) {
            cancel(live.columns(), cancellation);
        }
    }

    /** Most of what one pivot multiplies the row by is no longer needed after the next, as in Bareiss's elimination. */
    private void cancel(int[] columns, Cancellation cancellation) {
        int[] nonzero =
                Arrays.stream(columns).filter(column -> large[column] != null).toArray();
        BigInteger[] values = new BigInteger[nonzero.length];
        Arrays.setAll(values, i -> requireNonNull(large[nonzero[i]]));
        IntegerRow.cancel(values, cancellation);
        for (int i = 0; i < values.length; i++) {
            large[nonzero[i]] = values[i];
        }
        allowance = LEAST_ALLOWANCE + (values.length == 0 ? 0 : 2L * values[0].bitLength());
    }

    private void multiply(BigInteger scale, int[] columns, Cancellation cancellation) {
        for (int i = 0; i < columns.length; i++) {
            if (i % TERMS_PER_POLL == 0) {
                cancellation.poll();
            }
            BigInteger old = large[columns[i]];
            large[columns[i]] = old == null ? null : old.multiply(scale);
        }
    }

    @Override
    public SparseRow read(int[] columns, Word[] words, Cancellation cancellation) {
        if (isLarge) {
            BigInteger[] values = new BigInteger[columns.length];
            Arrays.setAll(values, i -> requireNonNull(large[columns[i]]));
            return IntegerRow.of(words, values, cancellation);
        }
        long[] values = new long[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = small[columns[i]];
        }
        return IntegerRow.of(words, values);
    }

    @Override
    public void clear(int[] columns) {
        for (int column : columns) {
            small[column] = 0;
            if (isLarge) {
                large[column] = null;
            }
        }
    }
}
