package org.ncideal.engine.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;

/** Why an equation is said to follow from some premises. This is only a claim, until {@link Fact#check} has accepted it. */
public sealed interface Reason {
    /** The assumption with this index. There are no premises. */
    record Assumed(int index) implements Reason {}

    /** The adjoint of the one premise. */
    record Adjoint() implements Reason {}

    /** A sum of multiples of the premises, which the certificate numbers from 0. */
    record Sum(ModuleElement certificate) implements Reason {}

    /** The term {@code weight * root' * root}. */
    record Square(Rational weight, Operator root) {}

    /**
     * The squares add up to the sum of the premises, and the equation is a multiple of one root or of its adjoint.
     *
     * @param trace whether they may differ from it by commutators
     */
    record Squares(List<Square> squares, boolean trace) implements Reason {}

    /** The premises are the entries of {@code left*right - 1}, and the equation is a multiple of one of {@code right*left - 1}. */
    record OneSided(Grid left, Grid right) implements Reason {}

    default Optional<Rule> rule() {
        if (this instanceof Squares squares) {
            return Optional.of(squares.trace ? Rule.TRACE : Rule.SQUARES);
        }
        return this instanceof OneSided ? Optional.of(Rule.ONE_SIDED) : Optional.empty();
    }

    /** The letters that it names. */
    default IntStream letters() {
        if (this instanceof Sum sum) {
            return sum.certificate.terms().keySet().stream()
                    .flatMapToInt(term -> term.word().letters());
        } else if (this instanceof Squares squares) {
            return squares.squares.stream().flatMapToInt(square -> square.root.letters());
        }
        return this instanceof OneSided pair
                ? IntStream.concat(pair.left.letters(), pair.right.letters())
                : IntStream.empty();
    }
}
