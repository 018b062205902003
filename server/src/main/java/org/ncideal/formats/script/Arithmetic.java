package org.ncideal.formats.script;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Text;
import org.ncideal.formats.script.Value.Truth;

/** The operators that GAP and Macaulay2 have in common, on integers, scalars, polynomials and words. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Equality is {@code ==} and {@code !=}, and the remainder is {@code mod}. */
    public static Value operate(Call call) {
        call.spend(1);
        String operator = call.name();
        Value left = call.get(0);
        if (call.count() == 1) {
            return switch (operator) {
                case "not" -> new Truth(!call.as(left, Truth.class).holds());
                case "+" -> left;
                case "-" ->
                    left instanceof Int ? operate(call.with("-", new Int(0), left)) : negated(call, call.element(left));
                default -> throw call.beyond();
            };
        }
        Value right = call.get(1);
        if (operator.equals("==") || operator.equals("!=")) {
            return new Truth(areEqual(call, left, right) == operator.equals("=="));
        }
        Value exact =
                left instanceof Int a && right instanceof Int b ? onIntegers(operator, a.value(), b.value()) : null;
        return exact != null ? exact : onElements(call, call.element(left), right);
    }

    /** Polynomials are not multiplied out, so they cannot be compared. */
    public static boolean areEqual(Call call, Value left, Value right) {
        if (left instanceof Items && right instanceof Items) {
            return call.integers(left).equals(call.integers(right));
        }
        Class<? extends Value> kind =
                left instanceof Text ? Text.class : left instanceof Truth ? Truth.class : Int.class;
        return call.as(left, kind).equals(call.as(right, kind));
    }

    /** Null if the result is no small integer. It is then written out as it stands. */
    private static @Nullable Value onIntegers(String operator, long a, long b) {
        BigInteger big = BigInteger.valueOf(a);
        return switch (operator) {
            case "+" -> small(big.add(BigInteger.valueOf(b)));
            case "-" -> small(big.subtract(BigInteger.valueOf(b)));
            case "*" -> small(big.multiply(BigInteger.valueOf(b)));
            case "/" -> b != 0 && a % b == 0 ? new Int(a / b) : null;
            case "^" ->
                a == -1 ? new Int(b % 2 == 0 ? 1 : -1) : b >= 0 && b < Long.SIZE ? small(big.pow((int) b)) : null;
            case "mod" -> b > 0 ? new Int(Math.floorMod(a, b)) : null;
            case "//" -> b > 0 ? new Int(Math.floorDiv(a, b)) : null;
            case "<" -> new Truth(a < b);
            case ">" -> new Truth(a > b);
            case "<=" -> new Truth(a <= b);
            case ">=" -> new Truth(a >= b);
            default -> null;
        };
    }

    private static @Nullable Value small(BigInteger value) {
        return value.bitLength() < Long.SIZE - 2 ? new Int(value.longValue()) : null;
    }

    private static Element negated(Call call, Element f) {
        call.require(!isWord(f));
        return new Element(call.line(), f.text().negated(), f.scalars(), f.home());
    }

    private static Element onElements(Call call, Element f, Value right) {
        String operator = call.name();
        boolean inGroup = f.home() != null && f.home().kind() == Structure.Kind.GROUP;
        if (operator.equals("^") && !(inGroup && right instanceof Element)) {
            int exponent = call.integer(right);
            call.require(exponent >= 0 || inGroup || f.text().isScalar());
            return combined(call, exponent == 0 ? Written.number("1") : f.text().power(exponent), f, f);
        }
        Element g = call.element(right);
        if (isWord(f) || isWord(g)) {
            call.require(Objects.equals(f.home(), g.home()) && (operator.equals("*") || inGroup));
            return combined(
                    call,
                    switch (operator) {
                        case "*" -> product(f.text(), g.text());
                        case "/" -> product(f.text(), g.text().power(-1));
                        case "^" -> product(product(g.text().power(-1), f.text()), g.text());
                        default -> throw call.beyond();
                    },
                    f,
                    g);
        }
        call.require(!operator.equals("/") || g.text().isScalar());
        return combined(
                call,
                switch (operator) {
                    case "+", "-" ->
                        operator.equals("+") && f.text().is("0")
                                ? g.text()
                                : f.text().sum(operator, g.text());
                    case "*" -> product(f.text(), g.text());
                    case "/" -> f.text().product("/", g.text());
                    default -> throw call.beyond();
                },
                f,
                g);
    }

    private static boolean isWord(Element element) {
        return element.home() != null && element.home().kind() != Structure.Kind.ALGEBRA;
    }

    /** GAP's scripts multiply each constant by {@code One(A)}, which a worksheet can do without. */
    private static Written product(Written f, Written g) {
        return f.is("1") ? g : g.is("1") ? f : f.is("-1") ? g.negated() : f.product("*", g);
    }

    private static Element combined(Call call, Written text, Element f, Element g) {
        if (f.home() != null && g.home() != null && !f.home().equals(g.home())) {
            throw call.unclear("The two sides of this `" + call.name() + "` lie in different algebras.");
        }
        call.interpreter().limit().admit(call.line(), text);
        return new Element(
                call.line(), text, f.scalars().join(call, g.scalars()), f.home() == null ? g.home() : f.home());
    }
}
