package org.ncideal.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** Warns of {@code normal(p)} in a file that declares {@code normal}, or its letters. It is a product there, as it always was. */
final class ShadowedWords {
    private static final Set<Builtin> UNARY =
            EnumSet.of(Builtin.INV, Builtin.PINV, Builtin.LINV, Builtin.RINV, Builtin.FACTOR);

    private ShadowedWords() {}

    static List<Problem> in(Piece piece, PieceReader reader) {
        if (!hasWordBeforeBracket(piece.text())) {
            return List.of();
        }
        Scope scope = reader.scope(piece);
        List<Builtin.Call> calls = new ArrayList<>();
        Syntax syntax = piece.syntax();
        List<Syntax.Equation> statements = syntax instanceof Syntax.ClaimLine claim
                ? claim.parts().stream()
                        .flatMap(side -> side.statements().stream())
                        .toList()
                : syntax instanceof Syntax.Equation entry ? List.of(entry) : List.of();
        for (Syntax.Equation statement : statements) {
            List<Builtin.Call> sides = statement.expressions().stream()
                    .flatMap(side -> Stream.ofNullable(Builtin.shapeOf(side)))
                    .toList();
            Builtin.Role wanted = statement.isBare() ? Builtin.Role.PROPERTY : Builtin.Role.SUBSPACE;
            if (sides.size() == statement.expressions().size()
                    && sides.stream().allMatch(side -> side.builtin().role() == wanted)
                    && Builtin.subspaces(statement, scope).isEmpty()) {
                calls.addAll(sides);
            }
        }
        syntax.expressions()
                .forEach(root -> root.walk(expr -> {
                    List<Expr.Operand> factors =
                            expr instanceof Expr.Multiplication product ? product.factors() : List.of();
                    IntStream.range(0, factors.size())
                            .boxed()
                            .flatMap(i -> Stream.ofNullable(Builtin.shapeAt(factors, i)))
                            .filter(call -> UNARY.contains(call.builtin()))
                            .forEach(calls::add);
                }));
        return calls.stream()
                .filter(call -> !call.isUnmistakable()
                        && call.name().span().end() == call.brackets().span().start()
                        && scope.claims(call.name().text()))
                .map(call -> warning(call, piece, scope))
                .toList();
    }

    private static boolean hasWordBeforeBracket(String text) {
        for (int at = text.indexOf('(', 3); at > 0; at = text.indexOf('(', at + 1)) {
            if (Character.isLetter(text.charAt(at - 1))
                    && Character.isLetter(text.charAt(at - 2))
                    && Character.isLetter(text.charAt(at - 3))) {
                return true;
            }
        }
        return false;
    }

    private static Problem warning(Builtin.Call call, Piece piece, Scope scope) {
        Span name = piece.locate(call.name().span());
        String free = call.builtin().spelling(scope);
        Problem problem = new Problem(
                Code.MISREADING,
                piece.locate(call.span()),
                "This is read as a product, since this file's names spell `"
                        + call.name().text() + "`. It does not mean `"
                        + call.builtin().signature() + "`.");
        return (scope.claims(free)
                        ? problem
                        : problem.withRepair("Write " + free + "(...), which is no name here", new Edit(name, free)))
                .withRepair("Keep the product", Edit.insert(name.end(), "*"));
    }
}
