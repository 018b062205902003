package org.ncideal.engine.parameters;

import java.util.Arrays;
import java.util.List;
import org.ncideal.engine.integers.Gcd;

/**
 * Numbers the monomials that a computation can meet, in lexicographic order, so that multiplying monomials is adding
 * numbers. This is Kronecker's substitution. Each exponent lies between two bounds, and often goes in steps: the
 * coefficients of a Sklyanin algebra are polynomials in the cubes of its parameters. If they are homogeneous too, the last
 * exponent follows from the others, and takes no room.
 */
final class Box {
    /** Looking for steps does not pay in a smaller box. */
    private static final int SMALL = 128;

    private static final int LARGEST = 1 << 22;

    /** Passing over this many empty cells takes about as long as one product in {@link SparseSums}. */
    private static final int CELLS_PER_PRODUCT = 64;

    private final int[] low;
    private final int[] high;
    private final int[] step;

    /** That of every monomial, if the last exponent is left out; otherwise -1. */
    private int degree = -1;

    private long products;
    private int volume;

    private Box(int variables) {
        this.low = new int[variables];
        this.high = new int[variables];
        this.step = new int[variables];
        for (int v = 0; v < variables; v++) {
            low[v] = Integer.MAX_VALUE;
            step[v] = 1;
        }
    }

    static Box ofProducts(List<Multivariate> left, List<Multivariate> right) {
        Box box = new Box(left.get(0).ring.variables());
        for (int k = 0; k < left.size(); k++) {
            Multivariate a = left.get(k);
            Multivariate b = right.get(k);
            box.products += (long) a.size() * b.size();
            for (int v = 0; v < box.low.length && !a.isZero() && !b.isZero(); v++) {
                box.low[v] = Math.min(box.low[v], a.lowest(v) + b.lowest(v));
                box.high[v] = Math.max(box.high[v], Math.addExact(a.highest(v), b.highest(v)));
            }
        }
        if (box.measure() > SMALL) {
            Arrays.fill(box.step, 0);
            for (int k = 0; k < left.size(); k++) {
                box.allowSteps(left.get(k), right.get(k));
            }
            box.flatten(commonDegree(left, right));
        }
        return box;
    }

    /** It holds the dividend, and so every multiple of the divisor that an exact division subtracts. */
    static Box ofQuotient(Multivariate dividend, Multivariate divisor) {
        Box box = new Box(dividend.ring.variables());
        box.products = (long) dividend.size() * divisor.size();
        for (int v = 0; v < box.low.length; v++) {
            box.low[v] = dividend.lowest(v);
            box.high[v] = dividend.highest(v);
        }
        if (box.measure() > SMALL) {
            Arrays.fill(box.step, 0);
            box.allowSteps(dividend);
            box.allowSteps(divisor);
            box.flatten(divisor.isHomogeneous() && dividend.isHomogeneous() ? dividend.totalDegree(0) : -1);
        }
        return box;
    }

    /** The degree of all the products' terms, or -1. */
    private static int commonDegree(List<Multivariate> left, List<Multivariate> right) {
        int common = -1;
        for (int k = 0; k < left.size(); k++) {
            Multivariate a = left.get(k);
            Multivariate b = right.get(k);
            if (!a.isZero() && !b.isZero()) {
                int degree = a.totalDegree(0) + b.totalDegree(0);
                if ((common >= 0 && degree != common) || !a.isHomogeneous() || !b.isHomogeneous()) {
                    return -1;
                }
                common = degree;
            }
        }
        return common;
    }

    private void flatten(int commonDegree) {
        if (commonDegree >= 0 && low.length > 1) {
            degree = commonDegree;
            step[low.length - 1] = Integer.MAX_VALUE;
        }
        measure();
    }

    private void allowSteps(Multivariate a, Multivariate b) {
        if (!a.isZero() && !b.isZero()) {
            allowSteps(a);
            allowSteps(b);
            Arrays.setAll(step, v -> (int) Gcd.of(step[v], (long) a.exponents[v] + b.exponents[v] - low[v]));
        }
    }

    private void allowSteps(Multivariate polynomial) {
        for (int v = 0; v < step.length; v++) {
            for (int i = 1; i < polynomial.size() && step[v] != 1; i++) {
                int difference = polynomial.exponent(i, v) - polynomial.exponents[v];
                step[v] = step[v] > 0 && difference % step[v] == 0 ? step[v] : (int) Gcd.of(step[v], difference);
            }
        }
    }

    private int measure() {
        volume = products == 0 ? 0 : 1;
        for (int v = 0; v < low.length && products > 0; v++) {
            step[v] = Math.max(1, step[v]);
            volume = (int) Math.min(LARGEST + 1, (long) volume * side(v));
        }
        return volume;
    }

    private int side(int variable) {
        return steps(high[variable] - low[variable], variable) + 1;
    }

    private int steps(int difference, int variable) {
        return step[variable] == 1 ? difference : difference / step[variable];
    }

    int volume() {
        return volume;
    }

    boolean isWorthFilling() {
        return volume > 0 && volume <= Math.min(LARGEST, CELLS_PER_PRODUCT * products);
    }

    /** The number of the product of the two first terms. */
    int first(Multivariate a, Multivariate b) {
        int number = 0;
        for (int v = 0; v < low.length; v++) {
            number = number * side(v) + steps(a.exponents[v] + b.exponents[v] - low[v], v);
        }
        return number;
    }

    int first(Multivariate polynomial) {
        int number = 0;
        for (int v = 0; v < low.length; v++) {
            number = number * side(v) + steps(polynomial.exponents[v] - low[v], v);
        }
        return number;
    }

    /** For each term, what it adds to the number of a product. Only their differences have a meaning. */
    int[] offsets(Multivariate polynomial) {
        if (low.length == 1 && step[0] == 1) {
            return polynomial.exponents;
        }
        int[] offsets = new int[polynomial.size()];
        int[] exponents = polynomial.exponents;
        for (int v = 0; v < low.length; v++) {
            int side = side(v);
            for (int i = 0; i < offsets.length; i++) {
                offsets[i] = offsets[i] * side + steps(exponents[i * low.length + v] - exponents[v], v);
            }
        }
        return offsets;
    }

    /** Writes out the monomial that has this number, as one term in an array of exponents. */
    void spell(int number, int[] exponents, int term) {
        int rest = number;
        for (int v = low.length - 1; v > 0; v--) {
            int side = side(v);
            exponents[term * low.length + v] = low[v] + rest % side * step[v];
            rest /= side;
        }
        exponents[term * low.length] = low[0] + rest * step[0];
        if (degree >= 0) {
            int last = (term + 1) * low.length - 1;
            exponents[last] = degree;
            for (int at = term * low.length; at < last; at++) {
                exponents[last] -= exponents[at];
            }
        }
    }
}
