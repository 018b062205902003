package org.ncideal.formats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Section;

/**
 * The files of msolve and f4ncgb: lines of variables, each a block and the largest last; perhaps a line of weights; the characteristic; then polynomials separated by commas. What can be written follows the parser of f4ncgb 1.1.2.
 */
final class Msolve {
    private static final Pattern ENDS_IN_OPERATOR = Pattern.compile("[-+*]$");

    private static final Pattern WEIGHTS = Pattern.compile("w\\s+[^,\\s].*");
    private static final Pattern LONG_NUMBER = Pattern.compile("(?<!\\w)[0-9]{19,}");

    private Msolve() {}

    static Draft read(String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        List<String> variables = new ArrayList<>();
        List<Integer> blocks = new ArrayList<>();
        List<Integer> weights = List.of();
        int at = 0;
        for (; at < lines.size() && !lines.get(at).matches("[0-9]+"); at++) {
            String line = lines.get(at);
            if (line.isEmpty()) {
                continue;
            }
            if (!weights.isEmpty()) {
                throw new Unconvertible(at + 1, "After the line of weights comes the characteristic.");
            } else if (WEIGHTS.matcher(line).matches() && !variables.isEmpty()) {
                weights =
                        Draft.weights(at + 1, List.of(line.substring(1).strip().split("\\s+")), variables.size());
            } else {
                List<String> block = Draft.names(at + 1, line.replaceFirst(",$", ""));
                variables.addAll(block);
                blocks.addAll(Collections.nCopies(block.size(), at));
            }
        }
        if (variables.isEmpty() || at == lines.size()) {
            throw new Unconvertible(
                    1, "An msolve file begins with a line of variables, then a line with the characteristic.");
        }
        Draft draft = new Draft();
        draft.field(at + 1, lines.get(at), List.of());
        Ordering ordering =
                Ordering.byLength(variables, Ordering.First.SMALLEST).withBlocks(blocks);
        draft.variables(1, weights.isEmpty() ? ordering : ordering.withWeights(weights));
        draft.beginIdeal(at + 2, "ideal I");
        Set<String> names = new HashSet<>(variables);
        for (Entry entry : Entry.split(at + 2, String.join("\n", lines.subList(at + 1, lines.size())))) {
            refuseMissingComma(entry.line(), entry.text());
            draft.generator(entry.line(), PolynomialSyntax.TERMS.check(entry.line(), entry.text(), names));
        }
        draft.endIdeal();
        return draft;
    }

    /** f4ncgb stops reading at a line that ends without a comma, even if the next begins with a sign. */
    private static void refuseMissingComma(int line, String polynomial) {
        List<String> lines = polynomial.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size() - 1; i++) {
            if (!lines.get(i).isEmpty()
                    && !ENDS_IN_OPERATOR.matcher(lines.get(i)).find()) {
                throw new Unconvertible(
                        line + i,
                        "A comma is missing at the end of this line. If the polynomial goes on, end the line with its"
                                + " `+`, `-` or `*`.");
            }
        }
    }

    static Exported write(Section section) {
        // f4ncgb takes a first name of two characters only if a comma follows.
        boolean isLone = section.header().algebra().letters() == 1;
        RenamedIdeal ideal = new RenamedIdeal(section, "msolve", name -> !isLone || name.length() != 2);
        ideal.refuseParameters();
        ideal.refuseTiesRight();
        List<String> polynomials =
                ideal.polynomials().stream().map(f -> f.replace(" ", "")).toList();
        polynomials.stream()
                .flatMap(f -> LONG_NUMBER.matcher(f).results())
                .map(MatchResult::group)
                .forEach(number -> ideal.refuse(
                        number.length() > 19 || new BigInteger(number).bitLength() >= Long.SIZE,
                        "the number " + Excerpt.of(number) + ": f4ncgb reads coefficients below 2^63 only"));
        List<String> notes = new ArrayList<>(ideal.renamings());
        notes.add("f4ncgb stops after 10 iterations, unless `--maxiter` allows more.");
        if (ideal.isBounded()) {
            notes.add("The format has no degree bound. Give f4ncgb the option `--maxdeg "
                    + section.header().degree() + "`.");
        }
        String header =
                ideal.blocks().stream().map(block -> String.join(",", block)).collect(Collectors.joining(",\n"));
        MonomialOrder order = ideal.algebra.order();
        if (!order.hasUnitWeights()) {
            notes.add("The line of weights is read by f4ncgb 1.1.2, but not by its first versions.");
            header += IntStream.range(0, order.letters())
                    .mapToObj(letter -> " " + order.weight(letter))
                    .collect(Collectors.joining("", "\nw", ""));
        }
        return new Exported(
                header + "\n" + ideal.algebra.field().characteristic() + "\n"
                        + (polynomials.isEmpty() ? "0" : String.join(",\n", polynomials)) + "\n",
                notes);
    }
}
