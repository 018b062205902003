package org.ncideal.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.RewritePath;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.ArgumentText;
import org.ncideal.report.Deduction;
import org.ncideal.report.Derivation;
import org.ncideal.report.Report;
import org.ncideal.text.Labels;

/** Sets the proof of one equation, or that one thing exists. */
record LatexProof(Worksheet worksheet, LatexPage page) {
    /** Longer certificates are set in steps. */
    private static final int TERMS = 60;

    /** The report is certified, and is about the page's ideal. */
    void write(Report report, Cancellation cancellation) {
        Derivation certificate = report.proof();
        int start = page.out().length();
        try {
            if (certificate == null) {
                deduction(report, cancellation);
            } else {
                certificate(certificate.theorem(), cancellation);
            }
        } catch (Stopped stopped) {
            page.out().setLength(start);
            if (certificate == null) {
                page.out().append("The proof was checked, but the time ran out before it was written.\n");
            } else if (certificate.lastResort(this::steps).isEmpty()) {
                page.out().append(certificate.omission()).append('\n');
            }
        }
    }

    private void certificate(Theorem theorem, Cancellation cancellation) {
        Proof whole = Proof.of(theorem, cancellation);
        Optional<ModuleElement> direct = whole.expanded(Proof.EXPANDED_TERMS, cancellation);
        boolean brief =
                direct.filter(certificate -> certificate.size() <= TERMS).isPresent();
        direct.flatMap(certificate -> RewritePath.in(theorem.ideal(), theorem.polynomial(), certificate, cancellation))
                .filter(path -> path.steps().size() <= 4 * TERMS)
                .ifPresentOrElse(
                        this::chain,
                        () -> steps(whole.inlined(brief ? Integer.MAX_VALUE : TERMS / 10, cancellation), cancellation));
    }

    private Supplier<String> freshLabels() {
        Section section = page.section();
        return Labels.fresh(
                "L",
                section.header().algebra().names() + " "
                        + IntStream.range(0, section.ideal().generators().size())
                                .mapToObj(section::nameOf)
                                .toList());
    }

    private StringBuilder steps(Proof proof, Cancellation cancellation) {
        Section section = page.section();
        Printer tex = page.tex();
        int generators = section.ideal().generators().size();
        List<String> labels =
                Stream.generate(freshLabels()).limit(proof.steps().size()).toList();
        IntFunction<String> names = i -> i < generators ? section.nameOf(i) : labels.get(i - generators);
        ModuleOrder order = proof.order(section.header().signatures());
        page.out().append(labels.size() > 1 ? "Multiplying out shows, line by line:\n" : "Multiplying out shows:\n");
        for (int i = 0; i < labels.size(); i++) {
            cancellation.poll();
            Proof.Step step = proof.steps().get(i);
            page.formula(
                    (i < labels.size() - 1 ? tex.label(labels.get(i)) + " = " : "") + tex.polynomial(step.polynomial())
                            + " = " + tex.element(step.certificate(), order, names) + " = 0");
        }
        return page.out();
    }

    private void chain(RewritePath path) {
        Printer tex = page.tex();
        page.out().append("\n\\begin{align*}\n").append(tex.word(path.words().get(0)));
        for (int i = 0; i < path.steps().size(); i++) {
            page.out()
                    .append(i == 0 ? "\n" : " \\\\\n")
                    .append("  &= ")
                    .append(tex.word(path.words().get(i + 1)))
                    .append(" && \\text{by } ")
                    .append(tex.label(page.section().nameOf(path.steps().get(i).index())));
        }
        page.out().append("\n\\end{align*}\n");
    }

    private void deduction(Report report, Cancellation cancellation) {
        ArgumentText text = ArgumentText.of(report, worksheet, freshLabels(), cancellation);
        Printer tex = Printer.tex(text.algebra());
        if (!text.addedRelations().isEmpty()) {
            page.out().append("Every matrix has a Moore-Penrose inverse, so we may also use:\n");
            text.addedRelations()
                    .forEach((name, relation) ->
                            page.formula(tex.label(name) + " = " + tex.polynomial(relation) + " = 0"));
            page.out().append('\n');
        }
        page.out().append("Multiplying out shows, line by line:\n");
        for (ArgumentText.Line line : Stream.concat(text.lemmas().stream(), text.conclusions().stream())
                .toList()) {
            cancellation.poll();
            String label = line.label().isEmpty() ? "" : tex.label(line.label()) + " = ";
            String certificates = line.certificates().stream()
                    .map(certificate -> text.print(certificate, tex))
                    .collect(Collectors.joining(",\\quad "));
            Rule rule = line.fact().reason().rule().orElse(null);
            if (rule == null) {
                page.formula(label + tex.polynomial(line.fact().zero().polynomial()) + " = " + certificates + " = 0");
                continue;
            }
            page.formula(Deduction.tex(line.fact(), tex::polynomial, label));
            page.out()
                    .append(
                            rule == Rule.TRACE
                                    ? "\nHere the sum of squares is a sum of commutators"
                                            + (certificates.isEmpty() ? ".\n" : ", plus\n")
                                    : "\nHere the premise follows from\n");
            if (!certificates.isEmpty()) {
                page.formula(certificates);
            }
        }
    }
}
