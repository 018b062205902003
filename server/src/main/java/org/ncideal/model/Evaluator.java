package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Multiplies the expressions of one piece out, to drafts. Every method throws {@link Invalid} at the first error. */
final class Evaluator {
    final Indices indices;
    final BlockArithmetic blocks;
    final Inverses inverses;
    final Marks marks;
    final Citing citing;
    Scope scope;

    /** Whether all that was evaluated depends on the header alone, and on which names are abbreviations. */
    boolean selfContained = true;

    /** Whether a word was read in a way that an abbreviation of that name would change. */
    boolean dependsOnNames;

    /** Whether a name was used that a line with an error may have defined. */
    boolean usesLostName;

    private final Algebra algebra;
    private final Calls calls;
    private final Words words;

    /** The scope has the locals of the indices. */
    Evaluator(Scope scope, Indices indices, Allowance allowance, Cancellation cancellation) {
        this.scope = scope;
        this.indices = indices;
        this.citing = new Citing(cancellation);
        this.algebra = scope.header().algebra();
        this.blocks = new BlockArithmetic(scope, allowance, cancellation);
        this.inverses = new Inverses(scope, blocks);
        this.marks = new Marks(this);
        this.calls = new Calls(this);
        this.words = new Words(this);
    }

    Block value(Expr expr) {
        if (Integers.usesMod(expr) && isRemainder(expr)) {
            return blocks.integer(indices.integers.value(expr), expr.span());
        } else if (expr instanceof Expr.Addition sum) {
            return sum(sum, terms(sum));
        }
        Product product = new Product(blocks, expr.span());
        List<Expr.Operand> factors = expr instanceof Expr.Multiplication written
                ? written.factors()
                : List.of(new Expr.Operand(expr, false, false, false));
        for (int i = 0; i < factors.size(); i++) {
            blocks.arithmetic.poll();
            Expr.Operand factor = factors.get(i);
            Expr core = factor.expr().core();
            blocks.arithmetic.charge(
                    core instanceof Expr.Name || core instanceof Expr.Subscripted ? 2 : Limits.FACTOR_COST,
                    expr.span());
            if (factor.negated()) {
                product.negate();
            }
            Builtin.Call call = Builtin.callAt(factors, i, scope);
            if (call != null) {
                Expr last = factors.get(++i).expr();
                boolean cites =
                        !last.isMarked() && i + 1 < factors.size() && Calls.isRelationNumber(factors.get(i + 1), last);
                last = cites ? factors.get(++i).expr() : last;
                Block value =
                        marks.apply(last, cites ? calls.relation(call, (Expr.Numeral) last.core()) : calls.value(call));
                if (call.builtin() == Builtin.DELTA && value.first().isZero() && !factor.inverted()) {
                    // The rest need not exist, as in `delta(j, k)*e_{i,l}` for a triangular family.
                    return value.at(expr.span());
                }
                product.times(factor.inverted() ? divisor(value) : value);
            } else if (core instanceof Expr.Name || core instanceof Expr.Subscripted) {
                words.refuseUnclearExponent(factors, i);
                words.multiply(product, factor, core, i + 1 < factors.size() ? factors.get(i + 1) : null);
            } else {
                Block value = marks.apply(factor.expr(), atom(core));
                if (factors.size() == 1) {
                    return value;
                }
                product.times(factor.inverted() ? divisor(value) : value);
            }
        }
        return product.result();
    }

    /** A file that declares {@code m}, {@code o} and {@code d} could always write their product. */
    private boolean isRemainder(Expr expr) {
        dependsOnNames = true;
        List<String> names = new ArrayList<>();
        expr.walk(inner -> {
            if (inner instanceof Expr.Name name) {
                names.add(name.text());
            }
        });
        return names.stream()
                .anyMatch(word ->
                        word.equalsIgnoreCase("mod") ? !scope.claims(word) : indices.integers.lookUp(word) != null);
    }

    private List<Block> terms(Expr.Addition sum) {
        List<Block> terms = new ArrayList<>(sum.terms().size());
        for (Expr.Operand term : sum.terms()) {
            terms.add(value(term.expr()));
        }
        return terms;
    }

    private Block sum(Expr.Addition sum, List<Block> terms) {
        return blocks.sum(terms, i -> sum.terms().get(i).negated(), sum.span(), "added");
    }

    /** What stands in brackets. It may yet be inverted, and is then printed with its terms in this order. */
    Block argument(Expr expr) {
        if (!(expr instanceof Expr.Addition sum) || Integers.usesMod(expr)) {
            return value(expr);
        }
        List<Block> terms = terms(sum);
        return inverses.writtenAs(sum(sum, terms), terms);
    }

    private Block atom(Expr expr) {
        Span span = expr.span();
        if (expr instanceof Expr.Numeral numeral) {
            boolean zero = numeral.text().chars().allMatch(c -> c == '0' || c == '.');
            return Block.of(
                    Cell.of(algebra.constant(blocks.arithmetic.number(numeral)), zero ? Arrow.ZERO : Arrow.SCALAR),
                    span);
        } else if (expr instanceof Expr.Reference reference) {
            selfContained = false;
            return citing.generator(Citing.number(reference, scope), scope, span);
        } else if (expr instanceof Expr.Commutator pair) {
            return scope.header().group()
                    ? marks.groupCommutator(value(pair.left()), value(pair.right()), span)
                    : blocks.bracket(value(pair.left()), value(pair.right()), false, span);
        } else if (expr instanceof Expr.Anticommutator pair) {
            return blocks.bracket(value(pair.left()), value(pair.right()), true, span);
        } else if (expr instanceof Expr.Matrix matrix) {
            return Tiling.of(matrix.rows().stream().map(this::arguments).toList(), blocks, span);
        } else if (expr instanceof Expr.Comprehension) {
            throw blocks.invalid(Code.SYNTAX, span, "A family in brackets needs `sum` or `prod` before it.");
        } else if (expr.children().size() > 1) {
            throw blocks.invalid(
                    Code.SYNTAX, span, "Round brackets hold one polynomial. A commutator is written `[x, y]`.");
        }
        return argument(expr.children().get(0)).at(span);
    }

    List<Block> arguments(List<Expr> exprs) {
        return exprs.stream().map(this::argument).toList();
    }

    Block divisor(Block value) {
        if (!value.isScalar()) {
            throw blocks.invalid(
                    Code.ARITHMETIC,
                    value.span(),
                    "Only a scalar can divide, since the side matters for anything else. Write `p*q^-1` or `q^-1*p`.");
        }
        return Block.of(
                Cell.of(
                        blocks.arithmetic.inverse(value.first().polynomial(), value.span()),
                        value.first().arrow()),
                value.span());
    }
}
