package org.ncideal.engine.scalars;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField.Refusal;

/**
 * Finds the conjugates that the user did not write, by the rules of {@link AlgebraicField#withConjugation}, and checks all.
 *
 * <p>In characteristic 0, the numbers that are taken to be real must be so under one embedding. With {@code r^2 = 2},
 * {@code s^2 = r} and {@code t^2 = -r}, either s or t can be real, but not both. So the test is made on a generator of
 * the field that they generate together. A real embedding of that field extends to the tower, and complex conjugation
 * then inverts the roots of unity, so the defaults never contradict each other.
 */
final class Conjugates {
    private final Extension tower;
    private final Map<String, Scalar> written;
    private final Cancellation cancellation;
    /** It generates the field of the numbers that were taken to be real so far. */
    private Scalar real;

    private int realDegree = 1;

    private Conjugates(Extension tower, Map<String, Scalar> written, Cancellation cancellation) {
        this.tower = tower;
        this.written = written;
        this.cancellation = cancellation;
        this.real = tower.of(List.of());
    }

    static Conjugation find(Extension tower, Map<String, Scalar> written, Cancellation cancellation) {
        return new Conjugates(tower, written, cancellation).complete(Conjugation.ofGround(tower));
    }

    /** Goes back on a choice that does not extend, such as inversion in GF(4) under GF(16). */
    private Conjugation complete(Conjugation partial) {
        if (partial.numbers().size() == tower.storeys().size()) {
            requireInvolution(partial);
            return partial;
        }
        @Nullable Refusal failure = null;
        for (Scalar image : candidates(partial)) {
            if (partial.admits(image, cancellation)) {
                try {
                    return complete(partial.extendedBy(image, cancellation));
                } catch (Refusal refusal) {
                    failure = refusal;
                }
            }
        }
        throw failure != null ? failure : noConjugate(partial.nextStorey());
    }

    private List<Scalar> candidates(Conjugation partial) {
        Extension storey = partial.nextStorey();
        Scalar given = written.get(storey.name);
        if (given != null) {
            return List.of(given);
        }
        if (storey.modulus.degree() == 1) {
            return List.of(partial.imageOf(0).negate());
        }
        Scalar number = tower.generator(partial.numbers().size());
        if (tower.ground.characteristic() > 0) {
            return List.of(number.inverse(cancellation), number);
        }
        try {
            if (ComplexRoots.areRootsOfUnity(new Powers(tower, number, cancellation).minimalPolynomial, cancellation)) {
                return List.of(number.inverse(cancellation));
            }
            return joinsTheReals(number) ? List.of(number) : List.of();
        } catch (Refusal tooLarge) {
            // The user is asked instead, since checking a conjugate is far less work than finding it.
            return List.of();
        }
    }

    private boolean joinsTheReals(Scalar number) {
        // All but finitely many of these sums generate both.
        for (Scalar sum = real.plus(number); ; sum = sum.plus(number)) {
            Powers powers = new Powers(tower, sum, cancellation);
            if (powers.spans(number, cancellation)) {
                // A polynomial of odd degree has a real root, whatever real values the parameters have.
                boolean odd = powers.degree() / realDegree % 2 == 1;
                real = sum;
                realDegree = powers.degree();
                return odd || ComplexRoots.includeARealOne(powers.minimalPolynomial, cancellation);
            }
        }
    }

    private void requireInvolution(Conjugation conjugation) {
        List<Extension> storeys = tower.storeys();
        for (int index = 0; index < storeys.size(); index++) {
            cancellation.poll();
            Scalar twice = conjugation.apply(conjugation.numbers().get(index));
            if (!twice.equals(tower.generator(index))) {
                throw new Refusal("Conjugating twice must give `" + storeys.get(index).name + "` back, but it gives `"
                        + twice.print(Notation.TEXT).text() + "`.");
            }
        }
    }

    private Refusal noConjugate(Extension storey) {
        Scalar given = written.get(storey.name);
        if (given == null) {
            return new Refusal("The involution needs the conjugate of `" + storey.name
                    + "`, which cannot be told from its equation. Write it, as in `where u^2 = -2, u' = -u`.");
        }
        return new Refusal("The conjugate of `" + storey.name + "` cannot be `"
                + given.print(Notation.TEXT).text() + "`, which is not a root of "
                + (storey.below == null ? "`" : "the conjugate of `") + storey.text(storey.modulus) + "`.");
    }
}
