package org.ncideal.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;
import org.ncideal.text.Wrapping;

/** Results as worksheet text, which the editor inserts and the command line prints. All of it passes the check. */
public final class Blocks {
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

    /**
     * The claims that go above a claim, and the certificate that goes after its {@code using}.
     *
     * @param terms in all their certificates
     */
    public record Written(String lemmas, String certificate, long terms) {
        /** The lemmas, and a statement as a claim with the certificate. */
        public String claim(String statement) {
            return lemmas + Wrapping.entry("claim " + statement + " using " + certificate, "");
        }
    }
}
