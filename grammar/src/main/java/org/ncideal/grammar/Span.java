package org.ncideal.grammar;

/** The UTF-16 offsets from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public Span shift(int distance) {
        return new Span(start + distance, end + distance);
    }

    /** A cursor just after the last character counts as inside. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
