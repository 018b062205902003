package org.ncideal.engine.rewriting;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/**
 * The coefficients of the polynomial that a {@link Reducer} is working on, by the number of their word.
 *
 * <p>Long fractions are not cancelled until they are taken out. A rule has one denominator for all its terms, and the
 * terms that it is added to share a few. So a step takes a few gcds, and not several for each term.
 */
final class Coefficients {
    /** A row is added with a poll after this many terms, or after every term if its scalars are slow. */
    static final int TERMS_PER_POLL = 32;

    private static final int SLOW_BITS = 4096;

    /** Shorter factors are multiplied in one term at a time. */
    private static final int LONG_BITS = 128;

    /** Not in lowest terms. */
    private record Fraction(BigInteger numerator, BigInteger denominator) {}

    /** The tail of a rule. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Numerators(BigInteger[] values, BigInteger denominator) {}

    /** What brings an old coefficient and a numerator of the rule to the denominator of their sum. */
    private record Scales(BigInteger ofOld, BigInteger ofNumerator, BigInteger denominator) {}

    private final boolean slowField;
    private final boolean rational;
    private final IdentityHashMap<Polynomial, Optional<Numerators>> tails = new IdentityHashMap<>();

    /** Each is a {@link Scalar}, a {@link Fraction}, or null. */
    private @Nullable Object[] values = new Object[0];

    Coefficients(Field field) {
        this.slowField = field.rowKernel() == Field.RowKernel.GENERIC
                || !field.parameters().isEmpty();
        this.rational = field.rowKernel() == Field.RowKernel.RATIONALS;
    }

    void reserve(int count) {
        values = Arrays.copyOf(values, count);
    }

    void forgetRules() {
        tails.clear();
    }

    void clear(int number) {
        values[number] = null;
    }

    void set(int number, Scalar value) {
        values[number] = value;
    }

    /** It is not set afterwards, even if this is stopped. */
    Scalar take(int number, Cancellation cancellation) {
        Object value = requireNonNull(values[number]);
        values[number] = null;
        return value instanceof Fraction fraction
                ? Rational.of(fraction.numerator, fraction.denominator, cancellation)
                : (Scalar) value;
    }

    /** Adds the multiple of a rule's tail, whose words have these numbers. It reports each that was not set before. */
    void add(Scalar factor, Polynomial rule, int[] numbers, IntConsumer fresh, Cancellation cancellation) {
        Optional<Numerators> tail = rational && factor.bits() > LONG_BITS
                ? tails.computeIfAbsent(rule, unseen -> numerators(rule, cancellation))
                : Optional.empty();
        if (tail.isPresent()) {
            addFractions((Rational) factor, tail.get(), numbers, fresh, cancellation);
            return;
        }
        boolean slow = slowField || factor.bits() > SLOW_BITS;
        for (int i = 0; i < numbers.length; i++) {
            if (i > 0 && (slow || i % TERMS_PER_POLL == 0)) {
                cancellation.poll();
            }
            Object old = values[numbers[i]];
            if (old instanceof Fraction fraction) {
                old = Rational.of(fraction.numerator, fraction.denominator, cancellation);
            }
            if (old == null) {
                values[numbers[i]] = factor.times(rule.coefficient(i + 1));
                fresh.accept(numbers[i]);
            } else {
                values[numbers[i]] = ((Scalar) old).plusProduct(factor, rule.coefficient(i + 1));
            }
        }
    }

    /** Empty if the denominators have so little in common that their multiple would be far longer. */
    private static Optional<Numerators> numerators(Polynomial rule, Cancellation cancellation) {
        long longest = rule.coefficients().mapToLong(Scalar::bits).max().orElseThrow();
        BigInteger common = BigInteger.ONE;
        for (int i = 1; i < rule.size(); i++) {
            cancellation.poll();
            common = Gcd.lcm(common, ((Rational) rule.coefficient(i)).denominator(), cancellation);
            if (common.bitLength() > 4 * longest + LONG_BITS) {
                return Optional.empty();
            }
        }
        BigInteger[] numerators = new BigInteger[rule.size() - 1];
        for (int i = 0; i < numerators.length; i++) {
            cancellation.poll();
            Rational coefficient = (Rational) rule.coefficient(i + 1);
            numerators[i] = coefficient.numerator().multiply(common.divide(coefficient.denominator()));
        }
        return Optional.of(new Numerators(numerators, common));
    }

    private void addFractions(
            Rational factor, Numerators tail, int[] numbers, IntConsumer fresh, Cancellation cancellation) {
        BigInteger shared = Gcd.of(factor.numerator(), tail.denominator, cancellation);
        BigInteger above = factor.numerator().divide(shared);
        BigInteger below = factor.denominator().multiply(tail.denominator.divide(shared));
        Map<BigInteger, Scales> known = new HashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            cancellation.poll();
            Object value = values[numbers[i]];
            if (value == null) {
                values[numbers[i]] = new Fraction(above.multiply(tail.values[i]), below);
                fresh.accept(numbers[i]);
                continue;
            }
            Fraction old = value instanceof Rational plain
                    ? new Fraction(plain.numerator(), plain.denominator())
                    : (Fraction) value;
            Scales scales = known.computeIfAbsent(old.denominator, denominator -> {
                BigInteger common = Gcd.of(denominator, below, cancellation);
                BigInteger missing = below.divide(common);
                return new Scales(missing, above.multiply(denominator.divide(common)), denominator.multiply(missing));
            });
            values[numbers[i]] = new Fraction(
                    old.numerator.multiply(scales.ofOld).add(tail.values[i].multiply(scales.ofNumerator)),
                    scales.denominator);
        }
    }
}
