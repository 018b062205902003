package org.ncideal.formats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.model.Arrow;
import org.ncideal.model.Header;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.text.Wrapping;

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
        LatexPage page = new LatexPage(section, new StringBuilder());
        LatexExport export = new LatexExport(worksheet, page);
        export.assumptions();
        LatexTheorem theorems = new LatexTheorem(worksheet, page);
        for (Report claim : claims) {
            if (LatexTheorem.suits(claim)) {
                theorems.write(claim, cancellation);
            } else {
                export.equations(claim, cancellation);
            }
        }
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

    private void assumptions() {
        Section section = page.section();
        Header header = section.header();
        Algebra algebra = header.algebra();
        Printer tex = page.tex();
        String variables = IntStream.range(0, algebra.letters())
                .filter(letter -> !algebra.names().get(letter).endsWith("'")
                        && !algebra.compounds().containsKey(algebra.names().get(letter)))
                .mapToObj(letter -> "$" + tex.name(algebra.names().get(letter))
                        + (header.matrices() ? spaces(header.arrows().get(letter)) : "") + "$")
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
                            + (section.stated() == 0 ? "\n" : " They satisfy:\n"));
        } else {
            page.out()
                    .append("Over $" + tex.field() + "$, let " + variables
                            + (algebra.involution() ? ", with an involution ${}^{*}$," : "")
                            + (section.stated() == 0 ? " satisfy no relation.\n" : " satisfy:\n"));
        }
        IntStream.range(0, section.stated()).forEach(page::generator);
    }

    private String spaces(@Nullable Arrow arrow) {
        return arrow == null
                ? ""
                : "\\colon " + page.tex().name(requireNonNull(arrow.domain())) + " \\to "
                        + page.tex().name(requireNonNull(arrow.codomain()));
    }

    /** A claim as the equations that it stands for. */
    private void equations(Report claim, Cancellation cancellation) {
        List<Report> parts = claim.parts().reports();
        if (!parts.isEmpty()) {
            page.out()
                    .append("\n\\paragraph{Claim in " + Phrases.count(parts.size(), "part") + ".} It is "
                            + claim.verdict() + ".\n");
        }
        for (int i = 0; i < Math.max(1, parts.size()); i++) {
            Report one = parts.isEmpty() ? claim : parts.get(i);
            String heading = parts.isEmpty() ? "Claim" : "Part " + (i + 1);
            Optional.ofNullable(one.equation())
                    .ifPresent(equation -> equation(page.about(one.section()), heading, equation, one, cancellation));
        }
    }

    private void equation(
            LatexPage local, String heading, Report.Equation equation, Report report, Cancellation cancellation) {
        StringBuilder out = local.out();
        Printer tex = local.tex();
        Polynomial polynomial = equation.left().minus(equation.right());
        boolean words = polynomial.size() == 2
                && polynomial.coefficient(0).plus(polynomial.coefficient(1)).isZero();
        int left = words && polynomial.leadingCoefficient().isNegative() ? 1 : 0;
        out.append("\n\\paragraph{").append(heading).append(".} ");
        if (local.ownAssumptions("If also")) {
            out.append("\nthen ");
        }
        out.append("$")
                .append(Wrapping.entry(words ? tex.word(polynomial.word(left)) : tex.polynomial(polynomial), "")
                        .strip())
                .append(equation.negated() ? " \\neq " : " = ")
                .append(words ? tex.word(polynomial.word(1 - left)) : "0")
                .append("$.\n\n");
        local.verdict(report.verdict());
        if (report.isCertified()) {
            new LatexProof(worksheet, local).write(report, cancellation);
        } else if (report.value() != null) {
            out.append("In the free algebra modulo the assumptions, the difference has the nonzero normal form\n");
            local.formula(tex.polynomial(report.value()));
        }
        local.conditions(report);
    }
}
