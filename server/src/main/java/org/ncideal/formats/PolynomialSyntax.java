package org.ncideal.formats;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Excerpt;

/**
 * The polynomials of a data format that can go into a worksheet as they are, because both read them alike.
 *
 * <p>A syntax is a list of faults in the <em>shape</em> of a polynomial, which has {@code x} for each name, {@code 1}
 * for each integer and {@code +} for each sign. The shape of {@code 3*a^2 - b} is {@code 1*x^1+x}.
 */
final class PolynomialSyntax {
    private record Fault(Pattern shape, String reason) {
        Fault(String shape, String reason) {
            this(Pattern.compile(shape), reason);
        }
    }

    private static final Pattern TOKEN = Pattern.compile("[0-9]+|[\\p{L}_][\\p{L}\\p{M}0-9_]*|\\S");

    private static final List<Fault> ALWAYS = List.of(
            new Fault("\\?", "only names, integers, `+ - * / ^` and round brackets can occur"),
            new Fault("[x1)][x1(]", "an operator is missing"),
            new Fault("(^|[(+*/^])([)*/^]|$)", "an operand is missing"));

    /** What f4ncgb reads: sums of terms such as {@code 3/2*x^2*y}. */
    static final PolynomialSyntax TERMS = new PolynomialSyntax(
            new Fault("[()]", "this format has no brackets"),
            new Fault("[^1]/|[/^]1/|/[^1]|\\*[^x]", "a coefficient is an integer or a fraction, and comes first"),
            new Fault("[^x]\\^|\\^[^1]", "only a variable has a power, and its exponent is a natural number"),
            new Fault("\\+\\+", "a term has at most one sign"));

    /** What Bergman reads: the same without fractions. */
    static final PolynomialSyntax INTEGER_TERMS = new PolynomialSyntax(Stream.concat(
                    Stream.of(new Fault("/", "this format has no fractions")),
                    TERMS.faults.stream().skip(ALWAYS.size()))
            .toArray(Fault[]::new));

    /** The usual notation, less the two forms that Singular reads in a way of its own. */
    static final PolynomialSyntax EXPRESSIONS = new PolynomialSyntax(
            new Fault("1/1\\^", "systems differ on whether `2/3^2` means `(2/3)^2`, so it needs brackets"),
            new Fault("/1/1", "systems differ on whether `x/2/3` means `x/(2/3)`, so it needs brackets"));

    private final List<Fault> faults;

    private PolynomialSyntax(Fault... own) {
        this.faults = Stream.concat(ALWAYS.stream(), Stream.of(own)).toList();
    }

    /** The polynomial on one line. Every name in it must be one of these, or a worksheet would split {@code xy}. */
    String check(int line, String polynomial, Set<String> names) {
        String text = polynomial.replaceAll("\\s+", " ").strip();
        if (text.isEmpty()) {
            throw new Unconvertible(line, "A polynomial is missing.");
        }
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        String shape = tokens.stream().map(PolynomialSyntax::shape).collect(Collectors.joining());
        for (Fault fault : faults) {
            if (fault.shape.matcher(shape).find()) {
                throw refusal(line, text, fault.reason);
            }
        }
        int open = 0;
        for (String token : tokens) {
            open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (open < 0) {
                break;
            } else if (Characters.isName(token) && !names.contains(token)) {
                throw refusal(line, text, "`" + Excerpt.of(token) + "` is not a variable");
            }
        }
        if (open != 0) {
            throw refusal(line, text, "its brackets do not match");
        }
        return text;
    }

    private static String shape(String token) {
        char first = token.charAt(0);
        if (first >= '0' && first <= '9') {
            return "1";
        }
        return Characters.isName(token) ? "x" : "+-*/^()".contains(token) ? token.replace('-', '+') : "?";
    }

    private static Unconvertible refusal(int line, String text, String reason) {
        return new Unconvertible(line, "`" + Excerpt.of(text) + "` is not a polynomial: " + reason + ".");
    }
}
