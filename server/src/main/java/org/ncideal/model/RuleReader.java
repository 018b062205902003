package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Reads {@code squares(...)}, {@code trace(...)} and {@code onesided(...)}. The evaluator can cite while it does. */
final class RuleReader {
    private record Square(Rational weight, Cell root) {}

    private final Evaluator evaluator;
    private final BlockArithmetic blocks;
    private final Builtin.Call call;
    private final List<Square> squares = new ArrayList<>();
    private final List<Block> maps = new ArrayList<>();
    private final List<Cell> certificates = new ArrayList<>();

    RuleReader(Builtin.Call call, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.blocks = evaluator.blocks;
        this.call = call;
        if (!evaluator.scope.header().matrices()) {
            throw invalid(
                    call.name().span(),
                    "This rule holds for matrices, but not in every ring. It needs a file that begins with `matrices`.");
        } else if (call.builtin() == Builtin.ONESIDED) {
            readOneSided();
        } else {
            readSquares();
        }
    }

    private void readOneSided() {
        List<Block> all = evaluator.arguments(call.arguments());
        Block left = all.get(0);
        if (all.size() != 2 + left.cells().size()) {
            throw invalid(
                    call.span(), "`onesided(a, b, c)` takes two maps, and a certificate for each entry of `a*b - 1`.");
        }
        maps.addAll(all.subList(0, 2));
        for (Block map : maps) {
            if (map.rows() != left.rows()
                    || map.columns() != left.rows()
                    || !map.cells().stream()
                            .allMatch(cell -> cell.value().cited().isZero())) {
                throw invalid(map.span(), "This must be a square matrix, of the same size as the other.");
            }
        }
        // The checker multiplies them too, so they are held to the limits here.
        blocks.times(left, maps.get(1), call.span());
        blocks.times(maps.get(1), left, call.span());
        all.subList(2, all.size()).forEach(this::addCertificate);
    }

    private void readSquares() {
        for (Expr argument : call.arguments()) {
            Block value = evaluator.value(argument);
            if (!value.isSingle()
                    || value.first().isZero()
                    || !value.first().value().cited().isZero()) {
                addCertificate(value);
            } else if (argument instanceof Expr.Addition sum) {
                sum.terms().forEach(term -> addSquare(term.expr(), term.negated()));
            } else {
                addSquare(argument, false);
            }
        }
        if (squares.isEmpty()) {
            throw invalid(
                    call.span(), "`" + call.builtin().signature() + "` takes a sum of squares, and certificates.");
        }
    }

    private void addCertificate(Block value) {
        if (!value.isSingle() || !value.first().polynomial().isZero()) {
            throw invalid(value.span(), "This must be a certificate, in which each term cites one generator or claim.");
        }
        certificates.add(value.first());
    }

    /** Its root is the product of its last factors, so {@code X'*A'*A*X} and {@code 2*(A*X)'*(A*X)} both do. */
    private void addSquare(Expr term, boolean negated) {
        Polynomial whole = evaluator.value(term).first().polynomial();
        List<Expr.Operand> factors = term instanceof Expr.Multiplication product
                ? product.factors()
                : List.of(new Expr.Operand(term, false, false, false));
        for (int from = factors.size() - 1; from >= 0 && !negated && !whole.isZero(); from--) {
            if (from > 0 && Builtin.callAt(factors, from - 1, evaluator.scope) != null) {
                continue;
            }
            Block root = evaluator.value(new Expr.Multiplication(factors.subList(from, factors.size()), term.span()));
            Polynomial square = blocks.times(blocks.adjoint(root, term.span()), root, term.span())
                    .first()
                    .polynomial();
            Optional<Rational> weight = root.isSingle() && square.isProportionalTo(whole)
                    ? blocks.algebra
                            .field()
                            .asRational(whole.leadingCoefficient()
                                    .times(square.leadingCoefficient().inverse(blocks.arithmetic.cancellation)))
                    : Optional.empty();
            if (weight.isPresent() && !weight.get().isNegative()) {
                squares.add(new Square(weight.get(), root.first()));
                return;
            }
        }
        throw invalid(
                term.span(),
                "Each term must be a square such as `p'*p` or `(p)'*(p)`, perhaps times a positive rational.");
    }

    private Invalid invalid(Span span, String message) {
        return blocks.invalid(Code.CERTIFICATE, span, message);
    }

    /** In a section that assumes all the inverses in it. */
    RuleStep in(Section section) {
        Posing posing = section.posing();
        List<ModuleElement> cited = certificates.stream()
                .map(cell -> evaluator.citing.in(section, cell.value().cited(), evaluator.scope.piece()))
                .toList();
        if (maps.isEmpty()) {
            return new RuleStep(
                    new Reason.Squares(
                            squares.stream()
                                    .map(square -> new Reason.Square(square.weight, posing.operator(square.root)))
                                    .toList(),
                            call.builtin() == Builtin.TRACE),
                    cited,
                    certificates.stream()
                            .map(cell -> posing.operator(cell).type())
                            .toList());
        }
        Sides sides = new Sides(maps.get(0));
        Grid left = posing.grid(maps.get(0), sides, new Witness.Pair(Witness.FIRST_ROWS, Witness.FIRST_COLUMNS));
        Grid right = posing.grid(maps.get(1), sides, new Witness.Pair(Witness.FIRST_COLUMNS, Witness.FIRST_ROWS));
        return new RuleStep(
                new Reason.OneSided(left, right),
                cited,
                Grid.identity(posing.setting().algebra(), left.rows()).operators().stream()
                        .map(Operator::type)
                        .toList());
    }
}
