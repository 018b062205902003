package org.ncideal.engine.scalars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;

/**
 * One storey of a tower: the polynomials in one name over the field below, modulo a monic polynomial. It is a field if
 * that is irreducible. Its elements are {@link AlgebraicNumber}s.
 *
 * <p>The ground field is the one at the bottom, which has all the parameters. The monomials in the names are a basis
 * over it. They are numbered with the lowest storey's exponent varying fastest, as in {@code 1, i, r, i*r}, so the basis
 * of each storey begins with that of the one below.
 */
final class Extension {
    final Field base;
    final Field ground;
    final String name;
    final Univariate modulus;
    /** The storey of the base, unless that is the ground field. */
    final @Nullable Extension below;
    /** The dimension over the ground field. */
    final int dimension;
    /** The coefficients of what the leading power of the modulus equals. */
    final Scalar[] rule;

    Extension(String name, Univariate modulus) {
        this.base = modulus.field();
        this.name = name;
        this.modulus = modulus;
        this.below = base instanceof AlgebraicField algebraic ? algebraic.extension : null;
        this.ground = below == null ? base : below.ground;
        this.dimension = modulus.degree() * (below == null ? 1 : below.dimension);
        this.rule = modulus.coefficients().stream()
                .limit(modulus.degree())
                .map(Scalar::negate)
                .toArray(Scalar[]::new);
    }

    /** From the lowest to this one. */
    List<Extension> storeys() {
        return Stream.concat(below == null ? Stream.empty() : below.storeys().stream(), Stream.of(this))
                .toList();
    }

    /** The class of the polynomial with these coefficients in the base, ascending. */
    AlgebraicNumber of(List<Scalar> coefficients) {
        return AlgebraicNumber.reduced(this, coefficients.toArray(new Scalar[0]));
    }

    AlgebraicNumber generator() {
        return of(List.of(base.zero(), base.one()));
    }

    AlgebraicNumber ofGround(Scalar scalar) {
        return of(List.of(below == null ? scalar : below.ofGround(scalar)));
    }

    /** The generator of the storey with this index in {@link #storeys}. */
    AlgebraicNumber generator(int index) {
        return below == null || index == below.storeys().size() ? generator() : of(List.of(below.generator(index)));
    }

    /** The value at an element of a polynomial over the ground field. */
    Scalar evaluate(Univariate polynomial, Scalar element, Cancellation cancellation) {
        Scalar value = of(List.of());
        for (int k = polynomial.degree(); k >= 0; k--) {
            cancellation.poll();
            value = LongArithmetic.times(value, element, cancellation);
            value = LongArithmetic.plus(value, ofGround(polynomial.coefficient(k)), cancellation);
        }
        return value;
    }

    /** As many scalars of the ground field as the dimension. */
    List<Scalar> coordinates(Scalar element) {
        List<Scalar> coordinates = flatten(((AlgebraicNumber) element).coefficients());
        coordinates.addAll(Collections.nCopies(dimension - coordinates.size(), ground.zero()));
        return coordinates;
    }

    /** The coordinates of each scalar of the base in turn. */
    List<Scalar> flatten(List<Scalar> coefficients) {
        List<Scalar> coordinates = new ArrayList<>(dimension);
        for (Scalar coefficient : coefficients) {
            if (below == null) {
                coordinates.add(coefficient);
            } else {
                coordinates.addAll(below.coordinates(coefficient));
            }
        }
        return coordinates;
    }

    AlgebraicNumber ofCoordinates(List<Scalar> coordinates) {
        if (below == null) {
            return of(coordinates);
        }
        List<Scalar> coefficients = new ArrayList<>();
        for (int from = 0; from < dimension; from += below.dimension) {
            coefficients.add(below.ofCoordinates(coordinates.subList(from, from + below.dimension)));
        }
        return of(coefficients);
    }

    /** Prints a polynomial in this storey's name over the base, of any degree, multiplied out over the ground field. */
    Formula print(List<Scalar> coefficients, Notation notation) {
        List<Scalar> coordinates = new Univariate(ground, flatten(coefficients)).coefficients();
        if (coordinates.size() <= 1) {
            return (coordinates.isEmpty() ? ground.zero() : coordinates.get(0)).print(notation);
        }
        SumWriter sum = new SumWriter(notation);
        for (int index = coordinates.size() - 1; index > 0; index--) {
            if (!coordinates.get(index).isZero()) {
                writeMonomial(sum.term(coordinates.get(index)), index);
            }
        }
        Scalar constant = coordinates.get(0);
        Formula last = constant.print(notation);
        if (last.shape() != Formula.Shape.SUM) {
            return (constant.isZero() ? sum : sum.term(constant)).formula();
        }
        // A sum of parameters needs no brackets: r - q + 1, and not r - (q - 1).
        boolean minus = last.text().startsWith("-");
        return new Formula(
                sum.formula().text()
                        + SumWriter.sign(minus, false)
                        + last.text().substring(minus ? 1 : 0),
                Formula.Shape.SUM);
    }

    private void writeMonomial(SumWriter sum, int index) {
        if (below != null) {
            below.writeMonomial(sum, index % below.dimension);
        }
        sum.factor(name, below == null ? index : index / below.dimension);
    }

    /** The text of a polynomial over the base, in this storey's name. */
    String text(Univariate polynomial) {
        return print(polynomial.coefficients(), Notation.TEXT).text();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object == this
                || (object instanceof Extension other && name.equals(other.name) && modulus.equals(other.modulus));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + dimension;
    }
}
