package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ncideal.engine.algebra.Quiver;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Collects the arrows and vertices of the {@code quiver} statements, in the order of their first mention. */
final class QuiverReader {
    private final Map<String, VariableList.Letter> arrows = new LinkedHashMap<>();

    /** By the name of the vertex. */
    private final Map<String, Symbol> idempotents = new LinkedHashMap<>();

    private final List<Integer> sources = new ArrayList<>();
    private final List<Integer> targets = new ArrayList<>();

    /** Returns the piece. */
    Piece read(Piece piece, Indices indices) {
        Syntax.QuiverLine line = (Syntax.QuiverLine) piece.syntax();
        indices.forEachMember(line.family(), () -> line.arrows().forEach(group -> add(group, piece, indices)));
        return piece;
    }

    private void add(Syntax.Arrows group, Piece piece, Indices indices) {
        int source = vertex(group.source(), piece, indices);
        int target = vertex(group.target(), piece, indices);
        for (Syntax.NameRange range : group.ranges()) {
            Span span = piece.locate(range.span());
            if (range.adjoint()) {
                throw new Invalid(
                        Code.HEADER,
                        span,
                        "The name of an arrow has no prime. Call the opposite arrow of `a` something like `A` or `a_s`.");
            }
            for (String name : NameRanges.expand(piece, range, indices)) {
                if (arrows.put(name, new VariableList.Letter(Symbols.plain(name, span), name, span, 0)) != null) {
                    throw new Invalid(Code.DUPLICATE_NAME, span, "`" + name + "` is listed twice.");
                }
                sources.add(source);
                targets.add(target);
            }
            if (arrows.size() > Limits.VARIABLES) {
                throw NameRanges.tooMany(span);
            }
        }
    }

    private int vertex(Expr written, Piece piece, Indices indices) {
        Span span = piece.locate(written.span());
        String name;
        if (indices.integers.isInteger(written)) {
            int number = indices.integers.value(written);
            name = number < 0 ? "{" + number + "}" : Integer.toString(number);
        } else if (written instanceof Expr.Name || written instanceof Expr.Subscripted) {
            name = Symbols.plain(indices.spell(written), span);
        } else {
            throw new Invalid(
                    Code.HEADER, span, "A vertex is a number or a name, as in `quiver a: 1 -> 2, b: 2 -> v`.");
        }
        return idempotents
                .computeIfAbsent(
                        name, first -> Symbol.of(Symbol.Kind.VERTEX, Quiver.idempotent(name), span, idempotents.size()))
                .index();
    }

    /** The piece is the first statement. */
    List<VariableList.Letter> letters(Piece first) {
        if (arrows.isEmpty()) {
            throw new Invalid(Code.HEADER, first.span(), "This lists no arrow.");
        }
        return List.copyOf(arrows.values());
    }

    Collection<Symbol> idempotents() {
        return idempotents.values();
    }

    Quiver quiver() {
        return new Quiver(List.copyOf(idempotents.keySet()), List.copyOf(sources), List.copyOf(targets));
    }
}
