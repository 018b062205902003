package org.ncideal.cli;

import java.util.List;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;

/** The exit statuses. As an exception, it ends a command with a message. */
final class Exit extends RuntimeException {
    static final int DONE = 0;
    static final int WRONG = 1;
    static final int USAGE = 2;
    static final int UNDECIDED = 3;

    private static final long serialVersionUID = 1;
    private static final List<Integer> BY_GRAVITY = List.of(DONE, UNDECIDED, WRONG, USAGE);

    final int status;

    Exit(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static int worse(int a, int b) {
        return BY_GRAVITY.indexOf(a) >= BY_GRAVITY.indexOf(b) ? a : b;
    }

    static int of(List<Problem> problems) {
        if (problems.stream().anyMatch(Problem::isError)) {
            return WRONG;
        }
        return problems.stream().anyMatch(problem -> problem.code() == Code.UNDECIDED) ? UNDECIDED : DONE;
    }
}
