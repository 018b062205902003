package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Cancellation;
import org.ncideal.engine.algebra.Gcd;
import org.ncideal.engine.algebra.Rational;
import org.ncideal.engine.algebra.Scalar;

/** Rows over QQ, exactly: in machine words where a bound shows that nothing overflows, else in long integers. */
final class RationalRows implements RowArithmetic {
    /** Below 2^62 by more than the rounding of the doubles that bound a sum. */
    private static final double LIMIT = 0x1.fp61;

    private final LongSums sums = new LongSums();
    private BigInteger[] big = new BigInteger[0];

    @Override
    public Row row(int[] words, Scalar[] coefficients) {
        BigInteger denominator = BigInteger.ONE;
        for (Scalar coefficient : coefficients) {
            denominator = Gcd.lcm(denominator, ((Rational) coefficient).denominator());
        }
        BigInteger[] numerators = new BigInteger[words.length];
        for (int i = 0; i < words.length; i++) {
            Rational fraction = (Rational) coefficients[i];
            numerators[i] = fraction.numerator().multiply(denominator.divide(fraction.denominator()));
        }
        return LargeRow.normalised(words, numerators, denominator);
    }

    @Override
    public Scalar[] coefficients(Row row) {
        Scalar[] coefficients = new Scalar[row.size()];
        if (row instanceof SmallRow small) {
            Arrays.setAll(coefficients, i -> Rational.of(small.numerators[i], small.denominator));
        } else {
            LargeRow large = (LargeRow) row;
            Arrays.setAll(coefficients, i -> Rational.of(large.numerators[i], large.denominator));
        }
        return coefficients;
    }

    @Override
    public Row combine(Row weights, int[] words, @Nullable Row[] rows, int wordCount, Cancellation cancellation) {
        long common = weights instanceof SmallRow small ? commonDenominator(small, rows) : 0;
        if (common == 0) {
            return large(LargeRow.of(weights), words, rows, wordCount);
        }
        SmallRow factors = (SmallRow) weights;
        sums.begin(wordCount);
        for (int i = 0; i < factors.size(); i++) {
            if (rows[i] instanceof SmallRow row) {
                cancellation.poll();
                long scale = row.denominator == common ? 1 : common / row.denominator;
                sums.add(factors.numerators[i] * scale, row.words, row.numerators);
            } else {
                sums.add(words[i], factors.numerators[i] * common, 0);
            }
        }
        int size = sums.collect();
        return SmallRow.of(Arrays.copyOf(sums.words, size), Arrays.copyOf(sums.values, size), common * factors.denominator);
    }

    /** The least common denominator of the rows, or 0 unless the whole combination fits in machine words. */
    private static long commonDenominator(SmallRow weights, @Nullable Row[] rows) {
        long common = 1;
        double bound = 0;
        for (int i = 0; i < weights.size(); i++) {
            double weight = Math.abs((double) weights.numerators[i]);
            if (rows[i] == null) {
                bound += weight;
            } else if (rows[i] instanceof SmallRow row) {
                bound += weight * (double) row.height / (double) row.denominator;
                if (row.denominator != 1 && row.denominator != common && common % row.denominator != 0) {
                    long factor = row.denominator / Gcd.of(common, row.denominator);
                    if ((double) common * (double) factor > LIMIT) {
                        return 0;
                    }
                    common *= factor;
                }
            } else {
                return 0;
            }
        }
        return (double) common * Math.max(bound, (double) weights.denominator) < LIMIT ? common : 0;
    }

    public static final AtomicLong OPS = new AtomicLong(), BITS = new AtomicLong(), BITS2 = new AtomicLong(), OUT = new AtomicLong(), OUTB = new AtomicLong(), OUTC = new AtomicLong(), ROWS = new AtomicLong();
    static { Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println("big ops " + OPS + " rows " + ROWS + " mult bits " + BITS.get() / (OPS.get() + 1) + " entry bits " + BITS2.get() / (OPS.get() + 1) + " out " + OUT + " outbits " + OUTB.get() / (OUT.get() + 1) + " commonbits " + OUTC.get() / (OUT.get() + 1)))); }
    private Row large(LargeRow w, int[] words, Row[] rows, int wordCount) {
        if (big.length < wordCount) big = new BigInteger[2 * wordCount];
        BigInteger common = BigInteger.ONE;
        LargeRow[] ls = new LargeRow[w.size()];
        for (int i = 0; i < w.size(); i++) if (rows[i] != null) { ls[i] = LargeRow.of(rows[i]); if (common.mod(ls[i].denominator).signum() != 0) common = Gcd.lcm(common, ls[i].denominator); }
        IntArrayList t = new IntArrayList();
        for (int i = 0; i < w.size(); i++) {
            if (ls[i] == null) { BigInteger v = w.numerators[i].multiply(common); if (big[words[i]] == null) { t.add(words[i]); big[words[i]] = v; } else big[words[i]] = big[words[i]].add(v); continue; }
            BigInteger m = w.numerators[i].multiply(common.divide(ls[i].denominator));
            ROWS.addAndGet(1); OPS.addAndGet(ls[i].size()); BITS.addAndGet((long) ls[i].size() * m.bitLength()); BITS2.addAndGet((long) ls[i].size() * ls[i].bits);
            for (int k = 0; k < ls[i].size(); k++) { int x = ls[i].words[k]; BigInteger v = m.multiply(ls[i].numerators[k]); if (big[x] == null) { t.add(x); big[x] = v; } else big[x] = big[x].add(v); }
        }
        IntArrayList o = new IntArrayList(); List<BigInteger> vs = new ArrayList<>();
        for (int x : t) { if (big[x].signum() != 0) { o.add(x); vs.add(big[x]); } big[x] = null; }
        Row r = LargeRow.normalised(o.toIntArray(), vs.toArray(new BigInteger[0]), common.multiply(w.denominator));
        OUT.addAndGet(r.size()); OUTB.addAndGet((long) r.size() * LargeRow.of(r).bits); OUTC.addAndGet((long) r.size() * (common.multiply(w.denominator).bitLength() - LargeRow.of(r).denominator.bitLength()));
        return r;
    }

    @Override
    public Row solve(Row row, int position) {
        int[] words = RowArithmetic.without(row.words, position);
        if (row instanceof SmallRow small) {
            long[] rest = new long[words.length];
            Arrays.setAll(rest, i -> small.numerators[i < position ? i : i + 1]);
            return SmallRow.of(words, rest, -small.numerators[position]);
        }
        LargeRow large = (LargeRow) row;
        BigInteger[] rest = new BigInteger[words.length];
        Arrays.setAll(rest, i -> large.numerators[i < position ? i : i + 1]);
        return LargeRow.normalised(words, rest, large.numerators[position].negate());
    }
}
