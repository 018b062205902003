package org.ncideal.engine.statements;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;

/**
 * That some letters are an inverse, or another witness, of given maps.
 *
 * @param unknowns each entry is one letter
 * @param relations the polynomials that say so
 */
public record Definition(Kind kind, List<Grid> arguments, List<Grid> unknowns, List<Polynomial> relations) {
    /** The arguments are a and b, and the unknowns z and t. */
    public enum Kind {
        /** {@code a*z = 1} and {@code z*a = 1}. */
        INVERSE,
        /** The four equations of Penrose. */
        PSEUDO_INVERSE,
        /** {@code z*a = 1}. */
        LEFT_INVERSE,
        /** {@code a*z = 1}. */
        RIGHT_INVERSE,
        /** {@code a = z'*z}. */
        FACTOR,
        /** {@code b = a*z}. */
        LEFT_QUOTIENT,
        /** {@code a = z*b}. */
        RIGHT_QUOTIENT,
        /** {@code a*z + t*b = 1}. */
        HOMOTOPY;

        /** The entries of its equations, each of which is to be 0. */
        public List<Operator> relations(List<Grid> arguments, List<Grid> unknowns, Cancellation cancellation) {
            Grid a = arguments.get(0);
            Grid b = arguments.get(arguments.size() - 1);
            Grid z = unknowns.get(0);
            BinaryOperator<Grid> times = (left, right) -> left.times(right, cancellation);
            List<Grid> equations = switch (this) {
                case INVERSE ->
                    List.of(times.apply(a, z).minusIdentity(), times.apply(z, a).minusIdentity());
                case PSEUDO_INVERSE -> {
                    Grid az = times.apply(a, z);
                    Grid za = times.apply(z, a);
                    yield List.of(
                            times.apply(az, a).minus(a),
                            times.apply(za, z).minus(z),
                            az.adjoint().minus(az),
                            za.adjoint().minus(za));
                }
                case LEFT_INVERSE -> List.of(times.apply(z, a).minusIdentity());
                case RIGHT_INVERSE -> List.of(times.apply(a, z).minusIdentity());
                case FACTOR -> List.of(a.minus(times.apply(z.adjoint(), z)));
                case LEFT_QUOTIENT -> List.of(b.minus(times.apply(a, z)));
                case RIGHT_QUOTIENT -> List.of(a.minus(times.apply(z, b)));
                case HOMOTOPY ->
                    List.of(times.apply(a, z)
                            .plus(times.apply(unknowns.get(1), b))
                            .minusIdentity());
            };
            return equations.stream().flatMap(grid -> grid.operators().stream()).toList();
        }
    }

    public Grid first() {
        return arguments.get(0);
    }

    public Grid last() {
        return arguments.get(arguments.size() - 1);
    }

    /** The letters that it defines, unknown by unknown and row by row. */
    public IntStream letters() {
        return unknowns.stream().flatMapToInt(Grid::letters);
    }

    public IntStream argumentLetters() {
        return arguments.stream().flatMapToInt(Grid::letters);
    }

    public Definition map(UnaryOperator<Polynomial> function) {
        return new Definition(
                kind,
                arguments.stream().map(grid -> grid.map(function)).toList(),
                unknowns.stream().map(grid -> grid.map(function)).toList(),
                relations.stream().map(function).toList());
    }
}
