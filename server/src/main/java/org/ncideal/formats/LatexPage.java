package org.ncideal.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.Typeset;
import org.ncideal.report.Verdict;
import org.ncideal.text.Wrapping;

/**
 * The LaTeX that has been written so far, and the ideal whose letters and generators come next.
 *
 * @param lemmas how many the page has
 * @param labels what each label was last said to stand for
 */
record LatexPage(Section section, StringBuilder out, AtomicInteger lemmas, Map<String, String> labels) {
    LatexPage(Section section) {
        this(section, new StringBuilder(), new AtomicInteger(), new HashMap<>());
    }

    LatexPage about(Section other) {
        return new LatexPage(other, out, lemmas, labels);
    }

    Printer tex() {
        return Printer.tex(section.header().algebra());
    }

    Typeset typeset() {
        return new Typeset(section.header().algebra());
    }

    /** Text-style mathematics, since that breaks over lines by itself. */
    static String math(String tex) {
        return "$" + Wrapping.entry(tex, "").strip() + "$";
    }

    /** On lines of its own. */
    void formula(String formula) {
        formula(formula, "");
    }

    void formula(String formula, String remark) {
        out.append("\n\\hangindent=4em\\qquad " + math(formula)
                + (remark.isEmpty() ? "" : "\\qquad\\mbox{" + remark + "}") + "\n");
    }

    /** Whether the page has not said yet that the label stands for the equation. */
    boolean isNew(String label, String equation) {
        return !equation.equals(labels.get(label));
    }

    void assumption(String label, String equation) {
        labels.put(label, equation);
        formula(label + "\\quad " + equation);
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
