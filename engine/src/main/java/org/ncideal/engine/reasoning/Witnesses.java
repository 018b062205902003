package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/** Guesses values for the unknowns of a goal, the simplest first. Whether they fit is for the caller to prove. */
final class Witnesses {
    /** A nonlinear unknown is tried as each of so many words, and as simple combinations of the first few. */
    private static final int TRIED_WORDS = 40;

    private final Theory theory;
    private final Algebra algebra;
    private final Goal goal;
    private final List<Operator> words;

    /** The words are those of which a witness is first thought to be a combination, from the shortest. */
    Witnesses(Theory theory, Goal goal, List<Operator> words) {
        this.theory = theory;
        this.algebra = theory.algebra;
        this.goal = goal;
        this.words = words;
    }

    /** The values of the unknown letters, as the block matrices that they are entries of. */
    List<Grid> asGrids(List<Polynomial> values, Cancellation cancellation) {
        Definition definition = goal.definition();
        return definition == null
                ? IntStream.range(0, values.size())
                        .mapToObj(k -> Grid.of(
                                new Operator(values.get(k), goal.unknowns().get(k))))
                        .toList()
                : definition.unknowns().stream()
                        .map(grid -> grid.map(letter -> goal.substitute(letter, values, cancellation)))
                        .toList();
    }

    /**
     * Values that follow the given ones, and solve those of the equations that are then linear. Words are taken in by
     * rising length, so none is longer than it has to be.
     */
    Optional<List<Polynomial>> linear(List<Polynomial> given, Cancellation cancellation) {
        List<Operator> linear = goal.equations().stream()
                .map(equation -> equation.with(goal.substitute(equation.polynomial(), given, cancellation)))
                .filter(goal::isLinear)
                .toList();
        List<Polynomial> zeros = new ArrayList<>(given);
        zeros.addAll(Collections.nCopies(goal.unknowns().size() - given.size(), algebra.zero()));
        Polynomial constant = vector(linear, zeros, cancellation);
        List<Operator> homogeneous = linear.stream()
                .map(equation -> equation.with(
                        equation.polynomial().minus(goal.substitute(equation.polynomial(), zeros, cancellation))))
                .toList();
        Span span = new Span(algebra);
        List<List<Polynomial>> columns = new ArrayList<>();
        Polynomial rest = constant;
        for (Iterator<Operator> next = words.iterator(); next.hasNext() && !rest.isZero(); ) {
            Operator word = next.next();
            for (int k = given.size(); k < zeros.size(); k++) {
                if (word.type().equals(goal.unknowns().get(k))) {
                    List<Polynomial> unit = new ArrayList<>(zeros);
                    unit.set(k, word.polynomial());
                    columns.add(unit);
                    Polynomial added = span.add(vector(homogeneous, unit, cancellation), cancellation)
                            .rest();
                    if (!added.isZero() && rest.words().contains(added.leadingWord())) {
                        rest = span.reduce(rest, cancellation).rest();
                    }
                }
            }
        }
        if (!rest.isZero()) {
            return Optional.empty();
        }
        List<Polynomial> values = new ArrayList<>(zeros);
        span.inVectors(span.reduce(constant, cancellation), cancellation).forEach((column, c) -> {
            for (int k = given.size(); k < values.size(); k++) {
                values.set(k, values.get(k).minus(columns.get(column).get(k).times(c)));
            }
        });
        return Optional.of(values);
    }

    private Polynomial vector(List<Operator> equations, List<Polynomial> values, Cancellation cancellation) {
        return Span.joined(
                algebra,
                equations.stream()
                        .map(equation -> equation.with(goal.substitute(equation.polynomial(), values, cancellation)))
                        .map(equation ->
                                theory.normalForm(equation, cancellation).polynomial())
                        .toList());
    }

    /** If there is one unknown, and the equation is {@code q*z = p} or {@code z*q = p}. It need not end. */
    Optional<List<Polynomial>> quotient(Operator equation, Cancellation cancellation) {
        if (goal.unknowns().size() != 1 || !goal.isLinear(equation)) {
            return Optional.empty();
        }
        Polynomial p = goal.substitute(equation.polynomial(), List.of(algebra.zero()), cancellation)
                .negate();
        Polynomial q = goal.substitute(equation.polynomial().plus(p), List.of(algebra.one()), cancellation);
        Word z = Word.of(goal.letterOf(0));
        boolean mirrored =
                !q.between(Word.EMPTY, z).equals(equation.polynomial().plus(p));
        if (mirrored && !q.between(z, Word.EMPTY).equals(equation.polynomial().plus(p))) {
            return Optional.empty();
        }
        Type unknown = goal.unknowns().get(0);
        Type type = mirrored
                ? new Type(unknown.columns(), equation.type().columns())
                : new Type(equation.type().rows(), unknown.rows());
        return Division.of(theory, equation.with(p), new Operator(q, type), mirrored, cancellation)
                .map(List::of);
    }

    /** Where an equation says {@code z = f(z)}, such as {@code z = z*a*z}, the value of f at a partial solution often fits. */
    List<Polynomial> iterate(List<Polynomial> values, Cancellation cancellation) {
        List<Polynomial> next = new ArrayList<>(values);
        for (Operator equation : goal.equations()) {
            Polynomial p = equation.polynomial();
            for (int k = 0; k < next.size() && !goal.isLinear(equation); k++) {
                int term = p.words().indexOf(Word.of(goal.letterOf(k)));
                if (term >= 0) {
                    Polynomial change = goal.substitute(p, next, cancellation)
                            .times(p.coefficient(term).inverse(cancellation));
                    next.set(
                            k,
                            theory.normalForm(equation.with(next.get(k).minus(change)), cancellation)
                                    .polynomial());
                }
            }
        }
        return next;
    }

    /** Simple values for an unknown in which the equations are not linear. */
    List<Polynomial> simpleValues(int unknown) {
        Type type = goal.unknowns().get(unknown);
        List<Polynomial> plain = words.stream()
                .filter(word -> word.type().equals(type))
                .limit(TRIED_WORDS)
                .map(Operator::polynomial)
                .toList();
        List<Polynomial> values = new ArrayList<>(plain);
        for (int i = 0; i < plain.size() && i < TRIED_WORDS / 8; i++) {
            for (Polynomial other : plain.subList(i + 1, plain.size())) {
                values.addAll(List.of(plain.get(i).minus(other), plain.get(i).plus(other)));
            }
        }
        return values;
    }
}
