package org.ncideal.model.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Mistake.Repair;

/** A block matrix as in NumPy, such as {@code [[a, 0], [0, b]]}. It is a commutator of two commutators here. */
final class BracketsAsMatrix {
    private BracketsAsMatrix() {}

    static Optional<Misreading> in(Passage passage) {
        // A matrix has rows, so it takes more than one bracket.
        if (passage.text().indexOf('[') == passage.text().lastIndexOf('[')) {
            return Optional.empty();
        }
        List<Expr.Commutator> matrices = new ArrayList<>();
        for (Expr.Commutator commutator : passage.all(Expr.Commutator.class)) {
            int done = matrices.isEmpty()
                    ? 0
                    : matrices.get(matrices.size() - 1).span().end();
            if (hasRows(commutator) && commutator.span().start() >= done) {
                matrices.add(commutator);
            }
        }
        if (matrices.isEmpty() || !areUsedAsMatrices(passage, matrices)) {
            return Optional.empty();
        }
        List<Repair> repairs = new ArrayList<>();
        repairs.add(passage.repair(
                "Write block matrices",
                matrices.stream()
                        .map(matrix -> new Edit(matrix.span(), asBlockMatrix(passage, matrix)))
                        .toList()));
        repairs.add(passage.repair(
                "Keep the commutators",
                matrices.stream()
                        .map(matrix -> new Edit(matrix.span(), "(" + passage.writtenOut(matrix) + ")"))
                        .toList()));
        return passage.warn(
                matrices.get(0).span(),
                "`[[a, b], [c, d]]` is read as the commutator of `[a, b]` and `[c, d]`, not as the block matrix `[a, b; c, d]`.",
                repairs);
    }

    /**
     * In a Lie algebra {@code [[x, y], [x, z]]} is ordinary. But nobody takes a commutator with a scalar there, or
     * multiplies two such brackets, or takes the power of one.
     */
    private static boolean areUsedAsMatrices(Passage passage, List<Expr.Commutator> matrices) {
        return matrices.stream().flatMap(matrix -> cells(matrix).stream()).anyMatch(passage::isScalar)
                || passage.all(Expr.Power.class).stream().anyMatch(power -> hasRows(power.base()))
                || passage.all(Expr.Multiplication.class).stream()
                        .anyMatch(product -> product.children().stream()
                                        .filter(BracketsAsMatrix::isMatrixOrAdjoint)
                                        .count()
                                > 1);
    }

    private static boolean isMatrixOrAdjoint(Expr factor) {
        return hasRows(factor instanceof Expr.Adjoint adjoint ? adjoint.base() : factor);
    }

    /** Whether it has the form {@code [[a, b], [c, d]]}. */
    private static boolean hasRows(Expr expr) {
        return expr instanceof Expr.Commutator rows
                && rows.left() instanceof Expr.Commutator
                && rows.right() instanceof Expr.Commutator;
    }

    private static List<Expr> cells(Expr matrix) {
        return matrix.children().stream()
                .flatMap(row -> row.children().stream())
                .toList();
    }

    private static String asBlockMatrix(Passage passage, Expr matrix) {
        List<String> cells = cells(matrix).stream().map(passage::text).toList();
        return "[" + cells.get(0) + ", " + cells.get(1) + "; " + cells.get(2) + ", " + cells.get(3) + "]";
    }
}
