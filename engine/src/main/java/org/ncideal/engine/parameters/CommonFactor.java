package org.ncideal.engine.parameters;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.integers.Gcd;
import org.ncideal.engine.run.Cancellation;

/**
 * The greatest common divisor of two polynomials, and what is left of each. It is unique up to a unit.
 *
 * <p>If an {@link Image} of one of them keeps its degree, then so does that of the gcd. So the gcd of two images bounds
 * its degree in that variable, and a common divisor that reaches all these bounds is the greatest. Mostly they are 0, or
 * suggest a divisor to try. Next come the factors of earlier gcds, and then the library.
 */
public record CommonFactor(Multivariate gcd, Multivariate first, Multivariate second) {
    /** The denominators of one computation have few factors. What is here changes the time for a gcd, never the gcd. */
    private static final Map<Ring, KnownFactors> EXPERIENCE = new ConcurrentHashMap<>();

    private static final int MOST_FACTORS = 64;

    /** Neither is 0. */
    public static CommonFactor of(Multivariate a, Multivariate b, Cancellation cancellation) {
        if (a.isOne() || b.isOne()) {
            return new CommonFactor(a.isOne() ? a : b, a, b);
        }
        if (a.equals(b)) {
            return new CommonFactor(a, a.ring.one(), a.ring.one());
        }
        Multivariate term = a.commonTerm(b);
        Multivariate first = a.overTerm(term);
        Multivariate second = b.overTerm(term);
        CommonFactor rest = a.size() == 1 || b.size() == 1
                ? new CommonFactor(a.ring.one(), first, second)
                : guessed(first, second, cancellation);
        if (rest == null) {
            rest = byExperience(first, second, cancellation);
        }
        return new CommonFactor(rest.gcd.timesTerm(term), rest.first, rest.second);
    }

    private static @Nullable CommonFactor guessed(Multivariate a, Multivariate b, Cancellation cancellation) {
        Multivariate guess = guess(a, b);
        return guess == null ? null : dividing(guess, a, b, cancellation);
    }

    /** Takes out the factors of earlier gcds before it asks the library, and learns from the answer. */
    private static CommonFactor byExperience(Multivariate a, Multivariate b, Cancellation cancellation) {
        KnownFactors known = EXPERIENCE.compute(
                a.ring, (ring, old) -> old == null || old.size() > MOST_FACTORS ? new KnownFactors() : old);
        Multivariate[] both = {a, b};
        Multivariate familiar = known.divideOut(both, cancellation).expanded(cancellation);
        CommonFactor rest = familiar.isOne() ? null : guessed(both[0], both[1], cancellation);
        if (rest == null) {
            rest = requireNonNull(
                    dividing(Library.gcd(both[0], both[1], cancellation), both[0], both[1], cancellation));
            if (Factoring.isQuick(rest.gcd)) {
                known.factor(rest.gcd, cancellation);
            }
        }
        return new CommonFactor(rest.gcd.times(familiar, cancellation), rest.first, rest.second);
    }

    /** The gcd alone, of any number of polynomials. */
    static Multivariate gcd(Multivariate first, Multivariate[] others, Cancellation cancellation) {
        Multivariate gcd = first;
        for (int k = 0; k < others.length && gcd.size() > 1; k++) {
            cancellation.poll();
            gcd = of(gcd, others[k], cancellation).gcd;
        }
        return gcd.size() > 1 || gcd.isOne() ? gcd : gcd.commonTerm(others);
    }

    private static @Nullable CommonFactor dividing(
            Multivariate divisor, Multivariate a, Multivariate b, Cancellation cancellation) {
        Multivariate first = a.over(divisor, cancellation);
        Multivariate second = first == null ? null : b.over(divisor, cancellation);
        return first == null || second == null ? null : new CommonFactor(divisor, first, second);
    }

    /** A primitive polynomial whose degrees are the bounds, if the images suggest one. No term divides both. */
    private static @Nullable Multivariate guess(Multivariate a, Multivariate b) {
        Multivariate inOneVariable = a.ring.one();
        int sharedVariables = 0;
        boolean allOfA = true;
        boolean allOfB = true;
        for (int v = 0; v < a.ring.variables(); v++) {
            int spanA = a.span(v);
            int spanB = b.span(v);
            int bound = 0;
            if (spanA > 0 && spanB > 0) {
                Image common = Math.max(spanA, spanB) > Image.MOST_DEGREE ? null : commonImage(a, b, v);
                if (common == null) {
                    return null;
                }
                bound = common.degree();
                if (bound > 0 && sharedVariables++ == 0) {
                    inOneVariable = common.lifted(a.ring, v, Gcd.of(a.coefficient(0), b.coefficient(0)));
                }
            }
            allOfA &= bound == spanA;
            allOfB &= bound == spanB;
        }
        if (sharedVariables > 0 && (allOfA || allOfB)) {
            return (allOfA ? a : b).core();
        }
        return sharedVariables > 1 || inOneVariable.isZero() ? null : inOneVariable.primitive();
    }

    /** Null if both images lose their degree. */
    private static @Nullable Image commonImage(Multivariate a, Multivariate b, int variable) {
        Image first = Image.of(a, variable);
        Image second = Image.of(b, variable);
        return first.degree() == a.span(variable) || second.degree() == b.span(variable) ? first.gcd(second) : null;
    }
}
