package org.ncideal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.model.Section;

/** A Letterplace script that prints the reduced basis. Singular lists the largest variable first. */
final class SingularExport {
    /** Without a {@code degree}, the bound on words is this much more than twice the longest generator. */
    private static final int SPARE_LENGTH = 6;

    private static final Pattern POWER_OVER_INTEGER = Pattern.compile("\\b\\w++\\^\\d++(?=/\\d)");

    private SingularExport() {}

    static Exported write(Section section) {
        RenamedIdeal ideal = new RenamedIdeal(section, "Singular", RenamedIdeal.NEVER_RESERVED.asMatchPredicate());
        MonomialOrder order = ideal.algebra.order();
        // Singular's `wp` compares lengths before it breaks ties.
        ideal.refuse(
                order.tiesRight()
                        && IntStream.range(0, order.letters())
                                        .map(order::weight)
                                        .distinct()
                                        .count()
                                > 1,
                "`ties right` with different `weights`");
        int degree = section.header().degree();
        int longest = ideal.generators().stream()
                .flatMap(f -> f.words().stream())
                .mapToInt(Word::length)
                .max()
                .orElse(0);
        int lightest =
                IntStream.range(0, order.letters()).map(order::weight).min().orElseThrow();
        int length = Math.max(Math.max(2, longest), ideal.isBounded() ? degree / lightest : 2 * longest + SPARE_LENGTH);
        // Singular bounds the length of all words, generators included, while `degree` bounds the weighted degree of
        // ambiguities. Where the two differ, the script computes further and then drops what lies above the degree.
        boolean filter = ideal.isBounded() && (length != degree || !order.hasUnitWeights());
        ideal.refuse(
                filter && !section.ideal().isHomogeneous(),
                "`degree " + degree + "` for this inhomogeneous ideal: it bounds the length of every word instead");
        List<String> notes = new ArrayList<>(ideal.renamings());
        if (!ideal.isBounded()) {
            notes.add("Singular needs a bound on the length of words, and stops there without saying so. It is set to "
                    + length + ".");
        } else if (filter) {
            notes.add("Only the elements up to degree " + degree + " are printed.");
        }
        List<String> variables = new ArrayList<>(ideal.variables());
        Collections.reverse(variables);
        String field = Stream.concat(
                        Stream.of("" + ideal.algebra.field().characteristic()),
                        Stream.concat(ideal.parameters().stream(), ideal.numbers().stream()))
                .collect(Collectors.joining(", ", "(", ")"));
        String generators = bracketPowers(String.join(",\n  ", ideal.polynomials()));
        String script = ideal.comments("//", notes)
                + "LIB \"freegb.lib\";\n"
                + "ring ncBase = " + field + ", (" + String.join(", ", variables) + "), " + ordering(order) + ";\n"
                + ideal.minimalPolynomial()
                        .map(polynomial -> "minpoly = " + bracketPowers(polynomial) + ";\n")
                        .orElse("")
                + "ring ncFree = freeAlgebra(ncBase, " + length + ");\n"
                + "option(redSB);\noption(redTail);\n"
                + "ideal ncIdeal =\n  " + (generators.isEmpty() ? "0" : generators) + ";\n"
                + "ideal ncBasis = twostd(ncIdeal);\n"
                + (filter
                        ? "ncBasis = simplify(jet(ncBasis, " + degree + ", intvec("
                                + repeated(weights(order, -1), length) + ")), 2);\n"
                        : "")
                + "ncBasis;\nquit;\n";
        return new Exported(script, notes);
    }

    /** The scripts that version 0.1 exported lack some brackets, and are still read. */
    static String repaired(String script) {
        return script.startsWith("// " + RenamedIdeal.SIGNATURE) ? bracketPowers(script) : script;
    }

    /** Singular takes the {@code 2/3} of {@code q^2/3} as one number, and fails. It needs {@code (q^2)/3}. */
    private static String bracketPowers(String text) {
        return POWER_OVER_INTEGER.matcher(text).replaceAll("($0)");
    }

    private static String repeated(String list, int times) {
        return String.join(", ", Collections.nCopies(times, list));
    }

    private static String ordering(MonomialOrder order) {
        List<String> parts = new ArrayList<>();
        for (int block = order.block(order.letters() - 1); block > 0; block--) {
            parts.add("a(" + weights(order, block) + ")");
        }
        String graded = order.hasUnitWeights() ? "Dp" : "Wp(" + weights(order, -1) + ")";
        parts.add(order.tiesRight() ? graded.toLowerCase(Locale.ROOT) : graded);
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
    }

    /** The weights from the largest variable down, with zeros outside the block. Block -1 means all variables. */
    private static String weights(MonomialOrder order, int block) {
        return IntStream.iterate(order.letters() - 1, letter -> letter >= 0, letter -> letter - 1)
                .mapToObj(letter ->
                        Integer.toString(block < 0 || order.block(letter) == block ? order.weight(letter) : 0))
                .collect(Collectors.joining(", "));
    }
}
