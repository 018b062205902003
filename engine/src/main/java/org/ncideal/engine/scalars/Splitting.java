package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;

/**
 * Factors a polynomial f over a tower K, by factoring over its ground field alone.
 *
 * <p>Take an element t of {@code K[x]/(f)}, and its minimal polynomial over the ground field. If that has a proper factor
 * g, then g(t) is a zero divisor, and so shares a proper factor with f. If it is irreducible and its degree is the
 * dimension, then t generates the whole ring, which is therefore a field. Otherwise another t is tried; most will do.
 * Unlike the usual method by norms of shifts of f, this also works over the smallest finite fields.
 */
final class Splitting {
    private static final int MOST_ATTEMPTS = 100;

    private Splitting() {}

    /**
     * The monic irreducible factors of the ring's modulus, with repeats. Throws {@link AlgebraicField.Refusal} if that is
     * too much work.
     */
    static List<Univariate> factors(Extension ring, Cancellation cancellation) {
        Univariate modulus = ring.modulus;
        if (ring.below == null || modulus.degree() == 1) {
            return overGround(ring, modulus, cancellation);
        }
        // A fixed seed, so that what is refused as too large does not vary.
        Random random = new Random(0);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Scalar element = candidate(ring, attempt, random);
            Powers powers = new Powers(ring, element, cancellation);
            List<Univariate> found = overGround(ring, powers.minimalPolynomial, cancellation);
            if (found.size() > 1) {
                AlgebraicNumber zeroDivisor = (AlgebraicNumber) ring.evaluate(found.get(0), element, cancellation);
                Univariate factor = modulus.gcd(new Univariate(ring.base, zeroDivisor.coefficients()), cancellation);
                return Stream.of(factor, modulus.divide(factor, cancellation).quotient())
                        .flatMap(part -> factors(new Extension(ring.name, part), cancellation).stream())
                        .toList();
            }
            if (powers.degree() == ring.dimension) {
                return List.of(modulus);
            }
        }
        throw AlgebraicField.Refusal.tooLarge(ring.name);
    }

    private static List<Univariate> overGround(Extension ring, Univariate polynomial, Cancellation cancellation) {
        return GroundFactors.of(polynomial, cancellation).orElseThrow(() -> AlgebraicField.Refusal.tooLarge(ring.name));
    }

    /** Sums of the generators have small minimal polynomials, but in characteristic p there may be too few of them. */
    private static Scalar candidate(Extension ring, int attempt, Random random) {
        Field ground = ring.ground;
        if (ground.characteristic() > 0 && attempt > 2) {
            List<Scalar> coordinates = new ArrayList<>();
            while (coordinates.size() < ring.dimension) {
                coordinates.add(ground.of(random.nextInt(ground.characteristic())));
            }
            return ring.ofCoordinates(coordinates);
        }
        Scalar sum = ring.generator();
        for (int index = ring.storeys().size() - 2; index >= 0 && attempt > 0; index--) {
            sum = sum.plusProduct(ring.ofGround(ground.of(1 + random.nextInt(attempt))), ring.generator(index));
        }
        return sum;
    }
}
