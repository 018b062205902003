package org.ncideal.engine.scalars;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.AlgebraicField.Refusal;

/** Accepts or refuses the polynomial of a new storey. The limits depend on sizes alone, so every machine agrees. */
final class Irreducibility {
    /** Recombining modular factors takes time exponential in the degree, as for a sum of square roots. */
    private static final int MOST_DEGREE = 32;

    private static final int MOST_DEGREE_WITH_PARAMETERS = 16;
    private static final int MOST_NUMBERS = 16;
    /** Of all coefficients together. Every product of two scalars pays for them. */
    private static final int MOST_BITS = 4_000;

    /** The editor reads the field again at each keystroke. */
    private static final Recent<Extension, List<Univariate>> FACTORS = new Recent<>();

    private Irreducibility() {}

    static void requireDegree(long degree, boolean parameters) {
        int most = parameters ? MOST_DEGREE_WITH_PARAMETERS : MOST_DEGREE;
        if (degree > most) {
            throw new Refusal("This field would have degree " + degree + ", but at most " + most + " is supported"
                    + (parameters ? " with parameters." : "."));
        }
    }

    /** The storey of a root of the polynomial, or a {@link Refusal}. */
    static Extension storey(String name, Univariate polynomial, Cancellation cancellation) {
        Field base = polynomial.field();
        if (polynomial.degree() < 1) {
            throw new Refusal("This equation does not determine `" + name + "`, which cancels out of it.");
        }
        if (base.numbers().size() >= MOST_NUMBERS) {
            throw new Refusal("A field can have at most " + MOST_NUMBERS + " algebraic numbers.");
        }
        requireDegree(
                (long) polynomial.degree() * (base instanceof AlgebraicField below ? below.degree() : 1),
                !base.parameters().isEmpty());
        Extension storey = new Extension(
                name, requireShort(name, requireShort(name, polynomial).monic(cancellation)));
        List<Univariate> factors = FACTORS.get(storey, () -> Splitting.factors(storey, cancellation));
        if (factors.size() > 1) {
            throw new Refusal("The polynomial `" + storey.text(storey.modulus) + "` is reducible over `"
                    + AlgebraicField.name(base, Notation.TEXT) + "`: it is `" + product(storey, factors) + "`.");
        }
        if (storey.modulus.derivative().isZero()) {
            throw new Refusal("The polynomial `" + storey.text(storey.modulus)
                    + "` is inseparable, since its derivative is 0, and such extensions are not supported.");
        }
        return storey;
    }

    private static Univariate requireShort(String name, Univariate polynomial) {
        if (polynomial.bits() > MOST_BITS) {
            throw Refusal.tooLarge(name);
        }
        return polynomial;
    }

    private static String product(Extension storey, List<Univariate> factors) {
        Map<String, Long> exponents = factors.stream()
                .sorted(Comparator.comparingInt(Univariate::degree).thenComparing(storey::text))
                .map(factor ->
                        storey.print(factor.coefficients(), Notation.TEXT).asFactor())
                .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
        return exponents.entrySet().stream()
                .map(power -> power.getKey() + (power.getValue() > 1 ? "^" + power.getValue() : ""))
                .collect(Collectors.joining("*"));
    }
}
