package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Generator;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;

/** Where names are declared and used, also inside juxtaposed words. Navigation, renaming and colouring rest on this. */
public final class Occurrences {
    private static final int NEAR = 20_000;

    public record Occurrence(Symbol symbol, Span span, boolean declaration) {
        /** The generators of a shorthand count as its label, and the members of a family as that. */
        boolean isOf(Symbol other) {
            if (symbol.kind() == Symbol.Kind.FAMILY || other.kind() == Symbol.Kind.FAMILY) {
                return family(symbol).equals(family(other));
            }
            return symbol.declaration().equals(other.declaration())
                    && (symbol.kind().isLabel() || symbol.name().equals(other.name()));
        }
    }

    /** The stem of a family or of its member; otherwise empty. */
    static String family(Symbol symbol) {
        return switch (symbol.kind()) {
            case FAMILY -> symbol.name();
            case VARIABLE, ABBREVIATION -> Symbol.stem(symbol.name());
            default -> "";
        };
    }

    private Occurrences() {}

    /** Those in the pieces that touch the span, from left to right. */
    public static List<Occurrence> in(Worksheet worksheet, Span span) {
        List<Occurrence> occurrences = new ArrayList<>();
        for (Statement statement : worksheet.header() == null
                ? List.<Statement>of()
                : worksheet.tree().statements()) {
            if (statement.span().touches(span)) {
                Stream.concat(Stream.of(statement.head()), statement.entries().stream())
                        .filter(piece -> piece.span().touches(span))
                        .forEach(
                                piece -> occurrences.addAll(new NameFinder(worksheet, statement, piece).occurrences()));
            }
        }
        return occurrences;
    }

    static List<Occurrence> all(Worksheet worksheet) {
        return in(worksheet, new Span(0, worksheet.text().length()));
    }

    /** Between two letters of a word, it is the one to the right. */
    public static Optional<Occurrence> at(Worksheet worksheet, int offset) {
        return in(worksheet, Span.at(offset)).stream()
                .filter(occurrence -> occurrence.span.touches(offset))
                .reduce((left, right) -> right);
    }

    /** All of the name under the cursor. */
    public static List<Occurrence> sameAs(Worksheet worksheet, int offset) {
        return sameAs(worksheet, offset, new Span(0, worksheet.text().length()));
    }

    /** Highlights are asked for at every move of the cursor, so in a very large file they only reach a few screens. */
    public static List<Occurrence> near(Worksheet worksheet, int offset) {
        return sameAs(worksheet, offset, new Span(offset - NEAR, offset + NEAR));
    }

    private static List<Occurrence> sameAs(Worksheet worksheet, int offset, Span span) {
        return at(worksheet, offset)
                .map(one -> in(worksheet, span).stream()
                        .filter(other -> other.isOf(one.symbol))
                        .toList())
                .orElse(List.of());
    }

    /** Where the name, or the generator {@code @N}, under the cursor is declared. */
    public static Optional<Span> definition(Worksheet worksheet, int offset) {
        return at(worksheet, offset)
                .map(occurrence -> occurrence.symbol.declaration())
                .or(() -> worksheet
                        .pieceAt(offset)
                        .flatMap(piece -> references(piece)
                                .filter(reference ->
                                        piece.locate(reference.span()).touches(offset))
                                .findFirst()
                                .flatMap(reference ->
                                        worksheet.sectionAt(offset).flatMap(section -> generator(reference, section)))
                                .map(generator -> generator.piece().span())));
    }

    static Stream<Expr.Reference> references(Piece piece) {
        return piece.syntax().expressions().stream()
                .flatMap(Occurrences::descendants)
                .filter(Expr.Reference.class::isInstance)
                .map(Expr.Reference.class::cast);
    }

    static Stream<Expr> descendants(Expr expr) {
        return Stream.concat(Stream.of(expr), expr.children().stream().flatMap(Occurrences::descendants));
    }

    static Optional<Generator> generator(Expr.Reference reference, Section section) {
        int number = reference.digits().length() > 9 ? 0 : Integer.parseInt(reference.digits());
        return number >= 1 && number <= section.generators().size()
                ? Optional.of(section.generators().get(number - 1))
                : Optional.empty();
    }
}
