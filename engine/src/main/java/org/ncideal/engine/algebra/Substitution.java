package org.ncideal.engine.algebra;

import java.util.List;
import org.ncideal.engine.scalars.Divisors;

/** The homomorphism from a free algebra that sends each of its letters to a polynomial of the target. */
public record Substitution(Algebra source, Algebra target, List<Polynomial> images) {
    /** The image of 1. */
    public Polynomial one() {
        return target.inPaths(target.one());
    }

    /** The denominators of the images, to which a run adds its own divisors. */
    public Divisors divisors() {
        return new Ideal(target, images).divisors();
    }
}
