package org.ncideal.engine.scalars;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A prime, and values for the parameters modulo that prime. The scalars that are defined there form a local ring, and
 * taking their values is a ring map onto the residues.
 */
public final class Point {
    private final Field residues;
    private final Function<Scalar, @Nullable Residue> value;

    Point(Field residues, Function<Scalar, @Nullable Residue> value) {
        this.residues = residues;
        this.value = value;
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
