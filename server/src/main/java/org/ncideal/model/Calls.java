package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Evaluates the functions among the {@link Builtin}s, and citations such as {@code inv(p).1}. */
final class Calls {
    private final Evaluator evaluator;
    private final BlockArithmetic blocks;

    Calls(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.blocks = evaluator.blocks;
    }

    Block value(Builtin.Call call) {
        evaluator.dependsOnNames = true;
        Builtin builtin = call.builtin();
        Span span = call.span();
        if (builtin.role() == Builtin.Role.STEP) {
            throw blocks.invalid(
                    Code.SHORTHAND,
                    call.name().span(),
                    "`" + call.name().text() + "(...)` is a step of a proof, and must be a whole item after `using`."
                            + (builtin == Builtin.TRACE ? " A statement cannot speak of a trace." : ""));
        } else if (builtin.role() != Builtin.Role.VALUE) {
            throw blocks.invalid(
                    Code.SHORTHAND,
                    call.name().span(),
                    builtin.role() == Builtin.Role.SUBSPACE
                            ? "`" + call.name().text()
                                    + "(...)` must be a whole side of a statement about ranges and kernels, as in `range(p) <= range(q)`. A zero kernel is `injective(p)`."
                            : "`" + call.name().text()
                                    + "(...)` must be a whole entry of an ideal, or a whole statement of a claim.");
        }
        Builtin.checkArguments(call, evaluator.scope.piece());
        if (call.brackets() instanceof Expr.Comprehension over) {
            return builtin == Builtin.SUM ? sumOver(over, span) : productOver(over, span);
        } else if (builtin == Builtin.DELTA) {
            return blocks.integer(evaluator.indices.integers.delta(call.arguments()), span);
        } else if (builtin == Builtin.BLOCK) {
            return Tiling.of(List.of(evaluator.arguments(call.arguments())), blocks, span);
        }
        return evaluator.inverses.unknown(
                Witness.of(builtin).orElseThrow(),
                evaluator.arguments(call.arguments()),
                builtin == Builtin.COLIFT ? 1 : 0,
                span);
    }

    private Block sumOver(Expr.Comprehension over, Span span) {
        List<Block> terms = new ArrayList<>();
        evaluator.indices.forEachTerm(over.family(), () -> {
            // It is kept until the sum is taken, so it is paid for now.
            blocks.arithmetic.charge(Limits.TERM_COST, span);
            terms.add(evaluator.value(over.member()));
        });
        return terms.isEmpty() ? blocks.integer(0, span) : blocks.sum(terms, i -> false, span, "added");
    }

    private Block productOver(Expr.Comprehension over, Span span) {
        Product product = new Product(blocks, span);
        evaluator.indices.forEachTerm(over.family(), () -> product.times(evaluator.value(over.member())));
        return product.result();
    }

    /** The {@code .1} of {@code inv(p).1}. */
    static boolean isRelationNumber(Expr.Operand factor, Expr brackets) {
        return factor.expr().core() instanceof Expr.Numeral number
                && number.text().startsWith(".")
                && number.span().start() == brackets.span().end();
    }

    Block relation(Builtin.Call call, Expr.Numeral number) {
        evaluator.selfContained = false;
        Span span = call.span().to(number.span());
        Witness kind = Witness.of(call.builtin())
                .orElseThrow(() -> blocks.invalid(
                        Code.CERTIFICATE,
                        span,
                        "`" + call.name().text() + "(...)` has no relations to cite. A factor after it needs `*`."));
        Citing.ideal(evaluator.scope, span);
        Builtin.checkArguments(call, evaluator.scope.piece());
        List<Cell> relations =
                evaluator.inverses.assume(kind, evaluator.arguments(call.arguments()), call.span()).relations;
        int index =
                number.text().length() > 9 ? 0 : Integer.parseInt(number.text().substring(1));
        if (index < 1 || index > relations.size()) {
            throw blocks.invalid(
                    Code.UNKNOWN_NAME, span, "This has the relations `.1` to `." + relations.size() + "`.");
        }
        return evaluator.citing.relation(relations.get(index - 1), evaluator.scope, span);
    }
}
