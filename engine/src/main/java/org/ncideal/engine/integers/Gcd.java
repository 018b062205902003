package org.ncideal.engine.integers;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.run.Cancellation;

/** Greatest common divisors. {@link BigInteger#gcd} works one bit at a time, which would dominate exact arithmetic. */
public final class Gcd {
    /** A good number of factors for {@link #withProduct}. */
    public static final int GROUP = 16;

    private static final int LEADING_BITS = 62;

    private Gcd() {}

    /** Stein's algorithm. Neither argument is {@link Long#MIN_VALUE}. */
    public static long of(long first, long second) {
        long a = Math.abs(first);
        long b = Math.abs(second);
        if (a == 1 || b == 1) {
            return 1;
        }
        if (a == 0 || b == 0) {
            return a | b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long difference = Math.abs(b - a);
            a = Math.min(a, b);
            b = difference;
        }
        return a << twos;
    }

    /** Lehmer's algorithm: Euclid's steps on the leading bits are collected in a matrix and applied at once. */
    public static BigInteger of(BigInteger first, BigInteger second) {
        return of(first, second, () -> {});
    }

    /** For numbers of any size: the time is quadratic in their length. */
    public static BigInteger of(BigInteger first, BigInteger second, Cancellation cancellation) {
        BigInteger u = first.abs().max(second.abs());
        BigInteger v = first.abs().min(second.abs());
        while (v.bitLength() > LEADING_BITS) {
            cancellation.poll();
            BigInteger rest = u.mod(v);
            u = v;
            v = rest;
            if (v.bitLength() > LEADING_BITS) {
                int[] larger = Limbs.of(u, Limbs.count(u));
                int[] smaller = Limbs.of(v, larger.length);
                int length = shorten(larger, smaller, cancellation);
                u = Limbs.toBigInteger(larger, length);
                v = Limbs.toBigInteger(smaller, length);
            }
        }
        if (v.signum() == 0) {
            return u;
        }
        return v.equals(BigInteger.ONE) ? v : BigInteger.valueOf(of(u.mod(v).longValue(), v.longValue()));
    }

    /** Takes steps in place, until a quotient is too large for that. Returns how many limbs are still in use. */
    private static int shorten(int[] u, int[] v, Cancellation cancellation) {
        int length = u.length;
        while (length > 2) {
            cancellation.poll();
            int spare = Integer.numberOfLeadingZeros(u[length - 1]) - (Integer.SIZE - Limbs.BITS);
            long[] m = euclidSteps(leading(u, length, spare), leading(v, length, spare));
            if (m[1] == 0) {
                break;
            }
            apply(m, u, v, length);
            while (u[length - 1] == 0) {
                length--;
            }
        }
        return length;
    }

    private static long leading(int[] limbs, int length, int spare) {
        return ((long) limbs[length - 1] << Limbs.BITS | limbs[length - 2]) << spare
                | limbs[length - 3] >> (Limbs.BITS - spare);
    }

    /** The entries of a row of the matrix have opposite signs, and are at most a limb long. So nothing overflows. */
    private static void apply(long[] m, int[] u, int[] v, int length) {
        long a = m[0];
        long b = m[1];
        long c = m[2];
        long d = m[3];
        long nextU = 0;
        long nextV = 0;
        for (int i = 0; i < length; i++) {
            nextU = (nextU >> Limbs.BITS) + (a * u[i] + b * v[i]);
            nextV = (nextV >> Limbs.BITS) + (c * u[i] + d * v[i]);
            u[i] = (int) nextU & Limbs.MASK;
            v[i] = (int) nextV & Limbs.MASK;
        }
    }

    /** The gcd of a positive number with a product. It is a multiple of that number's gcd with each factor. */
    public static BigInteger withProduct(BigInteger number, BigInteger[] factors) {
        // Barrett's remainders, since the JVM multiplies far faster than it divides. They may be a few times too large.
        int length = number.bitLength();
        int room =
                3 + Arrays.stream(factors).mapToInt(BigInteger::bitLength).max().orElse(0);
        BigInteger reciprocal = BigInteger.ONE.shiftLeft(length + room).divide(number);
        BigInteger product = BigInteger.ONE;
        for (BigInteger factor : factors) {
            product = product.multiply(factor.abs());
            BigInteger quotient =
                    product.shiftRight(length - 1).multiply(reciprocal).shiftRight(room + 1);
            product = product.subtract(quotient.multiply(number));
        }
        return of(number, product);
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return lcm(a, b, () -> {});
    }

    public static BigInteger lcm(BigInteger a, BigInteger b, Cancellation cancellation) {
        return a.equals(b) ? a : a.multiply(b.divide(of(a, b, cancellation)));
    }

    /** The matrix of those steps whose quotients do not depend on the bits that were cut off. */
    private static long[] euclidSteps(long leadingU, long leadingV) {
        long u = leadingU;
        long v = leadingV;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v > 0) {
            long q = u / v;
            long rest = u - q * v;
            long nextC = a - q * c;
            long nextD = b - q * d;
            // What was cut off changes a remainder by less than its larger cofactor. It must stay between 0 and v.
            if (rest < Math.abs(nextD) || v - rest < Math.abs(nextD - d)) {
                break;
            }
            u = v;
            v = rest;
            a = c;
            b = d;
            c = nextC;
            d = nextD;
        }
        return new long[] {a, b, c, d};
    }
}
