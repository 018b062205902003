package org.ncideal.engine.scalars;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** TeX's mathematics mode, within what both pdflatex with amsmath and KaTeX accept. No name can become a command. */
final class TexNotation implements Notation {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    /** TeX cannot break a line inside a stacked fraction, so sums with more characters than this stay on the line. */
    private static final int LONGEST_STACKED = 100;

    /** Loaded on first use, since most runs of the command line print no TeX. */
    private static final class Names {
        static final List<String> GREEK =
                List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                                + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                        .split(" ", -1));
        static final Pattern NUMBERED = Pattern.compile("(.+?)(?:_?([0-9]+(?:\\.[0-9]+)?)|_\\{([-0-9,]+)\\})");
    }

    @Override
    public void appendPower(StringBuilder out, String name, int exponent) {
        boolean adjoint = name.endsWith("'");
        String base = adjoint ? symbol(name.substring(0, name.length() - 1)) + "^{*}" : symbol(name);
        out.append(exponent == 1 ? base : (adjoint ? "(" + base + ")" : base) + "^{" + exponent + "}");
    }

    /** A final number becomes a subscript, and {@code @3} a bold f with that subscript. */
    private static String symbol(String name) {
        Matcher numbered = Names.NUMBERED.matcher(name);
        boolean hasSubscript = numbered.matches();
        String stem = hasSubscript ? numbered.group(1) : name;
        String letters = stem.codePoints().mapToObj(TexNotation::letter).collect(Collectors.joining());
        return (stem.length() > 1 ? "\\mathit{" + letters + "}" : letters)
                + (hasSubscript ? "_{" + numbered.group(numbered.group(2) == null ? 3 : 2) + "}" : "");
    }

    private static String letter(int c) {
        if (c == '@' || c == '_') {
            return c == '@' ? "\\mathbf{f}" : "\\_";
        }
        if (c == '.' || (c < 128 && Character.isLetterOrDigit(c))) {
            return Character.toString(c);
        }
        // pdflatex has no glyphs for most scripts, so other characters are given by their code points.
        return GREEK.indexOf(c) >= 0
                ? "{\\" + Names.GREEK.get(GREEK.indexOf(c)) + "}"
                : String.format(Locale.ROOT, "\\mathtt{[%04X]}", c);
    }

    @Override
    public char times() {
        return ' ';
    }

    @Override
    public Formula fraction(Formula above, Formula below) {
        return new Formula(
                isLongSum(above) || isLongSum(below)
                        ? above.asFactor() + " " + below.bracketed() + "^{-1}"
                        : "\\tfrac{" + above.text() + "}{" + below.text() + "}",
                Formula.Shape.PRODUCT);
    }

    private static boolean isLongSum(Formula formula) {
        return formula.shape() == Formula.Shape.SUM && formula.text().length() > LONGEST_STACKED;
    }

    @Override
    public String primeField(int characteristic) {
        return characteristic == 0 ? "\\mathbf{Q}" : "\\mathbf{F}_{" + characteristic + "}";
    }
}
