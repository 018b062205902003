package org.ncideal.engine.parameters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/**
 * A denominator, as powers of {@link KnownFactors} times a rest. The rest is a single term, unless something was too
 * large to factor. So common multiples are a matter of exponents, and cancelling is trial division.
 */
public final class Factored {
    private final KnownFactors known;

    /** By the number of the factor. The last is not 0. */
    private final int[] exponents;

    private final Multivariate rest;

    Factored(KnownFactors known, int[] exponents, Multivariate rest) {
        int length = exponents.length;
        while (length > 0 && exponents[length - 1] == 0) {
            length--;
        }
        this.known = known;
        this.exponents = length == exponents.length ? exponents : Arrays.copyOf(exponents, length);
        this.rest = rest;
    }

    Multivariate rest() {
        return rest;
    }

    Factored withRest(Multivariate other) {
        return new Factored(known, exponents, other);
    }

    List<Multivariate> irreducible() {
        return IntStream.range(0, exponents.length)
                .filter(number -> exponents[number] > 0)
                .mapToObj(number -> known.get(number).polynomial())
                .toList();
    }

    public boolean isOne() {
        return exponents.length == 0 && rest.isOne();
    }

    public Multivariate expanded(Cancellation cancellation) {
        return known.product(rest.ring, exponents, cancellation).times(rest, cancellation);
    }

    public Factored times(Factored other, Cancellation cancellation) {
        int[] sums = Arrays.copyOf(exponents, Math.max(exponents.length, other.exponents.length));
        for (int i = 0; i < other.exponents.length; i++) {
            sums[i] += other.exponents[i];
        }
        return new Factored(known, sums, rest.times(other.rest, cancellation));
    }

    public Factored lcm(Factored other, Cancellation cancellation) {
        int[] larger = Arrays.copyOf(exponents, Math.max(exponents.length, other.exponents.length));
        for (int i = 0; i < other.exponents.length; i++) {
            larger[i] = Math.max(larger[i], other.exponents[i]);
        }
        return new Factored(
                known,
                larger,
                rest.times(CommonFactor.of(rest, other.rest, cancellation).second(), cancellation));
    }

    /** The quotient by one of those that this is the {@link #lcm} of. */
    public Multivariate over(Factored divisor, Cancellation cancellation) {
        return new Factored(known, less(divisor.exponents), rest.overGcd(divisor.rest, cancellation))
                .expanded(cancellation);
    }

    private int[] less(int[] others) {
        int[] differences = exponents.clone();
        for (int i = 0; i < others.length; i++) {
            differences[i] -= others[i];
        }
        return differences;
    }

    /** Divides the numerators, none of which is 0, by all that they share with this. Returns what is left of this. */
    public Factored cancel(Multivariate[] numerators, Cancellation cancellation) {
        int[] left = exponents.length == 0
                ? exponents
                : less(new TrialDivision(known, cancellation).divideOut(numerators, exponents));
        Multivariate common = CommonFactor.gcd(rest, numerators, cancellation);
        // That also makes what is left of the rest positive, or monic.
        common = common.times(rest.overGcd(common, cancellation).unit(), cancellation);
        for (int k = 0; k < numerators.length && !common.isOne(); k++) {
            cancellation.poll();
            numerators[k] = numerators[k].overGcd(common, cancellation);
        }
        return new Factored(known, left, rest.overGcd(common, cancellation));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Factored other && Arrays.equals(exponents, other.exponents) && rest.equals(other.rest);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(exponents) + rest.hashCode();
    }
}
