package org.ncideal.grammar;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A statement, with the entries of its block.
 *
 * @param keyword null if the first word is none
 * @param block the braces and what is between them; up to the last entry if the closing brace is missing
 * @param closed whether the block has its closing brace
 * @param lists the pairs of braces inside the block, in the order in which they close. They only group entries, so that
 *     a list can be pasted from Mathematica.
 */
public record Statement(
        @Nullable Keyword keyword,
        Piece head,
        @Nullable Span block,
        boolean closed,
        List<Piece> entries,
        List<Braces> lists) {
    /** A pair of braces around the entries from index {@code from} up to, but not including, {@code to}. */
    public record Braces(Span span, int from, int to) {}

    public Span span() {
        return block == null ? head.span() : head.span().to(block);
    }

    public Span keywordSpan() {
        return new Span(
                head.start(), head.start() + Characters.endOfName(head.text(), Keyword.afterSide(head.text(), 0)));
    }

    /** The {@code left} or {@code right} of a one-sided ideal, in lower case. It is known even if the rest is broken. */
    public Optional<String> side() {
        return keyword == Keyword.IDEAL && Keyword.afterSide(head.text(), 0) > 0
                ? Optional.of(Characters.isWord(head.text(), 0, "left") ? "left" : "right")
                : Optional.empty();
    }
}
