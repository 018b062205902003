package org.ncideal.engine.scalars;

import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.Arrays;
import java.util.List;
import org.ncideal.engine.run.Cancellation;

/** Finds a polynomial that defines GF(p^k). About one in k is irreducible, so the search is short. */
final class SmallIrreducibles {
    private SmallIrreducibles() {}

    /** The first that is monic and irreducible, by the largest coefficient and then by the terms from the top. */
    static Univariate first(int prime, int degree, Cancellation cancellation) {
        Field field = Field.of(prime, List.of());
        long[] coefficients = new long[degree + 1];
        coefficients[degree] = 1;
        int largest = 1;
        do {
            cancellation.poll();
            // Counts in the base largest + 1, and starts again in the next base after an overflow.
            int place = 0;
            for (; place < degree && coefficients[place] == largest; place++) {
                coefficients[place] = 0;
            }
            if (place < degree) {
                coefficients[place]++;
            } else {
                largest++;
            }
        } while (!IrreduciblePolynomials.irreducibleQ(UnivariatePolynomialZp64.create(prime, coefficients.clone())));
        return new Univariate(
                field, Arrays.stream(coefficients).mapToObj(field::of).toList());
    }
}
