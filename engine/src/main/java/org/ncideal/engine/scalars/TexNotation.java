package org.ncideal.engine.scalars;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** TeX's mathematics mode, within what both pdflatex with amsmath and KaTeX accept. No name can become a command. */
final class TexNotation implements Notation {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    /** TeX cannot break a line inside a stacked fraction or a group, so sums with more characters than this are neither. */
    private static final int LONGEST_UNBROKEN = 100;

    /** Loaded on first use, since most runs of the command line print no TeX. */
    private static final class Names {
        static final List<String> GREEK =
                List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                                + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                        .split(" ", -1));
        static final Pattern NUMBERED = Pattern.compile("([^_]+?)(_?)([0-9]+)");
        static final Pattern SUBSCRIPTED = Pattern.compile("([^_]+)_(?:\\{([-0-9,]+)\\}|([^_]+))");
        static final Pattern INDEXED_LABEL = Pattern.compile("(.+)_\\{([-0-9,]+)\\}(.*)");
    }

    private final Predicate<String> verbatim;

    /** The predicate tells those names with a final number that are set as they are written, without a subscript. */
    TexNotation(Predicate<String> verbatim) {
        this.verbatim = verbatim;
    }

    /** {@code x_1} for {@code x1}, and the other way round. */
    static String twin(String numbered) {
        Matcher parts = Names.NUMBERED.matcher(numbered);
        return parts.matches() ? parts.group(1) + (parts.group(2).isEmpty() ? "_" : "") + parts.group(3) : numbered;
    }

    @Override
    public boolean isTex() {
        return true;
    }

    @Override
    public boolean factors() {
        return true;
    }

    @Override
    public void appendPower(StringBuilder out, String name, int exponent) {
        boolean adjoint = name.endsWith("'");
        String base = adjoint ? symbol(name.substring(0, name.length() - 1)) + "^{*}" : symbol(name);
        out.append(exponent == 1 ? base : (adjoint ? "(" + base + ")" : base) + "^{" + exponent + "}");
    }

    /** In brackets and without serifs, as a paper cites an equation. */
    @Override
    public String label(String name) {
        if (name.endsWith("'")) {
            return label(name.substring(0, name.length() - 1)) + "^{*}";
        }
        Matcher indexed = Names.INDEXED_LABEL.matcher(name);
        return "[\\mathsf{"
                + (indexed.matches()
                        ? letters(indexed.group(1)) + "_{" + indexed.group(2) + "}" + letters(indexed.group(3))
                        : letters(name))
                + "}]";
    }

    private String symbol(String name) {
        Matcher numbered = Names.NUMBERED.matcher(name);
        if (numbered.matches()) {
            return verbatim.test(name) ? stem(name) : stem(numbered.group(1)) + "_{" + numbered.group(3) + "}";
        }
        Matcher parts = Names.SUBSCRIPTED.matcher(name);
        return parts.matches()
                ? stem(parts.group(1)) + "_{" + (parts.group(2) == null ? stem(parts.group(3)) : parts.group(2)) + "}"
                : stem(name);
    }

    /** A name of several letters is upright, with a little space around it, so that it looks like no product. */
    private static String stem(String name) {
        return name.codePointCount(0, name.length()) == 1
                ? letters(name)
                : "\\mathinner{\\mathrm{" + letters(name) + "}}";
    }

    private static String letters(String text) {
        return text.codePoints().mapToObj(TexNotation::letter).collect(Collectors.joining());
    }

    private static String letter(int c) {
        if (c == '_') {
            return "\\_";
        }
        if (c == '.' || c == '@' || (c < 128 && Character.isLetterOrDigit(c))) {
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
    public String unbroken(Formula factor) {
        boolean breakable = factor.text().contains(" + ") || factor.text().contains(" - ");
        return breakable && factor.text().length() <= LONGEST_UNBROKEN
                ? "{" + factor.asFactor() + "}"
                : factor.asFactor();
    }

    @Override
    public Formula fraction(Formula above, Formula below) {
        return new Formula(
                isLongSum(above) || isLongSum(below)
                        ? above.asFactor() + " " + below.bracketed() + "^{-1}"
                        : (isNumber(above) && isNumber(below) ? "\\tfrac{" : "\\frac{") + above.text() + "}{"
                                + below.text() + "}",
                Formula.Shape.PRODUCT);
    }

    private static boolean isNumber(Formula formula) {
        return formula.text().chars().allMatch(Character::isDigit);
    }

    private static boolean isLongSum(Formula formula) {
        return formula.shape() != Formula.Shape.ATOM && formula.text().length() > LONGEST_UNBROKEN;
    }

    @Override
    public String primeField(int characteristic) {
        return characteristic == 0 ? "\\mathbf{Q}" : "\\mathbf{F}_{" + characteristic + "}";
    }
}
