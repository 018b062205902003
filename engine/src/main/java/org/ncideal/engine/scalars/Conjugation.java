package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.engine.run.Cancellation;

/**
 * A map into a tower from its lowest storeys, which is linear over the ground field. It is a homomorphism if each
 * number goes to a root of the {@linkplain #imageOf image} of its minimal polynomial.
 *
 * @param numbers the images of the generators of those storeys
 * @param monomials the images of their basis
 */
record Conjugation(Extension tower, List<Scalar> numbers, List<Scalar> monomials) {
    /** The map that is defined on the ground field alone. */
    static Conjugation ofGround(Extension tower) {
        return new Conjugation(tower, List.of(), List.of(tower.ofGround(tower.ground.one())));
    }

    /** The lowest storey on which it is not defined yet. */
    Extension nextStorey() {
        return tower.storeys().get(numbers.size());
    }

    Conjugation extendedBy(Scalar image, Cancellation cancellation) {
        List<Scalar> moreNumbers = new ArrayList<>(numbers);
        moreNumbers.add(image);
        List<Scalar> more = new ArrayList<>(monomials);
        for (int dimension = nextStorey().dimension; more.size() < dimension; ) {
            cancellation.poll();
            more.add(LongArithmetic.times(more.get(more.size() - monomials.size()), image, cancellation));
        }
        return new Conjugation(tower, List.copyOf(moreNumbers), List.copyOf(more));
    }

    /** Whether it stays a homomorphism when {@link #extendedBy} this image. */
    boolean admits(Scalar image, Cancellation cancellation) {
        Scalar value = tower.of(List.of());
        for (int k = nextStorey().modulus.degree(); k >= 0; k--) {
            cancellation.poll();
            value = LongArithmetic.plus(LongArithmetic.times(value, image, cancellation), imageOf(k), cancellation);
        }
        return value.isZero();
    }

    /** The image of a coefficient of the next storey's minimal polynomial. */
    Scalar imageOf(int exponent) {
        Extension storey = nextStorey();
        return combine(storey.flatten(List.of(storey.modulus.coefficient(exponent))));
    }

    /** It must be defined on the whole tower. */
    Scalar apply(Scalar element) {
        return combine(tower.coordinates(element));
    }

    private Scalar combine(List<Scalar> coordinates) {
        Scalar sum = tower.of(List.of());
        for (int k = 0; k < coordinates.size(); k++) {
            if (!coordinates.get(k).isZero()) {
                sum = sum.plusProduct(tower.ofGround(coordinates.get(k)), monomials.get(k));
            }
        }
        return sum;
    }
}
