package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ncideal.engine.run.Cancellation;

/**
 * A polynomial in one commuting variable over any field.
 *
 * @param coefficients ascending; zeros at the end are dropped
 */
record Univariate(Field field, List<Scalar> coefficients) {
    record Division(Univariate quotient, Univariate remainder) {}

    Univariate {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    static Univariate of(Field field, Scalar... coefficients) {
        return new Univariate(field, List.of(coefficients));
    }

    /** It is -1 for the polynomial 0. */
    int degree() {
        return coefficients.size() - 1;
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    Scalar coefficient(int exponent) {
        return exponent <= degree() ? coefficients.get(exponent) : field.zero();
    }

    Scalar leading() {
        return coefficients.get(degree());
    }

    long bits() {
        return coefficients.stream().mapToLong(Scalar::bits).sum();
    }

    Univariate times(Scalar factor, Cancellation cancellation) {
        return new Univariate(
                field,
                coefficients.stream()
                        .map(coefficient -> LongArithmetic.times(coefficient, factor, cancellation))
                        .toList());
    }

    Univariate monic(Cancellation cancellation) {
        return isZero() || leading().isOne() ? this : times(leading().inverse(cancellation), cancellation);
    }

    Univariate derivative() {
        return new Univariate(
                field,
                IntStream.rangeClosed(1, degree())
                        .mapToObj(k -> coefficient(k).times(field.of(k)))
                        .toList());
    }

    /** Division with remainder, by a monic polynomial. */
    Division divide(Univariate monic, Cancellation cancellation) {
        List<Scalar> rest = new ArrayList<>(coefficients);
        List<Scalar> quotient = new ArrayList<>();
        for (int shift = degree() - monic.degree(); shift >= 0; shift--) {
            Scalar factor = rest.get(shift + monic.degree());
            quotient.add(factor);
            monic.subtractFrom(rest, factor, shift, cancellation);
        }
        Collections.reverse(quotient);
        return new Division(new Univariate(field, quotient), new Univariate(field, rest));
    }

    private Univariate minusProduct(Univariate a, Univariate b, Cancellation cancellation) {
        List<Scalar> rest = new ArrayList<>(coefficients);
        for (int shift = 0; shift <= a.degree(); shift++) {
            b.subtractFrom(rest, a.coefficient(shift), shift, cancellation);
        }
        return new Univariate(field, rest);
    }

    /** Subtracts this times {@code factor*x^shift} from a list of coefficients, which grows as needed. */
    void subtractFrom(List<Scalar> target, Scalar factor, int shift, Cancellation cancellation) {
        if (factor.isZero()) {
            return;
        }
        cancellation.poll();
        while (target.size() <= shift + degree()) {
            target.add(field.zero());
        }
        Scalar negated = factor.negate();
        for (int k = 0; k <= degree(); k++) {
            if (!coefficient(k).isZero()) {
                Scalar product = LongArithmetic.times(negated, coefficient(k), cancellation);
                target.set(shift + k, LongArithmetic.plus(target.get(shift + k), product, cancellation));
            }
        }
    }

    /** The monic greatest common divisor. This polynomial must be monic. */
    Univariate gcd(Univariate other, Cancellation cancellation) {
        Univariate divisor = this;
        Univariate rest = other.divide(this, cancellation).remainder;
        while (!rest.isZero()) {
            Univariate next = rest.monic(cancellation);
            rest = divisor.divide(next, cancellation).remainder;
            divisor = next;
        }
        return divisor;
    }

    /** By Euclid's algorithm, whose remainders are kept monic so that their coefficients grow only linearly. */
    Univariate inverseModulo(Univariate modulus, Cancellation cancellation) {
        // Each remainder is congruent to this polynomial times its cofactor.
        Univariate earlier = modulus;
        Univariate earlierCofactor = of(field);
        Univariate remainder = this;
        Univariate cofactor = of(field, field.one());
        while (!remainder.isZero()) {
            Scalar scale = remainder.leading().inverse(cancellation);
            cofactor = cofactor.times(scale, cancellation);
            if (remainder.degree() == 0) {
                return cofactor;
            }
            Univariate divisor = remainder.times(scale, cancellation);
            Division division = earlier.divide(divisor, cancellation);
            Univariate next = earlierCofactor.minusProduct(division.quotient, cofactor, cancellation);
            earlier = divisor;
            earlierCofactor = cofactor;
            remainder = division.remainder;
            cofactor = next;
        }
        throw new ArithmeticException("division by zero");
    }
}
