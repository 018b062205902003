package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ncideal.engine.run.Cancellation;

/**
 * The span over the ground field of the powers of one element of an {@link Extension}, and its minimal polynomial, which
 * is the first linear relation among them.
 *
 * <p>Layout: a vector is held as the coefficients of a {@link Univariate}. Places from {@code offset} on have the
 * coordinates of some polynomial in the element, and the places below have that polynomial.
 */
final class Powers {
    /** No entry may grow beyond this. Such a minimal polynomial would be too large to factor. */
    private static final int MOST_BITS = 8_000;

    private final Extension extension;
    private final int offset;
    /** Monic, and each is 0 at the leading places of those before it. */
    private final List<Univariate> echelon = new ArrayList<>();

    final Univariate minimalPolynomial;

    /** Throws {@link AlgebraicField.Refusal} if the numbers get too long. */
    Powers(Extension extension, Scalar element, Cancellation cancellation) {
        this.extension = extension;
        this.offset = extension.dimension + 1;
        Scalar power = extension.ofGround(extension.ground.one());
        while (true) {
            List<Scalar> vector = vector(power);
            vector.set(echelon.size(), extension.ground.one());
            Univariate rest = reduce(vector, cancellation);
            if (rest.degree() < offset) {
                this.minimalPolynomial = rest;
                return;
            }
            echelon.add(rest.monic(cancellation));
            power = LongArithmetic.times(power, element, cancellation);
        }
    }

    int degree() {
        return minimalPolynomial.degree();
    }

    boolean spans(Scalar other, Cancellation cancellation) {
        return reduce(vector(other), cancellation).degree() < offset;
    }

    private List<Scalar> vector(Scalar element) {
        List<Scalar> vector = new ArrayList<>(Collections.nCopies(offset, extension.ground.zero()));
        vector.addAll(extension.coordinates(element));
        return vector;
    }

    private Univariate reduce(List<Scalar> vector, Cancellation cancellation) {
        for (Univariate row : echelon) {
            Scalar factor = vector.get(row.degree());
            if (factor.bits() > MOST_BITS) {
                throw AlgebraicField.Refusal.tooLarge(extension.name);
            }
            row.subtractFrom(vector, factor, 0, cancellation);
        }
        return new Univariate(extension.ground, vector);
    }
}
