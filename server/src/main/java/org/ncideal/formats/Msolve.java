package org.ncideal.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ncideal.model.Section;

/**
 * The files of msolve and f4ncgb: lines of variables, each a block and the largest last; the characteristic; then
 * polynomials separated by commas.
 */
final class Msolve {
    private static final Pattern ENDS_IN_OPERATOR = Pattern.compile("[-+*]$");

    private Msolve() {}

    static Draft read(String text) {
        List<String> lines = text.lines().toList();
        List<String> blocks = new ArrayList<>();
        Set<String> variables = new HashSet<>();
        int at = 0;
        for (; at < lines.size() && !lines.get(at).strip().matches("[0-9]+"); at++) {
            if (!lines.get(at).isBlank()) {
                List<String> block = Draft.names(at + 1, lines.get(at).strip().replaceFirst(",$", ""));
                blocks.add(String.join(" < ", block));
                variables.addAll(block);
            }
        }
        if (blocks.isEmpty() || at == lines.size()) {
            throw new Unconvertible(
                    1, "An msolve file begins with a line of variables, then a line with the characteristic.");
        }
        Draft draft = new Draft();
        draft.field(at + 1, lines.get(at), List.of());
        draft.statement(1, "variables " + String.join(" << ", blocks));
        int line = at + 2;
        draft.beginIdeal(line, "ideal I");
        for (String polynomial :
                String.join("\n", lines.subList(at + 1, lines.size())).split(",", -1)) {
            if (!polynomial.isBlank()) {
                int first = line + lineEnds(polynomial) - lineEnds(polynomial.stripLeading());
                refuseMissingComma(first, polynomial.strip());
                draft.generator(first, PolynomialSyntax.TERMS.check(first, polynomial, variables));
            }
            line += lineEnds(polynomial);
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

    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    static Exported write(Section section) {
        RenamedIdeal ideal = new RenamedIdeal(section, "msolve", name -> true);
        ideal.refuseParameters();
        ideal.refuseWeights();
        ideal.refuseTiesRight();
        List<String> notes = new ArrayList<>(ideal.renamings());
        if (ideal.isBounded()) {
            notes.add("The format has no degree bound. Give the program the bound "
                    + section.header().degree() + " as an option.");
        }
        String variables = ideal.blocks().stream()
                .map(block -> String.join(",", block) + "\n")
                .collect(Collectors.joining());
        String polynomials =
                ideal.polynomials().stream().map(p -> p.replace(" ", "")).collect(Collectors.joining(",\n"));
        return new Exported(variables + ideal.algebra.field().characteristic() + "\n" + polynomials + "\n", notes);
    }
}
