package org.ncideal.engine;

import static org.ncideal.engine.Samples.NEVER;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.scalars.AlgebraicField;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/** Algebraic fields for tests. The engine parses nothing, so this reads what they print. Every name is one letter. */
public final class NumberFields {
    /** Of each kind, without parameters. */
    public static final List<String> CONSTANT = List.of(
            "QQ(i) where i^2 = -1",
            "QQ(r) where r^2 = 1/3*r + 1/2",
            "QQ(c) where c^3 = 2",
            "QQ(z) where z^4 = -z^3 - z^2 - z - 1",
            "QQ(r, i) where r^2 = 2, i^2 = -1",
            "QQ(r, s) where r^2 = 2, s^3 = r + 1",
            "QQ(i, a) where i^2 = -1, a = i + 1",
            "GF(2)(w) where w^2 = w + 1",
            "GF(2)(w, v) where w^2 = w + 1, v^2 = v + w",
            "GF(3)(w) where w^3 = w + 1",
            "GF(2147483647)(i) where i^2 = -1");

    public static final List<String> WITH_PARAMETERS =
            List.of("QQ(q, i) where i^2 = -1", "QQ(q, r) where r^2 = q, r' = -r", "GF(3)(q, r) where r^2 = r + 1/q");

    private NumberFields() {}

    /** A field in which conjugation is the identity. Written conjugates are ignored. */
    public static AlgebraicField plain(String text) {
        String[] halves = text.split(" where ", -1);
        List<String> names = new ArrayList<>(matches("[a-z]", halves[0]));
        List<String> equations = List.of(halves[1].split(", ", -1)).stream()
                .filter(equation -> !equation.contains("'"))
                .toList();
        int parameters = names.size() - equations.size();
        Field field = Field.of(
                halves[0].startsWith("QQ")
                        ? 0
                        : Integer.parseInt(matches("[0-9]+", halves[0]).get(0)),
                names.subList(0, parameters));
        for (int k = 0; k < equations.size(); k++) {
            String name = names.get(parameters + k);
            String difference = equations.get(k).replaceFirst(" = (.*)", " - ($1)");
            field = AlgebraicField.adjoin(field, name, coefficients(field, name, difference), NEVER);
        }
        return (AlgebraicField) field;
    }

    public static AlgebraicField withConjugation(String text) {
        AlgebraicField field = plain(text);
        Map<String, Scalar> written = new HashMap<>();
        Pattern.compile("([a-z])' = ([^,]+)")
                .matcher(text)
                .results()
                .forEach(match -> written.put(match.group(1), scalar(field, match.group(2))));
        return field.withConjugation(written, NEVER);
    }

    public static Scalar scalar(Field field, String text) {
        return coefficients(field, "_", text).get(0);
    }

    /** Those of a polynomial in the name, ascending. */
    public static List<Scalar> coefficients(Field field, String name, String text) {
        Polynomial polynomial = new Reader(Algebra.of(field, List.of(name)), text).sum();
        int size = polynomial.isZero() ? 1 : polynomial.degree() + 1;
        List<Scalar> coefficients = new ArrayList<>(Collections.nCopies(size, field.zero()));
        for (int term = 0; term < polynomial.size(); term++) {
            coefficients.set(polynomial.word(term).length(), polynomial.coefficient(term));
        }
        return coefficients;
    }

    /** It has small coordinates, of which some are 0, and some involve the first parameter. */
    public static Scalar random(Random random, AlgebraicField field) {
        Field ground = field.ground();
        List<Scalar> coordinates = new ArrayList<>();
        while (coordinates.size() < field.degree()) {
            Scalar coordinate = ground.of(random.nextInt(5) - 2);
            boolean parameter = !ground.parameters().isEmpty() && random.nextInt(4) == 0;
            coordinates.add(parameter ? coordinate.plus(ground.parameter(0)) : coordinate);
        }
        return field.ofCoordinates(coordinates);
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static final class Reader {
        private final Algebra algebra;
        private final List<String> tokens;

        Reader(Algebra algebra, String text) {
            this.algebra = algebra;
            this.tokens = new ArrayList<>(matches("[0-9]+|\\S", text + ")"));
        }

        private boolean accept(String token) {
            return tokens.get(0).equals(token) && tokens.remove(token);
        }

        /** Reads up to the closing bracket. */
        Polynomial sum() {
            Polynomial sum = algebra.zero();
            while (!accept(")")) {
                accept("+");
                sum = sum.plus(accept("-") ? product().negate() : product());
            }
            return sum;
        }

        private Polynomial product() {
            Polynomial product = power();
            while (true) {
                if (accept("*")) {
                    product = product.times(power(), NEVER);
                } else if (accept("/")) {
                    product = product.times(power().leadingCoefficient().inverse());
                } else {
                    return product;
                }
            }
        }

        private Polynomial power() {
            Polynomial base = accept("(") ? sum() : atom(tokens.remove(0));
            Polynomial power = base;
            for (int exponent = accept("^") ? Integer.parseInt(tokens.remove(0)) : 1; exponent > 1; exponent--) {
                power = power.times(base, NEVER);
            }
            return power;
        }

        private Polynomial atom(String token) {
            Field field = algebra.field();
            if (algebra.names().contains(token)) {
                return algebra.word(Word.of(0));
            }
            if (field.numbers().contains(token)) {
                return algebra.constant(field.number(field.numbers().indexOf(token)));
            }
            int parameter = field.parameters().indexOf(token);
            return algebra.constant(parameter >= 0 ? field.parameter(parameter) : field.of(new BigInteger(token)));
        }
    }
}
