package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;

/** One line of attack on some goals: a setting, perhaps with more inverses, and a theory that grows round by round. */
final class Attempt {

    private final Theory theory;
    private final Evidence evidence;
    private final Set<Rule> rules;

    /** The goals that are open, each as it was given and in this setting's letters. */
    private final Map<Goal, Goal> goals = new LinkedHashMap<>();

    /** The letters that the assumptions or the goals have. No other can help. */
    private final BitSet letters = new BitSet();

    private Effort effort = Effort.FIRST;
    private int rounds;
    private boolean exhausted;

    /** The predicate says which of the setting's assumptions may be used. */
    Attempt(Setting setting, List<Goal> given, Set<Rule> rules, IntPredicate assumed, int bound) {

        this.theory = new Theory(setting, assumed, bound);

        this.rules = rules;
        given.forEach(goal -> goals.put(goal, goal.in(setting.algebra())));
        this.evidence = new Evidence(setting.narrowedTo(goals.values()));
        Stream.concat(
                        IntStream.range(0, setting.assumptions().size())
                                .filter(assumed)
                                .mapToObj(setting.assumptions()::get),
                        goals.values().stream().flatMap(goal -> goal.equations().stream()))
                .flatMapToInt(Operator::letters)
                .filter(letter -> letter < setting.types().size())
                .flatMap(setting::withAdjoint)
                .forEach(letters::set);
    }

    /** Whether another round could give something that is wanted. */
    boolean isOpen(Predicate<Goal> wanted) {
        goals.keySet().removeIf(wanted.negate());
        return !exhausted && !goals.isEmpty();
    }

    void round(BiConsumer<Goal, Argument> found, Cancellation cancellation) {
        theory.advance(effort.steps(), cancellation);
        List<Operator> targets = new ArrayList<>();
        for (Goal goal : List.copyOf(goals.keySet())) {
            Trial trial = new Trial(theory, goal, requireNonNull(goals.get(goal)), letters, rules, effort);
            trial.run(cancellation).ifPresent(argument -> {
                goals.remove(goal);
                found.accept(goal, argument);
            });
            targets.addAll(goals.containsKey(goal) ? trial.targets() : List.of());
        }
        int known = theory.axioms();
        // A proof without any rule holds more widely, so the completion gets a start.
        if (!goals.isEmpty() && (rounds > 1 || theory.isComplete()) && !rules.isEmpty()) {
            infer(targets, cancellation);
        }
        boolean learnt = theory.axioms() > known;
        boolean plain = rules.isEmpty()
                && goals.values().stream().allMatch(goal -> goal.unknowns().isEmpty());
        exhausted = !learnt && theory.isComplete() && (plain || effort.isFull());
        // What was just learnt may be all that is missing, but an endless supply of it must not hold the effort down.
        effort = (learnt && rounds % 3 > 0) || effort.steps() > Long.MAX_VALUE / 4 ? effort : effort.next();
        rounds++;
    }

    /** The rules that hold more widely come first. Each part has its own polls, so that none starves another. */
    private void infer(List<Operator> targets, Cancellation cancellation) {
        Consumer<Consumer<Cancellation>> part = work -> cancellation.spend(effort.steps(), work);
        int known = theory.axioms();
        BooleanSupplier due = () -> theory.axioms() == known || rounds % 3 == 0;
        SumsOfSquares sums = new SumsOfSquares(theory);
        Suspects near = new Suspects(theory, evidence);
        Suspects suggested = new Suspects(theory, evidence);
        Suspects far = new Suspects(theory, evidence);
        part.accept(token -> evidence.gather(effort.models(), token));
        if (rules.contains(Rule.SQUARES) || rules.contains(Rule.TRACE)) {
            part.accept(token -> near.addTargets(targets, token));
            part.accept(token -> suggested.addRelations(theory.normalWords(letters, effort.words(), token), token));
            part.accept(token -> far.addMultiples(targets, letters, token));
            part.accept(far::addCancellations);
        }
        // The suggested ones are short, and the others are aimed at the goal.
        List<List<Operator>> pools = Stream.of(List.of(near, suggested), List.of(near, far))
                .map(some -> some.stream()
                        .flatMap(one -> one.all().stream())
                        .distinct()
                        .toList())
                .toList();
        if (rules.contains(Rule.SQUARES)) {
            Stream.of(near, suggested, far).forEach(some -> part.accept(token -> sums.cancel(some.all(), token)));
            forEachPool(pools, due, (pool, mixed) -> part.accept(token -> sums.sum(pool, mixed, token)));
        }
        if (rules.contains(Rule.ONE_SIDED) && due.getAsBoolean()) {
            OneSidedInverses inverses = new OneSidedInverses(theory, evidence);
            part.accept(inverses::ofSetting);
            part.accept(token -> inverses.ofFactors(toInvert(), effort.steps() / 8, token));
        }
        if (rules.contains(Rule.TRACE) && rounds > 2) {
            int slack = rounds % 2 * 2;
            for (Operator target : near.all()) {
                if (due.getAsBoolean()) {
                    part.accept(token -> sums.trace(List.of(target), false, slack, effort.traces(), token));
                }
            }
            forEachPool(
                    List.of(suggested.all(), pools.get(1)),
                    due,
                    (pool, mixed) -> part.accept(token -> sums.trace(pool, mixed, slack, effort.traces(), token)));
        }
    }

    /** First many squares as they are, then combinations of a few. */
    private void forEachPool(
            List<List<Operator>> pools, BooleanSupplier due, BiConsumer<List<Operator>, Boolean> work) {
        for (boolean mixed : List.of(false, true)) {
            for (List<Operator> pool : pools) {
                if (due.getAsBoolean() && !pool.isEmpty()) {
                    work.accept(pool.subList(0, Math.min(pool.size(), effort.roots() * (mixed ? 1 : 2))), mixed);
                }
            }
        }
    }

    /** The maps that a goal says to have an inverse on some side, with their adjoints. */
    private List<Operator> toInvert() {
        return goals.values().stream()
                .filter(goal -> goal.is(Definition.Kind.INVERSE)
                        || goal.is(Definition.Kind.LEFT_INVERSE)
                        || goal.is(Definition.Kind.RIGHT_INVERSE))
                .map(goal -> requireNonNull(goal.definition()).first())
                .filter(Grid::isSingle)
                .flatMap(map -> Stream.of(map, map.adjoint()))
                .map(map -> map.operators().get(0))
                .toList();
    }
}
