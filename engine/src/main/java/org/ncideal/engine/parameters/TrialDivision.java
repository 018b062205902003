package org.ncideal.engine.parameters;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/** Takes the {@link KnownFactors} out of some polynomials, as often as they divide all of them. */
final class TrialDivision {
    private final KnownFactors known;
    private final Cancellation cancellation;

    TrialDivision(KnownFactors known, Cancellation cancellation) {
        this.known = known;
        this.cancellation = cancellation;
    }

    /**
     * Replaces the polynomials, none of which is 0, by their quotients.
     *
     * @param most how often each factor may be taken out
     * @return how often it was
     */
    int[] divideOut(Multivariate[] polynomials, int[] most) {
        int[] exponents = bounds(Arrays.asList(polynomials), most);
        Multivariate[] quotients = new Multivariate[polynomials.length];
        Multivariate divisor = known.product(polynomials[0].ring, exponents, cancellation);
        for (int k = 0; k < quotients.length; ) {
            cancellation.poll();
            Multivariate quotient = polynomials[k].over(divisor, cancellation);
            if (quotient != null) {
                quotients[k++] = quotient;
            } else {
                lowerToDivide(polynomials[k], exponents);
                divisor = known.product(polynomials[0].ring, exponents, cancellation);
                k = 0;
            }
        }
        System.arraycopy(quotients, 0, polynomials, 0, quotients.length);
        return exponents;
    }

    /** Upper bounds on the exponents, from the images. Nearly always they are right. */
    private int[] bounds(List<Multivariate> polynomials, int[] most) {
        int variables = polynomials.get(0).ring.variables();
        int[] bounds = new int[most.length];
        @Nullable Image[] mixtures = new Image[variables];
        for (int number = 0; number < most.length; number++) {
            KnownFactors.Factor factor = known.get(number);
            int v = factor.variable();
            int limit = most[number];
            for (int k = 0; k < polynomials.size() && limit > 0; k++) {
                limit = Math.min(
                        limit, polynomials.get(k).span(v) / factor.polynomial().highest(v));
            }
            if (limit == 0 || factor.image().degree() <= 0) {
                bounds[number] = limit;
                continue;
            }
            cancellation.poll();
            Image mixture = mixtures[v];
            if (mixture == null) {
                mixture = Image.ofMixture(polynomials, v);
                mixtures[v] = mixture;
            }
            while (bounds[number] < limit && (mixture = mixture.over(factor.image())) != null) {
                bounds[number]++;
            }
        }
        return bounds;
    }

    private void lowerToDivide(Multivariate polynomial, int[] exponents) {
        Multivariate rest = polynomial;
        for (int number = 0; number < exponents.length; number++) {
            int times = 0;
            for (Multivariate next;
                    times < exponents[number]
                            && (next = rest.over(known.get(number).polynomial(), cancellation)) != null;
                    times++) {
                rest = next;
            }
            exponents[number] = times;
        }
    }
}
