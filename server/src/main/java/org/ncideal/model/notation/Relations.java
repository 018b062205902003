package org.ncideal.model.notation;

import org.ncideal.grammar.Expr;

/** Tells two relations in a pasted list from the two operands of a commutator or an anticommutator, by their looks. */
final class Relations {
    private Relations() {}

    /**
     * Operands are mostly letters, words or linear combinations, and a constant term in a commutator has no effect. So
     * {@code x*y - y*x, x^2} and {@code f - 1, g - 1} are relations, but {@code x*y - y*x, x} and {@code 1 - a, c^2} are
     * not.
     */
    static boolean are(Passage first, Expr p, Passage second, Expr q) {
        boolean constantP = hasConstantTerm(first, p);
        boolean constantQ = hasConstantTerm(second, q);
        boolean nonlinearP = degree(first, p) > 1;
        boolean nonlinearQ = degree(second, q) > 1;
        return (constantP && constantQ)
                || (nonlinearP && isSum(p) && (nonlinearQ || constantQ))
                || (nonlinearQ && isSum(q) && (nonlinearP || constantP));
    }

    private static boolean isSum(Expr expr) {
        return expr instanceof Expr.Addition sum && sum.terms().size() > 1;
    }

    private static boolean hasConstantTerm(Passage passage, Expr expr) {
        return isSum(expr)
                && !passage.isScalar(expr)
                && expr.children().stream().anyMatch(passage::isScalar);
    }

    /** The degree as written, in which any power counts as a square. Only 0, 1 and more are told apart. */
    private static int degree(Passage passage, Expr expr) {
        if (expr instanceof Expr.Subscripted) {
            return 1;
        } else if (expr instanceof Expr.Name word) {
            return (int) passage.vocabulary().parts(word).stream()
                    .filter(name -> !passage.isScalar(name))
                    .count();
        }
        var degrees = expr.children().stream().mapToInt(child -> Math.min(2, degree(passage, child)));
        if (expr instanceof Expr.Addition) {
            return degrees.max().orElse(0);
        }
        return (expr instanceof Expr.Power ? 2 : 1) * degrees.sum();
    }
}
