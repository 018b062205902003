package org.ncideal.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Expands ranges such as {@code x1..x5}. */
public final class NameRanges {
    private static final Pattern NUMBERED = Pattern.compile("(.*[^0-9])([0-9]{1,9})");

    private NameRanges() {}

    static List<String> expand(Piece piece, Syntax.NameRange range) {
        Expr.Name last = range.last();
        if (last == null) {
            return List.of(range.first().text());
        }
        Matcher from = NUMBERED.matcher(range.first().text());
        Matcher to = NUMBERED.matcher(last.text());
        if (!from.matches() || !to.matches() || !from.group(1).equals(to.group(1))) {
            throw new Invalid(
                    Code.HEADER,
                    piece.locate(range.span()),
                    "The ends of a range may differ only in a final number, as in `x1..x5`.");
        }
        int start = Integer.parseInt(from.group(2));
        int end = Integer.parseInt(to.group(2));
        if (Math.abs(end - start) >= Limits.VARIABLES) {
            throw tooMany(piece.locate(range.span()));
        }
        int width = from.group(2).length() == to.group(2).length() ? to.group(2).length() : 0;
        return IntStream.rangeClosed(0, Math.abs(end - start))
                .mapToObj(step -> Integer.toString(start + step * Integer.signum(end - start)))
                .map(digits -> from.group(1) + "0".repeat(Math.max(0, width - digits.length())) + digits)
                .toList();
    }

    /** The names in a true range, its ends included; none for a single name or a wrong range. */
    public static List<String> inside(Piece piece, Syntax.NameRange range) {
        try {
            return range.last() == null ? List.of() : expand(piece, range);
        } catch (Invalid reported) {
            return List.of();
        }
    }

    static Invalid tooMany(Span span) {
        return new Invalid(
                Code.LIMIT, span, "A file can have at most " + Limits.count(Limits.VARIABLES) + " variables.");
    }
}
