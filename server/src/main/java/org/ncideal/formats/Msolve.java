package org.ncideal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ncideal.model.Section;

/**
 * The files of msolve and f4ncgb: lines of variables, each a block and the largest last; the characteristic; then
 * polynomials separated by commas.
 */
final class Msolve {
    private Msolve() {}

    static String read(String text) {
        List<String> lines = text.lines().toList();
        List<String> blocks = new ArrayList<>();
        int at = 0;
        for (; at < lines.size() && !lines.get(at).strip().matches("[0-9]+"); at++) {
            if (!lines.get(at).isBlank()) {
                blocks.add(String.join(
                        " < ", Draft.names(at + 1, lines.get(at).strip().replaceFirst(",$", ""))));
            }
        }
        if (blocks.isEmpty() || at == lines.size()) {
            throw new Unconvertible(
                    1, "An msolve file begins with a line of variables, then a line with the characteristic.");
        }
        Draft draft = new Draft();
        draft.field(at + 1, lines.get(at), List.of());
        draft.statement(1, "variables " + String.join(" << ", blocks));
        draft.statement(0, "\nideal I {");
        int line = at + 2;
        for (String polynomial :
                String.join("\n", lines.subList(at + 1, lines.size())).split(",", -1)) {
            if (!polynomial.isBlank()) {
                draft.entry(line + lineEnds(polynomial) - lineEnds(polynomial.stripLeading()), polynomial);
            }
            line += lineEnds(polynomial);
        }
        draft.statement(0, "}");
        return draft.finish();
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    static Exported write(Section section) {
        Target target = new Target(section, "msolve", name -> true);
        target.refuseParameters();
        target.refuseWeights();
        List<String> notes = new ArrayList<>(target.renamings());
        if (target.isBounded()) {
            notes.add("The format has no degree bound. Give the program the bound "
                    + section.header().degree() + " as an option.");
        }
        String variables = target.blocks().stream()
                .map(block -> String.join(",", block) + "\n")
                .collect(Collectors.joining());
        String polynomials =
                target.polynomials().stream().map(p -> p.replace(" ", "")).collect(Collectors.joining(",\n"));
        return new Exported(variables + target.algebra.field().characteristic() + "\n" + polynomials + "\n", notes);
    }
}
