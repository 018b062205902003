package org.ncideal.formats.singular;

import org.ncideal.formats.presentation.Written;

/**
 * A number or polynomial of a script.
 *
 * @param isNumber whether its type in Singular is {@code number}, as opposed to {@code poly}
 * @param place where its words start in the old notation, 2 for {@code x(2)*y(3)}; 0 if they have no places
 */
record Formula(Written text, boolean isNumber, int place, TopTerm top) implements Value {
    static final Formula ZERO = number("0");

    /** An integer, or a parameter. */
    static Formula number(String text) {
        return new Formula(Written.number(text), true, 0, TopTerm.ofNumber(text));
    }

    /** The variable with this name and number. */
    static Formula letter(String name, int number) {
        return new Formula(Written.letter(name, 1), false, 0, TopTerm.ofLetter(number));
    }

    Formula at(int other) {
        return new Formula(text, isNumber, other, top);
    }

    /** The greatest length of its words, were nothing to cancel. */
    long longest() {
        return text.highest();
    }

    boolean isScalar() {
        return text.isScalar();
    }

    boolean isHomogeneous() {
        return text.isHomogeneous();
    }

    Formula asPolynomial() {
        return new Formula(text, false, place, top);
    }

    /** The same value, written as the name that it has been given. */
    Formula named(String name) {
        return new Formula(text.named(name), isNumber, place, top);
    }

    Formula negated() {
        return new Formula(text.negated(), isNumber, place, top);
    }

    /** The operator is {@code +} or {@code -}. */
    Formula sum(String operator, Formula right) {
        return combined(text.sum(operator, right.text), right, top.plus(right.top));
    }

    /** The operator is {@code *} or {@code /}. */
    Formula product(String operator, Formula right) {
        return combined(text.product(operator, right.text), right, top.times(right.top));
    }

    private Formula combined(Written result, Formula right, TopTerm itsTop) {
        return new Formula(result, isNumber && right.isNumber, isScalar() ? right.place : place, itsTop);
    }

    Formula power(int exponent) {
        return new Formula(text.power(exponent), isNumber, place, top.power(exponent));
    }
}
