package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Decimal;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;

/** A fraction in lowest terms. It is held in two longs whenever both parts have at most 62 bits. */
public final class Rational implements Scalar {
    private static final int SMALL_BITS = 62;
    private static final int CACHED = 512;
    private static final Rational[] INTEGERS = new Rational[2 * CACHED];

    static {
        for (int i = 0; i < INTEGERS.length; i++) {
            INTEGERS[i] = new Rational(i - CACHED, 1, null);
        }
    }

    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private record Large(BigInteger numerator, BigInteger denominator) {}

    private final long numerator;
    private final long denominator;
    private final @Nullable Large large;

    private Rational(long numerator, long denominator, @Nullable Large large) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.large = large;
    }

    public static Rational of(long integer) {
        if (integer >= -CACHED && integer < CACHED) {
            return INTEGERS[(int) integer + CACHED];
        }
        return fits(integer) ? new Rational(integer, 1, null) : coprime(BigInteger.valueOf(integer), BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator == 1) {
            return of(numerator);
        }
        if (denominator <= 0 || !fits(numerator) || !fits(denominator)) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long gcd = Gcd.of(numerator, denominator);
        return gcd == denominator ? of(numerator / gcd) : new Rational(numerator / gcd, denominator / gcd, null);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return of(numerator, denominator, () -> {});
    }

    public static Rational of(BigInteger numerator, BigInteger denominator, Cancellation cancellation) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger gcd = Gcd.of(numerator, denominator, cancellation);
        BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
        return coprime(quotient(numerator, divisor), quotient(denominator, divisor));
    }

    /**
     * Many numerators over one positive denominator. Neighbouring fractions mostly cancel by factors of the same few
     * numbers, and a gcd with one of those is cheap.
     */
    public static Scalar[] over(
            BigInteger denominator, int count, IntFunction<BigInteger> numerator, Cancellation cancellation) {
        Scalar[] fractions = new Scalar[count];
        for (int from = 0; from < count; from += Gcd.GROUP) {
            cancellation.poll();
            BigInteger[] numerators = new BigInteger[Math.min(Gcd.GROUP, count - from)];
            for (int i = 0; i < numerators.length; i++) {
                numerators[i] = numerator.apply(from + i);
            }
            BigInteger shared = Gcd.withProduct(denominator, numerators);
            for (int i = 0; i < numerators.length; i++) {
                BigInteger common = Gcd.of(shared, numerators[i], cancellation);
                fractions[from + i] = coprime(quotient(numerators[i], common), quotient(denominator, common));
            }
        }
        return fractions;
    }

    /** For parts that are known to have no common factor, with a positive denominator. */
    public static Rational coprime(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS) {
            return new Rational(numerator.longValue(), denominator.longValue(), null);
        }
        return new Rational(0, 0, new Large(numerator, denominator));
    }

    private static boolean fits(long value) {
        return value >> SMALL_BITS == value >> 63;
    }

    private static BigInteger quotient(BigInteger value, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
    }

    /** An upper bound on the bits of either part, or more than any sum of products can use if it is large. */
    private int width() {
        return large != null ? Long.SIZE : Long.SIZE - Long.numberOfLeadingZeros(Math.abs(numerator) | denominator);
    }

    public BigInteger numerator() {
        return large == null ? BigInteger.valueOf(numerator) : large.numerator;
    }

    public BigInteger denominator() {
        return large == null ? BigInteger.valueOf(denominator) : large.denominator;
    }

    @Override
    public Rational plus(Scalar scalar) {
        Rational other = (Rational) scalar;
        if (width() + other.width() < SMALL_BITS) {
            return of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        // Henrici: only a factor of the denominators' gcd can cancel.
        BigInteger gcd = Gcd.of(denominator(), other.denominator());
        BigInteger mine = quotient(denominator(), gcd);
        BigInteger sum = numerator()
                .multiply(quotient(other.denominator(), gcd))
                .add(other.numerator().multiply(mine));
        BigInteger common = Gcd.of(sum, gcd);
        return coprime(quotient(sum, common), mine.multiply(quotient(other.denominator(), common)));
    }

    @Override
    public Rational times(Scalar scalar) {
        Rational other = (Rational) scalar;
        if (width() + other.width() < SMALL_BITS) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        BigInteger first = Gcd.of(numerator(), other.denominator());
        BigInteger second = Gcd.of(other.numerator(), denominator());
        return coprime(
                quotient(numerator(), first).multiply(quotient(other.numerator(), second)),
                quotient(denominator(), second).multiply(quotient(other.denominator(), first)));
    }

    @Override
    public Scalar plusProduct(Scalar left, Scalar right) {
        Rational a = (Rational) left;
        Rational b = (Rational) right;
        if (width() + a.width() + b.width() < SMALL_BITS) {
            long below = a.denominator * b.denominator;
            return of(numerator * below + a.numerator * b.numerator * denominator, denominator * below);
        }
        return plus(a.times(b));
    }

    @Override
    public Rational negate() {
        if (large == null && fits(-numerator)) {
            return denominator == 1 ? of(-numerator) : new Rational(-numerator, denominator, null);
        }
        return coprime(numerator().negate(), denominator());
    }

    @Override
    public Rational inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return coprime(
                isNegative() ? denominator().negate() : denominator(),
                numerator().abs());
    }

    @Override
    public boolean isZero() {
        return numerator == 0 && large == null;
    }

    @Override
    public boolean isOne() {
        return numerator == 1 && denominator == 1;
    }

    @Override
    public boolean isNegative() {
        return large == null ? numerator < 0 : large.numerator.signum() < 0;
    }

    @Override
    public long bits() {
        return large == null ? width() : Math.max(large.numerator.bitLength(), large.denominator.bitLength());
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && numerator == other.numerator
                && denominator == other.denominator
                && Objects.equals(large, other.large);
    }

    @Override
    public int hashCode() {
        return large == null ? Long.hashCode(31 * numerator + denominator) : large.numerator.hashCode();
    }

    @Override
    public Formula print(Notation notation) {
        if (isNegative()) {
            return negate().print(notation).negated();
        }
        Formula above = Formula.integer(large == null ? Long.toString(numerator) : Decimal.of(large.numerator));
        if (large == null ? denominator == 1 : large.denominator.equals(BigInteger.ONE)) {
            return above;
        }
        return notation.fraction(
                above, Formula.integer(large == null ? Long.toString(denominator) : Decimal.of(large.denominator)));
    }

    @Override
    public String toString() {
        return print(Notation.TEXT).text();
    }
}
