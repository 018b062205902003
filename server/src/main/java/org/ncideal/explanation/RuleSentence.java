package org.ncideal.explanation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Printer;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.statements.Grid;
import org.ncideal.model.PolynomialMatrix;

/**
 * Says how a rule about matrices is used, once its premises have been shown.
 *
 * @param polynomial prints one in the printer's notation
 */
record RuleSentence(Printer printer, Function<Polynomial, String> polynomial) {
    /** Words and formulas in turn, beginning and ending with words. */
    List<String> of(Fact step) {
        TwoSides sides = TwoSides.of(step.zero().polynomial());
        String result = polynomial.apply(sides.left()) + " = " + polynomial.apply(sides.right());

        if (step.reason() instanceof Reason.Squares squares) {
            String sum = squares.squares().stream().map(this::square).collect(Collectors.joining(" + "));
            int premises = step.premises().size();
            String these = premises == 1 ? "this" : "the sum of these";
            return squares.trace()
                    ? List.of(
                            premises == 0 ? "The sum " : "Up to commutators, " + these + " is ",
                            sum,
                            (premises == 0 ? " is one of commutators" : "")
                                    + ", which therefore has the trace 0. A sum of squares of matrices has the trace 0 only if each of them is 0, and so ",
                            result,
                            ".")
                    : List.of(
                            premises == 1 ? "That is, " : "Added up, ",
                            sum + " = 0",
                            ". A sum of squares of matrices is 0 only if each of them is, and so ",
                            result,
                            ".");
        }
        Reason.OneSided pair = (Reason.OneSided) step.reason();
        return List.of(
                "That is, ",
                product(pair.left(), pair.right()) + " = 1",
                ". A square matrix with a one-sided inverse is invertible, so ",
                product(pair.right(), pair.left()) + " = 1",
                " too, which gives ",
                result,
                ".");
    }

    private String square(Reason.Square square) {
        String root = factor(square.root().polynomial());
        String weight = square.weight().isOne()
                ? ""
                : square.weight().print(printer.notation()).asFactor() + times();
        return weight + (printer.isTex() ? "{" + root + "}^{*}" : root + "'") + times() + root;
    }

    private String product(Grid left, Grid right) {
        return Stream.of(left, right)
                .map(map -> map.isSingle()
                        ? factor(map.entry(0, 0))
                        : printer.isTex()
                                ? PolynomialMatrix.of(map).tex(polynomial)
                                : PolynomialMatrix.of(map).print(polynomial))
                .collect(Collectors.joining(times()));
    }

    private String factor(Polynomial factor) {
        String printed = polynomial.apply(factor);
        return printed.matches("\\w+") ? printed : "(" + printed + ")";
    }

    private String times() {
        return String.valueOf(printer.notation().times());
    }
}
