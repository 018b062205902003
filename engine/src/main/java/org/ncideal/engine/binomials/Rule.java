package org.ncideal.engine.binomials;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Scalar;
import org.ncideal.engine.algebra.Word;

/** The equation {@code left = factor * right}, where the left word is the larger one or the factor is 0. */
record Rule(Word left, Scalar factor, Word right) {
    /** The equation {@code a*u = b*v}; null if it always holds. */
    static @Nullable Rule between(Scalar a, Word u, Scalar b, Word v, Algebra algebra) {
        int side = a.isZero() ? -1 : b.isZero() ? 1 : algebra.order().compare(u, v);
        if (side != 0 && !(a.isZero() && b.isZero())) {
            return side > 0 ? solved(a, u, b, v) : solved(b, v, a, u);
        }
        return a.equals(b) ? null : new Rule(u, algebra.field().of(0), Word.EMPTY);
    }

    private static Rule solved(Scalar a, Word larger, Scalar b, Word smaller) {
        return new Rule(larger, a.isOne() ? b : b.times(a.inverse()), b.isZero() ? Word.EMPTY : smaller);
    }

    /** The polynomial has one term or two. */
    static Rule of(Polynomial binomial) {
        return binomial.size() == 1
                ? new Rule(binomial.word(0), binomial.algebra().field().of(0), Word.EMPTY)
                : solved(
                        binomial.coefficient(0),
                        binomial.word(0),
                        binomial.coefficient(1).negate(),
                        binomial.word(1));
    }

    Polynomial polynomial(Algebra algebra) {
        return factor.isZero()
                ? algebra.word(left)
                : Polynomial.ofDescending(algebra, new Word[] {left, right}, new Scalar[] {
                    algebra.field().one(), factor.negate()
                });
    }
}
