package org.ncideal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;
import org.ncideal.text.Wrapping;

/** Results as worksheet text, which the editor inserts and the command line prints. All of it passes the check. */
public final class Blocks {
    /** A longer proof is written in steps. */
    private static final int READABLE_TERMS = 40;
    /** A lemma with no more terms than this is written out where it is used. */
    private static final int TRIVIAL_TERMS = 6;

    private Blocks() {}

    public static String basisHead(Extent extent) {
        return extent.isComplete() ? "basis {\n" : "basis degree " + extent.degree() + " {\n";
    }

    public static String entry(Polynomial polynomial) {
        return Wrapping.entry(polynomial.toString(), "  ");
    }

    public static String entry(ModuleElement syzygy, Section section, ModuleOrder order) {
        return Wrapping.entry(new Printer(section.header().algebra()).element(syzygy, order, section::nameOf), "  ");
    }

    public static String basis(List<Polynomial> elements, Extent extent, Cancellation cancellation) {
        StringBuilder text = new StringBuilder(basisHead(extent));
        for (Polynomial element : elements) {
            cancellation.poll();
            text.append(entry(element));
        }
        return text.append("}\n").toString();
    }

    public static String syzygies(List<SignatureBasis.Entry> syzygies, Section section, Cancellation cancellation) {
        ModuleOrder order = section.order();
        return syzygies.stream()
                .map(syzygy -> entry(syzygy.cofactors(cancellation), section, order))
                .collect(Collectors.joining("", "syzygies {\n", "}\n"));
    }

    /** Labelled claims, each with its signature in a comment. */
    public static String signatureBasis(
            List<SignatureBasis.Entry> elements, Section section, Supplier<String> labels, Cancellation cancellation) {
        Printer printer = new Printer(section.header().algebra());
        ModuleOrder order = section.order();
        StringBuilder text = new StringBuilder();
        for (SignatureBasis.Entry element : elements) {
            String claim = claim(
                    labels.get(),
                    section,
                    element.polynomial(),
                    printer.element(element.cofactors(cancellation), order, section::nameOf));
            text.append(claim, 0, claim.length() - 1)
                    .append("  # signature ")
                    .append(Phrases.term(element.signature(), section))
                    .append('\n');
        }
        return text.toString();
    }

    private static String claim(String label, Section section, Polynomial polynomial, String certificate) {
        return Wrapping.entry(
                "claim " + label + ": " + hypotheses(section) + polynomial + " = 0 using " + certificate, "");
    }

    /** What stands before the equation of a claim that is about this section. They keep their numbers. */
    public static String hypotheses(Section section) {
        List<String> named = section.namedInHypotheses();
        return section.hypotheses().isEmpty()
                ? ""
                : section.hypotheses().stream()
                        .map(hypothesis -> hypothesis + " = 0")
                        .collect(Collectors.joining(
                                ", ", named.isEmpty() ? "" : "exists " + String.join(", ", named) + ": ", " => "));
    }

    /** The claims that go above a claim, and the certificate that goes after its {@code using}. */
    public record Written(String lemmas, String certificate) {
        /** The lemmas, and the equation as a claim with its certificate. */
        public String claim(Report.Equation equation) {
            return claim(equation.toString());
        }

        /** The same for any statement, with its hypotheses. */
        public String claim(String equation) {
            return lemmas + Wrapping.entry("claim " + equation + " using " + certificate, "");
        }
    }

    public static Written proof(Theorem theorem, Section section, Supplier<String> labels, Cancellation cancellation) {
        Printer printer = new Printer(section.header().algebra());
        Proof whole = Proof.of(theorem, cancellation);
        Optional<ModuleElement> direct =
                whole.expanded(Proof.EXPANDED_TERMS, cancellation).filter(c -> c.size() <= READABLE_TERMS);
        if (direct.isPresent()) {
            return new Written("", printer.element(direct.get(), section.order(), section::nameOf));
        }
        return steps(whole.inlined(TRIVIAL_TERMS, cancellation), section, labels, cancellation);
    }

    /** Each step as it stands. This multiplies nothing out, so it serves when the time is over. */
    public static Written steps(Proof proof, Section section, Supplier<String> labels, Cancellation cancellation) {
        Printer printer = new Printer(section.header().algebra());
        ModuleOrder order = proof.order(section.header().signatures());
        int generators = section.ideal().generators().size();
        List<String> names = new ArrayList<>();
        StringBuilder lemmas = new StringBuilder();
        for (Proof.Step step : proof.steps()) {
            cancellation.poll();
            String certificate = printer.element(
                    step.certificate(), order, i -> i < generators ? section.nameOf(i) : names.get(i - generators));
            if (names.size() == proof.steps().size() - 1) {
                return new Written(lemmas.toString(), certificate);
            }
            names.add(labels.get());
            lemmas.append(claim(names.get(names.size() - 1), section, step.polynomial(), certificate));
        }
        throw new IllegalStateException("a proof has at least one step");
    }
}
