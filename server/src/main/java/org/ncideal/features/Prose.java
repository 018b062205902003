package org.ncideal.features;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.report.Conditions;
import org.ncideal.report.Typeset;

/** Words with formulas between them, for the panel. Each piece is one of the three. */
public record Prose(List<Piece> pieces) {
    /** Code is the text of a formula that cannot be typeset, such as one that was cut. */
    public record Piece(
            @Nullable String text,
            @Nullable String tex,
            @Nullable String code) {
        static Piece words(String text) {
            return new Piece(text, null, null);
        }

        static Piece formula(String tex) {
            return new Piece(null, tex, null);
        }
    }

    /** The formulas stand in backticks, as a worksheet writes them. */
    static Prose ofText(String sentence, Typeset typeset) {
        return of(sentence, text -> typeset.ifReadable(text).map(Piece::formula).orElse(new Piece(null, null, text)));
    }

    /** Each of the conditions, typeset. */
    static List<Prose> of(Conditions conditions) {
        return conditions
                .sentences(new Conditions.Style(Printer.tex(conditions.algebra()), tex -> "`" + tex + "`"))
                .stream()
                .map(sentence -> of(sentence, Piece::formula))
                .toList();
    }

    private static Prose of(String sentence, Function<String, Piece> formula) {
        String[] parts = sentence.split("`", -1);
        return new Prose(IntStream.range(0, parts.length)
                .mapToObj(i -> i % 2 == 0 ? Piece.words(parts[i]) : formula.apply(parts[i]))
                .toList());
    }
}
