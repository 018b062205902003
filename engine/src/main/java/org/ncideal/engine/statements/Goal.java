package org.ncideal.engine.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/**
 * That some maps exist for which all the equations hold. A plain claim has one equation, and no unknowns.
 *
 * <p>The unknowns are the letters after those of the setting, each followed by its adjoint if there are adjoints.
 *
 * @param equations each is to be 0
 * @param definition what the unknowns are, if the goal is a statement such as {@code invertible(p)}
 */
public record Goal(
        Algebra algebra,
        List<Operator> equations,
        List<Type> unknowns,
        @Nullable Definition definition) {

    public static Goal of(Algebra algebra, Operator equation) {
        return new Goal(algebra, List.of(equation), List.of(), null);
    }

    /** That the maps have a witness of this kind. */
    public static Goal of(Algebra algebra, Definition.Kind kind, List<Grid> arguments, Cancellation cancellation) {
        Grid a = arguments.get(0);
        Grid b = arguments.get(arguments.size() - 1);
        List<Type> types = new ArrayList<>();
        BiFunction<List<Integer>, List<Integer>, Grid> unknown = (rows, columns) -> Grid.of(rows, columns, (i, j) -> {
            int letter = algebra.letters() + (algebra.involution() ? 2 : 1) * types.size();
            types.add(new Type(rows.get(i), columns.get(j)));
            return algebra.word(Word.of(letter));
        });
        List<Grid> unknowns = switch (kind) {
            case INVERSE, PSEUDO_INVERSE, LEFT_INVERSE, RIGHT_INVERSE -> List.of(unknown.apply(a.columns(), a.rows()));
            case FACTOR, LEFT_QUOTIENT -> List.of(unknown.apply(a.columns(), b.columns()));
            case RIGHT_QUOTIENT -> List.of(unknown.apply(a.rows(), b.rows()));
            case HOMOTOPY -> List.of(unknown.apply(a.columns(), a.rows()), unknown.apply(b.columns(), b.rows()));
        };
        List<Operator> equations = kind.relations(arguments, unknowns, cancellation);
        return new Goal(
                algebra,
                equations,
                types,
                new Definition(
                        kind,
                        arguments,
                        unknowns,
                        equations.stream().map(Operator::polynomial).toList()));
    }

    /** Goals are looked up all the time, and their algebra may have many thousands of names. */
    @Override
    public int hashCode() {
        return equations.hashCode();
    }

    private int stride() {
        return algebra.involution() ? 2 : 1;
    }

    public int letterOf(int unknown) {
        return algebra.letters() + stride() * unknown;
    }

    public boolean isUnknown(int letter) {
        return letter >= algebra.letters();
    }

    /** The unknown that the letter is, or is the adjoint of. */
    public int unknownOf(int letter) {
        return (letter - algebra.letters()) / stride();
    }

    public boolean is(Definition.Kind kind) {
        return definition != null && definition.kind() == kind;
    }

    /** Whether no term has two unknowns in it. */
    public boolean isLinear(Operator equation) {
        return equation.polynomial().words().stream()
                .allMatch(word -> word.letters().filter(this::isUnknown).count() <= 1);
    }

    /** The same goal in an algebra that has more letters after these. */
    public Goal in(Algebra larger) {
        int shift = larger.letters() - algebra.letters();
        UnaryOperator<Polynomial> moved =
                p -> p.map(larger, word -> word.map(letter -> isUnknown(letter) ? letter + shift : letter));
        return new Goal(
                larger,
                equations.stream()
                        .map(equation -> equation.with(moved.apply(equation.polynomial())))
                        .toList(),
                unknowns,
                definition == null ? null : definition.map(moved));
    }

    /** The equations with these values for the first unknowns. */
    public List<Operator> at(List<Polynomial> values, Cancellation cancellation) {
        return equations.stream()
                .map(equation -> equation.with(substitute(equation.polynomial(), values, cancellation)))
                .toList();
    }

    public Polynomial substitute(Polynomial polynomial, List<Polynomial> values, Cancellation cancellation) {
        if (values.isEmpty()) {
            return polynomial;
        }
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (int i = 0; i < polynomial.size(); i++) {
            cancellation.poll();
            Word word = polynomial.word(i);
            Polynomial product = algebra.one();
            int from = 0;
            for (int at = 0; at < word.length(); at++) {
                int letter = word.letter(at);
                if (isUnknown(letter) && unknownOf(letter) < values.size()) {
                    Polynomial value = values.get(unknownOf(letter));
                    product = product.between(Word.EMPTY, word.slice(from, at))
                            .times(letter == letterOf(unknownOf(letter)) ? value : value.adjoint(), cancellation);
                    from = at + 1;
                }
            }
            sum.add(polynomial.coefficient(i), Word.EMPTY, product, word.from(from), cancellation);
        }
        return sum.polynomial(cancellation);
    }
}
