package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results for expressions and statements that depend on the header alone, kept for the next version of the file. */
public final class Memo {
    /**
     * @param abbreviations how many were defined above it, or -1 if none could change it
     * @param share what it took of the file's {@link Allowance}
     */
    record Entry(Object result, int abbreviations, Allowance.Share share) {}

    /** By the identity of the syntax, which an unchanged piece keeps. */
    private final IdentityHashMap<Object, Entry> entries;

    private final List<String> abbreviations;

    /** That of the version before, while this one is read. */
    private @Nullable Memo earlier;

    /** How many abbreviations are known to have the same names in both. */
    private int agreed;

    /** The list grows as the file is read. */
    Memo(List<String> abbreviations, @Nullable Memo earlier) {
        this.abbreviations = abbreviations;
        this.earlier = earlier;
        this.entries = new IdentityHashMap<>(earlier == null ? 0 : earlier.entries.size());
    }

    /** The earlier result for this syntax, if it holds at the point that the reading has reached. It is paid for again. */
    @Nullable
    Object recall(Object syntax, LostNames lost, Allowance left) {
        Entry entry = earlier == null ? null : earlier.entries.get(syntax);
        if (entry == null
                || (entry.abbreviations < 0 ? lost.includesDeclared() : !lost.isEmpty() || !hasSameAbbreviations(entry))
                || !left.take(entry.share)) {
            return null;
        }
        entries.put(syntax, entry);
        return entry.result;
    }

    private boolean hasSameAbbreviations(Entry entry) {
        List<String> before = requireNonNull(earlier).abbreviations;
        while (agreed < Math.min(before.size(), abbreviations.size())
                && before.get(agreed).equals(abbreviations.get(agreed))) {
            agreed++;
        }
        return entry.abbreviations == agreed && abbreviations.size() == agreed;
    }

    void remember(Object syntax, Entry entry) {
        entries.put(syntax, entry);
    }

    /** Ends the reading, so that the versions do not keep each other alive. */
    void close() {
        earlier = null;
    }
}
