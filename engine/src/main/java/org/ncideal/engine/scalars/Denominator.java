package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.integers.Gcd;

/**
 * What a scalar divides by. For {@code 1/(2*q + 2)} that is the integer 2 and the polynomial {@code q + 1}.
 *
 * @param integer positive; 1 unless the characteristic is 0
 * @param polynomial in the parameters, and not constant
 */
public record Denominator(BigInteger integer, Optional<Scalar> polynomial) {
    public static final Denominator ONE = of(BigInteger.ONE);

    public static Denominator of(BigInteger integer) {
        return new Denominator(integer, Optional.empty());
    }

    /** The product of its two parts. */
    Scalar in(Field field) {
        return field.of(integer).times(polynomial.orElse(field.one()));
    }

    /** The least common denominator of some scalars. */
    static Denominator common(Field field, List<Scalar> scalars) {
        BigInteger integer = BigInteger.ONE;
        Scalar polynomial = field.one();
        for (Scalar scalar : scalars) {
            Denominator missing = field.denominator(polynomial.isOne() ? scalar : scalar.times(polynomial));
            integer = Gcd.lcm(integer, missing.integer);
            polynomial = missing.polynomial.map(polynomial::times).orElse(polynomial);
        }
        return new Denominator(integer, polynomial.isOne() ? Optional.empty() : Optional.of(polynomial));
    }
}
