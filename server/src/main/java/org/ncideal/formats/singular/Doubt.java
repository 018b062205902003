package org.ncideal.formats.singular;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.singular.Value.Unknown;

/**
 * Whether Singular is sure to run the current statement, and just as often as the importer does. It is not under a
 * condition such as {@code size(G) > 3}, nor after a {@code break} under such a condition. There the interpreter visits
 * every branch once, and whatever is assigned becomes unknown.
 */
final class Doubt {
    /** How far a doubt lasts, or a jump goes: to the end of the innermost of these. */
    enum Reach {
        BRANCH,
        LOOP,
        PROCEDURE,
        SCRIPT
    }

    /** For each reach that is in doubt, the line that put it there. */
    private final Map<Reach, Integer> causes = new HashMap<>();

    boolean isPresent() {
        return !causes.isEmpty();
    }

    void raise(Reach reach, int line) {
        causes.putIfAbsent(reach, line);
    }

    /** Runs one branch, loop or procedure. Doubt of that reach which arises in it ends with it. */
    <T extends @Nullable Object> T within(Reach reach, Supplier<T> work) {
        boolean before = causes.containsKey(reach);
        T result = work.get();
        if (!before) {
            causes.remove(reach);
        }
        return result;
    }

    /** The value itself, unless the statement that gives it is in doubt. */
    Value cast(int line, Value value) {
        return isPresent() ? unknown(line) : value;
    }

    Unknown unknown(int line) {
        int cause = causes.values().stream().min(Integer::compare).orElseThrow();
        return new Unknown(
                line,
                "Whether this runs, or how often, is decided on line " + cause + ", which the importer cannot follow.");
    }

    /** For statements whose effect cannot be left open. */
    void refuse(int line) {
        if (isPresent()) {
            throw new Refusal(line, unknown(line).reason());
        }
    }
}
