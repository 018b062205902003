package org.ncideal.engine.parameters;

import java.math.BigInteger;

/**
 * The polynomials in some commuting variables.
 *
 * @param characteristic 0 for coefficients in ZZ, or a prime
 */
public record Ring(int variables, int characteristic) {
    public Multivariate constant(BigInteger value) {
        return term(value, new int[variables]);
    }

    public Multivariate one() {
        return constant(BigInteger.ONE);
    }

    public Multivariate variable(int index) {
        int[] exponents = new int[variables];
        exponents[index] = 1;
        return term(BigInteger.ONE, exponents);
    }

    public Multivariate term(BigInteger coefficient, int[] exponents) {
        Terms terms = new Terms(this, 1);
        terms.add(coefficient, exponents);
        return terms.polynomial();
    }
}
