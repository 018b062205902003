package org.ncideal.formats.presentation;

/**
 * A number or polynomial as a worksheet writes it. It is not multiplied out, so that the worksheet looks like the
 * script. Its brackets are set anew from the other system's reading: Singular's {@code 2x^2} becomes {@code (2*x)^2}.
 */
public final class Written {
    /** How tightly the outermost operator of the text binds. */
    private enum Binding {
        SUM,
        SIGN,
        PRODUCT,
        POWER,
        ATOM
    }

    /** Degrees stop growing here, far beyond any that a worksheet takes, so that they cannot overflow. */
    private static final long LARGEST_DEGREE = 1L << 31;

    private final Rope text;
    private final Binding binding;
    private final long lowest;
    private final long highest;

    private Written(Rope text, Binding binding, long lowest, long highest) {
        this.text = text;
        this.binding = binding;
        this.lowest = Math.min(lowest, LARGEST_DEGREE);
        this.highest = Math.min(highest, LARGEST_DEGREE);
    }

    /** An integer, a parameter or an algebraic number. */
    public static Written number(String text) {
        return new Written(new Rope(text), text.startsWith("-") ? Binding.SIGN : Binding.ATOM, 0, 0);
    }

    public static Written letter(String name, int degree) {
        return new Written(new Rope(name), Binding.ATOM, degree, degree);
    }

    /** The text of a monic polynomial in one name. Its coefficients are listed from the constant, and may end in zeros. */
    public static String univariate(long[] coefficients, String name) {
        StringBuilder text = new StringBuilder();
        for (int i = coefficients.length - 1; i >= 0; i--) {
            long size = Math.abs(coefficients[i]);
            String power = i == 1 ? name : name + "^" + i;
            if (size != 0) {
                text.append(text.isEmpty() ? "" : coefficients[i] < 0 ? " - " : " + ")
                        .append(i == 0 ? "" + size : size == 1 ? power : size + "*" + power);
            }
        }
        return text.toString();
    }

    /** The greatest degree of its words, were nothing to cancel. */
    public long highest() {
        return highest;
    }

    public boolean isScalar() {
        return highest == 0;
    }

    public boolean isHomogeneous() {
        return lowest == highest;
    }

    /** Whether it is written as just this. */
    public boolean is(String literal) {
        return length() == literal.length() && toString().equals(literal);
    }

    /** The same value, written as the name that it has been given. */
    public Written named(String name) {
        return new Written(new Rope(name), Binding.ATOM, lowest, highest);
    }

    public Written negated() {
        return new Written(new Rope(new Rope("-"), atLeast(Binding.PRODUCT)), Binding.SIGN, lowest, highest);
    }

    /** The operator is {@code +} or {@code -}. */
    public Written sum(String operator, Written right) {
        return new Written(
                new Rope(text, new Rope(" " + operator + " "), right.atLeast(Binding.PRODUCT)),
                Binding.SUM,
                Math.min(lowest, right.lowest),
                Math.max(highest, right.highest));
    }

    /** The operator is {@code *} or {@code /}. */
    public Written product(String operator, Written right) {
        Rope factor = right.atLeast(operator.equals("/") ? Binding.POWER : Binding.PRODUCT);
        return new Written(
                new Rope(atLeast(Binding.SIGN), new Rope(operator), factor),
                binding == Binding.SIGN ? Binding.SIGN : Binding.PRODUCT,
                lowest + right.lowest,
                highest + right.highest);
    }

    /** The exponent is negative only for a scalar, or in a group. */
    public Written power(int exponent) {
        long times = Math.abs((long) exponent);
        return new Written(
                new Rope(atLeast(Binding.ATOM), new Rope("^" + exponent)),
                Binding.POWER,
                lowest * times,
                highest * times);
    }

    private Rope atLeast(Binding needed) {
        return binding.compareTo(needed) >= 0 ? text : new Rope(new Rope("("), text, new Rope(")"));
    }

    Rope rope() {
        return text;
    }

    long length() {
        return text.length();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
