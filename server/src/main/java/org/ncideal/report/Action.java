package org.ncideal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Edit;
import org.ncideal.model.Problem;

/**
 * Something that the editor offers to do. Its edits are only worked out on request.
 *
 * @param fixes the diagnostic that it answers, for a quick fix
 * @param search whether it is open-ended, so that it should only start when it is chosen
 * @param oversize present if it would insert so much that the user should be asked first
 */
public record Action(
        String title,
        @Nullable Problem fixes,
        boolean search,
        Function<Cancellation, Result> perform,
        Function<Cancellation, Optional<Oversize>> oversize) {

    /** Above this many terms, an insertion asks first. */
    public static final int LARGE_TERMS = 20_000;

    /** The title of the action that the panel has a button for. */
    public static final String SHORTEN = "Shorten proof";

    /** The note, if any, is for the user. */
    public record Result(List<Edit> edits, @Nullable String note) {}

    /** The same insertion to a lower degree, if there is one that is small enough. */
    public record Oversize(@Nullable Action smaller) {}

    public static Action of(String title, Function<Cancellation, List<Edit>> edits) {
        return new Action(title, null, false, token -> new Result(edits.apply(token), null), token -> Optional.empty());
    }

    public static Action searching(String title, Function<Cancellation, Result> perform) {
        return new Action(title, null, true, perform, token -> Optional.empty());
    }

    public Action fixing(@Nullable Problem problem) {
        return new Action(title, problem, search, perform, oversize);
    }

    public Action askingFirst(Function<Cancellation, Optional<Oversize>> test) {
        return new Action(title, fixes, search, perform, test);
    }
}
