package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ncideal.engine.proof.Proof;
import org.ncideal.model.Section;
import org.ncideal.report.Derivation;
import org.ncideal.report.Existential;
import org.ncideal.report.Listing;
import org.ncideal.report.Parts;
import org.ncideal.report.Phrases;
import org.ncideal.report.Refutation;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/**
 * The hover on a question: its report, with the proof if it has one.
 *
 * <pre>
 * claim x^2*y = 0   →   Proved. ...  Signature: f1*y  Cofactors: -f1*y + x*@2 - f3  Assumptions used: f1, @2, f3
 * </pre>
 */
record AnswerHover(Section section, HoverPage page) {
    private static final int LONGEST = 4_000;
    private static final int FEW_LINES = 4;

    /** The characters that fit a hover's line. */
    private static final int WIDTH = 60;

    /**
     * The answer and its conditions.
     *
     * @param said whether the editor shows a diagnostic here that has the verdict already
     */
    void answer(Report report, boolean said) {
        Optional<String> value = report.answer(page::cut);
        value.ifPresent(text -> page.text.show(
                report.display() == Report.Display.NORMAL_FORM ? "Normal form (" + report.verdict() + ")" : "Equal to",
                Phrases.clip(text, page.panel ? LONGEST / 10 : LONGEST)));
        if (value.isEmpty() && !said) {
            page.text.say("**" + report.verdict().heading() + ".** " + report.grounds());
        }
        Listing listing = report.evidence().listing();
        if (listing != null) {
            list(listing);
        }
        Refutation refutation = report.evidence().refutation();
        if (refutation != null) {
            page.text.picture(refutation.picture(WIDTH));
        }
        if (!said) {
            page.sentences(report.conditions().sentences());
        }
        if (report.leaves().stream().anyMatch(part -> part.certifies(report.verdict()))) {
            page.link("Show the proof", "");
        } else if (value.isPresent() || listing != null || refutation != null || report.value() != null) {
            page.link(value.isPresent() ? "Show all in the panel" : "Show in the panel", "");
        }
    }

    private void list(Listing listing) {
        List<String> lines = listing.lines(page::cut);
        int most = page.panel && listing.table().isEmpty() ? FEW_LINES : Hovers.TERMS;
        List<String> shown = new ArrayList<>(lines.subList(0, Math.min(most, lines.size())));
        if (shown.size() < lines.size()) {
            shown.add(Phrases.leftOut(lines.size() - shown.size(), "line"));
        }
        if (!listing.table().isEmpty()) {
            page.text.picture(shown);
        } else if (!shown.isEmpty()) {
            page.text.list(listing.heading(), shown);
        }
    }

    /** How it was proved. The equations of a claim are left out where the hover shows some already. */
    void details(Report report, boolean withEquations) {
        Optional.ofNullable(report.proof()).ifPresent(this::proof);
        if (!page.panel) {
            ruleSteps(report);
        }
        if (withEquations) {
            parts(report.parts());
        }
    }

    /** What each use of a rule shows. */
    private void ruleSteps(Report report) {
        List<String> steps = report.deductions().stream()
                .flatMap(deduction -> deduction.ruleSteps().stream())
                .map(step -> Phrases.brief(step.zero().polynomial()) + " = 0  # "
                        + step.reason().rule().orElseThrow())
                .distinct()
                .limit(Phrases.FEW)
                .toList();
        if (!steps.isEmpty() && report.verdict() == Verdict.PROVED) {
            page.text.list("The rules give", steps);
        }
    }

    /** Each equation of a claim with its own verdict. */
    private void parts(Parts parts) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(parts.reports().size(), page.panel ? FEW_LINES : Hovers.TERMS); i++) {
            Report part = parts.reports().get(i);
            Report.Equation equation = part.equation();
            Existential existential = part.evidence().existential();
            String said = existential != null
                    ? existential.conclusion().title(part.statement().head())
                    : equation == null
                            ? null
                            : Phrases.fit(equation.left(), WIDTH) + (equation.negated() ? " != 0" : " = 0");
            if (said != null && part.display() == Report.Display.VERDICT) {
                String place = Parts.place(parts.captions().get(i));
                lines.add(said + "  # " + part.verdict() + (place.isEmpty() ? "" : ", " + place));
            }
        }
        if (!lines.isEmpty()) {
            page.text.list(
                    "Stands for " + Phrases.count(parts.reports().size(), "equation")
                            + (lines.size() < parts.reports().size() ? ", first" : ""),
                    lines);
        }
    }

    private void proof(Derivation proof) {
        SortedSet<Integer> assumptions = new TreeSet<>(proof.assumptions());
        page.briefly(
                "The proof has " + Phrases.count(proof.steps(), "step")
                        + ", and takes too long to write out for a hover.",
                token -> Proof.of(proof.theorem(), token)
                        .expanded(Proof.EXPANDED_TERMS, token)
                        .ifPresentOrElse(
                                certificate -> {
                                    assumptions.retainAll(certificate.indexes());
                                    page.representation(certificate, section);
                                },
                                () -> page.text.say("The proof has "
                                        + Phrases.count(proof.steps(), "step")
                                        + ", and is too long to write out in one.")));
        String names =
                assumptions.stream().limit(Hovers.TERMS).map(section::nameOf).collect(Collectors.joining(", "));
        page.text.show(
                "Assumptions used",
                assumptions.isEmpty()
                        ? "none"
                        : names + (assumptions.size() > Hovers.TERMS ? ", … (" + assumptions.size() + " in all)" : ""));
    }
}
