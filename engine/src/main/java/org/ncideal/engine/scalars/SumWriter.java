package org.ncideal.engine.scalars;

/**
 * Prints a sum of products, and settles its signs, ones and brackets. This writes {@code -2*x^3 + 1}:
 *
 * <pre>
 * new SumWriter(Notation.TEXT).term(field.of(-2)).factor("x", 3).term(field.one()).formula()
 * </pre>
 */
public final class SumWriter {
    private final Notation notation;
    private final char times;
    private final StringBuilder out = new StringBuilder();
    private int terms;
    // Of the term under way: how many factors are written, and the shape of the first.
    private int factors;
    private Formula.Shape first = Formula.Shape.ATOM;

    public SumWriter(Notation notation) {
        this.notation = notation;
        this.times = notation.times();
    }

    /** What stands before a term of a sum. */
    public static String sign(boolean negative, boolean first) {
        if (first) {
            return negative ? "-" : "";
        }
        return negative ? " - " : " + ";
    }

    /** Begins the next term. The coefficient is not 0. */
    public SumWriter term(Scalar coefficient) {
        endTerm();
        boolean negative = coefficient.isNegative();
        out.append(sign(negative, terms++ == 0));
        factors = 0;
        Scalar size = negative ? coefficient.negate() : coefficient;
        if (!size.isOne()) {
            Formula printed = size.print(notation);
            out.append(notation.unbroken(printed));
            factors = 1;
            first = printed.shape();
        }
        return this;
    }

    /** Multiplies the term by a power of a name. The exponent may be 0. */
    public SumWriter factor(String name, int exponent) {
        if (exponent > 0) {
            notation.appendPower(nextFactor(), name, exponent);
        }
        return this;
    }

    /** Multiplies the term by what is printed already, and needs no brackets. */
    public SumWriter printedFactor(String formula) {
        nextFactor().append(formula);
        return this;
    }

    private StringBuilder nextFactor() {
        return factors++ > 0 ? out.append(times) : out;
    }

    private void endTerm() {
        if (terms > 0 && factors == 0) {
            out.append('1');
            factors = 1;
        }
    }

    public Formula formula() {
        endTerm();
        if (terms != 1) {
            return terms == 0 ? Formula.integer("0") : new Formula(out.toString(), Formula.Shape.SUM);
        }
        return new Formula(out.toString(), factors == 1 && first == Formula.Shape.ATOM ? first : Formula.Shape.PRODUCT);
    }
}
