package org.ncideal.explanation;

import java.util.List;
import java.util.Objects;
import org.ncideal.engine.run.Cancellation;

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
