package org.ncideal.grammar;

/**
 * One statement without its block, or one entry, with any continuation lines. Its syntax does not depend on where it
 * stands, so an edit elsewhere reuses it.
 */
public record Piece(int start, String text, Syntax syntax) {
    public Span span() {
        return new Span(start, start + text.length());
    }

    /** Turns a span in the syntax into one in the file. */
    public Span locate(Span relative) {
        return relative.shift(start);
    }
}
