package org.ncideal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.RewritePath;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Code;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.text.Labels;
import org.ncideal.text.Wrapping;

/** A document with the assumptions, and each claim with its verdict, its proof and its conditions. */
public final class LatexExport {
    /** Longer certificates are set in steps. */
    private static final int TERMS = 60;

    private final Section section;
    private final Printer tex;
    private final StringBuilder out;

    private LatexExport(Section section, StringBuilder out) {
        this.section = section;
        this.tex = Printer.tex(section.header().algebra());
        this.out = out;
    }

    /** Once the token has fired, proofs are set step by step as they stand, which takes no computation. */
    public static String write(Section section, List<Report> claims, Cancellation cancellation) {
        LatexExport export = new LatexExport(section, new StringBuilder());
        export.assumptions();
        claims.forEach(claim -> export.whole(claim, cancellation));
        return """
                \\documentclass{article}
                \\usepackage{amsmath}
                \\allowdisplaybreaks
                \\setlength{\\parindent}{0pt}
                \\setlength{\\parskip}{1ex}
                \\begin{document}
                \\raggedright
                """ + export.out + "\n\\end{document}\n";
    }

    private void assumptions() {
        Algebra algebra = section.header().algebra();
        String variables = algebra.names().stream()
                .filter(name -> !name.endsWith("'") && !algebra.compounds().containsKey(name))
                .map(name -> "$" + tex.name(name) + "$")
                .collect(Collectors.joining(", "));
        out.append("\n\\paragraph{Assumptions.} Over $")
                .append(tex.field())
                .append("$, let ")
                .append(variables)
                .append(algebra.involution() ? ", with an involution ${}^{*}$," : "")
                .append(section.stated() == 0 ? " satisfy no relation.\n" : " satisfy:\n");
        IntStream.range(0, section.stated()).forEach(this::generator);
    }

    private void generator(int index) {
        formula(tex.name(section.nameOf(index)) + " = " + tex.polynomial(section.cited(index)) + " = 0");
    }

    private void whole(Report claim, Cancellation cancellation) {
        List<Report> parts = claim.parts().reports();
        if (!parts.isEmpty()
                || (claim.equation() == null
                        && claim.problems().stream().anyMatch(problem -> problem.code() == Code.UNDECIDED))) {
            out.append("\n\\paragraph{Claim")
                    .append(parts.isEmpty() ? " that something exists" : " in " + Phrases.count(parts.size(), "part"))
                    .append(".} It is ")
                    .append(claim.verdict())
                    .append(".\n");
        }
        for (int i = 0; i < Math.max(1, parts.size()); i++) {
            Report one = parts.isEmpty() ? claim : parts.get(i);
            String heading = parts.isEmpty() ? "Claim" : "Part " + (i + 1);
            Optional.ofNullable(one.equation())
                    .ifPresent(equation ->
                            new LatexExport(one.section(), out).claim(heading, equation, one, cancellation));
        }
    }

    /** The hypotheses of a claim, and the relations of the inverses that only it has. */
    private void ownAssumptions() {
        Section root = section.root();
        Set<String> known = IntStream.range(0, section == root ? 0 : root.stated())
                .mapToObj(root::numberOf)
                .collect(Collectors.toSet());
        int[] own = IntStream.range(0, section == root ? 0 : section.stated())
                .filter(i -> !known.contains(section.numberOf(i)))
                .toArray();
        if (own.length > 0) {
            out.append("If also\n");
            Arrays.stream(own).forEach(this::generator);
            out.append("\nthen ");
        }
    }

    /** Text-style mathematics, since that breaks over lines by itself. */
    private void formula(String formula) {
        out.append("\n\\hangindent=4em\\qquad $")
                .append(Wrapping.entry(formula, "").strip())
                .append("$\n");
    }

    private void claim(String heading, Report.Equation equation, Report report, Cancellation cancellation) {
        Polynomial polynomial = equation.left().minus(equation.right());
        boolean words = polynomial.size() == 2
                && polynomial.coefficient(0).plus(polynomial.coefficient(1)).isZero();
        int left = words && polynomial.leadingCoefficient().isNegative() ? 1 : 0;
        out.append("\n\\paragraph{").append(heading).append(".} ");
        ownAssumptions();
        out.append("$")
                .append(Wrapping.entry(words ? tex.word(polynomial.word(left)) : tex.polynomial(polynomial), "")
                        .strip())
                .append(equation.negated() ? " \\neq " : " = ")
                .append(words ? tex.word(polynomial.word(1 - left)) : "0")
                .append("$.\n\n")
                .append(
                        switch (report.verdict()) {
                            case PROVED -> "\\emph{Proof.} ";
                            case REFUTED -> "\\emph{This is false.} ";
                            default -> "\\emph{This is undecided.}\n";
                        });
        if (report.proof() != null) {
            proof(report.proof(), cancellation);
        } else if (report.value() != null) {
            out.append("In the free algebra modulo the assumptions, the difference has the nonzero normal form\n");
            formula(tex.polynomial(report.value()));
        }
        report.conditions()
                .sentences(new Conditions.Style(tex, formula -> "$" + formula + "$"))
                .forEach(sentence -> out.append('\n').append(sentence).append('\n'));
    }

    private void proof(Derivation found, Cancellation cancellation) {
        Theorem theorem = found.theorem();
        int start = out.length();
        try {
            Proof whole = Proof.of(theorem, cancellation);
            Optional<ModuleElement> direct = whole.expanded(Proof.EXPANDED_TERMS, cancellation);
            boolean brief =
                    direct.filter(certificate -> certificate.size() <= TERMS).isPresent();
            direct.flatMap(certificate ->
                            RewritePath.in(theorem.ideal(), theorem.polynomial(), certificate, cancellation))
                    .filter(path -> path.steps().size() <= 4 * TERMS)
                    .ifPresentOrElse(
                            this::chain,
                            () -> steps(
                                    whole.inlined(brief ? Integer.MAX_VALUE : TERMS / 10, cancellation), cancellation));
        } catch (Stopped stopped) {
            out.setLength(start);
            if (found.lastResort(this::steps).isEmpty()) {
                out.append(found.omission()).append('\n');
            }
        }
    }

    private StringBuilder steps(Proof proof, Cancellation cancellation) {
        int generators = section.ideal().generators().size();
        Supplier<String> fresh = Labels.fresh(
                "L",
                section.header().algebra().names() + " "
                        + IntStream.range(0, generators)
                                .mapToObj(section::nameOf)
                                .toList());
        List<String> labels = proof.steps().stream().map(step -> fresh.get()).toList();
        IntFunction<String> names = i -> i < generators ? section.nameOf(i) : labels.get(i - generators);
        ModuleOrder order = proof.order(section.header().signatures());
        out.append(labels.size() > 1 ? "Multiplying out shows, line by line:\n" : "Multiplying out shows:\n");
        for (int i = 0; i < labels.size(); i++) {
            cancellation.poll();
            Proof.Step step = proof.steps().get(i);
            formula((i < labels.size() - 1 ? tex.name(labels.get(i)) + " = " : "") + tex.polynomial(step.polynomial())
                    + " = " + tex.element(step.certificate(), order, names) + " = 0");
        }
        return out;
    }

    private void chain(RewritePath path) {
        out.append("\n\\begin{align*}\n").append(tex.word(path.words().get(0)));
        for (int i = 0; i < path.steps().size(); i++) {
            out.append(i == 0 ? "\n" : " \\\\\n")
                    .append("  &= ")
                    .append(tex.word(path.words().get(i + 1)))
                    .append(" && \\text{by } ")
                    .append(tex.name(section.nameOf(path.steps().get(i).index())));
        }
        out.append("\n\\end{align*}\n");
    }
}
