package org.ncideal.engine.parameters;

/** The exponents that an exact quotient can have. In each variable, both the lowest and the highest ones add up. */
final class QuotientBounds {
    private final Multivariate divisor;
    private final int[] low;
    private final int[] high;

    QuotientBounds(Multivariate dividend, Multivariate divisor) {
        this.divisor = divisor;
        this.low = new int[dividend.ring.variables()];
        this.high = new int[low.length];
        for (int v = 0; v < low.length; v++) {
            low[v] = dividend.lowest(v) - divisor.lowest(v);
            high[v] = dividend.highest(v) - divisor.highest(v);
        }
    }

    boolean isEmpty() {
        for (int v = 0; v < low.length; v++) {
            if (low[v] < 0 || high[v] < low[v]) {
                return true;
            }
        }
        return false;
    }

    /** Divides a monomial by the divisor's first, in place. Returns whether the result is within the bounds. */
    boolean divide(int[] monomial) {
        boolean within = true;
        for (int v = 0; v < low.length; v++) {
            monomial[v] -= divisor.exponents[v];
            within &= monomial[v] >= Math.max(0, low[v]) && monomial[v] <= high[v];
        }
        return within;
    }
}
