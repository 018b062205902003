package org.ncideal.engine;

import java.math.BigInteger;
import java.util.Arrays;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.parameters.Multivariate;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.RationalFunction;
import org.ncideal.engine.scalars.Scalar;

/** Gives the parameters values in QQ or GF(p). Where a scalar is not defined, it throws. */
public final class Specialisation {
    private final Field field;
    private final int[] values;

    public Specialisation(Field field, int... values) {
        this.field = field;
        this.values = values;
    }

    public Scalar of(Scalar scalar) {
        RationalFunction function = (RationalFunction) scalar;
        return at(function.numerator()).times(at(function.denominator()).inverse());
    }

    private Scalar at(Multivariate polynomial) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            BigInteger term = polynomial.coefficient(i);
            for (int v = 0; v < values.length; v++) {
                term = term.multiply(BigInteger.valueOf(values[v]).pow(polynomial.exponent(i, v)));
            }
            sum = sum.add(term);
        }
        return field.of(sum);
    }

    private Algebra of(Algebra algebra) {
        return new Algebra(field, algebra.names(), algebra.order(), false);
    }

    public Polynomial of(Polynomial polynomial) {
        Polynomial.Sum sum = new Polynomial.Sum(of(polynomial.algebra()));
        for (int i = 0; i < polynomial.size(); i++) {
            sum.add(of(polynomial.coefficient(i)), polynomial.word(i));
        }
        return sum.polynomial();
    }

    public Ideal of(Ideal ideal) {
        return new Ideal(
                of(ideal.algebra()), ideal.generators().stream().map(this::of).toList());
    }

    public boolean meets(Provisos provisos) {
        return provisos.nonzero().stream()
                        .noneMatch(polynomial -> of(polynomial).isZero())
                && provisos.primes().stream().noneMatch(prime -> field.of(prime).isZero());
    }

    @Override
    public String toString() {
        return Arrays.toString(values) + " in " + field;
    }
}
