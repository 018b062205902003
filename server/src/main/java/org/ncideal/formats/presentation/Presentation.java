package org.ncideal.formats.presentation;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The free algebra or group of a script and its ideals, with names and polynomials spelt as in a worksheet.
 *
 * @param line where the variables and the ordering are declared
 * @param degree null if there is no bound
 * @param definitions the polynomials that have a name; each uses only earlier ones
 * @param ideals the one that the script computes comes last
 * @param notes what a reader of the worksheet should know about the script
 */
public record Presentation(
        int line,
        Coefficients field,
        boolean isGroup,
        Ordering ordering,
        @Nullable Bound degree,
        List<Definition> definitions,
        List<Block> ideals,
        List<String> notes) {
    private static final int LINES_NAMED = 10;

    public record Bound(int line, long degree) {}

    public record Polynomial(int line, String text) {}

    public record Definition(String name, Polynomial value) {}

    /** The head is what stands before the brace, such as {@code right ideal R}. */
    public record Block(int line, String head, List<Polynomial> generators) {}

    /** The note, if one is needed, for a script that computes other ideals before the one on this line. */
    public static List<String> otherComputations(int line, List<Integer> earlierLines) {
        List<String> others =
                earlierLines.stream().distinct().map(other -> "line " + other).toList();
        return others.isEmpty()
                ? List.of()
                : List.of("The last ideal here is the last that the script computes, on line " + line
                        + ".\nIt computes others before: "
                        + others.stream().limit(LINES_NAMED).collect(Collectors.joining(", "))
                        + (others.size() > LINES_NAMED ? ", and more." : "."));
    }
}
