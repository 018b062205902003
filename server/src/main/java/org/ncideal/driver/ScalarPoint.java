package org.ncideal.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * Looks for scalars that satisfy an ideal with inverses, which shows that it does not contain 1. The variables get
 * values, and each hidden letter is then solved for. That settles most identities with inverses at once, where the
 * search for 1 would go on to its limits.
 */
final class ScalarPoint {
    /** Longer values are given up. */
    private static final long MOST_BITS = 2_000;

    private final Ideal ideal;
    private final Field field;
    private final Map<Integer, Scalar> values = new HashMap<>();

    private ScalarPoint(Ideal ideal, IntUnaryOperator start) {
        this.ideal = ideal;
        Algebra algebra = ideal.algebra();
        this.field = algebra.field();
        for (int letter = 0; letter < algebra.letters(); letter++) {
            if (!algebra.compounds().containsKey(algebra.names().get(letter))) {
                values.put(
                        letter,
                        field.of(start.applyAsInt(
                                algebra.involution() ? Math.min(letter, algebra.adjoint(letter)) : letter)));
            }
        }
    }

    /** It tries 0 and 1 for all variables, and then a different number for each. */
    static boolean exists(Ideal ideal, Cancellation cancellation) {
        return Stream.<IntUnaryOperator>of(letter -> 0, letter -> 1, letter -> 2 + letter)
                .anyMatch(start -> new ScalarPoint(ideal, start).extend(cancellation));
    }

    /** The relations of inner inverses come first, so one round solves for all. The values are then checked. */
    private boolean extend(Cancellation cancellation) {
        ideal.generators().forEach(generator -> solve(generator, cancellation));
        return ideal.generators().stream()
                .allMatch(generator -> coefficients(generator, -1, cancellation)
                        .filter(line -> line.get(0).isZero())
                        .isPresent());
    }

    /** If just one of its letters has no value, and it is linear in that. */
    private void solve(Polynomial generator, Cancellation cancellation) {
        int[] unknown = generator.words().stream()
                .flatMapToInt(Word::letters)
                .filter(letter -> !values.containsKey(letter))
                .distinct()
                .limit(2)
                .toArray();
        if (unknown.length == 1) {
            coefficients(generator, unknown[0], cancellation)
                    .filter(line -> !line.get(1).isZero())
                    .ifPresent(line -> values.put(
                            unknown[0], line.get(0).negate().times(line.get(1).inverse(cancellation))));
        }
    }

    /** The a and b of {@code a + b*z} for the unknown z, where letters without a value are 0. Empty if it has no such form. */
    private Optional<List<Scalar>> coefficients(Polynomial generator, int unknown, Cancellation cancellation) {
        List<Scalar> line = new ArrayList<>(List.of(field.zero(), field.zero()));
        for (int i = 0; i < generator.size(); i++) {
            Scalar product = generator.coefficient(i);
            int degree = 0;
            for (int letter : generator.word(i).letters().toArray()) {
                cancellation.poll();
                degree += letter == unknown ? 1 : 0;
                product = letter == unknown ? product : product.times(values.getOrDefault(letter, field.zero()));
                if (degree > 1 || product.bits() + line.get(degree).bits() > MOST_BITS) {
                    return Optional.empty();
                }
            }
            line.set(degree, line.get(degree).plus(product));
        }
        return Optional.of(line);
    }
}
