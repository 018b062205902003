package org.ncideal.formats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.explanation.Explanation;
import org.ncideal.explanation.Passage;
import org.ncideal.explanation.Passages;
import org.ncideal.explanation.Style;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Derivation;
import org.ncideal.report.Report;
import org.ncideal.text.Labels;

/** Sets the proof of one equation, or that one thing exists: its lemmas, and then the calculation that uses them. */
record LatexProof(Worksheet worksheet, LatexPage page) {
    /** An aligned line cannot break, so a chain with a line of more signs than this is set as paragraphs. */
    private static final int ALIGNED_SIGNS = 60;

    /** The report is certified, and is about the page's ideal. */
    void write(Report report, Cancellation cancellation) {
        int start = page.out().length();
        try {
            Explanation explanation = Explanation.of(report, worksheet, cancellation);
            write(new Passages(explanation, Style.LATEX, page.lemmas().get(), cancellation));
            page.lemmas().addAndGet(explanation.lemmas());
        } catch (Stopped stopped) {
            page.out().setLength(start);
            Derivation certificate = report.proof();
            if (certificate == null || certificate.lastResort(this::steps).isEmpty()) {
                page.out().append(report.omission()).append('\n');
            }
        }
    }

    private void write(Passages passages) {
        List<Passage.Citation> unnamed = passages.assumptions().stream()
                .filter(one -> page.isNew(requireNonNull(one.label()), one.equation()))
                .toList();
        page.out().append(unnamed.isEmpty() ? "" : "We use:\n");
        unnamed.forEach(one -> page.assumption(requireNonNull(one.label()), one.equation()));
        passages.numbers().forEach(number -> {
            Passage lemma = passages.lemma(number);
            page.out().append("\n\\textbf{Lemma " + number + ".} " + LatexPage.math(lemma.statement()) + ".\n");
            passage(lemma);
        });
        List<Passage> conclusions = passages.conclusions();
        for (Passage conclusion : conclusions) {
            if (conclusions.size() > 1 || passages.numbers().findAny().isPresent() || !unnamed.isEmpty()) {
                page.out().append("\nNow " + LatexPage.math(conclusion.statement()) + ":\n");
            }
            passage(conclusion);
        }
    }

    private void passage(Passage passage) {
        passage.chains().forEach(this::chain);
        List<String> rule = passage.rule();
        for (int i = 0; i < rule.size(); i++) {
            page.out().append(i % 2 == 0 ? rule.get(i) : LatexPage.math(rule.get(i)));
        }
        page.out().append(rule.isEmpty() ? "" : "\n");
    }

    private void chain(Passage.Chain chain) {
        int longest = chain.steps().stream()
                .mapToInt(step -> signs(step.line()))
                .max()
                .orElse(0);
        if (longest > ALIGNED_SIGNS || signs(chain.first()) > ALIGNED_SIGNS) {
            page.formula(chain.first());
            chain.steps().forEach(step -> page.formula("{}= " + step.line(), reason(step)));
            page.out().append('\n');
            return;
        }
        boolean beside = signs(chain.first()) + longest <= ALIGNED_SIGNS;
        page.out().append("\\begin{align*}\n").append(beside ? chain.first() : "  &" + chain.first() + " \\\\");
        page.out()
                .append(chain.steps().stream()
                        .map(step ->
                                "  &= " + step.line() + (step.by() == null ? "" : " && \\text{" + reason(step) + "}"))
                        .collect(Collectors.joining(" \\\\\n", "\n", "\n\\end{align*}\n")));
    }

    /** About how wide a formula is, in letters. An operator between terms takes three. */
    private static int signs(String tex) {
        return tex.replaceAll("\\\\[a-z]+|[{}^_ ]", "")
                .replaceAll("[+-]", "...")
                .length();
    }

    private static String reason(Passage.Step step) {
        Passage.Citation by = step.by();
        return by == null
                ? ""
                : "by "
                        + (by.label() != null
                                ? "$" + by.label() + "$"
                                : "Lemma " + by.lemma() + (by.adjoint() ? "${}^{*}$" : ""));
    }

    /** For when the time is over: each step as it stands, as a sum of multiples of what it cites. */
    private StringBuilder steps(Proof proof, Cancellation cancellation) {
        Section section = page.section();
        Printer tex = page.tex();
        int generators = section.ideal().generators().size();
        List<String> labels = Stream.generate(Labels.fresh("L", worksheet.text()))
                .limit(proof.steps().size())
                .toList();
        IntFunction<String> names = i -> i < generators ? section.nameOf(i) : labels.get(i - generators);
        ModuleOrder order = proof.order(section.header().signatures());
        page.out().append("Let each label stand for its left side minus its right. Multiplying out shows:\n");
        for (int i = 0; i < labels.size(); i++) {
            cancellation.poll();
            Proof.Step step = proof.steps().get(i);
            page.formula(
                    (i < labels.size() - 1 ? tex.label(labels.get(i)) + " = " : "") + tex.polynomial(step.polynomial())
                            + " = " + tex.element(step.certificate(), order, names) + " = 0");
        }
        return page.out();
    }
}
