package org.ncideal.formats;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.Typeset;
import org.ncideal.report.Verdict;
import org.ncideal.text.Wrapping;

/** The LaTeX that has been written so far, and the ideal whose letters and generators come next. */
record LatexPage(Section section, StringBuilder out) {
    LatexPage about(Section other) {
        return new LatexPage(other, out);
    }

    Printer tex() {
        return Printer.tex(section.header().algebra());
    }

    Typeset typeset() {
        return new Typeset(section.header().algebra());
    }

    /** Text-style mathematics, since that breaks over lines by itself. */
    void formula(String formula) {
        out.append("\n\\hangindent=4em\\qquad $")
                .append(Wrapping.entry(formula, "").strip())
                .append("$\n");
    }

    void generator(int index) {
        formula(tex().label(section.nameOf(index)) + " = " + tex().polynomial(section.cited(index)) + " = 0");
    }

    /** The hypotheses of a claim, and the relations of the inverses that only it has. Returns whether there are any. */
    boolean ownAssumptions(String introduction) {
        Section root = section.root();
        Set<String> known = IntStream.range(0, section == root ? 0 : root.stated())
                .mapToObj(root::numberOf)
                .collect(Collectors.toSet());
        int[] own = IntStream.range(0, section == root ? 0 : section.stated())
                .filter(i -> !known.contains(section.numberOf(i)))
                .toArray();
        if (own.length > 0) {
            out.append(introduction).append('\n');
            Arrays.stream(own).forEach(this::generator);
        }
        return own.length > 0;
    }

    void verdict(Verdict verdict) {
        out.append(
                switch (verdict) {
                    case PROVED -> "\\emph{Proof.} ";
                    case REFUTED -> "\\emph{This is false.} ";
                    default -> "\\emph{This is undecided.}\n";
                });
    }

    void conditions(Report report) {
        report.conditions()
                .sentences(new Conditions.Style(tex(), formula -> "$" + formula + "$"))
                .forEach(sentence -> out.append('\n').append(sentence).append('\n'));
    }
}
