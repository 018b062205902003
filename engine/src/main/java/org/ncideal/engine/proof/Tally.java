package org.ncideal.engine.proof;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Residue;
import org.ncideal.engine.scalars.Scalar;

/**
 * The checker's multiply-and-add over QQ and GF(p). It brings a whole certificate to one denominator, so that each term
 * costs a product of integers and no gcd. It shares no code with any search.
 *
 * <p>Layout: each word has a slot, and its sum is {@code small[slot] + large[slot]}. Products go to the longs for as
 * long as a bound shows that no sum overflows. Over GF(p) they always do, and are reduced at once.
 */
final class Tally {
    /** One gcd of longer numbers could outlast the time limit. */
    private static final int MOST_BITS = 50_000;

    private static final BigInteger ROOM = BigInteger.valueOf(Long.MAX_VALUE);

    /** A polynomial as integers over one denominator. They are held in longs if all fit, and else in big integers. */
    static final class Numerators {
        private final Polynomial polynomial;
        private final BigInteger denominator;
        private final BigInteger largest;
        private final long[] small;
        private final BigInteger[] large;

        private Numerators(Polynomial polynomial, BigInteger denominator, BigInteger[] numerators) {
            BigInteger size = BigInteger.ZERO;
            for (BigInteger numerator : numerators) {
                size = size.max(numerator.abs());
            }
            boolean fits = size.compareTo(ROOM) <= 0;
            this.polynomial = polynomial;
            this.denominator = denominator;
            this.largest = size;
            this.small = new long[fits ? numerators.length : 0];
            this.large = fits ? new BigInteger[0] : numerators;
            Arrays.setAll(small, i -> numerators[i].longValue());
        }

        /** Null over another field, or if the numbers are huge. */
        static @Nullable Numerators of(Polynomial polynomial, Cancellation cancellation) {
            CommonDenominator common = new CommonDenominator();
            Rational[] fractions = new Rational[polynomial.size()];
            for (int i = 0; i < fractions.length; i++) {
                Rational c = fraction(polynomial.coefficient(i));
                if (c == null || !common.include(c.denominator(), cancellation)) {
                    return null;
                }
                fractions[i] = c;
            }
            BigInteger[] numerators = new BigInteger[polynomial.size()];
            for (int i = 0; i < numerators.length; i++) {
                Rational c = fractions[i];
                numerators[i] = common.numerator(c.numerator(), c.denominator(), cancellation);
            }
            return new Numerators(polynomial, common.value, numerators);
        }
    }

    /** The least common multiple of some denominators. Few of them are different, as a rule. */
    private static final class CommonDenominator {
        BigInteger value = BigInteger.ONE;
        private final Set<BigInteger> included = new HashSet<>();
        private final Map<BigInteger, BigInteger> quotients = new HashMap<>();

        /** Returns false if it has grown too large. */
        boolean include(BigInteger denominator, Cancellation cancellation) {
            if (!denominator.equals(BigInteger.ONE) && included.add(denominator)) {
                cancellation.poll();
                value = Gcd.lcm(value, denominator);
            }
            return value.bitLength() <= MOST_BITS;
        }

        BigInteger numerator(BigInteger numerator, BigInteger denominator, Cancellation cancellation) {
            if (denominator.equals(value)) {
                return numerator;
            }
            cancellation.poll();
            return numerator.multiply(quotients.computeIfAbsent(denominator, value::divide));
        }
    }

    private record Summand(BigInteger numerator, BigInteger denominator, Word left, Numerators cited, Word right) {}

    private final List<Summand> summands = new ArrayList<>();
    private final CommonDenominator common = new CommonDenominator();
    private final Object2IntOpenHashMap<Word> slots = new Object2IntOpenHashMap<>();
    private long[] small = new long[0];
    private @Nullable BigInteger[] large = new BigInteger[0];
    private BigInteger room = ROOM;
    private final long characteristic;

    Tally(long characteristic) {
        this.characteristic = characteristic;
    }

    /** A residue counts as the integer that stands for it. Null in any other field, and for huge numbers. */
    private static @Nullable Rational fraction(Scalar scalar) {
        if (scalar instanceof Residue residue) {
            return Rational.of(residue.value());
        }
        return scalar instanceof Rational c && c.bits() <= MOST_BITS ? c : null;
    }

    /** Notes {@code coefficient * left * cited * right}. Returns false if it is unsuited, and so is the whole sum. */
    boolean add(Scalar coefficient, Word left, @Nullable Numerators cited, Word right, Cancellation cancellation) {
        Rational c = fraction(coefficient);
        if (cited == null || c == null) {
            return false;
        }
        BigInteger denominator = c.denominator().multiply(cited.denominator);
        summands.add(new Summand(c.numerator(), denominator, left, cited, right));
        return common.include(denominator, cancellation);
    }

    /** Multiplies out. It can be called once. */
    boolean isZero(Cancellation cancellation) {
        slots.defaultReturnValue(-1);
        for (Summand summand : summands) {
            cancellation.poll();
            BigInteger factor = common.numerator(summand.numerator, summand.denominator, cancellation);
            int[] targets = slotsOf(summand, cancellation);
            if (characteristic > 0) {
                addResidues(factor.longValue(), summand.cited.small, targets);
                continue;
            }
            BigInteger rest = room.subtract(factor.abs().multiply(summand.cited.largest));
            if (rest.signum() >= 0) {
                room = rest;
                addSmall(factor.longValue(), summand.cited.small, targets);
            } else {
                addLarge(factor, summand.cited, targets, cancellation);
            }
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            BigInteger sum = large[slot];
            if (sum == null
                    ? small[slot] != 0
                    : sum.add(BigInteger.valueOf(small[slot])).signum() != 0) {
                return false;
            }
        }
        return true;
    }

    private int[] slotsOf(Summand summand, Cancellation cancellation) {
        Polynomial cited = summand.cited.polynomial;
        int[] targets = new int[cited.size()];
        for (int i = 0; i < targets.length; i++) {
            if (i % 1024 == 1023) {
                cancellation.poll();
            }
            int next = slots.size();
            int slot = slots.putIfAbsent(cited.word(i).between(summand.left, summand.right), next);
            targets[i] = slot < 0 ? next : slot;
        }
        if (small.length < slots.size()) {
            small = Arrays.copyOf(small, 2 * slots.size());
            large = Arrays.copyOf(large, 2 * slots.size());
        }
        return targets;
    }

    private void addSmall(long factor, long[] numerators, int[] targets) {
        for (int i = 0; i < targets.length; i++) {
            small[targets[i]] += factor * numerators[i];
        }
    }

    /** Residues are ints, so nothing overflows. */
    private void addResidues(long factor, long[] residues, int[] targets) {
        for (int i = 0; i < targets.length; i++) {
            small[targets[i]] = (small[targets[i]] + factor * residues[i]) % characteristic;
        }
    }

    private void addLarge(BigInteger factor, Numerators cited, int[] targets, Cancellation cancellation) {
        for (int i = 0; i < targets.length; i++) {
            if (i % 16 == 15) {
                cancellation.poll();
            }
            BigInteger product =
                    factor.multiply(cited.large.length > 0 ? cited.large[i] : BigInteger.valueOf(cited.small[i]));
            BigInteger sum = large[targets[i]];
            large[targets[i]] = sum == null ? product : sum.add(product);
        }
    }
}
