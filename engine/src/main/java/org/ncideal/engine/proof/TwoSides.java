package org.ncideal.engine.proof;

import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;

/** An equation with two sides, where certificates only know their difference. */
public record TwoSides(Polynomial left, Polynomial right) {
    /**
     * That a polynomial is 0, as one would write it: {@code a*b = b*a + 1}. With numbers as coefficients, the negative
     * terms go to the right. Other coefficients have no sign to speak of, and then a constant 1 does, as in the equations of an
     * inverse, or else all terms but the leading one.
     */
    public static TwoSides of(Polynomial zero) {
        Algebra algebra = zero.algebra();
        boolean signed = algebra.field().isPrimeField()
                || zero.coefficients()
                        .allMatch(c -> algebra.field().asRational(c).isPresent());
        int last = zero.size() - 1;
        if (!signed
                && last > 0
                && zero.word(last).isEmpty()
                && zero.coefficient(last).negate().isOne()) {
            Polynomial one = algebra.word(zero.word(last));
            return new TwoSides(zero.plus(one), one);
        }
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (int i = 0; i < zero.size(); i++) {
            if (signed ? !zero.coefficient(i).isNegative() : i == 0) {
                sum.add(zero.coefficient(i), zero.word(i));
            }
        }
        Polynomial left = sum.polynomial();
        return left.isZero() ? new TwoSides(zero, left) : new TwoSides(left, left.minus(zero));
    }

    public Polynomial difference() {
        return left.minus(right);
    }
}
