package org.ncideal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Generator;
import org.ncideal.model.Juxtaposition;
import org.ncideal.model.Scope;
import org.ncideal.model.Section;
import org.ncideal.model.Shorthand;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;

/** Where names are declared and used, also inside juxtaposed words. Navigation, renaming and colouring rest on this. */
public final class Occurrences {
    private static final int NEAR = 20_000;

    public record Occurrence(Symbol symbol, Span span, boolean declaration) {
        /** The generators of a shorthand count as its label. */
        boolean isOf(Symbol other) {
            return symbol.declaration().equals(other.declaration())
                    && (symbol.kind().isLabel() || symbol.name().equals(other.name()));
        }
    }

    private final Worksheet worksheet;
    private final List<Occurrence> found = new ArrayList<>();

    private Occurrences(Worksheet worksheet) {
        this.worksheet = worksheet;
    }

    /** Those in the pieces that touch the span, from left to right. */
    public static List<Occurrence> in(Worksheet worksheet, Span span) {
        Occurrences occurrences = new Occurrences(worksheet);
        for (Statement statement : worksheet.header() == null
                ? List.<Statement>of()
                : worksheet.tree().statements()) {
            if (statement.span().touches(span)) {
                Stream.concat(Stream.of(statement.head()), statement.entries().stream())
                        .filter(piece -> piece.span().touches(span))
                        .forEach(piece -> occurrences.add(statement, piece));
            }
        }
        return occurrences.found;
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

    private void add(Statement statement, Piece piece) {
        Syntax syntax = piece.syntax();
        Scope scope = worksheet.scope(piece);
        Expr.Name defined = piece.defines();
        if (defined != null) {
            // Seen from its end, a piece has declared its own name.
            Scope after = worksheet
                    .scope(new Piece(piece.span().end(), "", syntax))
                    .withLabels(worksheet.sectionAt(piece.start()).orElse(null));
            Optional<Symbol> symbol = statement.keyword() == Keyword.IDEAL
                            && piece.start() == statement.head().start()
                    ? worksheet.sectionAt(piece.start()).flatMap(Section::name)
                    : Optional.ofNullable(after.lookUp(defined.text()));
            add(
                    piece,
                    defined,
                    symbol.filter(s -> s.declaration().equals(piece.locate(defined.span())))
                            .orElse(null));
        }
        Optional<Shorthand.Call> call =
                syntax instanceof Syntax.Equation entry ? Shorthand.in(entry, scope) : Optional.empty();
        for (Expr expr : call.map(Shorthand.Call::arguments).orElse(syntax.expressions())) {
            addUses(expr, worksheet.scope(statement, piece, expr));
        }
        headerNames(syntax).forEach(name -> add(piece, name, scope.lookUp(name.text())));
        if (syntax instanceof Syntax.MapsLine maps) {
            Stream.of(maps.domain(), maps.codomain())
                    .forEach(space -> add(piece, space, worksheet.symbols().space(space.text())));
        } else if (syntax instanceof Syntax.IdealLine ideal && ideal.parent() != null) {
            add(
                    piece,
                    ideal.parent(),
                    worksheet
                            .symbols()
                            .ideal(ideal.parent().text())
                            .flatMap(Section::name)
                            .orElse(null));
        }
    }

    private static Stream<Expr.Name> headerNames(Syntax syntax) {
        if (syntax instanceof Syntax.FieldLine field) {
            return field.parameters().stream();
        }
        return syntax instanceof Syntax.WeightsLine weights
                ? weights.names().stream()
                : syntax.ranges().stream()
                        .flatMap(range -> Stream.concat(Stream.of(range.first()), Stream.ofNullable(range.last())));
    }

    private void addUses(Expr expr, Scope scope) {
        if (!(expr instanceof Expr.Name name)) {
            expr.children().forEach(child -> addUses(child, scope));
        } else if (scope.lookUp(name.text()) != null) {
            add(scope.piece(), name, scope.lookUp(name.text()));
        } else if (scope.splitsOneWay(name.text())) {
            Juxtaposition.parts(name, scope).forEach(part -> add(scope.piece(), part, scope.lookUp(part.text())));
        }
    }

    private void add(Piece piece, Expr.Name name, @Nullable Symbol symbol) {
        if (symbol != null) {
            Span span = piece.locate(name.span());
            Span declaration = symbol.declaration();
            found.add(new Occurrence(
                    symbol, span, declaration.start() <= span.start() && span.end() <= declaration.end()));
        }
    }
}
