package org.ncideal.report;

import java.util.List;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.run.Stopped;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Header;

/** Why work has ended without an answer, whatever the question. */
public enum Obstacle {
    TIME,
    MEMORY,
    CANCELLED,
    /** The degree bound was reached. */
    DEGREE,
    /** An error hides part of the ideal or of the question. */
    ERROR,
    /** A bug. */
    FAILURE;

    public static final String OUT_OF_TIME = "The time ran out.";

    public static Obstacle of(Stopped stopped) {
        return switch (stopped.reason()) {
            case TIME, SIZE -> TIME;
            case MEMORY -> MEMORY;
            case CANCELLED -> CANCELLED;
        };
    }

    /** What happened, and what to try. */
    public String describe(Header header) {
        // Matrices have no order of their own to change.
        String order = header.matrices() ? "." : ", or try another order of the variables.";
        return switch (this) {
            case TIME -> OUT_OF_TIME + " Continue with more time" + order;
            case MEMORY -> "The memory ran out. Allow more" + order;
            case CANCELLED -> "The work was stopped.";
            case DEGREE ->
                header.degree() == Ideal.UNBOUNDED
                        ? "The search ended without an answer."
                        : "Ambiguities above degree " + header.degree()
                                + " were skipped. Raise `degree`, or remove it.";
            case ERROR -> "The ideal or the header has an error, which hides part of what this depends on.";
            case FAILURE -> "ncideal failed here; its log says how.";
        };
    }

    /** The quick fixes that could remove it. */
    public List<Mistake.Repair> repairs(Header header) {
        Statement degree = header.statements().get(Keyword.DEGREE);
        if (this != DEGREE || degree == null || !(degree.head().syntax() instanceof Syntax.DegreeLine line)) {
            return List.of();
        }
        int raised = header.degree() + Math.max(2, header.degree() / 4);
        Edit edit = new Edit(degree.head().locate(line.degree().span()), Integer.toString(raised));
        return List.of(new Mistake.Repair("Raise the degree to " + raised, List.of(edit)));
    }
}
