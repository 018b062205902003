package org.ncideal.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement, with the entries of its block.
 *
 * @param keyword null if the first word is none
 * @param block the braces and what is between them; up to the last entry if the closing brace is missing
 */
public record Statement(
        @Nullable Keyword keyword, Piece head, @Nullable Span block, boolean closed, List<Piece> entries) {
    public Span span() {
        return block == null ? head.span() : head.span().to(block);
    }

    public Span keywordSpan() {
        return new Span(head.start(), head.start() + Characters.endOfName(head.text(), 0));
    }
}
