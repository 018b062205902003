package org.ncideal.formats.singular;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.singular.Value.Generator;
import org.ncideal.formats.singular.Value.Ideal;
import org.ncideal.formats.singular.Value.Int;
import org.ncideal.formats.singular.Value.Unknown;

/** Singular's operators and its conversions between types. What is not listed here is {@link Unknown}. */
final class Operators {
    private static final String PLACES = "In the old notation with places, the letters of each word must stand at the"
            + " places 1, 2, 3, ... in this order, as in `x(1)*y(2)`.";

    /** The most generators or entries that one operation writes out. */
    static final int LONGEST_LIST = 20_000;

    private Operators() {}

    static Value prefix(int line, String operator, Value operand) {
        if (operand instanceof Int n) {
            return operator.equals("-") ? integer(line, -(long) n.value()) : truth(n.value() == 0);
        } else if (operand instanceof Formula formula && operator.equals("-")) {
            return formula.negated();
        }
        return operand instanceof Unknown ? operand : notWorkedOut(line, operator);
    }

    static Value binary(int line, String operator, Value left, Value right) {
        if (left instanceof Unknown || right instanceof Unknown) {
            return left instanceof Unknown ? left : right;
        } else if (left instanceof Int a && right instanceof Int b) {
            return onIntegers(line, operator, a.value(), b.value());
        } else if (operator.equals("+") && (left instanceof Ideal || right instanceof Ideal)) {
            Value sum = left instanceof Value.Several || right instanceof Value.Several
                    ? notWorkedOut(line, operator)
                    : ideal(line, List.of(left, right));
            return sum instanceof Ideal ideal ? ideal.tidied() : sum;
        } else if (operator.equals("*") && (left instanceof Ideal || right instanceof Ideal)) {
            return left instanceof Value.Several || right instanceof Value.Several
                    ? notWorkedOut(line, operator)
                    : products(line, convert(line, "ideal", left), convert(line, "ideal", right));
        }
        Formula f = formula(left);
        Formula g = formula(right);
        if (f == null || g == null) {
            return notWorkedOut(line, operator);
        }
        boolean scalar = f.isScalar() || g.isScalar();
        return switch (operator) {
            case "+", "-" -> scalar || f.place() == g.place() ? f.sum(operator, g) : new Unknown(line, PLACES);
            case "*" -> scalar || follows(f, g) ? f.product(operator, g) : new Unknown(line, PLACES);
            case "/" -> g.isScalar() ? f.product(operator, g) : new Unknown(line, "Only a scalar can divide.");
            case "^", "**" -> power(line, f, right);
            default -> notWorkedOut(line, operator);
        };
    }

    /** Singular multiplies the generators, which is not the product of the two-sided ideals. */
    private static Value products(int line, Value left, Value right) {
        if (!(left instanceof Ideal a && right instanceof Ideal b)) {
            return left instanceof Unknown ? left : right;
        } else if (!a.hasKnownSpan()
                || !b.hasKnownSpan()
                || (long) a.generators().size() * b.generators().size() > LONGEST_LIST) {
            return notWorkedOut(line, "*");
        }
        List<Value> products = a.generators().stream()
                .flatMap(f -> b.generators().stream().map(g -> binary(line, "*", f.formula(), g.formula())))
                .toList();
        Value result = ideal(line, products);
        return result instanceof Ideal ideal ? ideal.tidied() : result;
    }

    /** With places, letters commute, so a product joins words only if the second starts where the first ends. */
    private static boolean follows(Formula f, Formula g) {
        return f.place() == 0 ? g.place() == 0 : f.isHomogeneous() && g.place() == f.place() + f.longest();
    }

    private static Value power(int line, Formula base, Value exponent) {
        if (!(exponent instanceof Int n)) {
            return new Unknown(line, "This exponent is no `int`. Singular reads `x^2/3` as `x^(2/3)`.");
        } else if (n.value() < 0 && !base.isNumber()) {
            return new Unknown(line, "Only a `number` has negative powers.");
        }
        return base.place() == 0 || n.value() == 1 ? base.power(n.value()) : new Unknown(line, PLACES);
    }

    private static Value onIntegers(int line, String operator, long a, long b) {
        return switch (operator) {
            case "+" -> integer(line, a + b);
            case "-" -> integer(line, a - b);
            case "*" -> integer(line, a * b);
            // Math.pow is exact wherever the result is an int.
            case "^", "**" ->
                b < 0 ? notWorkedOut(line, operator) : integer(line, (long) Math.pow((double) a, (double) b));
            case "/" ->
                b != 0 && a % b == 0
                        ? integer(line, a / b)
                        : new Unknown(
                                line,
                                "Singular divides " + a + " by " + b + " as integers here, and drops the remainder."
                                        + " Write `div` if that is meant. A fraction is written like `1/2`,"
                                        + " without spaces or brackets.");
            // How these round below zero has changed between versions of Singular.
            case "div" -> a < 0 || b <= 0 ? notWorkedOut(line, operator) : integer(line, a / b);
            case "mod", "%" -> a < 0 || b <= 0 ? notWorkedOut(line, operator) : integer(line, a % b);
            case ".." -> new Value.Range((int) a, (int) b);
            case "<" -> truth(a < b);
            case ">" -> truth(a > b);
            case "<=" -> truth(a <= b);
            case ">=" -> truth(a >= b);
            case "==" -> truth(a == b);
            case "!=", "<>" -> truth(a != b);
            case "&&", "and" -> truth(a != 0 && b != 0);
            case "||", "or" -> truth(a != 0 || b != 0);
            default -> notWorkedOut(line, operator);
        };
    }

    private static Value integer(int line, long value) {
        return value == (int) value
                ? new Int((int) value)
                : new Unknown(line, "This overflows Singular's `int`, which has 32 bits. Write the number out.");
    }

    private static Int truth(boolean holds) {
        return new Int(holds ? 1 : 0);
    }

    static Unknown notWorkedOut(int line, String what) {
        return new Unknown(line, "The importer does not work out this `" + what + "`.");
    }

    private static @Nullable Formula formula(Value value) {
        return value instanceof Int n
                ? Formula.number(Integer.toString(n.value()))
                : value instanceof Formula formula ? formula : null;
    }

    /** What a name of this type holds once it has been assigned the value. */
    static Value convert(int line, String type, Value value) {
        Formula formula = formula(value);
        if (type.equals("ideal")) {
            return value instanceof Ideal ? value : ideal(line, value.each().toList());
        } else if (type.equals("intvec") && !(value instanceof Unknown)) {
            return integers(line, value.each().toList());
        } else if (type.equals("poly") && formula != null) {
            return formula.asPolynomial();
        } else if (type.equals("number") && formula != null && formula.isNumber()) {
            return formula;
        }
        boolean fits = type.equals("int") ? value instanceof Int : type.equals("ring") && value instanceof Ring;
        return fits || value instanceof Unknown ? value : notWorkedOut(line, type);
    }

    static Value integers(int line, List<Value> items) {
        List<Integer> entries = new ArrayList<>();
        for (Value item : items) {
            if (item instanceof Int n) {
                entries.add(n.value());
            } else if (item instanceof Value.Integers integers) {
                entries.addAll(integers.entries());
            } else if (item instanceof Value.Range range && entries.size() + range.size() <= LONGEST_LIST) {
                entries.addAll(range.entries());
            } else {
                return item instanceof Unknown ? item : notWorkedOut(line, "intvec");
            }
        }
        return new Value.Integers(entries);
    }

    /** The type that {@code def} takes on; {@code value} where the importer does not know it. */
    static String typeOf(Value value) {
        if (value instanceof Formula formula) {
            return formula.isNumber() ? "number" : "poly";
        } else if (value instanceof Value.Integers) {
            return "intvec";
        }
        return value instanceof Int
                ? "int"
                : value instanceof Ideal ? "ideal" : value instanceof Ring ? "ring" : "value";
    }

    /** The ideal that is generated by polynomials and ideals, in this order. */
    private static Value ideal(int line, List<Value> items) {
        List<Generator> generators = new ArrayList<>();
        Ideal.Form form = Ideal.Form.AS_LISTED;
        for (Value item : items) {
            Formula formula = formula(item);
            if (item instanceof Ideal ideal) {
                generators.addAll(ideal.generators());
                form = form.with(ideal.form());
            } else if (formula == null) {
                return item instanceof Unknown ? item : new Unknown(line, "A generator here is no polynomial.");
            } else if (formula.place() > 1) {
                return new Unknown(line, PLACES);
            } else {
                generators.add(new Generator(line, formula.asPolynomial()));
            }
        }
        return new Ideal(
                "",
                generators.isEmpty() ? List.of(new Generator(line, Formula.ZERO.asPolynomial())) : generators,
                form);
    }

    /** {@code whole[index]} */
    static Value element(int line, Value whole, int index) {
        if (whole instanceof Ideal ideal && ideal.form() == Ideal.Form.AS_LISTED) {
            return index >= 1 && index <= ideal.generators().size()
                    ? ideal.generators().get(index - 1).formula()
                    : new Unknown(line, "The ideal has no generator number " + index + ".");
        } else if (whole instanceof Value.Integers integers
                && index >= 1
                && index <= integers.entries().size()) {
            return new Int(integers.entries().get(index - 1));
        }
        return whole instanceof Unknown ? whole : unknownPosition(line);
    }

    /** The whole after {@code whole[index] = value}. Singular fills a gap with zeros. */
    static Value withElement(int line, Value whole, int index, Value value) {
        if (!(whole instanceof Ideal ideal && ideal.form() == Ideal.Form.AS_LISTED && index >= 1)) {
            return whole instanceof Unknown ? whole : unknownPosition(line);
        }
        Value added = convert(line, "ideal", convert(line, "poly", value));
        if (!(added instanceof Ideal single)) {
            return added;
        }
        List<Generator> generators = new ArrayList<>(ideal.generators());
        while (generators.size() < index) {
            generators.add(new Generator(line, Formula.ZERO.asPolynomial()));
        }
        generators.set(index - 1, single.generators().get(0));
        return new Ideal("", generators, Ideal.Form.AS_LISTED);
    }

    static Unknown unknownPosition(int line) {
        return new Unknown(line, "Only Singular can tell which element `[...]` means here.");
    }
}
