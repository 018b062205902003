package org.ncideal.features;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.features.Occurrences.Occurrence;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.model.Code;
import org.ncideal.model.NameRanges;
import org.ncideal.model.Problem;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

/**
 * Renames a name everywhere, unless that would change what any text means.
 *
 * <pre>
 * variables x < y          variables a < y
 * ideal { xyx }       →    ideal { aya }
 * </pre>
 */
public final class Renaming {
    /** Says why a name cannot be changed. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message, null, false, false);
        }
    }

    private Renaming() {}

    /** The part of the name under the cursor that a rename replaces. */
    public static Optional<Span> prepare(Worksheet worksheet, int offset) {
        return Occurrences.at(worksheet, offset)
                .map(occurrence -> stem(occurrence, renamed(occurrence.symbol(), worksheet), worksheet.text()));
    }

    /** A member of a range or family has no name of its own, so the whole family is renamed. */
    private static Symbol renamed(Symbol symbol, Worksheet worksheet) {
        Symbol family = worksheet.symbols().family(Occurrences.family(symbol));
        return family == null
                        || Characters.normalise(symbol.declaration().in(worksheet.text()))
                                .equals(symbol.name())
                ? symbol
                : family;
    }

    /** Without the {@code .1} of a shorthand's generator, or the subscript of a family's member. */
    private static Span stem(Occurrence occurrence, Symbol renamed, String text) {
        String written = occurrence.span().in(text);
        int end = renamed.kind() == Symbol.Kind.FAMILY ? written.lastIndexOf('_') : written.indexOf('.');
        return end < 0
                ? occurrence.span()
                : new Span(occurrence.span().start(), occurrence.span().start() + end);
    }

    /** Throws {@link Refusal}. */
    public static List<Edit> rename(Worksheet worksheet, int offset, String typed) {
        Symbol symbol = renamed(
                Occurrences.at(worksheet, offset)
                        .orElseThrow(() -> new Refusal("There is no name here."))
                        .symbol(),
                worksheet);
        if (Occurrences.at(worksheet, offset).orElseThrow().symbol().kind() == Symbol.Kind.VERTEX) {
            throw new Refusal("An idempotent is named after its vertex. Change that in the `quiver` statements.");
        }
        boolean family = symbol.kind() == Symbol.Kind.FAMILY;
        String name = Characters.normalise(family ? typed.strip().replaceFirst("_$", "") : typed.strip());
        if (symbol.kind() == Symbol.Kind.SPACE
                && !Symbol.stem(symbol.name()).isEmpty()
                && worksheet.tree().statements().stream()
                        .anyMatch(s ->
                                s.keyword() == Keyword.MAPS && s.head().syntax().family() != null)) {
            throw new Refusal(
                    "`" + symbol.name() + "` may be part of a family of spaces. Write their `maps` out first.");
        }
        if (!Characters.isName(name)) {
            throw new Refusal("A name is a letter, followed by letters, digits and `_`.");
        }
        if (worksheet.tree().statements().stream()
                .flatMap(s -> s.head().syntax().ranges().stream().map(range -> NameRanges.inside(s.head(), range)))
                .anyMatch(names -> symbol.kind() == Symbol.Kind.VARIABLE && names.contains(symbol.name()))) {
            throw new Refusal("`" + symbol.name() + "` is part of a range. Write the range out first.");
        }
        List<Occurrence> before = Occurrences.all(worksheet);
        List<Edit> edits = before.stream()
                .filter(o -> o.isOf(symbol) && (family || o.symbol().kind() != Symbol.Kind.FAMILY))
                .map(o -> new Edit(stem(o, symbol, worksheet.text()), name))
                .toList();
        Worksheet renamed = Worksheets.update(worksheet, Edit.apply(worksheet.text(), edits));
        // Warnings may come and go: renaming a parameter `i` is one way to answer its warning.
        List<Code> codes = errors(worksheet).map(Problem::code).toList();
        if (!errors(renamed).map(Problem::code).toList().equals(codes)
                || !shape(before).equals(shape(Occurrences.all(renamed)))) {
            String cause = errors(renamed)
                    .filter(p -> !codes.contains(p.code()))
                    .findFirst()
                    .map(p -> " " + p.message())
                    .orElse("");
            throw new Refusal("The name `" + name + "` would change how the file reads." + cause);
        }
        return edits;
    }

    private static Stream<Problem> errors(Worksheet worksheet) {
        return worksheet.problems().stream().filter(Problem::isError);
    }

    /** For each occurrence, which of the first occurrences it refers to. A harmless rename keeps this. */
    private static List<Integer> shape(List<Occurrence> occurrences) {
        IdentityHashMap<Symbol, Integer> numbers = new IdentityHashMap<>();
        return occurrences.stream()
                .map(o -> numbers.computeIfAbsent(o.symbol(), unseen -> numbers.size()))
                .toList();
    }
}
