package org.ncideal.formats.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.script.Value.Unknown;

/**
 * Decides which ideal a script is about: the last one that it computes with, by a basis or a quotient, or if there is
 * none, the last one that it writes down.
 */
public final class Computations {
    /**
     * An ideal, as the quotient by it.
     *
     * @param degree up to which the script computes a basis; null if it sets no bound
     */
    public record Subject(Structure quotient, @Nullable Long degree, List<String> notes) implements Value {
        public static Subject of(Structure quotient) {
            return new Subject(quotient, null, List.of());
        }
    }

    /** The value is a subject, or unknown. */
    private record Entry(Call call, Value value) {
        boolean hasIdealOf(Entry other) {
            return value instanceof Subject mine
                    && other.value instanceof Subject theirs
                    && mine.quotient.free().equals(theirs.quotient.free())
                    && mine.quotient.relations().equals(theirs.quotient.relations());
        }
    }

    private final List<Entry> computed = new ArrayList<>();
    private @Nullable Entry lastWritten;

    /** Takes note of a basis, and returns it. If the work gives up, the script is refused only if no other follows. */
    public Value basis(Call call, Supplier<Value> subject) {
        computed.add(new Entry(call, call.attempt(subject)));
        return call.attempt(() -> {
            throw call.beyond();
        });
    }

    /** Takes note of a quotient, and returns it. One by the ideal of the last basis leaves that basis its bound. */
    public Value quotient(Call call, Supplier<Value> subject) {
        Entry entry = new Entry(call, call.attempt(subject));
        if (computed.isEmpty() || !entry.hasIdealOf(computed.get(computed.size() - 1))) {
            computed.add(entry);
        }
        return entry.value instanceof Subject known ? known.quotient : entry.value;
    }

    public void written(Call call, Supplier<Value> subject) {
        lastWritten = new Entry(call, call.attempt(subject));
    }

    Presentation presentation() {
        Entry last = computed.isEmpty() ? lastWritten : computed.get(computed.size() - 1);
        if (last == null) {
            throw new Refusal(1, "The script has no basis, quotient or ideal of a free algebra, monoid or group.");
        }
        int line = last.call.line();
        if (last.value instanceof Unknown unknown) {
            throw Interpreter.dependence("The ideal on line " + line, line, unknown);
        }
        Subject subject = (Subject) last.value;
        List<Integer> others = computed.stream()
                .filter(other -> !other.hasIdealOf(last) && other.call.line() != line)
                .map(other -> other.call.line())
                .toList();
        return subject.quotient.presentation(
                line,
                subject.degree == null ? null : new Presentation.Bound(line, subject.degree),
                Stream.concat(Presentation.otherComputations(line, others).stream(), subject.notes.stream())
                        .toList(),
                last.call.interpreter().limit());
    }

    /** For a basis up to a degree that is graded by weights, in an order that is not. */
    public static Subject truncated(Structure quotient, long degree, List<Integer> weights) {
        int lightest = Collections.min(weights);
        return new Subject(
                quotient,
                degree / lightest,
                Collections.max(weights) == 1
                        ? List.of()
                        : List.of(
                                "The script computes up to degree " + degree + ", where the variables have the degrees "
                                        + weights
                                        + ".\nHere each has degree 1, which keeps the order of each relation's terms. The bound takes in all those elements."));
    }
}
