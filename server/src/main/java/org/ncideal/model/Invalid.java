package org.ncideal.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Span;

/** Ends the reading of one piece. */
public final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Problem problem;

    /** Without a problem, the piece uses something whose own error has been reported. */
    Invalid(@Nullable Problem problem) {
        super(problem == null ? "It uses a definition that has an error." : problem.message(), null, false, false);
        this.problem = problem;
    }

    Invalid(Code code, Span span, String message) {
        this(new Problem(code, span, message));
    }

    Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }
}
