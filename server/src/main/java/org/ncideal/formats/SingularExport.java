package org.ncideal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.model.Section;

/** A Letterplace script that prints the reduced basis. Singular lists the largest variable first. */
final class SingularExport {
    private static final int SPARE_LENGTH = 6;

    private SingularExport() {}

    static Exported write(Section section) {
        Target target = new Target(section, "Singular", Target.NEVER_RESERVED.asMatchPredicate());
        MonomialOrder order = target.algebra.order();
        int degree = section.header().degree();
        int longest = target.generators().stream()
                .flatMap(f -> f.words().stream())
                .mapToInt(Word::length)
                .max()
                .orElse(0);
        int lightest =
                IntStream.range(0, order.letters()).map(order::weight).min().orElseThrow();
        int length =
                Math.max(Math.max(2, longest), target.isBounded() ? degree / lightest : 2 * longest + SPARE_LENGTH);
        // Singular bounds the length of all words, generators included, where we bound the degree of ambiguities.
        boolean filter = target.isBounded() && (length != degree || !order.hasUnitWeights());
        target.refuse(
                filter && !section.ideal().isHomogeneous(),
                "`degree " + degree + "` for this inhomogeneous ideal: it bounds the length of every word instead");
        List<String> notes = new ArrayList<>(target.renamings());
        if (!target.isBounded()) {
            notes.add("Singular needs a bound on the length of words, and stops there without saying so. It is set to "
                    + length + ".");
        } else if (filter) {
            notes.add("Only the elements up to degree " + degree + " are printed.");
        }
        List<String> variables = new ArrayList<>(target.variables());
        Collections.reverse(variables);
        String field = Stream.concat(
                        Stream.of("" + target.algebra.field().characteristic()), target.parameters().stream())
                .collect(Collectors.joining(", ", "(", ")"));
        String generators = String.join(",\n  ", target.polynomials());
        String script = target.comments("//", notes)
                + "LIB \"freegb.lib\";\n"
                + "ring ncBase = " + field + ", (" + String.join(", ", variables) + "), " + ordering(order) + ";\n"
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

    private static String repeated(String list, int times) {
        return String.join(", ", Collections.nCopies(times, list));
    }

    private static String ordering(MonomialOrder order) {
        List<String> parts = new ArrayList<>();
        for (int block = order.block(order.letters() - 1); block > 0; block--) {
            parts.add("a(" + weights(order, block) + ")");
        }
        parts.add(order.hasUnitWeights() ? "Dp" : "Wp(" + weights(order, -1) + ")");
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
    }

    /** From the largest variable down, with zeros outside the block unless that is -1. */
    private static String weights(MonomialOrder order, int block) {
        return IntStream.iterate(order.letters() - 1, letter -> letter >= 0, letter -> letter - 1)
                .mapToObj(letter ->
                        Integer.toString(block < 0 || order.block(letter) == block ? order.weight(letter) : 0))
                .collect(Collectors.joining(", "));
    }
}
