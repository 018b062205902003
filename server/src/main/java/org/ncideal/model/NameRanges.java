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
    private static final Pattern NEGATIVE = Pattern.compile("(.*_)\\{(-[0-9]{1,9})}");

    private NameRanges() {}

    static List<String> expand(Piece piece, Syntax.NameRange range, Indices indices) {
        String first = indices.spell(range.first());
        Expr end = range.last();
        if (end == null) {
            return List.of(first);
        }
        String last = indices.spell(end);
        boolean computed = end instanceof Expr.Name name
                ? !name.text().equals(last)
                : !end.children().stream().allMatch(NameRanges::isLiteral);
        boolean written = range.first() instanceof Expr.Name name && name.text().equals(first);
        return between(first, last, written && computed, piece.locate(range.span()));
    }

    private static boolean isLiteral(Expr expr) {
        return !(expr instanceof Expr.Name) && expr.children().stream().allMatch(NameRanges::isLiteral);
    }

    /** A range such as {@code s_1..s_{n-1}} must rise, so that it is empty, and not reversed, for a small n. */
    private static List<String> between(String first, String last, boolean rising, Span span) {
        Matcher from = (first.endsWith("}") ? NEGATIVE : NUMBERED).matcher(first);
        Matcher to = (last.endsWith("}") ? NEGATIVE : NUMBERED).matcher(last);
        if (!from.matches() || !to.matches() || !from.group(1).equals(to.group(1))) {
            throw new Invalid(
                    Code.HEADER, span, "The ends of a range may differ only in a final number, as in `x1..x5`.");
        }
        int start = Integer.parseInt(from.group(2));
        int end = Integer.parseInt(to.group(2));
        if (rising && end < start) {
            return List.of();
        } else if (Math.abs(end - start) >= Limits.VARIABLES) {
            throw tooMany(span);
        }
        int width =
                start >= 0 && end >= 0 && from.group(2).length() == to.group(2).length()
                        ? to.group(2).length()
                        : 0;
        return IntStream.rangeClosed(0, Math.abs(end - start))
                .mapToObj(step -> Integer.toString(start + step * Integer.signum(end - start)))
                .map(digits -> from.group(1)
                        + (digits.startsWith("-")
                                ? "{" + digits + "}"
                                : "0".repeat(Math.max(0, width - digits.length())) + digits))
                .toList();
    }

    /** The names in a range that has no computed end, its ends included. None for any other. */
    public static List<String> inside(Piece piece, Syntax.NameRange range) {
        try {
            return range.first() instanceof Expr.Name first && range.last() instanceof Expr.Name last
                    ? between(first.text(), last.text(), false, piece.span())
                    : List.of();
        } catch (Invalid reported) {
            return List.of();
        }
    }

    static Invalid tooMany(Span span) {
        return new Invalid(
                Code.LIMIT, span, "A file can have at most " + Limits.count(Limits.VARIABLES) + " variables.");
    }
}
