package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/**
 * A prime, and values modulo that prime for the parameters and the algebraic numbers. The scalars that are defined there form a local ring, and
 * taking their values is a ring map onto the residues.
 */
public final class Point {
    private final Field residues;
    private final Function<Scalar, @Nullable Residue> value;

    Point(Field residues, Function<Scalar, @Nullable Residue> value) {
        this.residues = residues;
        this.value = value;
    }

    /** The point for a field with a root of this monic polynomial adjoined, if that has a root among the residues. */
    Optional<Point> withRoot(Univariate polynomial, Cancellation cancellation) {
        Optional<Scalar> root = values(polynomial.coefficients())
                .flatMap(image -> GroundFactors.of(new Univariate(residues, image), cancellation))
                .flatMap(factors ->
                        factors.stream().filter(factor -> factor.degree() == 1).findFirst())
                .map(linear -> linear.coefficient(0).negate());
        return root.map(at -> new Point(
                residues,
                scalar -> values(((AlgebraicNumber) scalar).coefficients())
                        .map(image -> {
                            Scalar sum = residues.zero();
                            for (int k = image.size() - 1; k >= 0; k--) {
                                sum = image.get(k).plusProduct(sum, at);
                            }
                            return (Residue) sum;
                        })
                        .orElse(null)));
    }

    private Optional<List<Scalar>> values(List<Scalar> scalars) {
        List<Scalar> values = new ArrayList<>();
        for (Scalar scalar : scalars) {
            Residue residue = value(scalar);
            if (residue == null) {
                return Optional.empty();
            }
            values.add(residue);
        }
        return Optional.of(values);
    }

    /** GF(p). */
    public Field residues() {
        return residues;
    }

    /** Null where a denominator vanishes. */
    public @Nullable Residue value(Scalar scalar) {
        return value.apply(scalar);
    }
}
