package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;

/**
 * What an answer assumed by dividing. The certificate {@code 1/(2*q)*@1} needs {@code q} nonzero and 2 invertible. The
 * conditions are sufficient; another computation may do with fewer. Each is listed once.
 *
 * @param nonzero polynomials in the parameters that must not vanish, shortest first; irreducible over QQ or GF(p),
 *     unless they are too large to factor
 * @param primes in characteristic 0, the primes that must be invertible, ascending; a number above 10^10 may be a product
 *     of large primes
 */
public record Provisos(List<Scalar> nonzero, List<BigInteger> primes) {
    public static final Provisos NONE = new Provisos(List.of(), List.of());

    public Provisos {
        Map<String, Scalar> byText =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        nonzero.forEach(polynomial -> byText.put(polynomial.toString(), polynomial));
        nonzero = List.copyOf(byText.values());
        primes = primes.stream().distinct().sorted().toList();
    }

    /** That all of these scalars are defined. */
    public static Provisos ofDenominators(Field field, Stream<Scalar> scalars, Cancellation cancellation) {
        Divisors polynomials = new Divisors(field);
        Set<BigInteger> integers = new HashSet<>();
        scalars.forEach(scalar -> {
            cancellation.poll();
            Denominator denominator = field.denominator(scalar);
            polynomials.note(denominator);
            integers.add(denominator.integer());
        });
        return new Provisos(polynomials.factors(cancellation), Primes.dividing(integers, cancellation));
    }

    public boolean isEmpty() {
        return nonzero.isEmpty() && primes.isEmpty();
    }

    public boolean includes(Provisos other) {
        return and(other).equals(this);
    }

    public Provisos and(Provisos other) {
        return new Provisos(
                Stream.concat(nonzero.stream(), other.nonzero.stream()).toList(),
                Stream.concat(primes.stream(), other.primes.stream()).toList());
    }
}
