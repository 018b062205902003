package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.PseudoInverses;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Setting;

/**
 * Searches for arguments for the goals of one setting, without hints. Unless the setting is one of complex matrices, it
 * looks for witnesses and uses no rule.
 *
 * <p>It begins with the setting as it is. If that takes a while, other attempts join in, each with more Moore-Penrose
 * inverses: those that give a goal its witnesses, those of the variables, and that of what a goal says to be 0.
 */
public final class Reasoner {
    /** The polls after which the first attempt gets company. */
    private static final long HEAD_START = 60_000;

    /** Each inverse slows the completion, so no attempt adds more. */
    private static final int MOST_INVERSES = 8;

    /** The relations of an inverse have its argument twice, so they have the square of this many terms. */
    private static final int MOST_TERMS = 24;

    /** An attempt that is yet to begin or under way, with the polls that count against it. */
    private static final class Entrant {
        final Function<Cancellation, Optional<Attempt>> start;
        final int handicap;

        @Nullable
        Attempt attempt;

        long spent;

        Entrant(Function<Cancellation, Optional<Attempt>> start, int handicap, long delay) {
            this.start = start;
            this.handicap = handicap;
            this.spent = delay;
        }
    }

    private final Setting setting;
    private final Set<Rule> rules;
    private final IntPredicate assumed;
    private final int bound;
    private final List<Entrant> entrants = new ArrayList<>();
    private final Set<Goal> open;
    private long spent;

    /** Ambiguities above the bound are skipped. */
    public Reasoner(Setting setting, List<Goal> goals, int bound) {
        this(setting, goals, setting.complex() ? EnumSet.allOf(Rule.class) : Set.of(), index -> true, bound);
    }

    /** With just these rules and assumptions. */
    Reasoner(Setting setting, List<Goal> goals, Set<Rule> rules, IntPredicate assumed, int bound) {
        this.setting = setting;
        this.rules = rules;
        this.assumed = index -> index >= setting.assumptions().size() || assumed.test(index);
        this.bound = bound;
        // Among several spaces, an equation between scalars is none about one map.
        this.open = goals.stream()
                .filter(goal -> goal.equations().stream()
                        .allMatch(equation -> equation.type().isDefinite()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Goal> all = List.copyOf(open);
        entrants.add(new Entrant(token -> Optional.of(new Attempt(setting, all, rules, this.assumed, bound)), 1, 0));
        if (rules.contains(Rule.MOORE_PENROSE)) {
            for (Goal goal : all) {
                if (goal.unknowns().isEmpty()) {
                    enter(List.of(goal), List.of(Grid.of(goal.equations().get(0))), 3, 4 * HEAD_START);
                } else {
                    List<Grid> needed = CanonicalWitnesses.inverted(setting, goal);
                    enter(List.of(goal), needed, 1, HEAD_START);
                    // With an inverse, the rank of a map is a trace. So this attempt can count dimensions.
                    List<Grid> both = Stream.ofNullable(goal.definition())
                            .flatMap(definition -> definition.arguments().stream())
                            .toList();
                    if (both.size() > needed.size()) {
                        enter(List.of(goal), both, 3, 4 * HEAD_START);
                    }
                }
            }
            enter(all, variablesOf(all), 2, 2 * HEAD_START);
        }
    }

    private List<Grid> variablesOf(List<Goal> goals) {

        IntStream factors = setting.definitions().stream()
                .filter(definition -> definition.kind() == Definition.Kind.FACTOR)
                .flatMapToInt(Definition::letters);
        return Stream.concat(setting.narrowedTo(goals).variables().stream(), factors.boxed())
                .map(letter -> Grid.of(setting.letter(letter)))
                .toList();
    }

    private void enter(List<Goal> goals, List<Grid> inverted, int handicap, long delay) {
        entrants.add(new Entrant(
                token -> {
                    Setting larger = setting;
                    for (Grid map : inverted.subList(0, Math.min(inverted.size(), MOST_INVERSES))) {
                        if (map.entries().stream().mapToInt(Polynomial::size).sum() <= MOST_TERMS) {
                            larger = PseudoInverses.adjoin(larger, map, token);
                        }
                    }
                    return larger.types().size() == setting.types().size()
                            ? Optional.empty()
                            : Optional.of(new Attempt(larger, goals, rules, assumed, bound));
                },
                handicap,
                delay));
    }

    /** The polls so far. */
    public long spent() {
        return spent;
    }

    /**
     * One round of the attempt whose turn it is. Each goal is handed over at most once. Returns false if nothing that is
     * wanted is left to try. A reasoner that was stopped cannot go on.
     */
    public boolean advance(Predicate<Goal> wanted, BiConsumer<Goal, Argument> found, Cancellation cancellation) {
        open.removeIf(wanted.negate());
        entrants.removeIf(
                entrant -> open.isEmpty() || (entrant.attempt != null && !entrant.attempt.isOpen(open::contains)));
        Entrant next = entrants.stream()
                .min(Comparator.comparingLong(entrant -> entrant.spent))
                .orElse(null);
        if (next == null) {
            return false;
        }
        Cancellation counted = () -> {
            cancellation.poll();
            spent++;
            next.spent += next.handicap;
        };
        Attempt attempt = next.attempt;
        if (attempt == null) {
            next.start.apply(counted).ifPresentOrElse(begun -> next.attempt = begun, () -> entrants.remove(next));
        } else {
            attempt.round(
                    (goal, argument) -> {
                        open.remove(goal);
                        found.accept(goal, argument);
                    },
                    counted);
        }
        return true;
    }
}
