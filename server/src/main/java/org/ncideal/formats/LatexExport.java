package org.ncideal.formats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.explanation.Passage;
import org.ncideal.explanation.Passages;
import org.ncideal.explanation.Style;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Arrow;
import org.ncideal.model.Header;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Abbreviations;
import org.ncideal.report.Report;

/** A document with the assumptions, and each claim with its verdict, its proof or counterexample, and its conditions. */
public final class LatexExport {
    private final Worksheet worksheet;
    private final LatexPage page;

    private LatexExport(Worksheet worksheet, LatexPage page) {
        this.worksheet = worksheet;
        this.page = page;
    }

    /** Once the token has fired, proofs are set step by step as they stand, which takes no computation. */
    public static String write(Worksheet worksheet, Section section, List<Report> claims, Cancellation cancellation) {
        LatexPage page = new LatexPage(section);
        LatexTheorem theorems = new LatexTheorem(worksheet, page);
        new LatexExport(worksheet, page).assumptions(theorems);
        claims.stream()
                .filter(claim -> claim.statement().head().syntax() instanceof Syntax.ClaimLine)
                .forEach(claim -> theorems.write(claim, cancellation));
        return """
                \\documentclass{article}
                \\usepackage{amsmath}
                \\allowdisplaybreaks
                \\setlength{\\parindent}{0pt}
                \\setlength{\\parskip}{1ex}
                \\begin{document}
                \\raggedright
                """ + page.out() + "\n\\end{document}\n";
    }

    private void assumptions(LatexTheorem theorems) {
        Section section = page.section();
        Header header = section.header();
        Algebra algebra = header.algebra();
        Markers markers = algebra.markers();
        Quiver quiver = algebra.order().quiver();
        Printer tex = page.tex();
        String variables = IntStream.range(0, algebra.letters())
                .filter(letter -> markers == null || !markers.letters().contains(letter))
                .filter(letter -> !algebra.names().get(letter).endsWith("'")
                        && !algebra.compounds().containsKey(algebra.names().get(letter)))
                .mapToObj(letter -> "$" + tex.name(algebra.names().get(letter))
                        + (header.matrices()
                                ? spaces(header.arrows().get(letter))
                                : quiver != null ? ends(quiver, letter) : "")
                        + "$")
                .collect(Collectors.joining(", "));
        page.out().append("\n\\paragraph{Assumptions.} ");
        if (header.matrices()) {
            page.out()
                    .append("Let " + variables + " be complex matrices"
                            + (header.isTyped() ? "" : ", square and of one size")
                            + ", with the conjugate transpose ${}^{*}$."
                            + (algebra.field().equals(Field.QQ)
                                    ? ""
                                    : " The coefficients lie in $" + tex.field() + "$.")
                            + "\n");
        } else if (quiver != null) {
            page.out()
                    .append("We work in the path algebra over $" + tex.field() + "$ with the arrows " + variables
                            + ". Paths compose from left to right, and $e_v$ is the trivial path at $v$.\n");
        } else {
            page.out()
                    .append("We work over $" + tex.field() + "$, with the noncommuting variables " + variables
                            + (algebra.involution() ? " and an involution ${}^{*}$" : "") + ".\n");
        }
        theorems.abbreviations(section.statement().span().start());
        IntPredicate oneSided = generator -> markers != null && markers.marks(section.cited(generator));
        relations("We assume:", oneSided.negate());
        if (markers != null) {
            page.out().append("\nEach claim is modulo a " + markers.side() + " ideal of that algebra.\n");
            relations("These generate it, so they are only multiplied from the " + markers.side() + ":", oneSided);
        }
    }

    private void relations(String heading, IntPredicate chosen) {
        Section section = page.section();
        // These are no longer than the file, so they are set even when the time is over.
        List<Passage.Citation> relations = Passages.generators(
                IntStream.range(0, section.stated()).filter(chosen),
                section,
                Abbreviations.at(section.statement().span().start(), worksheet, section),
                Style.LATEX,
                () -> {});
        page.out().append(relations.isEmpty() ? "" : "\n" + heading + "\n");
        relations.forEach(one -> page.assumption(requireNonNull(one.label()), one.equation()));
    }

    private String ends(Quiver quiver, int arrow) {
        return arrow(
                quiver.vertices().get(quiver.sources().get(arrow)),
                quiver.vertices().get(quiver.targets().get(arrow)));
    }

    private String spaces(@Nullable Arrow arrow) {
        return arrow == null ? "" : arrow(requireNonNull(arrow.domain()), requireNonNull(arrow.codomain()));
    }

    private String arrow(String from, String to) {
        return "\\colon " + page.tex().name(from) + " \\to " + page.tex().name(to);
    }
}
