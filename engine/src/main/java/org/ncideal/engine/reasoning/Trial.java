package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;

/** One try at a goal, with a theory as it stands. It goes through the ways to guess witnesses, from the simplest. */
final class Trial {
    private static final int ITERATIONS = 3;

    private final Theory theory;
    private final Goal given;
    private final Goal goal;
    private final BitSet letters;
    private final Set<Rule> rules;
    private final Effort effort;
    private final List<Operator> targets = new ArrayList<>();

    /** The second goal is the first in the theory's letters. */
    Trial(Theory theory, Goal given, Goal goal, BitSet letters, Set<Rule> rules, Effort effort) {
        this.theory = theory;
        this.given = given;
        this.goal = goal;
        this.letters = letters;
        this.rules = rules;
        this.effort = effort;
    }

    /** After a failure: what is left of the equations at the most promising witnesses. */
    List<Operator> targets() {
        return targets;
    }

    Optional<Argument> run(Cancellation cancellation) {
        Optional<List<Grid>> fitting = goal.unknowns().isEmpty()
                ? cancellation
                        .attempt(4 * effort.steps(), token -> promising(List.of(), token))
                        .flatMap(found -> found)
                : search(cancellation);
        return fitting.map(witnesses -> Argument.check(
                        theory.setting,
                        given,
                        witnesses,
                        Argument.equations(goal, witnesses, cancellation).stream()
                                .map(equation ->
                                        theory.prove(equation, cancellation).orElseThrow())
                                .toList(),
                        cancellation)
                .orElseThrow(() -> new IllegalStateException("the checker rejected a witness")));
    }

    private Optional<List<Grid>> search(Cancellation cancellation) {
        List<Operator> words = theory.normalWords(letters, effort.witnessWords(), cancellation);
        Witnesses guesses = new Witnesses(theory, goal, words);
        List<Function<Cancellation, Optional<List<Grid>>>> ways = new ArrayList<>();
        ways.add(token -> guesses.linear(List.of(), token).flatMap(values -> refine(guesses, values, token)));
        if (goal.is(Definition.Kind.FACTOR)) {
            ways.add(token -> factor(words, token));
        }
        goal.equations().stream()
                .limit(2)
                .forEach(equation -> ways.add(
                        token -> guesses.quotient(equation, token).flatMap(values -> refine(guesses, values, token))));
        ways.add(token -> CanonicalWitnesses.of(theory.setting, goal, token)
                .flatMap(grids -> promising(simplified(grids, token), token)));
        if (!goal.equations().stream().allMatch(goal::isLinear)) {
            ways.add(token -> assign(guesses, List.of(), token));
        }
        return ways.stream()
                .flatMap(way -> cancellation.attempt(effort.steps(), way).flatMap(found -> found).stream())
                .findFirst();
    }

    /** From values that solve some of the equations. */
    private Optional<List<Grid>> refine(Witnesses guesses, List<Polynomial> values, Cancellation cancellation) {
        List<Polynomial> next = values;
        Optional<List<Grid>> found = goal.is(Definition.Kind.FACTOR)
                ? fitting(guesses.asGrids(next, cancellation), cancellation)
                : promising(guesses.asGrids(next, cancellation), cancellation);
        for (int round = 0; round < ITERATIONS && found.isEmpty(); round++) {
            next = guesses.iterate(next, cancellation);
            found = fitting(guesses.asGrids(next, cancellation), cancellation);
        }
        return found;
    }

    /** Gives the next unknown each simple value, until the equations are linear in the rest. */
    private Optional<List<Grid>> assign(Witnesses guesses, List<Polynomial> values, Cancellation cancellation) {
        if (values.size() == goal.unknowns().size()) {
            return fitting(guesses.asGrids(values, cancellation), cancellation);
        } else if (goal.at(values, cancellation).stream().allMatch(goal::isLinear)) {
            return guesses.linear(values, cancellation)
                    .flatMap(all -> fitting(guesses.asGrids(all, cancellation), cancellation));
        }
        for (Polynomial value : guesses.simpleValues(values.size())) {
            Optional<List<Grid>> found = assign(
                    guesses, Stream.concat(values.stream(), Stream.of(value)).toList(), cancellation);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<List<Grid>> factor(List<Operator> words, Cancellation cancellation) {
        Grid p = requireNonNull(goal.definition()).first();
        return theory.algebra.field().characteristic() > 0
                ? Optional.empty()
                : new Factors(theory, p)
                        .find(words, letters, effort.roots(), cancellation)
                        .filter(z -> z.rows().equals(p.rows()) || rules.contains(Rule.SQUARE_ROOT))
                        .flatMap(z -> fitting(List.of(z), cancellation));
    }

    private List<Grid> simplified(List<Grid> grids, Cancellation cancellation) {
        return grids.stream()
                .map(grid -> new Grid(
                        grid.rows(),
                        grid.columns(),
                        grid.operators().stream()
                                .map(entry ->
                                        theory.normalForm(entry, cancellation).polynomial())
                                .toList()))
                .toList();
    }

    private Optional<List<Grid>> fitting(List<Grid> witnesses, Cancellation cancellation) {
        return Optional.of(witnesses)
                .filter(some -> rests(some, cancellation).findAny().isEmpty());
    }

    /** As {@link #fitting}, but what is left is worth proving. */
    private Optional<List<Grid>> promising(List<Grid> witnesses, Cancellation cancellation) {
        List<Operator> rests = rests(witnesses, cancellation).toList();
        targets.addAll(rests);
        return Optional.of(witnesses).filter(some -> rests.isEmpty());
    }

    private Stream<Operator> rests(List<Grid> witnesses, Cancellation cancellation) {
        return Argument.equations(goal, witnesses, cancellation).stream()
                .map(equation -> theory.normalForm(equation, cancellation))
                .filter(rest -> !rest.isZero());
    }
}
