package org.ncideal.formats;

import static org.ncideal.formats.LatexPage.math;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Parts;
import org.ncideal.report.Refutation;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/** Sets a claim as it is written, with its hypotheses, and then its proof or its counterexample. */
final class LatexTheorem {
    private final Worksheet worksheet;
    private final LatexPage page;

    /** The abbreviations before this offset have been set. */
    private int defined;

    LatexTheorem(Worksheet worksheet, LatexPage page) {
        this.worksheet = worksheet;
        this.page = page;
    }

    void write(Report claim, Cancellation cancellation) {
        StringBuilder out = page.out();
        Syntax.ClaimLine line = (Syntax.ClaimLine) claim.statement().head().syntax();
        abbreviations(claim.statement().head().start());
        out.append("\n\\paragraph{")
                .append(claim.verdict() == Verdict.PROVED ? "Theorem" : "Claim")
                .append(".} ");
        Optional.ofNullable(line.family())
                .ifPresent(family -> out.append("Let " + math(page.typeset().family(family)) + ". "));
        Syntax.Side first = line.hypotheses();
        String second = side(line.conclusions());
        out.append(
                        first == null
                                ? "We have " + second
                                : line.bothWays()
                                        ? "We have " + side(first) + " if and only if " + second
                                        : "If " + side(first) + ", then " + second)
                .append(".\n\n");
        page.verdict(claim.verdict());
        Refutation refutation = claim.evidence().refutation();
        if (refutation != null) {
            counterexample(claim, refutation);
        } else if (claim.verdict() == Verdict.PROVED || claim.verdict() == Verdict.REFUTED) {
            proofs(claim, cancellation);
        }
        page.about(claim.section()).conditions(claim);
    }

    /** Defines those that stand before the offset. */
    void abbreviations(int end) {
        for (Statement statement : worksheet.tree().statements()) {
            int start = statement.head().start();
            if (start >= defined && start < end && statement.head().syntax() instanceof Syntax.LetLine let) {
                Family family = let.family();
                page.out()
                        .append("\nLet "
                                + math(page.typeset().expr(let.name()) + " = "
                                        + page.typeset().expr(let.value()))
                                + (family == null
                                        ? ""
                                        : " for " + math(page.typeset().family(family))) + ".\n");
            }
        }
        defined = Math.max(defined, end);
    }

    private String side(Syntax.Side side) {
        List<String> names = side.witnesses().stream()
                .map(name -> math(page.typeset().expr(name)))
                .toList();
        return (names.isEmpty() ? "" : "for some " + String.join(", ", names) + ": ")
                + side.statements().stream()
                        .map(statement -> math(page.typeset().statement(statement)))
                        .collect(Collectors.joining(" and "));
    }

    private void counterexample(Report claim, Refutation refutation) {
        page.out().append("Take\n");
        page.formula(refutation.matrices().stream()
                .map(MatrixCode::equation)
                .collect(Collectors.joining(",\\allowbreak\\quad ")));
        List<Report> parts = claim.parts().reports();
        String place = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).evidence().refutation() != null)
                .mapToObj(i -> place(claim, i))
                .findFirst()
                .orElse("");
        page.out()
                .append("\n" + place + "Then all that is assumed holds, but "
                        + (claim.verdict() == Verdict.PROVED ? "the two sides differ" : "the conclusion does not")
                        + (refutation.otherSides().isEmpty() ? ".\n" : ":\n"));
        refutation.otherSides().forEach(side -> page.formula(MatrixCode.equation(side)));
    }

    /** The member and the direction of a part. Names of indices are text from the file, so they are set as names. */
    private String place(Report claim, int part) {
        String place = Parts.place(claim.parts().captions().get(part));
        String direction = place.replaceFirst("^.*?(from \\w+ to \\w+)?$", "$1");
        String member = place.substring(0, place.length() - direction.length()).replaceFirst("^for (.*?)(, )?$", "$1");
        String members = Stream.of(member.split(", "))
                .filter(one -> !one.isEmpty())
                .map(one -> math(page.typeset().of(one)))
                .collect(Collectors.joining(", "));
        String words = (members.isEmpty() ? "" : "for " + members)
                + (members.isEmpty() || direction.isEmpty() ? "" : ", ")
                + direction;
        return words.isEmpty() ? "" : "\\emph{" + Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".} ";
    }

    private void proofs(Report claim, Cancellation cancellation) {
        List<Report> parts = claim.leaves();
        for (int i = 0; i < parts.size(); i++) {
            Report part = parts.get(i);
            LatexPage local = page.about(part.section());
            if (part.certifies(claim.verdict())) {
                page.out().append(parts.size() == 1 ? "" : "\n\n\\emph{Part " + (i + 1) + ".} " + place(claim, i));
                part.evidence()
                        .witnesses()
                        .forEach(witness -> page.out()
                                .append("Take "
                                        + math(witness.tex() + " = "
                                                + witness.value()
                                                        .tex(entry -> Printer.tex(entry.algebra())
                                                                .polynomial(entry)))
                                        + ". "));
                new LatexProof(worksheet, local).write(part, cancellation);
            } else if (part.value() != null && part.verdict() == claim.verdict()) {
                boolean paths = part.section().header().algebra().order().quiver() != null;
                page.out()
                        .append("\nIn the " + (paths ? "path" : "free")
                                + " algebra modulo the assumptions, one difference has the nonzero normal form\n");
                page.formula(local.tex().polynomial(part.value()));
            }
        }
    }
}
