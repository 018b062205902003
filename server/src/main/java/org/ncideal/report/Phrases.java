package org.ncideal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Extent;
import org.ncideal.grammar.Span;
import org.ncideal.model.Header;
import org.ncideal.model.Limits;
import org.ncideal.model.Section;

/** The wording that diagnostics, hovers and the command line share. */
public final class Phrases {
    /** How many terms a message shows. */
    public static final int FEW = 8;

    private Phrases() {}

    public static String count(long number, String noun) {
        String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return Limits.count(number) + " " + (number == 1 ? noun : plural);
    }

    public static String brief(Polynomial polynomial) {
        return cut(polynomial, FEW);
    }

    public static String cut(Polynomial polynomial, int terms) {
        return withRest(
                Printer.factored(polynomial.algebra()).polynomial(polynomial, terms), polynomial.size() - terms, terms);
    }

    /** The element cites generators only. */
    public static String cut(ModuleElement element, Section section, int terms) {
        return cut(element, section.header().algebra(), section.order(), section::nameOf, terms);
    }

    public static String cut(
            ModuleElement element,
            Algebra algebra,
            Comparator<ModuleTerm> order,
            IntFunction<String> names,
            int terms) {
        return withRest(Printer.factored(algebra).element(element, order, names, terms), element.size() - terms, terms);
    }

    private static String withRest(String text, int rest, int terms) {
        // Single terms can be enormous too.
        return clip(text, 60 * terms) + moreTerms(rest);
    }

    private static String moreTerms(int rest) {
        return rest > 0 ? " + " + leftOut(rest, "term") : "";
    }

    /** What stands where some things of a kind are not shown. */
    public static String leftOut(long number, String noun) {
        return "… (" + count(number, "more " + noun) + ")";
    }

    /** The first place in the text where {@link #leftOut} stands. No formula has an ellipsis. */
    public static Optional<Span> firstCut(String text) {
        int start = text.indexOf("… (");
        return start < 0 ? Optional.empty() : Optional.of(new Span(start, text.indexOf(')', start) + 1));
    }

    /** As many terms as fit in about so many characters, and at least one. */
    public static String fit(Polynomial polynomial, int length) {
        Printer printer = Printer.factored(polynomial.algebra());
        int terms = 1;
        while (terms < polynomial.size()
                && printer.polynomial(polynomial, terms + 1).length() <= length) {
            terms++;
        }
        return clip(printer.polynomial(polynomial, terms), 2 * length) + moreTerms(polynomial.size() - terms);
    }

    /** It is cut after a space if one is near, or else between two factors, so that no part looks like a whole word. */
    public static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = IntStream.of(' ', '*')
                .map(separator -> text.lastIndexOf(separator, length - 1) + 1)
                .filter(place -> place > length / 2)
                .findFirst()
                .orElse(Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
        return text.substring(0, end) + leftOut(text.length() - end, "character");
    }

    public static String order(Algebra algebra) {
        return clip(Header.chain(algebra), 120);
    }

    public static String term(ModuleTerm term, Section section) {
        return new Printer(section.header().algebra()).term(term, section::nameOf);
    }

    public static String extent(Extent extent) {
        return switch (extent.status()) {
            case COMPLETE -> "complete";
            case EXACT_TO_DEGREE -> "exact to degree " + extent.degree();
            case PARTIAL -> "partial, to degree " + extent.degree();
        };
    }

    /** For an extent of the engine's. An ideal with an error has no complete or exact basis. */
    public static String extent(Extent extent, Section section) {
        return section.isDoubtful() ? "provisional (the ideal has an error)" : extent(shown(extent, section));
    }

    /** An extent of the engine's, in the degrees that a user knows. */
    public static Extent shown(Extent extent, Section section) {
        return extent.lowered(section.header().algebra().markerDegree());
    }

    /** Such as "the order `b << a`, with `weights a = 3`". */
    public static String orderAndWeights(Algebra algebra) {
        String heavy = weights(algebra).entrySet().stream()
                .filter(weight -> weight.getValue() > 1)
                .map(weight -> weight.getKey() + " = " + weight.getValue())
                .collect(Collectors.joining(", "));
        return "the order `" + order(algebra) + "`"
                + (heavy.isEmpty() ? "" : ", with `weights " + clip(heavy, 120) + "`");
    }

    public static Map<String, Integer> weights(Algebra algebra) {
        Map<String, Integer> weights = new LinkedHashMap<>();
        algebra.variables()
                .forEach(letter ->
                        weights.put(algebra.names().get(letter), algebra.order().weight(letter)));
        return weights;
    }

    /** A sentence for a view that has no code spans. */
    public static String plain(String sentence) {
        return sentence.replace("`", "");
    }

    public static String statistics(Statistics statistics) {
        return count(statistics.sPolynomials(), "S-polynomial") + " reduced, "
                + Limits.count(statistics.zeroReductions()) + " to zero";
    }

    public static String criteria(Statistics statistics, Statistics.Criterion... criteria) {
        return Arrays.stream(criteria)
                .map(criterion -> (criterion == Statistics.Criterion.F5
                                ? "F5"
                                : criterion.name().toLowerCase(Locale.ROOT))
                        + " " + Limits.count(statistics.discardedBy(criterion)))
                .collect(Collectors.joining(", "));
    }
}
