package org.ncideal.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Span;

/** Ends the reading of one piece. */
public final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Problem problem;

    /** Whether the message names the indices of a family. */
    private boolean placed;

    /** Without a problem, the piece uses something whose own error has been reported. */
    Invalid(@Nullable Problem problem) {
        super(problem == null ? "It uses a definition that has an error." : problem.message(), null, false, false);
        this.problem = problem;
    }

    public Invalid(Code code, Span span, String message) {
        this(new Problem(code, span, message));
    }

    Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }

    boolean isLimit() {
        return problem != null && problem.code() == Code.LIMIT;
    }

    /** The same error in the member of a family, such as {@code i = 2}. The innermost family has named them all. */
    Invalid at(String place) {
        if (problem == null || placed || place.isEmpty()) {
            return this;
        }
        Invalid inMember = new Invalid(new Problem(
                problem.code(), problem.span(), "For " + place + ": " + problem.message(), problem.repairs()));
        inMember.placed = true;
        return inMember;
    }
}
