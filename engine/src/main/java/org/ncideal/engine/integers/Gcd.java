package org.ncideal.engine.integers;

import java.math.BigInteger;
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
            int shift = u.bitLength() - LEADING_BITS;
            long[] m = euclidSteps(
                    u.shiftRight(shift).longValue(), v.shiftRight(shift).longValue());
            BigInteger next = m[1] == 0 ? u.mod(v) : combine(m[2], u, m[3], v);
            u = m[1] == 0 ? v : combine(m[0], u, m[1], v);
            v = next;
        }
        if (v.signum() == 0) {
            return u;
        }
        return v.equals(BigInteger.ONE) ? v : BigInteger.valueOf(of(u.mod(v).longValue(), v.longValue()));
    }

    /** The gcd of a positive number with a product. It is a multiple of that number's gcd with each factor. */
    public static BigInteger withProduct(BigInteger number, BigInteger[] factors) {
        BigInteger product = BigInteger.ONE;
        for (BigInteger factor : factors) {
            product = product.multiply(factor).mod(number);
        }
        return of(number, product);
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.multiply(b.divide(of(a, b)));
    }

    /** The matrix of those steps whose quotients do not depend on the bits that were cut off. */
    private static long[] euclidSteps(long leadingU, long leadingV) {
        long u = leadingU;
        long v = leadingV;
        long[] m = {1, 0, 0, 1};
        while (v + m[2] > 0 && v + m[3] > 0) {
            long q = (u + m[0]) / (v + m[2]);
            if (q != (u + m[1]) / (v + m[3])) {
                break;
            }
            long rest = u - q * v;
            u = v;
            v = rest;
            for (int column = 0; column < 2; column++) {
                long entry = m[column] - q * m[column + 2];
                m[column] = m[column + 2];
                m[column + 2] = entry;
            }
        }
        return m;
    }

    private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
        return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }
}
