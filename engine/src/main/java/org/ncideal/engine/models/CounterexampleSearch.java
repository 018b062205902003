package org.ncideal.engine.models;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.engine.statements.Type;

/**
 * Looks for counterexamples to the goals of one setting. It chooses the sizes itself, and is never done.
 *
 * <pre>
 * Optional&lt;Counterexample&gt; found = search.sample(token).filter(model -> model.breaks(goal, token))
 *         .flatMap(model -> search.refute(goal, model, token));
 * </pre>
 */
public final class CounterexampleSearch {
    /** The polls that may go into shrinking one counterexample, and as many into looking for a smaller one. */
    private static final long SHRINKING_STEPS = 40_000;

    /** The look for a smaller one also ends after so many tries, or when it has shrunk so many others. */
    private static final int WALKS = 600;

    private static final int RIVALS = 8;

    private final Setting whole;

    /** Without the variables that do not matter. Those are 0 in a counterexample. */
    private final Setting setting;

    private final Sampler sampler;

    /** The witnesses whose values matter, since they are written in the statement. The others only have to exist. */
    private final Set<Definition> chosen = new HashSet<>();

    /** It chooses as little as can be, so it can tell whether any values of the variables are a model. */
    private final Plan plain;

    public CounterexampleSearch(Setting whole, List<Goal> goals, Cancellation cancellation) {
        this.whole = whole;
        this.setting = whole.narrowedTo(goals);
        for (Definition definition : setting.definitions()) {
            if (!Plan.isUnique(definition)
                    && ((definition.kind() == Definition.Kind.FACTOR && !setting.complex())
                            || isWritten(definition, goals, cancellation))) {
                chosen.add(definition);
            }
        }
        this.sampler = new Sampler(setting, definition -> !chosen.contains(definition), 0);
        this.plain = new Plan(setting, definition -> !chosen.contains(definition), null, cancellation);
    }

    private boolean isWritten(Definition definition, List<Goal> goals, Cancellation cancellation) {
        BitSet own = new BitSet();
        definition.letters().flatMap(setting::withAdjoint).forEach(own::set);
        Stream<Operator> others = setting.assumptions().stream().filter(assumption -> {
            cancellation.poll();
            return assumption.letters().anyMatch(own::get)
                    && definition.relations().stream()
                            .noneMatch(relation -> relation.isProportionalTo(assumption.polynomial())
                                    || (setting.algebra().involution()
                                            && relation.adjoint().isProportionalTo(assumption.polynomial())));
        });
        return Stream.concat(others, goals.stream().flatMap(goal -> goal.equations().stream()))
                .flatMapToInt(Operator::letters)
                .anyMatch(own::get);
    }

    /** The letters that a counterexample to this goal has to name. All others follow from them, or do not matter. */
    public List<Integer> chosenLetters(Goal goal) {
        List<Type> types = whole.narrowedTo(List.of(goal)).types();
        return plain.letters().stream()
                .filter(letter -> types.get(letter).isDefinite())
                .toList();
    }

    /** One try at a model of the assumptions. */
    public Optional<Model> sample(Cancellation cancellation) {
        return sampler.walk(cancellation);
    }

    /** The same, with sizes from the function. */
    public Optional<Model> sample(IntUnaryOperator sizes, Cancellation cancellation) {
        return sampler.walk(sizes, cancellation);
    }

    /** From a model that {@linkplain Model#breaks breaks} the goal: a counterexample that is as small as could be found, and checked. */
    public Optional<Counterexample> refute(Goal goal, Model model, Cancellation cancellation) {
        Predicate<Model> breaks = candidate -> candidate.breaks(goal, cancellation);
        // The checker cannot tell the sign of an irrational number, so it may accept less than the search offers.
        Optional<Model> first = plain.replay(model, cancellation);
        Optional<Counterexample> checked = first.flatMap(found -> check(goal, found, cancellation));
        if (checked.isEmpty()) {
            return checked;
        }
        Shrinker shrinker = new Shrinker(plain, first.orElseThrow(), breaks);
        cancellation.spend(SHRINKING_STEPS, shrinker::shrink);
        cancellation.spend(SHRINKING_STEPS, token -> seekSmaller(shrinker, goal, token));
        return check(goal, shrinker.best(), cancellation).or(() -> checked);
    }

    /** Where equations tie the entries together, no single change keeps them, but another small model may be simpler. */
    private void seekSmaller(Shrinker shrinker, Goal goal, Cancellation cancellation) {
        // With a sampler of its own, what is found for one goal does not depend on which others were asked.
        Sampler own = new Sampler(setting, definition -> !chosen.contains(definition), 2);
        SplittableRandom random = new SplittableRandom(0);
        for (int walk = 0, rivals = 0; walk < WALKS && rivals < RIVALS; walk++) {
            Model best = shrinker.best();
            // One space in turn is a size smaller, and every fourth walk keeps all the sizes.
            int smaller = walk % 4 == 3 ? -1 : random.nextInt(best.sizes.length);
            // Filling a zero space may take room in the others.
            int growth = Arrays.stream(best.sizes).anyMatch(size -> size == 0) ? 2 : 1;
            Optional<Model> rival = own.walk(
                            space ->
                                    Math.max(1, best.size(space) - (space == smaller ? 1 : 0) + random.nextInt(growth)),
                            cancellation)
                    .filter(model -> model.breaks(goal, cancellation))
                    .flatMap(model -> plain.replay(model, cancellation));
            if (rival.isPresent()) {
                shrinker.consider(rival.get(), cancellation);
                rivals++;
            }
        }
    }

    private Optional<Counterexample> check(Goal goal, Model model, Cancellation cancellation) {
        Map<Integer, List<List<Scalar>>> matrices = new HashMap<>();
        for (int letter : whole.variables()) {
            matrices.put(
                    letter,
                    (model.has(letter)
                                    ? model.get(letter)
                                    : model.zero(whole.types().get(letter)))
                            .asRows());
        }
        setting.definitions().stream()
                .flatMapToInt(Definition::letters)
                .filter(model::has)
                .forEach(letter -> matrices.put(letter, model.get(letter).asRows()));
        return Counterexample.check(
                whole, goal, Arrays.stream(model.sizes).boxed().toList(), matrices, cancellation);
    }
}
