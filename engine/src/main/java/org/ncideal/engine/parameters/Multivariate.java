package org.ncideal.engine.parameters;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.integers.Modular;
import org.ncideal.engine.run.Cancellation;

/**
 * An immutable element of a {@link Ring}. Its terms descend lexicographically, and none is 0.
 *
 * <p>Layout: the exponents of each term lie side by side in {@code exponents}. The coefficients are in {@code small} if
 * all fit, and otherwise in {@code large}; the other array is empty. Residues are from 0 to p - 1.
 */
public final class Multivariate {
    static final int SMALL_BITS = 62;
    private static final BigInteger[] NO_BIG_INTEGERS = {};

    final Ring ring;
    final int[] exponents;
    final long[] small;
    private final BigInteger[] large;

    /** Every coefficient is below 2 to this in size. */
    final int bits;

    private final int size;
    private int hash;

    Multivariate(Ring ring, int[] exponents, long[] small, BigInteger[] large, int bits) {
        this.ring = ring;
        this.exponents = exponents;
        this.small = small;
        this.large = large;
        this.bits = bits;
        this.size = small.length + large.length;
    }

    Multivariate(Ring ring, int[] exponents, long[] small) {
        this(ring, exponents, small, NO_BIG_INTEGERS, bits(small));
    }

    private static int bits(long[] values) {
        long all = 0;
        for (long value : values) {
            all |= Math.abs(value);
        }
        return Long.SIZE - Long.numberOfLeadingZeros(all);
    }

    public Ring ring() {
        return ring;
    }

    public int size() {
        return size;
    }

    public int coefficientBits() {
        return bits;
    }

    /** Roughly how many bits it takes to write down, with a word for each term. */
    public long writtenBits() {
        long total = (long) Long.SIZE * size();
        for (int exponent : exponents) {
            total += exponent;
        }
        for (long value : small) {
            total += Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
        }
        for (BigInteger value : large) {
            total += value.bitLength();
        }
        return total;
    }

    public BigInteger coefficient(int term) {
        return large.length == 0 ? BigInteger.valueOf(small[term]) : large[term];
    }

    int residue(int term, int prime) {
        return large.length == 0 ? Math.floorMod(small[term], prime) : Modular.residue(large[term], prime);
    }

    public int exponent(int term, int variable) {
        return exponents[term * ring.variables() + variable];
    }

    public int[] monomial(int term) {
        return Arrays.copyOfRange(exponents, term * ring.variables(), (term + 1) * ring.variables());
    }

    public int totalDegree(int term) {
        int degree = 0;
        for (int v = 0; v < ring.variables(); v++) {
            degree += exponent(term, v);
        }
        return degree;
    }

    boolean isHomogeneous() {
        for (int i = 1, degree = isZero() ? 0 : totalDegree(0); i < size; i++) {
            if (totalDegree(i) != degree) {
                return false;
            }
        }
        return true;
    }

    public int degree() {
        return isZero() ? 0 : totalDegree(leadingTerm());
    }

    /** Those that occur, in a polynomial that is not 0. */
    public int[] usedVariables() {
        return IntStream.range(0, ring.variables()).filter(v -> highest(v) > 0).toArray();
    }

    /** The least exponent of a variable, in a polynomial that is not 0. */
    int lowest(int variable) {
        int lowest = exponents[exponents.length - ring.variables() + variable];
        for (int at = variable; variable > 0 && at < exponents.length; at += ring.variables()) {
            lowest = Math.min(lowest, exponents[at]);
        }
        return lowest;
    }

    int highest(int variable) {
        int highest = exponents[variable];
        for (int at = variable; variable > 0 && at < exponents.length; at += ring.variables()) {
            highest = Math.max(highest, exponents[at]);
        }
        return highest;
    }

    /** The degree in a variable, once its powers are divided out. */
    int span(int variable) {
        return highest(variable) - lowest(variable);
    }

    public boolean isZero() {
        return size() == 0;
    }

    public boolean isConstant() {
        return isZero() || totalDegree(0) == 0;
    }

    public boolean isOne() {
        return small.length == 1 && small[0] == 1 && isConstant();
    }

    /** The terms in the order in which people write them: by degree, and then reverse lexicographically. */
    public int[] writtenOrder() {
        int[] terms = new int[size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = i;
        }
        if (ring.variables() > 1) {
            IntArrays.mergeSort(terms, this::compareAsWritten);
        }
        return terms;
    }

    private int compareAsWritten(int first, int second) {
        int difference = totalDegree(second) - totalDegree(first);
        for (int v = ring.variables() - 1; difference == 0 && v > 0; v--) {
            difference = exponent(first, v) - exponent(second, v);
        }
        return difference;
    }

    /** The term that is written first, of a polynomial that is not 0. */
    public int leadingTerm() {
        int leading = 0;
        for (int i = 1; ring.variables() > 1 && i < size(); i++) {
            leading = compareAsWritten(i, leading) < 0 ? i : leading;
        }
        return leading;
    }

    /** The gcd of the coefficients, which over GF(p) is 1. */
    public BigInteger content() {
        return contentWith(BigInteger.ZERO);
    }

    /** The gcd of that and another number. */
    private BigInteger contentWith(BigInteger other) {
        if (ring.characteristic() > 0) {
            return BigInteger.ONE;
        } else if (bits <= SMALL_BITS && other.bitLength() <= SMALL_BITS) {
            long common = other.longValue();
            for (int i = 0; i < size && common != 1; i++) {
                common = Gcd.of(common, small[i]);
            }
            return BigInteger.valueOf(common);
        }
        BigInteger content = other;
        for (int i = 0; i < size && !content.equals(BigInteger.ONE); i++) {
            content = Gcd.of(content, coefficient(i));
        }
        return content;
    }

    /** The sign of the leading coefficient, or over GF(p) that coefficient. */
    Multivariate unit() {
        BigInteger leading = coefficient(leadingTerm());
        return ring.constant(ring.characteristic() == 0 ? BigInteger.valueOf(leading.signum()) : leading);
    }

    /** The unit that makes the leading coefficient positive, or over GF(p) makes it 1. */
    public Multivariate normaliser() {
        int prime = ring.characteristic();
        return ring.constant(BigInteger.valueOf(
                prime == 0
                        ? coefficient(leadingTerm()).signum()
                        : Modular.inverse(residue(leadingTerm(), prime), prime)));
    }

    /** The one multiple by a constant that is normalised, and has the content 1. */
    public Multivariate primitive() {
        return overTerm(ring.constant(content())).timesTerm(normaliser());
    }

    /** The largest term that divides this and all the others. None is 0. */
    Multivariate commonTerm(Multivariate... others) {
        int[] lowest = new int[ring.variables()];
        for (int v = 0; v < lowest.length; v++) {
            lowest[v] = lowest(v);
            for (int k = 0; k < others.length && lowest[v] > 0; k++) {
                lowest[v] = Math.min(lowest[v], others[k].lowest(v));
            }
        }
        BigInteger content = content();
        for (int k = 0; k < others.length && !content.equals(BigInteger.ONE); k++) {
            content = others[k].contentWith(content);
        }
        return ring.term(content, lowest);
    }

    /** Without a {@link #commonTerm}, and {@link #primitive}. */
    Multivariate core() {
        return overTerm(commonTerm()).primitive();
    }

    Multivariate derivative(int variable) {
        Terms terms = new Terms(ring, size);
        for (int i = 0; i < size; i++) {
            int[] monomial = monomial(i);
            terms.add(coefficient(i).multiply(BigInteger.valueOf(monomial[variable]--)), monomial);
        }
        return terms.polynomial();
    }

    public Multivariate negate() {
        return timesTerm(ring.constant(BigInteger.valueOf(-1)));
    }

    public Multivariate plus(Multivariate other, Cancellation cancellation) {
        Multivariate one = ring.one();
        return sumOfProducts(List.of(one, one), List.of(this, other), cancellation);
    }

    public Multivariate times(Multivariate other, Cancellation cancellation) {
        return size() == 1
                ? other.timesTerm(this)
                : other.size() == 1 ? timesTerm(other) : sumOfProducts(List.of(this), List.of(other), cancellation);
    }

    /** The lists have the same length, which is not 0. */
    public static Multivariate sumOfProducts(
            List<Multivariate> left, List<Multivariate> right, Cancellation cancellation) {
        if (left.size() == 1 && (left.get(0).size() == 1 || right.get(0).size() == 1)) {
            return left.get(0).times(right.get(0), cancellation);
        }
        Box box = Box.ofProducts(left, right);
        return box.isWorthFilling()
                ? DenseSums.sumOfProducts(box, left, right, cancellation)
                : SparseSums.sumOfProducts(left, right, cancellation);
    }

    /** Null unless the divisor, which is not 0, divides this. */
    public @Nullable Multivariate over(Multivariate divisor, Cancellation cancellation) {
        if (isZero() || divisor.isOne()) {
            return this;
        }
        Box box = Box.ofQuotient(this, divisor);
        return box.isWorthFilling()
                ? DenseSums.quotient(box, this, divisor, cancellation)
                : SparseSums.quotient(this, divisor, cancellation);
    }

    /** For a divisor that is known to divide this. */
    Multivariate overGcd(Multivariate divisor, Cancellation cancellation) {
        boolean unitFree = divisor.size() == 1 && (ring.characteristic() == 0 || divisor.small[0] == 1);
        return unitFree ? overTerm(divisor) : requireNonNull(over(divisor, cancellation));
    }

    Multivariate timesTerm(Multivariate term) {
        if (term.isOne() || isOne()) {
            return isOne() ? term : this;
        }
        int[] products = shifted(term, 1);
        if (term.small.length == 1 && term.small[0] == 1) {
            return new Multivariate(ring, products, small, large, bits);
        } else if (bits + term.bits > SMALL_BITS) {
            return mapped(products, c -> c.multiply(term.coefficient(0)));
        }
        long[] values = new long[small.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = ring.characteristic() == 0
                    ? small[i] * term.small[0]
                    : small[i] * term.small[0] % ring.characteristic();
        }
        return new Multivariate(ring, products, values);
    }

    /** For a term that divides this, and over GF(p) has the coefficient 1. */
    Multivariate overTerm(Multivariate term) {
        if (term.isOne()) {
            return this;
        }
        int[] quotients = shifted(term, -1);
        if (term.small.length == 1 && term.small[0] == 1) {
            return new Multivariate(ring, quotients, small, large, bits);
        } else if (bits > SMALL_BITS) {
            return mapped(quotients, c -> c.divide(term.coefficient(0)));
        }
        long[] values = new long[small.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = small[i] / term.small[0];
        }
        return new Multivariate(ring, quotients, values);
    }

    private int[] shifted(Multivariate term, int sign) {
        if (term.isConstant()) {
            return exponents;
        }
        int[] shifted = new int[exponents.length];
        int variables = term.exponents.length;
        for (int v = 0; v < variables; v++) {
            int shift = sign * term.exponents[v];
            for (int at = v; at < shifted.length; at += variables) {
                shifted[at] = Math.addExact(exponents[at], shift);
            }
        }
        return shifted;
    }

    /** The terms with other exponents, in the same order, and other coefficients. */
    Multivariate mapped(int[] others, UnaryOperator<BigInteger> function) {
        Terms terms = new Terms(ring, size());
        for (int i = 0; i < size(); i++) {
            terms.add(
                    function.apply(coefficient(i)),
                    Arrays.copyOfRange(others, i * ring.variables(), (i + 1) * ring.variables()));
        }
        return terms.polynomial();
    }

    /** The value modulo a prime, which over GF(p) is p. */
    public int valueAt(int[] point, int prime) {
        return Image.valueAt(this, point, prime);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object == this
                || (object instanceof Multivariate other
                        && Arrays.equals(exponents, other.exponents)
                        && Arrays.equals(small, other.small)
                        && Arrays.equals(large, other.large)
                        && ring.characteristic() == other.ring.characteristic());
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * Arrays.hashCode(exponents) + Arrays.hashCode(small) + Arrays.hashCode(large);
        }
        return hash;
    }
}
