package org.ncideal.driver;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.quotient.EasyQuotient;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.report.Phrases;

/**
 * The normal words of a basis, counted. The basis says how far the counts hold, and under which order.
 *
 * @param foundIn present if the basis in the file's order was slow: the algebra whose basis was complete first
 * @param infinite present if the counts leave the dimension open, but an easy quotient does not
 */
public record Census(
        Basis basis,
        Quotient quotient,
        @Nullable Algebra foundIn,
        @Nullable Infinite infinite) {
    /** This quotient of the quotient has a complete basis, with this growth. */
    public record Infinite(EasyQuotient easy, OptionalInt gkDimension, List<Scalar> assumedNonzero) {}

    /** The first, unless only the second is exact. */
    static @Nullable Census better(@Nullable Census first, @Nullable Census second) {
        return first == null || (second != null && second.quotient.exact() && !first.quotient.exact()) ? second : first;
    }

    Census withSeries(Cancellation cancellation) {
        return lacksSeries() ? new Census(basis, quotient.withSeries(basis, cancellation), foundIn, infinite) : this;
    }

    /** Whether there is a Hilbert series that has not been worked out. */
    public boolean lacksSeries() {
        return quotient.series() == null && quotient.hasSeries(basis);
    }

    Census knowing(@Nullable Infinite known) {
        return known == null || quotient.exact() ? this : new Census(basis, quotient, foundIn, known);
    }

    /** Whether its counts by degree are those of this algebra, which may have another order and other weights. */
    public boolean hasDegreesOf(Algebra own) {
        return foundIn == null
                || (quotient.hasSeries(basis)
                        && Phrases.weights(basis.ideal().algebra()).equals(Phrases.weights(own)));
    }

    /** Whether no other basis could say more about the quotient of this algebra. */
    public boolean isFinal(Algebra own) {
        return quotient.exact() && (quotient.dimension() != null || hasDegreesOf(own));
    }
}
