package org.ncideal.features;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Builtin;
import org.ncideal.model.Evaluation;
import org.ncideal.model.Scope;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;

/**
 * The polynomial under the cursor: the innermost brackets around it, or else its side of the equation.
 *
 * @param bracketed whether it is a part of a larger polynomial
 */
record Focus(Statement statement, Piece piece, Expr expr, Scope scope, boolean bracketed) {
    static Optional<Focus> at(Worksheet worksheet, int offset) {
        Piece piece =
                worksheet.header() == null ? null : worksheet.pieceAt(offset).orElse(null);
        if (piece == null) {
            return Optional.empty();
        }
        Statement statement = worksheet.statementAt(offset).orElseThrow();
        int relative = offset - piece.start();
        return piece.syntax().expressions().stream()
                .filter(side -> side.span().touches(relative))
                .findFirst()
                .map(side -> {
                    Scope scope = worksheet.scope(statement, piece, side);
                    Expr inner = innermost(side, side, relative, scope);
                    return new Focus(
                            statement, piece, inner, scope, !inner.span().equals(side.span()));
                });
    }

    private static Expr innermost(Expr expr, Expr best, int offset, Scope scope) {
        Builtin.Call call = callAround(expr, offset, scope);
        if (call != null) {
            Expr whole = new Expr.Multiplication(
                    List.of(
                            new Expr.Operand(call.name(), false, false, false),
                            new Expr.Operand(call.brackets(), false, false, true)),
                    call.span());
            // The terms of a sum over a family, and the arguments of delta, are no polynomials by themselves.
            boolean closed = call.brackets() instanceof Expr.Comprehension || call.builtin() == Builtin.DELTA;
            return closed
                    ? whole
                    : childAt(call.arguments(), offset)
                            .map(argument -> innermost(argument, argument, offset, scope))
                            .orElse(whole);
        }
        boolean brackets = expr instanceof Expr.Group
                || expr instanceof Expr.Commutator
                || expr instanceof Expr.Anticommutator
                || expr instanceof Expr.Matrix;
        Expr found = brackets ? expr : best;
        List<Expr> children = expr instanceof Expr.Subscripted
                ? List.of()
                : expr.isMarked() ? expr.children().subList(0, 1) : expr.children();
        return childAt(children, offset)
                .map(child -> innermost(child, found, offset, scope))
                .orElse(found);
    }

    private static Optional<Expr> childAt(List<Expr> children, int offset) {
        return children.stream()
                .filter(child ->
                        child.span().start() <= offset && offset < child.span().end())
                .findFirst();
    }

    private static Builtin.@Nullable Call callAround(Expr expr, int offset, Scope scope) {
        List<Expr.Operand> factors = expr instanceof Expr.Multiplication product ? product.factors() : List.of();
        for (int i = 0; i < factors.size(); i++) {
            Builtin.Call call = Builtin.callAt(factors, i, scope);
            if (call != null
                    && call.span().start() <= offset
                    && offset < call.span().end()) {
                return call;
            }
        }
        return null;
    }

    /** The function or property that it is a call of. */
    Optional<Builtin.Call> call() {
        return Optional.ofNullable(callAround(expr, expr.span().start(), scope))
                .filter(call -> call.span().equals(expr.span()));
    }

    /** The statement of the entry or claim that it stands in. */
    Optional<Syntax.Equation> equation() {
        Stream<Syntax.Equation> all = piece.syntax() instanceof Syntax.ClaimLine claim
                ? claim.parts().stream().flatMap(side -> side.statements().stream())
                : piece.syntax() instanceof Syntax.Equation entry ? Stream.of(entry) : Stream.empty();
        return all.filter(one -> one.sides().touches(expr.span().start())).findFirst();
    }

    Span span() {
        return piece.locate(expr.span());
    }

    /** In the algebra of that ideal, if it has the inverses. Empty if it has an error. */
    Optional<Evaluation> value(@Nullable Section near, Cancellation cancellation) {
        return Evaluation.of(expr, scope.labels() == null ? scope : scope.withLabels(near), near, cancellation);
    }
}
