package org.ncideal.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns printed polynomials and certificates into TeX that both pdflatex and KaTeX accept. */
public final class Tex {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private static final List<String> GREEK_NAMES =
            List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                            + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                    .split(" ", -1));
    private static final Pattern TOKEN = Pattern.compile(
            "(?<name>@[0-9]+|[\\p{L}_][\\p{L}\\p{M}0-9_]*(?:\\.[0-9]+)?)(?<prime>')?(?:\\^(?<power>[0-9]+))?|(?<above>[0-9]+)/(?<below>[0-9]+)|[0-9]+|.");
    private static final Pattern SUBSCRIPTED = Pattern.compile("(.+?)_?([0-9]+(?:\\.[0-9]+)?)");

    private Tex() {}

    public static String of(String printed) {
        return TOKEN.matcher(printed).replaceAll(match -> Matcher.quoteReplacement(token((Matcher) match)));
    }

    /** With a count of the terms that were left out, if that is positive. */
    public static String cut(String printed, int omitted) {
        return of(printed) + (omitted > 0 ? " + \\dots\\ \\text{(" + omitted + " more)}" : "");
    }

    private static String token(Matcher token) {
        if (token.group("above") != null) {
            return "\\tfrac{" + token.group("above") + "}{" + token.group("below") + "}";
        }
        if (token.group("name") == null) {
            return switch (token.group()) {
                case "*" -> " ";
                default -> token.group().matches("[0-9]+|[-+=/(), ]") ? token.group() : "";
            };
        }
        String name = name(token.group("name")) + (token.group("prime") == null ? "" : "^{*}");
        String power = token.group("power");
        return power == null ? name : (token.group("prime") == null ? name : "(" + name + ")") + "^{" + power + "}";
    }

    /** A final number becomes a subscript, and {@code @3} a bold f with that subscript. */
    static String name(String name) {
        Matcher subscripted = SUBSCRIPTED.matcher(name);
        String stem = subscripted.matches() ? subscripted.group(1) : name;
        String letters = stem.codePoints().mapToObj(Tex::letter).collect(Collectors.joining());
        return (stem.length() > 1 ? "\\mathit{" + letters + "}" : letters)
                + (subscripted.matches() ? "_{" + subscripted.group(2) + "}" : "");
    }

    private static String letter(int c) {
        if (c == '@' || c == '_') {
            return c == '@' ? "\\mathbf{f}" : "\\_";
        }
        if (c < 128) {
            return Character.toString(c);
        }
        // pdflatex has no glyphs for most scripts, so other letters are given by their code points.
        return GREEK.indexOf(c) >= 0
                ? "{\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "}"
                : String.format(Locale.ROOT, "\\mathtt{[%04X]}", c);
    }
}
