package org.ncideal.engine.rewriting;

import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** Divides a polynomial by its leading coefficient. With long coefficients that is a long loop, so it polls. */
public final class Monic {
    private Monic() {}

    public static Polynomial of(Polynomial polynomial, Cancellation cancellation) {
        if (polynomial.isZero() || polynomial.leadingCoefficient().isOne()) {
            return polynomial;
        }
        Scalar inverse = polynomial.leadingCoefficient().inverse(cancellation);
        Scalar[] coefficients = new Scalar[polynomial.size()];
        for (int i = 0; i < coefficients.length; i++) {
            cancellation.poll();
            coefficients[i] = inverse.times(polynomial.coefficient(i));
        }
        return Polynomial.ofDescending(polynomial.algebra(), polynomial.words().toArray(new Word[0]), coefficients);
    }
}
