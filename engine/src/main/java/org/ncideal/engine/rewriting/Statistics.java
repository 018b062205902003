package org.ncideal.engine.rewriting;

import java.util.Arrays;

/** What a run has done so far. Only the run writes to it; results hold a {@link #copy}. */
public final class Statistics {
    public enum Criterion {
        SYZYGY,
        F5,
        SINGULAR,
        COVER,
        CHAIN
    }

    private final long[] discarded = new long[Criterion.values().length];
    private long sPolynomials;
    private long zeroReductions;

    public void reduced(long count, long toZero) {
        sPolynomials += count;
        zeroReductions += toZero;
    }

    @SuppressWarnings("EnumOrdinal") // a counter for each constant
    public void discarded(Criterion criterion, long count) {
        discarded[criterion.ordinal()] += count;
    }

    /** The S-polynomials that were reduced. Generators do not count. */
    public long sPolynomials() {
        return sPolynomials;
    }

    public long zeroReductions() {
        return zeroReductions;
    }

    @SuppressWarnings("EnumOrdinal")
    public long discardedBy(Criterion criterion) {
        return discarded[criterion.ordinal()];
    }

    public Statistics copy() {
        return plus(new Statistics(), 1);
    }

    public void add(Statistics other) {
        reduced(other.sPolynomials, other.zeroReductions);
        Arrays.setAll(discarded, i -> discarded[i] + other.discarded[i]);
    }

    public Statistics plus(Statistics other) {
        return plus(other, 1);
    }

    public Statistics minus(Statistics other) {
        return plus(other, -1);
    }

    private Statistics plus(Statistics other, int sign) {
        Statistics sum = new Statistics();
        sum.reduced(sPolynomials + sign * other.sPolynomials, zeroReductions + sign * other.zeroReductions);
        Arrays.setAll(sum.discarded, i -> discarded[i] + sign * other.discarded[i]);
        return sum;
    }
}
