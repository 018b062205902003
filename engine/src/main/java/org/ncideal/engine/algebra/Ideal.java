package org.ncideal.engine.algebra;

import java.util.List;
import org.ncideal.engine.scalars.Divisors;

/** A two-sided ideal with its numbered generators. Zero and repeated generators keep their places. In a path algebra each is {@linkplain Quiver uniform}. */
public record Ideal(Algebra algebra, List<Polynomial> generators) {
    /** The degree bound that skips nothing. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    public Ideal {
        generators = List.copyOf(generators);
    }

    public boolean isHomogeneous() {
        return generators.stream().allMatch(Polynomial::isHomogeneous);
    }

    /**
     * Whether a vertex is a term of a generator. Only then can one turn up in a basis. Some fast algorithms know words by
     * their letters alone, and cannot tell vertices apart.
     */
    public boolean hasVertices() {
        return generators.stream()
                .anyMatch(f -> !f.isZero() && f.word(f.size() - 1).isVertex());
    }

    /** The highest degree of a generator. */
    public int degree() {
        return generators.stream().mapToInt(Polynomial::degree).max().orElse(0);
    }

    /** The same generators under the degree order. */
    public Ideal graded() {
        Algebra graded = algebra.graded();
        return new Ideal(graded, generators.stream().map(f -> f.in(graded)).toList());
    }

    /** The denominators of the generators, to which a run adds its own divisors. */
    public Divisors divisors() {
        Divisors divisors = new Divisors(algebra.field());
        generators.stream().flatMap(Polynomial::coefficients).forEach(divisors::addDenominator);
        return divisors;
    }
}
