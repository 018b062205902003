package org.ncideal.engine.scalars;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;

/**
 * A field with a root of an irreducible polynomial adjoined. That field may be one of these too, which makes a tower.
 * All parameters belong to the ground field at its bottom. This is {@code QQ(i) where i^2 = -1}, with {@code i' = -i}:
 *
 * <pre>
 * AlgebraicField.adjoin(Field.QQ, "i", List.of(one, zero, one), token).withConjugation(Map.of(), token)
 * </pre>
 *
 * <p>{@code Extension} and {@code AlgebraicNumber} have the arithmetic, {@code Irreducibility} the limits on size, and
 * {@code Conjugates} the choice of a conjugation.
 */
public final class AlgebraicField implements Field {
    /** Why there is no such field. The message is for the user, with formulas in backticks. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message, null, false, false);
        }

        static Refusal tooLarge(String name) {
            return new Refusal("The equations up to that of `" + name
                    + "` are too large to work with. Try lower degrees, or shorter coefficients.");
        }
    }

    private record Request(Extension tower, Map<String, Scalar> written) {}

    private static final Recent<Request, Conjugation> CONJUGATIONS = new Recent<>();

    final Extension extension;
    /** Null for the identity. */
    private final @Nullable Conjugation conjugation;

    private final Map<String, Scalar> written;
    private final List<String> numbers;
    private final Scalar zero;
    private final Scalar one;
    /** What the monic minimal polynomials divide by, as a scalar of the ground field with just that denominator. */
    private final Scalar equationsDenominator;

    private AlgebraicField(Extension extension, @Nullable Conjugation conjugation, Map<String, Scalar> written) {
        this.extension = extension;
        this.conjugation = conjugation;
        this.written = written;
        this.numbers = extension.storeys().stream().map(storey -> storey.name).toList();
        this.zero = extension.ofGround(extension.ground.zero());
        this.one = extension.ofGround(extension.ground.one());
        List<Scalar> coordinates = extension.storeys().stream()
                .flatMap(storey -> storey.flatten(storey.modulus.coefficients()).stream())
                .toList();
        this.equationsDenominator = Denominator.common(extension.ground, coordinates)
                .in(extension.ground)
                .inverse();
    }

    /**
     * Adjoins a root of a polynomial. Conjugation is the identity on the result.
     *
     * @param coefficients scalars of the base, ascending; the last need not be 1
     * @throws Refusal if the polynomial is constant, reducible, inseparable or too large
     */
    public static AlgebraicField adjoin(Field base, String name, List<Scalar> coefficients, Cancellation cancellation) {
        Field plain = base instanceof AlgebraicField below ? new AlgebraicField(below.extension, null, Map.of()) : base;
        return new AlgebraicField(
                Irreducibility.storey(name, new Univariate(plain, coefficients), cancellation), null, Map.of());
    }

    /**
     * The same field, with the same scalars, and a conjugation that fixes the parameters. In characteristic 0, a number
     * whose conjugate is not written goes to its inverse if it is a root of unity, and is fixed if it can be real for all
     * real values of the parameters. In characteristic p it goes to its inverse if that is possible, and is else fixed.
     *
     * @param written the conjugates of some numbers, by name
     * @throws Refusal if a conjugate must be written, or the map is not an automorphism that is its own inverse
     */
    public AlgebraicField withConjugation(Map<String, Scalar> written, Cancellation cancellation) {
        if (!numbers.containsAll(written.keySet())) {
            throw new IllegalArgumentException(written.keySet() + " are not all numbers of " + this);
        }
        Map<String, Scalar> given = Map.copyOf(written);
        Conjugation found =
                CONJUGATIONS.get(new Request(extension, given), () -> Conjugates.find(extension, given, cancellation));
        boolean moves = IntStream.range(0, numbers.size())
                .anyMatch(index -> !found.numbers().get(index).equals(number(index)));
        return new AlgebraicField(extension, moves ? found : null, given);
    }

    /**
     * The text of a small irreducible polynomial over GF(prime), such as {@code w^2 + w + 1}.
     *
     * @throws Refusal if {@link #adjoin} would refuse its degree
     */
    public static String irreducible(int prime, int degree, String name, Cancellation cancellation) {
        if (degree < 1) {
            throw new IllegalArgumentException("the degree is " + degree);
        }
        Irreducibility.requireDegree(degree, false);
        Univariate polynomial = SmallIrreducibles.first(prime, degree, cancellation);
        return new Extension(name, polynomial).text(polynomial);
    }

    /** A scalar of the field to which the last number was adjoined, as one of this field. */
    public Scalar lift(Scalar ofBase) {
        return extension.of(List.of(ofBase));
    }

    /** For each number, the text of its monic minimal polynomial over those before it, such as {@code i^2 + 1}. */
    public List<String> minimalPolynomials() {
        return extension.storeys().stream()
                .map(storey -> storey.text(storey.modulus))
                .toList();
    }

    /** QQ or GF(p), with the parameters. */
    public Field ground() {
        return extension.ground;
    }

    /** The dimension over the ground field. */
    public int degree() {
        return extension.dimension;
    }

    /** The {@link #degree} coefficients in the ground field of the monomials in the numbers, of which 1 is the first. */
    public List<Scalar> coordinates(Scalar scalar) {
        return extension.coordinates(scalar);
    }

    public Scalar ofCoordinates(List<Scalar> coordinates) {
        return extension.ofCoordinates(coordinates);
    }

    @Override
    public int characteristic() {
        return ground().characteristic();
    }

    @Override
    public Scalar zero() {
        return zero;
    }

    @Override
    public Scalar one() {
        return one;
    }

    @Override
    public Scalar of(BigInteger integer) {
        return extension.ofGround(ground().of(integer));
    }

    @Override
    public List<String> parameters() {
        return ground().parameters();
    }

    @Override
    public Scalar parameter(int index) {
        return extension.ofGround(ground().parameter(index));
    }

    @Override
    public List<String> numbers() {
        return numbers;
    }

    @Override
    public Scalar number(int index) {
        return extension.generator(Objects.checkIndex(index, numbers.size()));
    }

    @Override
    public Scalar conjugate(Scalar scalar) {
        return conjugation == null ? scalar : conjugation.apply(scalar);
    }

    @Override
    public boolean conjugationMoves() {
        return conjugation != null;
    }

    /**
     * That of the coordinates, so {@code 1/(q - i)} divides by {@code q^2 + 1}. A scalar that involves a number also
     * divides by what the equations do, since multiplying by it uses them.
     */
    @Override
    public Denominator denominator(Scalar scalar) {
        List<Scalar> parts = new ArrayList<>(coordinates(scalar));
        if (!parts.stream().skip(1).allMatch(Scalar::isZero)) {
            parts.add(equationsDenominator);
        }
        Denominator common = Denominator.common(ground(), parts);
        return new Denominator(common.integer(), common.polynomial().map(extension::ofGround));
    }

    @Override
    public List<Scalar> factors(Scalar polynomial, KnownFactors known, Cancellation cancellation) {
        return ground().factors(coordinates(polynomial).get(0), known, cancellation).stream()
                .<Scalar>map(extension::ofGround)
                .toList();
    }

    @Override
    public Optional<Rational> asRational(Scalar scalar) {
        List<Scalar> parts = coordinates(scalar);
        return parts.stream().skip(1).allMatch(Scalar::isZero) ? ground().asRational(parts.get(0)) : Optional.empty();
    }

    /** Only some points of the ground field have roots of all the equations: about one in {@link #degree}, or more. */
    @Override
    public Optional<Point> point(int number, Cancellation cancellation) {
        int tries = 8 * degree();
        for (int below = number * tries; below < (number + 1) * tries; below++) {
            Optional<Point> point = ground().point(below, cancellation);
            for (Extension storey : extension.storeys()) {
                point = point.flatMap(base -> base.withRoot(storey.modulus, cancellation));
            }
            if (point.isPresent()) {
                return point;
            }
        }
        return Optional.empty();
    }

    @Override
    public RowKernel rowKernel() {
        return ground().rowKernel() == RowKernel.GENERIC ? RowKernel.GENERIC : RowKernel.COORDINATES;
    }

    /** Any field without its equations, such as {@code QQ(q, i)}. */
    static String name(Field field, Notation notation) {
        return notation.field(
                field.characteristic(),
                Stream.concat(field.parameters().stream(), field.numbers().stream())
                        .toList());
    }

    @Override
    public String print(Notation notation) {
        List<String> equations = new ArrayList<>();
        for (Extension storey : extension.storeys()) {
            StringBuilder power = new StringBuilder();
            notation.appendPower(power, storey.name, storey.modulus.degree());
            equations.add(
                    power + " = " + storey.print(List.of(storey.rule), notation).text());
        }
        for (String number : numbers) {
            Scalar image = written.get(number);
            if (image != null) {
                equations.add(notation.name(number + "'") + " = "
                        + image.print(notation).text());
            }
        }
        boolean tex = notation.isTex();
        return name(this, notation)
                + (tex ? " \\text{ where } " : " where ")
                + String.join(tex ? ",\\ " : ", ", equations);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof AlgebraicField other
                && extension.equals(other.extension)
                && Objects.equals(conjugation, other.conjugation)
                && written.equals(other.written);
    }

    @Override
    public int hashCode() {
        return numbers.hashCode() + 31 * ground().hashCode();
    }

    @Override
    public String toString() {
        return print(Notation.TEXT);
    }
}
