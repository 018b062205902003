package org.ncideal.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.features.Occurrences.Occurrence;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Builtin;
import org.ncideal.model.Juxtaposition;
import org.ncideal.model.Scope;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;

/** Finds the names in one piece: whole, inside a word such as {@code xy}, and as the stem and index of {@code s_i}. */
final class NameFinder {
    private static final int LONGEST_NAME = 100;

    private final Worksheet worksheet;
    private final Statement statement;
    private final Piece piece;
    private final List<Occurrence> found = new ArrayList<>();

    NameFinder(Worksheet worksheet, Statement statement, Piece piece) {
        this.worksheet = worksheet;
        this.statement = statement;
        this.piece = piece;
    }

    /** From left to right. */
    List<Occurrence> occurrences() {
        Syntax syntax = piece.syntax();
        Scope scope = inFamily(syntax.family(), worksheet.scope(piece));
        if (syntax instanceof Syntax.LetLine let) {
            uses(let.name(), scope.atEnd());
        } else {
            label();
        }
        List<Symbol> locals = new ArrayList<>(scope.locals());
        if (syntax instanceof Syntax.ClaimLine claim) {
            claim.parts()
                    .forEach(side -> side.witnesses().forEach(name -> locals.add(declare(Symbol.Kind.WITNESS, name))));
        }
        syntax.expressions()
                .forEach(expr ->
                        uses(expr, worksheet.scope(statement, piece, expr).withLocals(locals)));
        lists(syntax.ranges(), scope);
        header(syntax, scope);
        found.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
        return found;
    }

    private void label() {
        Expr.Name defined = piece.defines();
        if (defined != null) {
            Optional<Section> section = worksheet.sectionAt(piece.start());
            Optional<Symbol> symbol = statement.keyword() == Keyword.IDEAL
                            && piece.start() == statement.head().start()
                    ? section.flatMap(Section::name)
                    : Optional.ofNullable(worksheet
                            .scope(piece)
                            .atEnd()
                            .withLabels(section.orElse(null))
                            .lookUp(defined.text()));
            add(
                    defined.span(),
                    symbol.filter(s -> s.declaration().equals(piece.locate(defined.span())))
                            .orElse(null));
        }
    }

    /** In a list of variables, a name belongs to the next {@code for}. */
    private void lists(List<Syntax.NameRange> ranges, Scope outer) {
        Scope scope = outer;
        for (int i = ranges.size() - 1; i >= 0; i--) {
            scope = ranges.get(i).family() == null
                    ? scope
                    : inFamily(ranges.get(i).family(), outer);
            for (Expr end : ranges.get(i).ends()) {
                uses(end, scope);
            }
        }
    }

    private void header(Syntax syntax, Scope scope) {
        if (syntax instanceof Syntax.FieldLine field) {
            Stream.concat(field.parameters().stream(), Stream.ofNullable(field.characteristic()))
                    .forEach(expr -> uses(expr, scope));
        } else if (syntax instanceof Syntax.DegreeLine line) {
            uses(line.degree(), scope);
        } else if (syntax instanceof Syntax.QuiverLine quiver) {
            quiver.arrows()
                    .forEach(group ->
                            Stream.of(group.source(), group.target()).forEach(vertex -> integersIn(vertex, scope)));
        } else if (syntax instanceof Syntax.RelationsLine relations) {
            relations.elements().forEach(element -> integersIn(element.name(), scope));
        } else if (syntax instanceof Syntax.MapsLine maps) {
            Stream.of(maps.domain(), maps.codomain()).forEach(space -> space(space, scope));
        } else if (syntax instanceof Syntax.IdealLine ideal && ideal.parent() != null) {
            add(
                    ideal.parent().span(),
                    worksheet
                            .symbols()
                            .ideal(ideal.parent().text())
                            .flatMap(Section::name)
                            .orElse(null));
        }
        List<Syntax.Assignment> assignments = syntax instanceof Syntax.WeightsLine line
                ? line.weights()
                : syntax instanceof Syntax.ConstantLine line ? line.constants() : List.of();
        assignments.forEach(one -> Stream.of(one.name(), one.value()).forEach(expr -> uses(expr, scope)));
    }

    /** In the name of a vertex or of a new letter, only the indices and constants are names of the file. */
    private void integersIn(Expr expr, Scope scope) {
        if (expr instanceof Expr.Name name) {
            int subscript = name.text().lastIndexOf('_') + 1;
            Symbol index = scope.lookUp(name.text().substring(subscript));
            add(
                    part(name, subscript, name.text().length()),
                    index != null && index.kind().isInteger() ? index : null);
        }
        expr.children().forEach(child -> integersIn(child, scope));
    }

    private void space(Expr space, Scope scope) {
        if (space instanceof Expr.Name name) {
            int subscript = name.text().lastIndexOf('_') + 1;
            Symbol index = subscript == 0 ? null : scope.lookUp(name.text().substring(subscript));
            boolean indexed = index != null && index.kind().isInteger();
            add(
                    indexed ? part(name, subscript, name.text().length()) : name.span(),
                    indexed ? index : worksheet.symbols().space(name.text()));
        }
        space.children().forEach(index -> uses(index, scope));
    }

    private Scope inFamily(@Nullable Family family, Scope outer) {
        if (family == null) {
            return outer;
        }
        List<Symbol> locals = new ArrayList<>(outer.locals());
        family.indices().forEach(index -> locals.add(declare(Symbol.Kind.INDEX, index.name())));
        Scope scope = outer.withLocals(locals);
        family.expressions().forEach(expr -> uses(expr, scope));
        return scope;
    }

    private Symbol declare(Symbol.Kind kind, Expr.Name name) {
        Symbol symbol = new Symbol(kind, name.text(), piece.locate(name.span()), 0, null, null);
        add(name.span(), symbol);
        return symbol;
    }

    private void uses(Expr expr, Scope scope) {
        if (expr instanceof Expr.Name name) {
            word(name, scope);
        } else if (expr instanceof Expr.Comprehension over) {
            uses(over.member(), inFamily(over.family(), scope));
        } else if (expr instanceof Expr.Multiplication product) {
            IntStream.range(0, product.factors().size())
                    .filter(i -> Builtin.callAt(product.factors(), i, scope) == null)
                    .forEach(i -> uses(product.factors().get(i).expr(), scope));
        } else if (expr instanceof Expr.Raised raised && isAdjoint(raised.exponent(), scope)) {
            uses(raised.base(), scope);
        } else {
            if (expr instanceof Expr.Subscripted member) {
                stem(member.stem(), scope);
            }
            expr.children().forEach(child -> uses(child, scope));
        }
    }

    /** The T of {@code A^T} is no use of a variable with that name. */
    private static boolean isAdjoint(Expr exponent, Scope scope) {
        Expr size = exponent instanceof Expr.Addition && exponent.children().size() == 1
                ? exponent.children().get(0)
                : exponent;
        Symbol symbol = size instanceof Expr.Name name ? scope.lookUp(name.text()) : null;
        return symbol != null && !symbol.kind().isInteger() && !scope.header().group();
    }

    private void stem(Expr.Name stem, Scope scope) {
        String text = stem.text();
        Symbol matrix =
                scope.symbols().family(text) == null ? scope.lookUp(text.substring(0, text.length() - 1)) : null;
        if (matrix != null && matrix.kind() == Symbol.Kind.ABBREVIATION) {
            add(part(stem, 0, text.length() - 1), matrix);
        } else {
            indexed(stem, scope);
        }
    }

    private void word(Expr.Name word, Scope scope) {
        String text = word.text();
        Symbol last = text.indexOf('_') < 0 ? null : scope.lookUp(text.substring(text.lastIndexOf('_') + 1));
        if (last != null && last.kind() == Symbol.Kind.INDEX) {
            indexed(word, scope);
        } else if (scope.lookUp(text) != null) {
            add(word.span(), scope.lookUp(text));
        } else if (scope.splitsOneWay(text)) {
            Juxtaposition.parts(word, scope).forEach(part -> add(part.span(), scope.lookUp(part.text())));
        } else if (text.indexOf('_') > 0) {
            indexed(word, scope);
        }
    }

    /** A word such as {@code qx_iy_j}: the longest name or stem each time, and after a stem its index. */
    private void indexed(Expr.Name word, Scope scope) {
        String text = word.text();
        for (int start = 0, end; start < text.length(); start = Math.max(end, start + 1)) {
            Symbol symbol = null;
            for (end = Math.min(text.length(), start + LONGEST_NAME);
                    end > start && symbol == null;
                    end -= symbol == null ? 1 : 0) {
                String name = text.substring(start, end);
                symbol = Optional.ofNullable(scope.symbols().family(name)).orElseGet(() -> scope.lookUp(name));
            }
            add(part(word, start, end), symbol);
        }
    }

    /** A word with decomposed accents is written longer than it reads. They are taken to be in its first part. */
    private Span part(Expr.Name word, int from, int to) {
        int written = word.span().end() - word.span().start();
        int shift = written - word.text().length();
        return new Span(from == 0 ? 0 : from + shift, to + shift)
                .shift(word.span().start());
    }

    private void add(Span relative, @Nullable Symbol symbol) {
        if (symbol != null) {
            Span span = piece.locate(relative);
            Span declaration = symbol.declaration();
            found.add(new Occurrence(
                    symbol, span, declaration.start() <= span.start() && span.end() <= declaration.end()));
        }
    }
}
