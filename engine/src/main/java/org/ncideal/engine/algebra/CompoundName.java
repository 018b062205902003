package org.ncideal.engine.algebra;

/**
 * The name of a letter or generator that is itself a formula, such as {@code (A + B)^-1}, in both notations.
 *
 * @param inverse whether it stands for the inverse of the formula, so that its powers have negative exponents
 */
public record CompoundName(String text, String tex, boolean inverse) {
    /** A positive power. */
    public String power(int exponent, boolean asTex) {
        String base = asTex ? tex : text;
        if (!inverse && exponent == 1) {
            return base;
        }
        String raised = Integer.toString(inverse ? -exponent : exponent);
        return (inverse ? base : "(" + base + ")") + "^" + (asTex ? "{" + raised + "}" : raised);
    }
}
