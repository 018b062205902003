package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.driver.Results;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Statistics.Criterion;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Page;
import org.ncideal.report.Phrases;

/** The hover on {@code ideal}: both bases, the quotient, and what the criteria saved. */
final class IdealHover {
    private static final int ELEMENTS = 6;
    private static final int FACT_LENGTH = 200;

    private IdealHover() {}

    static void describe(Results results, HoverPage hover) {
        Page page = hover.text;
        Section section = results.section();
        Basis basis = results.basis();
        page.say("**Reduced basis**: "
                + (basis == null
                        ? "not known yet"
                        : Phrases.count(basis.shown().size(), "element") + ", "
                                + Phrases.extent(basis.extent(), section)));
        List<String> conditions =
                results.basisConditions().under(results.contradiction()).sentences();
        hover.sentences(conditions);
        QuotientFacts.of(results).ifPresent(quotient -> {
            if (hover.panel) {
                page.say("**Quotient**: " + quotient.brief());
            } else {
                page.list(
                        "**Quotient**",
                        quotient.facts().entrySet().stream()
                                .map(fact -> fact.getKey() + ": " + Phrases.clip(fact.getValue(), FACT_LENGTH))
                                .toList());
                quotient.conditions().forEach(page::say);
            }
        });
        SignatureBasis signatures = results.signatures();
        if (signatures == null) {
            page.say("**Signature basis**: not known yet");
        } else {
            signatures(signatures, section, hover);
        }
        hover.link("Show the bases and the quotient", "");
    }

    private static void signatures(SignatureBasis basis, Section section, HoverPage hover) {
        Page page = hover.text;
        List<SignatureBasis.Entry> elements = basis.elements();
        List<String> lines = new ArrayList<>();
        elements.stream()
                .limit(ELEMENTS)
                .forEach(e -> lines.add(Phrases.term(e.signature(), section) + ": " + Phrases.cut(e.polynomial(), 4)));
        if (elements.size() > ELEMENTS) {
            lines.add(Phrases.leftOut(elements.size() - ELEMENTS, "element"));
        }
        String caption = "**Signature basis** under `" + basis.order().kind() + "`: "
                + Phrases.count(elements.size(), "element") + " and "
                + Phrases.count(basis.syzygies().size(), "syzygy") + ", " + Phrases.extent(basis.extent(), section);
        if (hover.panel) {
            page.say(caption);
        } else {
            page.list(caption, lines);
            remarks(basis, section).forEach(page::say);
        }
        page.say(Phrases.statistics(basis.statistics()) + ". Pairs saved by each criterion: "
                + Phrases.criteria(
                        basis.statistics(), Criterion.SYZYGY, Criterion.F5, Criterion.SINGULAR, Criterion.COVER)
                + ".");
    }

    /** What the signature basis rests on, and which order it is in. */
    static List<String> remarks(SignatureBasis basis, Section section) {
        List<String> remarks = new ArrayList<>(
                Conditions.assuming(section, basis.assumedNonzero()).sentences());
        if (!section.header().algebra().order().isGraded()) {
            remarks.add(
                    "An elimination order has no fair module order, so the signatures use the degree order on the same variables.");
        }
        return remarks;
    }
}
