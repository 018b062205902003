package org.ncideal.text;

import java.util.List;

/** Breaks long entries after an operator, which is where the language lets a line go on. */
public final class Wrapping {
    private static final int WIDTH = 100;

    /** What an editor shows beside the panel, with room for a verdict after the line. */
    public static final int NARROW = 60;

    private static final List<String> SIGNS = List.of(" + ", " - ");
    private static final List<String> OPERATORS = List.of(" + ", " - ", " = ", " => ", ", ");

    private Wrapping() {}

    /** The entry, indented and with a final line end. Its continuation lines are indented further. */
    public static String entry(String text, String indent) {
        return wrap(text, indent, indent + "    ", WIDTH, SIGNS);
    }

    public static String entry(String text, String indent, String continuation) {
        return wrap(text, indent, continuation, WIDTH, SIGNS);
    }

    public static String entry(String text, String indent, int width) {
        return wrap(text, indent, indent + "    ", width, SIGNS);
    }

    /** A claim in narrow lines. Its certificate begins a line of its own, unless all fits on one. */
    public static String claim(String statement, String certificate) {
        return statement.length() + certificate.length() + " using ".length() <= NARROW
                ? statement + " using " + certificate + "\n"
                : wrap(statement, "", "    ", NARROW, OPERATORS) + using(certificate);
    }

    /** The lines below a claim that hold its certificate. */
    public static String using(String certificate) {
        return wrap("using " + certificate, "    ", "    ", NARROW, OPERATORS);
    }

    private static String wrap(String text, String indent, String continuation, int width, List<String> breaks) {
        StringBuilder wrapped = new StringBuilder(text.length() + text.length() / 8 + 8).append(indent);
        int column = indent.length();
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfTerm(text, start, breaks, true);
            // A line only breaks inside brackets, such as those of a coefficient, if it has to.
            end = continuation.length() + end - start > width
                    ? Math.min(end, endOfTerm(text, start, SIGNS, false))
                    : end;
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

    /** The offset after the next operator at which a line may break. Each ends in a space, which is not counted. */
    private static int endOfTerm(String text, int start, List<String> breaks, boolean outside) {
        // Looking further than a line is of no use.
        int limit = outside ? Math.min(text.length(), start + 2 * WIDTH + 1) : text.length();
        int depth = 0;
        for (int at = start; at < limit; at++) {
            char c = text.charAt(at);
            if (c == ' ' && at > start && (depth <= 0 || !outside) && endsOperator(text, at, breaks)) {
                return at;
            } else if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            }
        }
        return text.length();
    }

    private static boolean endsOperator(String text, int at, List<String> operators) {
        for (int i = 0; i < operators.size(); i++) {
            if (text.startsWith(operators.get(i), at + 1 - operators.get(i).length())) {
                return true;
            }
        }
        return false;
    }
}
