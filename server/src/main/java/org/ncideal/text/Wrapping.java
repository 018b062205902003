package org.ncideal.text;

/** Breaks long entries after an operator, which is where the language lets a line go on. */
public final class Wrapping {
    private static final int WIDTH = 100;

    private Wrapping() {}

    /** The entry, indented and with a final line end. Its continuation lines are indented further. */
    public static String entry(String text, String indent) {
        return wrap(text, indent, indent + "    ", WIDTH);
    }

    public static String entry(String text, String indent, String continuation) {
        return wrap(text, indent, continuation, WIDTH);
    }

    public static String entry(String text, String indent, int width) {
        return wrap(text, indent, indent + "    ", width);
    }

    private static String wrap(String text, String indent, String continuation, int width) {
        StringBuilder wrapped = new StringBuilder(text.length() + text.length() / 8 + 8).append(indent);
        int column = indent.length();
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfTerm(text, start);
            if (start > 0 && column + end - start > width) {
                wrapped.append('\n').append(continuation);
                column = continuation.length();
                start++;
            }
            wrapped.append(text, start, end);
            column += end - start;
        }
        return wrapped.append('\n').toString();
    }

    /** The offset after the next sign that stands between spaces. */
    private static int endOfTerm(String text, int start) {
        for (int space = text.indexOf(' ', start + 1);
                space >= 0 && space + 2 < text.length();
                space = text.indexOf(' ', space + 1)) {
            if ((text.charAt(space + 1) == '+' || text.charAt(space + 1) == '-') && text.charAt(space + 2) == ' ') {
                return space + 2;
            }
        }
        return text.length();
    }
}
