package org.ncideal.engine.scalars;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/** An element of an {@link Extension}: a polynomial over its base, of lower degree than its modulus. */
final class AlgebraicNumber implements Scalar {
    private static final Scalar[] NONE = {};

    private final Extension extension;
    /** Ascending, and the last is not zero. So an element of the base costs little more than it does there. */
    private final Scalar[] coefficients;

    private AlgebraicNumber(Extension extension, Scalar[] coefficients) {
        this.extension = extension;
        this.coefficients = coefficients;
    }

    /** The remainder of a polynomial by the modulus. The array is used up. */
    static AlgebraicNumber reduced(Extension extension, Scalar[] polynomial) {
        Scalar[] rule = extension.rule;
        int size = polynomial.length;
        for (; size > rule.length; size--) {
            addMultiple(polynomial, size - 1 - rule.length, polynomial[size - 1], rule);
        }
        while (size > 0 && polynomial[size - 1].isZero()) {
            size--;
        }
        return new AlgebraicNumber(extension, size == polynomial.length ? polynomial : Arrays.copyOf(polynomial, size));
    }

    private static void addMultiple(Scalar[] sum, int shift, Scalar factor, Scalar[] terms) {
        if (factor.isZero()) {
            return;
        }
        for (int k = 0; k < terms.length; k++) {
            if (!terms[k].isZero()) {
                Scalar old = sum[shift + k];
                sum[shift + k] = old.isZero() ? factor.times(terms[k]) : old.plusProduct(factor, terms[k]);
            }
        }
    }

    List<Scalar> coefficients() {
        return Arrays.asList(coefficients);
    }

    private Scalar[] padded(Scalar[] terms, int size) {
        Scalar[] longer = new Scalar[Math.max(size, terms.length)];
        for (int k = 0; k < longer.length; k++) {
            longer[k] = k < terms.length ? terms[k] : extension.base.zero();
        }
        return longer;
    }

    @Override
    public Scalar plus(Scalar other) {
        Scalar[] terms = ((AlgebraicNumber) other).coefficients;
        Scalar[] sum = padded(coefficients, terms.length);
        for (int k = 0; k < terms.length; k++) {
            sum[k] = sum[k].isZero() ? terms[k] : sum[k].plus(terms[k]);
        }
        return reduced(extension, sum);
    }

    @Override
    public Scalar times(Scalar other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        return plusProduct(NONE, coefficients, ((AlgebraicNumber) other).coefficients);
    }

    @Override
    public Scalar plusProduct(Scalar a, Scalar b) {
        return plusProduct(coefficients, ((AlgebraicNumber) a).coefficients, ((AlgebraicNumber) b).coefficients);
    }

    private Scalar plusProduct(Scalar[] start, Scalar[] a, Scalar[] b) {
        Scalar[] sum = padded(start, a.length + b.length - 1);
        for (int k = 0; k < a.length; k++) {
            addMultiple(sum, k, a[k], b);
        }
        return reduced(extension, sum);
    }

    @Override
    public Scalar negate() {
        Scalar[] negated = new Scalar[coefficients.length];
        for (int k = 0; k < negated.length; k++) {
            negated[k] = coefficients[k].negate();
        }
        return new AlgebraicNumber(extension, negated);
    }

    @Override
    public Scalar inverse() {
        return inverse(() -> {});
    }

    @Override
    public Scalar inverse(Cancellation cancellation) {
        if (coefficients.length == 1) {
            return new AlgebraicNumber(extension, new Scalar[] {coefficients[0].inverse(cancellation)});
        }
        return extension.of(Univariate.of(extension.base, coefficients)
                .inverseModulo(extension.modulus, cancellation)
                .coefficients());
    }

    @Override
    public boolean isZero() {
        return coefficients.length == 0;
    }

    @Override
    public boolean isOne() {
        return coefficients.length == 1 && coefficients[0].isOne();
    }

    @Override
    public boolean isNegative() {
        return !isZero() && coefficients[coefficients.length - 1].isNegative();
    }

    @Override
    public long bits() {
        long bits = 0;
        for (Scalar coefficient : coefficients) {
            bits += coefficient.bits();
        }
        return bits;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof AlgebraicNumber other && Arrays.equals(coefficients, other.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public Formula print(Notation notation) {
        return extension.print(coefficients(), notation);
    }

    @Override
    public String toString() {
        return print(Notation.TEXT).asFactor();
    }
}
