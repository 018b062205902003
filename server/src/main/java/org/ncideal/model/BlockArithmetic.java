package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Span;

/** Arithmetic on blocks, within the limits and with their sizes and types checked. Each span is that of the result. */
final class BlockArithmetic {
    final Algebra algebra;
    final Arithmetic arithmetic;
    final TypeChecker types;
    private final Scope scope;

    /** Whether it has told the file of a factor, which must happen again when the piece is next read. */
    boolean notedFactors;

    BlockArithmetic(Scope scope, Allowance allowance, Cancellation cancellation) {
        this.scope = scope;
        this.algebra = scope.header().algebra();
        this.arithmetic = new Arithmetic(algebra, scope.piece(), allowance, cancellation);
        this.types = new TypeChecker(scope.header(), scope.piece());
    }

    Block scalar(Scalar scalar, Span span) {
        return Block.of(Cell.of(algebra.constant(scalar), scalar.isZero() ? Arrow.ZERO : Arrow.SCALAR), span);
    }

    Block integer(int integer, Span span) {
        return scalar(algebra.field().of(integer), span);
    }

    /** The left side of an equation minus the right. */
    Block difference(Block left, Block right, Span span) {
        return sum(List.of(left, right), i -> i == 1, span, "equated");
    }

    /** The predicate says which terms are subtracted, and the verb what is done to them, for an error. */
    Block sum(List<Block> terms, IntPredicate negated, Span span, String verb) {
        Block largest = null;
        for (Block term : terms) {
            largest = largest == null && !term.isSingle() ? term : largest;
        }
        if (largest == null) {
            return Block.of(sum(terms, 0, negated, span, verb), span);
        }
        Block model = largest;
        List<Block> fitted = terms.stream()
                .map(term -> fit(term, model.rows(), model.columns())
                        .orElseThrow(() ->
                                wrongSize(span, sized(model) + ", but " + sized(term) + ", so they cannot be " + verb)))
                .toList();
        return Block.of(
                model.rows(),
                model.columns(),
                (row, column) -> sum(fitted, row * model.columns() + column, negated, span, verb),
                span);
    }

    private Cell sum(List<Block> terms, int entry, IntPredicate negated, Span span, String verb) {
        List<Cell> cells = new ArrayList<>(terms.size());
        List<Value> values = new ArrayList<>(terms.size());
        for (Block term : terms) {
            Cell cell = term.cells().get(entry);
            arithmetic.chargeCopy(cell.value(), term.span());
            cells.add(cell);
            values.add(cell.value());
        }
        Arrow arrow =
                scope.header().isTyped() ? types.sum(cells, i -> terms.get(i).span(), span, verb) : Arrow.SCALAR;
        return new Cell(arithmetic.sum(values, negated, span), arrow);
    }

    /** Empty unless it has this size, or is a scalar that can take it. */
    Optional<Block> fit(Block block, int rows, int columns) {
        if (block.rows() == rows && block.columns() == columns) {
            return Optional.of(block);
        } else if (!block.isScalar() || (rows != columns && !block.first().isZero())) {
            return Optional.empty();
        }
        reserve(rows, columns, block.span());
        Cell zero = Cell.of(algebra.zero(), Arrow.ZERO);
        return Optional.of(
                Block.of(rows, columns, (row, column) -> row.equals(column) ? block.first() : zero, block.span()));
    }

    /** Even an entry that is 0 takes time and memory. */
    void reserve(long rows, long columns, Span span) {
        if (rows * columns > Limits.BLOCK_ENTRIES) {
            throw arithmetic.tooLarge(
                    span, "a block matrix can have at most " + Limits.count(Limits.BLOCK_ENTRIES) + " entries");
        }
        arithmetic.charge(rows * columns * Limits.TERM_COST, span);
    }

    Block times(Block left, Block right, Span span) {
        if (left.isSingle() && right.isSingle()) {
            return Block.of(times(left.first(), left, right.first(), right, span), span);
        } else if (left.isScalar() || right.isScalar()) {
            Block matrix = left.isScalar() ? right : left;
            Block scalar = left.isScalar() ? left : right;
            reserve(matrix.rows(), matrix.columns(), span);
            return Block.of(
                    matrix.rows(),
                    matrix.columns(),
                    (row, column) -> times(scalar.first(), scalar, matrix.cell(row, column), matrix, span),
                    span);
        } else if (left.columns() != right.rows()) {
            throw wrongSize(span, sized(left) + " and " + sized(right) + ", so they cannot be multiplied");
        }
        reserve(left.rows(), right.columns(), span);
        arithmetic.charge((long) left.cells().size() * right.columns(), span);
        if (scope.header().matrices() && left.rows() == left.columns() && right.rows() == right.columns()) {
            scope.symbols().noteFactors(left, right);
            notedFactors = true;
        }
        return Block.of(
                left.rows(), right.columns(), (row, column) -> entryOfProduct(left, row, right, column, span), span);
    }

    private Cell entryOfProduct(Block left, int row, Block right, int column, Span span) {
        List<Block> terms = new ArrayList<>();
        for (int k = 0; k < left.columns(); k++) {
            Cell a = left.cell(row, k);
            Cell b = right.cell(k, column);
            if (!a.isZero() && !b.isZero()) {
                terms.add(Block.of(times(a, left, b, right, span), span));
            }
        }
        return sum(terms, 0, i -> false, span, "added");
    }

    private Cell times(Cell a, Block left, Cell b, Block right, Span span) {
        Arrow arrow = types.product(asFactor(a), left.span(), asFactor(b), right.span());
        return new Cell(arithmetic.times(a.value(), b.value(), span), arrow);
    }

    /** {@code 0^0} has the type of zero, but is 1, so a product with it keeps its spaces. */
    private static Arrow asFactor(Cell cell) {
        return cell.arrow().equals(Arrow.ZERO) && !cell.isZero() ? Arrow.SCALAR : cell.arrow();
    }

    /** {@code p*q - q*p}, or with a plus sign. */
    Block bracket(Block p, Block q, boolean plus, Span span) {
        types.checkBracket(p, q, span, plus ? "an anticommutator" : "a commutator");
        Block first = times(p, q, span);
        Block second = times(q, p, span);
        if (!first.isSingle() || !second.isSingle()) {
            return sum(List.of(first, second), i -> i == 1 && !plus, span, "added");
        }
        // The two products are paid for, and their sum is no larger.
        Arrow arrow = types.sum(List.of(first.first(), second.first()), i -> span, span, "added");
        return Block.of(
                new Cell(
                        arithmetic.sum(
                                List.of(first.first().value(), second.first().value()), i -> i == 1 && !plus, span),
                        arrow),
                span);
    }

    /** The exponent is not negative. */
    Block power(Block base, int exponent, Span span) {
        if (base.isSingle()) {
            types.checkPower(base.first().arrow(), base.span(), exponent, span);
            return Block.of(
                    new Cell(
                            arithmetic.power(base.first().value(), exponent, span),
                            base.first().arrow()),
                    span);
        } else if (exponent != 1 && base.rows() != base.columns()) {
            throw wrongSize(span, sized(base) + ", so it has no powers");
        } else if (exponent == 0) {
            return fit(integer(1, span), base.rows(), base.rows()).orElseThrow();
        }
        Block result = base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result = times(result, result, span);
            result = (exponent & bit) == 0 ? result : times(result, base, span);
        }
        return result.at(span);
    }

    Block adjoint(Block block, Span span) {
        requireInvolution(span);
        arithmetic.charge(block.cells().size() - 1L, span);
        return Block.of(
                /* rows= */ block.columns(),
                /* columns= */ block.rows(),
                (row, column) -> {
                    Cell cell = block.cell(/* row= */ column, /* column= */ row);
                    return new Cell(
                            arithmetic.adjoint(cell.value(), span), cell.arrow().adjoint());
                },
                span);
    }

    void requireInvolution(Span span) {
        if (scope.header().isQuiver()) {
            throw invalid(
                    Code.NO_INVOLUTION,
                    span,
                    "A quiver has no adjoints. Declare each opposite arrow as an arrow of its own.");
        } else if (!algebra.involution()) {
            Problem problem = new Problem(
                    Code.NO_INVOLUTION,
                    scope.piece().locate(span),
                    "Adjoints need the line `involution` in the header.");
            throw new Invalid(
                    problem.withRepair("Add `involution`", scope.header().addLine(scope.text(), "involution")));
        }
    }

    /** The row and the column count from 1. */
    Block entry(Block matrix, List<Integer> place, Span span) {
        if (place.size() != 2
                || place.get(0) < 1
                || place.get(0) > matrix.rows()
                || place.get(1) < 1
                || place.get(1) > matrix.columns()) {
            throw wrongSize(
                    span,
                    sized(matrix) + ", so its entries are `_{1,1}` to `_{" + matrix.rows() + "," + matrix.columns()
                            + "}`");
        }
        return Block.of(matrix.cell(place.get(0) - 1, place.get(1) - 1), span);
    }

    String sized(Block block) {
        return Excerpt.of(block.span().in(scope.piece().text())) + " is " + block.size();
    }

    Invalid wrongSize(Span span, String why) {
        return invalid(Code.SIZE, span, "`" + Excerpt.of(span.in(scope.piece().text())) + "`: " + why + ".");
    }

    Invalid invalid(Code code, Span span, String message) {
        return new Invalid(code, scope.piece().locate(span), message);
    }
}
