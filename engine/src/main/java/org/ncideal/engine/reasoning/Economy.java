package org.ncideal.engine.reasoning;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Rule;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Setting;

/**
 * Looks for an argument that needs less. A search uses whatever comes to hand, so its first proof may cite a rule or a
 * hypothesis that the theorem can do without. Each is left out in turn, for about as long as the first proof took.
 */
public final class Economy {
    private static final long LEAST_STEPS = 20_000;
    private static final long MOST_STEPS = 400_000;

    private final Setting setting;
    private final Goal goal;
    private final int bound;
    private final long steps;
    private final Consumer<Argument> better;
    private Argument best;

    /** The first argument took so many polls. The consumer gets each one that needs less than those before. */
    public Economy(Setting setting, Goal goal, int bound, Argument first, long spent, Consumer<Argument> better) {
        this.setting = setting;
        this.goal = goal;
        this.bound = bound;
        this.steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, 2 * spent));
        this.better = better;
        this.best = first;
    }

    /** Each hypothesis is the indexes of its assumptions. */
    public void trim(List<Set<Integer>> hypotheses, Cancellation cancellation) {
        if (!best.rules().isEmpty()) {
            retry(Set.of(), Set.of(), cancellation);
        }
        if (!best.rules().stream().allMatch(Rule::holdsForOperators)) {
            retry(EnumSet.of(Rule.SQUARES, Rule.SQUARE_ROOT), Set.of(), cancellation);
        }
        for (Set<Integer> hypothesis : hypotheses) {
            if (!Collections.disjoint(hypothesis, best.assumptions())) {
                Set<Integer> dropped = new HashSet<>(hypothesis);
                hypotheses.stream()
                        .filter(other -> Collections.disjoint(other, best.assumptions()))
                        .forEach(dropped::addAll);
                retry(best.rules(), dropped, cancellation);
            }
        }
    }

    private void retry(Set<Rule> rules, Set<Integer> dropped, Cancellation cancellation) {
        Reasoner reasoner = new Reasoner(setting, List.of(goal), rules, index -> !dropped.contains(index), bound);
        Argument before = best;
        cancellation.spend(steps, token -> {
            while (reasoner.advance(open -> true, (proved, argument) -> best = argument, token)) {
                token.poll();
            }
        });
        if (best != before) {
            better.accept(best);
        }
    }
}
