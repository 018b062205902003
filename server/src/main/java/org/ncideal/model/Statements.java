package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Relation;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** What the statements of one piece say, as equations: chains, shorthands, properties, and inclusions of subspaces. */
final class Statements {
    private final Evaluator evaluator;
    private final BlockArithmetic blocks;
    private final List<Condition> found = new ArrayList<>(1);

    /** The values of expressions, as opposed to what is computed from them. Each has the span of its text. */
    private final Set<Block> written = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /** While one argument of a property is read: the property of that alone. */
    private @Nullable String title;

    private Statements(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.blocks = evaluator.blocks;
    }

    static List<Condition> of(Syntax.Equation statement, Evaluator evaluator) {
        Statements statements = new Statements(evaluator);
        Optional<Builtin.Call> call = Builtin.statement(statement, evaluator.scope);
        List<Builtin.Call> subspaces = Builtin.subspaces(statement, evaluator.scope);
        evaluator.dependsOnNames |= call.isPresent() || !subspaces.isEmpty();
        if (call.isPresent()) {
            statements.shorthand(call.get());
        } else if (subspaces.isEmpty()) {
            statements.chain(statement);
        } else {
            statements.inclusions(subspaces, statement.relations());
        }
        return List.copyOf(statements.found);
    }

    private void chain(Syntax.Equation chain) {
        if (chain.relations().contains(Relation.AT_MOST) || chain.relations().contains(Relation.AT_LEAST)) {
            throw blocks.invalid(
                    Code.SYNTAX,
                    chain.sides(),
                    "An inclusion is between ranges or kernels, as in `range(p) <= range(q)`. For an inequality, write `positive(q - p)`.");
        }
        Block left = written(evaluator.value(chain.left()), chain.left());
        if (chain.isBare()) {
            boolean relator = left.isWord()
                    && evaluator.scope.header().isGroupElement(left)
                    && !(chain.left() instanceof Expr.Addition);
            if (relator) {
                equate(left, blocks.integer(1, left.span()), left.span());
            } else {
                add(left, false, left);
            }
        }
        for (int i = 0; i < chain.relations().size(); i++) {
            Expr side = chain.expressions().get(i + 1);
            Block right = written(evaluator.value(side), side);
            add(
                    blocks.difference(left, right, left.span().to(right.span())),
                    chain.relations().get(i) == Relation.DIFFERENT,
                    left,
                    right);
            left = right;
        }
    }

    private Block written(Block value, Expr text) {
        Block placed = value.at(text.span());
        written.add(placed);
        return placed;
    }

    private List<Condition.Term> terms(Block... maps) {
        List<Condition.Term> terms = new ArrayList<>(maps.length);
        for (Block map : maps) {
            terms.add(new Condition.Term(map, written.contains(map) ? map.span() : null));
        }
        return terms;
    }

    private void add(Block zero, boolean negated, Block... sides) {
        found.add(Condition.equation(zero, terms(sides), negated, title));
    }

    private void equate(Block left, Block right, Span span) {
        add(blocks.difference(left, right, span), false, left, right);
    }

    private void exists(Witness kind, Span span, Block... arguments) {
        Hidden witness = evaluator.inverses.witness(kind, List.of(arguments), span);
        found.add(Condition.existence(witness, terms(arguments), span, title));
    }

    /** That x is the inverse of a, of this kind. */
    private void inverts(Witness kind, Block a, Block x, Span span) {
        kind.relations(List.of(a), List.of(x), blocks, span).forEach(relation -> add(relation, false, relation));
    }

    private void shorthand(Builtin.Call call) {
        Builtin.checkArguments(call, evaluator.scope.piece());
        List<Block> all = call.arguments().stream()
                .map(argument -> written(evaluator.argument(argument), argument))
                .toList();
        Span span = call.span();
        if (call.builtin().role() == Builtin.Role.PROPERTY) {
            for (Block argument : all) {
                title = all.size() == 1
                        ? null
                        : call.name().text() + "("
                                + argument.span().in(evaluator.scope.piece().text()) + ")";
                property(call.builtin(), argument, span);
            }
        } else if (call.builtin() != Builtin.COMMUTE) {
            inverts(
                    call.builtin() == Builtin.INVERSE ? Witness.INVERSE : Witness.PSEUDO_INVERSE,
                    all.get(0),
                    all.get(1),
                    span);
        } else {
            for (int i = 0; i < all.size(); i++) {
                for (Block other : all.subList(i + 1, all.size())) {
                    equate(blocks.times(all.get(i), other, span), blocks.times(other, all.get(i), span), span);
                }
            }
        }
    }

    private void property(Builtin property, Block p, Span span) {
        Supplier<Block> adjoint = () -> blocks.adjoint(p, span);
        switch (property) {
            case HERMITIAN -> equate(adjoint.get(), p, span);
            case NORMAL -> equate(blocks.times(p, adjoint.get(), span), blocks.times(adjoint.get(), p, span), span);
            case UNITARY -> inverts(Witness.INVERSE, p, adjoint.get(), span);
            case IDEMPOTENT -> equate(blocks.power(p, 2, span), p, span);
            case PROJECTION -> {
                property(Builtin.IDEMPOTENT, p, span);
                property(Builtin.HERMITIAN, p, span);
            }
            case INVERTIBLE -> exists(Witness.INVERSE, span, p);
            case INJECTIVE -> exists(Witness.LEFT_INVERSE, span, p);
            case SURJECTIVE -> exists(Witness.RIGHT_INVERSE, span, p);
            case POSITIVE -> exists(Witness.FACTOR, span, p);
            default -> throw new IllegalArgumentException(property + " is no property");
        }
    }

    /** The range or the kernel of a map. */
    private record Subspace(boolean range, Block map, Span span) {}

    private void inclusions(List<Builtin.Call> sides, List<Relation> relations) {
        List<Subspace> subspaces = new ArrayList<>();
        for (Builtin.Call side : sides) {
            Builtin.checkArguments(side, evaluator.scope.piece());
            subspaces.add(new Subspace(
                    side.builtin() == Builtin.RANGE,
                    written(
                            evaluator.argument(side.arguments().get(0)),
                            side.arguments().get(0)),
                    side.span()));
        }
        for (int i = 0; i < relations.size(); i++) {
            Subspace left = subspaces.get(i);
            Subspace right = subspaces.get(i + 1);
            Span span = left.span.to(right.span);
            Relation relation = relations.get(i);
            if (relation == Relation.DIFFERENT) {
                throw blocks.invalid(Code.SYNTAX, span, "Ranges and kernels are compared with `=`, `<=` or `>=`.");
            }
            // Of a range that equals a kernel, the product comes first.
            boolean turned =
                    relation == Relation.AT_LEAST || (relation == Relation.EQUAL && right.range && !left.range);
            includes(turned ? right : left, turned ? left : right, span);
            if (relation == Relation.EQUAL) {
                includes(turned ? left : right, turned ? right : left, span);
            }
        }
    }

    private void includes(Subspace small, Subspace large, Span span) {
        if (small.range && large.range) {
            exists(Witness.LEFT_QUOTIENT, span, large.map, small.map);
        } else if (small.range) {
            Block product = blocks.times(large.map, small.map, span);
            add(product, false, product);
        } else {
            exists(large.range ? Witness.HOMOTOPY : Witness.RIGHT_QUOTIENT, span, large.map, small.map);
        }
    }
}
