package org.ncideal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Syntax;

/**
 * An expression of a file that has been read, multiplied out for a view.
 *
 * @param section the ideal in whose algebra it is; null if it has an inverse that the ideal lacks
 * @param cited the terms that cite a generator or claim
 */
public record Evaluation(PolynomialMatrix value, @Nullable Section section, ModuleElement cited) {
    /** Empty if it has an error, or uses an index. A certificate has the ideal as its scope's labels. */
    public static Optional<Evaluation> of(Expr expr, Scope scope, @Nullable Section near, Cancellation cancellation) {
        return attempt(scope, cancellation, reading -> {
            Block block = reading.evaluator().value(expr);
            List<Assumption> assumptions = reading.assumptions(List.of());
            if (near == null || !assumptions.stream().allMatch(assumption -> near.assumes(assumption.hidden()))) {
                if (!block.first().value().cited().isZero()) {
                    throw new Invalid(null);
                }
                return new Evaluation(new Alphabet(scope, assumptions).of(block), null, ModuleElement.ZERO);
            }
            return new Evaluation(
                    near.alphabet().of(block),
                    near,
                    reading.evaluator()
                            .citing
                            .in(
                                    near,
                                    block.first().value().cited(),
                                    reading.evaluator().scope.piece()));
        });
    }

    /** The polynomials that a statement sets to 0. Empty if it has an error, or uses an index. */
    public static Optional<List<Polynomial>> of(Syntax.Equation statement, Scope scope, Cancellation cancellation) {
        return attempt(scope, cancellation, reading -> {
            List<Condition> conditions = Statements.of(statement, reading.evaluator());
            Alphabet alphabet = new Alphabet(scope, reading.assumptions(conditions));
            return conditions.stream()
                    .flatMap(condition -> condition.cells.stream())
                    .map(cell -> alphabet.of(cell.polynomial()))
                    .toList();
        });
    }

    private static <T> Optional<T> attempt(Scope scope, Cancellation cancellation, Function<Reading, T> work) {
        try {
            return Optional.of(
                    work.apply(new Reading(scope, new Allowance(), new Memo(List.of(), null), cancellation)));
        } catch (Invalid invalid) {
            return Optional.empty();
        }
    }
}
