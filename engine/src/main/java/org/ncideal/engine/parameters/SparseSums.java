package org.ncideal.engine.parameters;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/** What {@link DenseSums} does, in the obvious way. It serves for many variables, and for few terms of high degree. */
public final class SparseSums {
    private final Ring ring;
    private final TreeMap<int[], BigInteger> sums = new TreeMap<>((a, b) -> Arrays.compare(b, a));

    public SparseSums(Ring ring) {
        this.ring = ring;
    }

    /** Takes the array over. */
    public void add(BigInteger coefficient, int[] monomial) {
        sums.merge(monomial, coefficient, BigInteger::add);
    }

    public Multivariate polynomial() {
        Terms terms = new Terms(ring, sums.size());
        sums.forEach((monomial, coefficient) -> terms.add(coefficient, monomial));
        return terms.polynomial();
    }

    static Multivariate sumOfProducts(List<Multivariate> left, List<Multivariate> right, Cancellation cancellation) {
        SparseSums sum = new SparseSums(left.get(0).ring);
        for (int k = 0; k < left.size(); k++) {
            Multivariate a = left.get(k);
            for (int i = 0; i < a.size(); i++) {
                cancellation.poll();
                sum.addMultiple(a.coefficient(i), a.monomial(i), right.get(k), 0);
            }
        }
        return sum.polynomial();
    }

    /** Null if there is a remainder. */
    static @Nullable Multivariate quotient(Multivariate dividend, Multivariate divisor, Cancellation cancellation) {
        Ring ring = dividend.ring;
        QuotientBounds bounds = new QuotientBounds(dividend, divisor);
        BigInteger prime = BigInteger.valueOf(ring.characteristic());
        BigInteger leading = divisor.coefficient(0);
        SparseSums rest = new SparseSums(ring);
        rest.addMultiple(BigInteger.ONE, new int[ring.variables()], dividend, 0);
        Terms quotient = new Terms(ring, dividend.size());
        for (Map.Entry<int[], BigInteger> top; (top = rest.sums.pollFirstEntry()) != null; ) {
            cancellation.poll();
            BigInteger[] division = prime.signum() == 0
                    ? top.getValue().divideAndRemainder(leading)
                    : new BigInteger[] {
                        top.getValue().multiply(leading.modInverse(prime)).mod(prime), BigInteger.ZERO
                    };
            if (division[1].signum() != 0 || (division[0].signum() != 0 && !bounds.divide(top.getKey()))) {
                return null;
            }
            if (division[0].signum() != 0) {
                quotient.add(division[0], top.getKey());
                rest.addMultiple(division[0].negate(), top.getKey(), divisor, 1);
            }
        }
        return quotient.polynomial();
    }

    private void addMultiple(BigInteger factor, int[] shift, Multivariate polynomial, int from) {
        for (int i = from; i < polynomial.size(); i++) {
            int[] monomial = polynomial.monomial(i);
            for (int v = 0; v < monomial.length; v++) {
                monomial[v] += shift[v];
            }
            add(factor.multiply(polynomial.coefficient(i)), monomial);
        }
    }
}
