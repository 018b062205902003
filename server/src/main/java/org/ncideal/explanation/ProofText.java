package org.ncideal.explanation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Excerpt;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;

/**
 * An explanation as plain text. Square brackets mark what the next step replaces.
 *
 * <pre>
 * Proof of x = y.
 *     x*[1]
 *   = [x*a]*y   by right
 *   = y         by left
 * </pre>
 */
public final class ProofText {
    /** The reasons of a chain are aligned, unless a line is longer than this. */
    private static final int ALIGNED = 64;

    private final StringBuilder out = new StringBuilder();

    private ProofText() {}

    /** The statement as it is written, its answer with the grounds, and what the function makes of each part's proof. */
    public static String of(Report report, Function<Report, String> proof) {
        String head = report.statement().head().text();
        String statement = head;
        if (report.statement().head().syntax() instanceof Syntax.ClaimLine line) {
            Family family = line.family();
            statement = head.substring(0, line.sides().end())
                    + (family == null ? "" : " " + family.span().in(head));
        }
        StringBuilder text = new StringBuilder(Excerpt.onOneLine(statement) + "\n");
        report.answer(Polynomial::toString).ifPresent(value -> text.append("= " + value + "\n"));
        report.sentences().forEach(sentence -> text.append(Phrases.plain(sentence) + "\n"));
        Optional.ofNullable(report.evidence().refutation())
                .ifPresent(found ->
                        found.picture(ALIGNED).forEach(line -> text.append(("  " + line).stripTrailing() + "\n")));
        List<Report> parts = report.leaves();
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).certifies(report.verdict())) {
                String caption = parts.size() == 1
                        ? ""
                        : "Part " + (i + 1) + ", "
                                + Phrases.plain(report.parts().captions().get(i)) + ".\n";
                text.append("\n" + caption + proof.apply(parts.get(i)));
            }
        }
        return text.toString();
    }

    public static String of(Explanation explanation, Cancellation cancellation) {
        Passages passages = new Passages(explanation, Style.TEXT, 0, cancellation);
        ProofText text = new ProofText();
        text.assumptions(passages.assumptions());
        passages.numbers().forEach(number -> text.passage("Lemma " + number + ": ", passages.lemma(number)));
        passages.conclusions().forEach(conclusion -> text.passage("Proof of ", conclusion));
        return text.out.toString();
    }

    private void assumptions(List<Passage.Citation> used) {
        int width = used.stream().mapToInt(one -> name(one).length()).max().orElse(0);
        out.append(used.isEmpty() ? "" : "It uses:\n");
        used.forEach(one -> out.append("  " + padded(name(one) + ":", width + 2) + one.equation() + "\n"));
    }

    private void passage(String heading, Passage passage) {
        out.append(out.isEmpty() ? "" : "\n").append(heading + passage.statement() + ".\n");
        for (Passage.Chain chain : passage.chains()) {
            int width = chain.steps().stream()
                    .mapToInt(step -> step.line().length())
                    .filter(length -> length <= ALIGNED)
                    .max()
                    .orElse(0);
            out.append("    " + chain.first() + "\n");
            for (Passage.Step step : chain.steps()) {
                Passage.Citation by = step.by();
                out.append(
                        "  = " + (by == null ? step.line() : padded(step.line(), width) + "   by " + name(by)) + "\n");
            }
        }
        if (!passage.rule().isEmpty()) {
            out.append("  " + String.join("", passage.rule()) + "\n");
        }
    }

    private static String name(Passage.Citation citation) {
        return Objects.requireNonNullElse(
                citation.label(), (citation.adjoint() ? "the adjoint of " : "") + "Lemma " + citation.lemma());
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
