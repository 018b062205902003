package org.ncideal.report;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.IntPredicate;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.ArgumentShortener;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Provisos;

/**
 * A checked argument, with what reports say about it. Those parts take time, so deciders work them out beforehand.
 *
 * @param rounds of shortening that it has been through
 */
public record Deduction(Argument argument, Provisos provisos, long terms, SortedSet<Integer> assumptions, int rounds) {
    /** For each round, how many searches each proof in the argument gets. */
    private static final List<Integer> SEARCHES = List.of(4, 12);

    public static Deduction of(Argument argument, Cancellation cancellation) {
        return new Deduction(argument, argument.provisos(cancellation), argument.terms(), argument.assumptions(), 0);
    }

    public boolean canBeShortened() {
        return rounds < SEARCHES.size() && terms > 1;
    }

    /** After one more round. It takes no new conditions, and beyond its own assumptions only those that are allowed. */
    public Deduction shortened(IntPredicate allowed, Cancellation cancellation) {
        Set<Integer> cited = assumptions;
        return ArgumentShortener.shorten(argument, allowed.or(cited::contains), SEARCHES.get(rounds), cancellation)
                .map(shorter -> of(shorter, cancellation))
                .filter(shorter -> provisos.includes(shorter.provisos))
                .orElse(this)
                .after(rounds + 1);
    }

    /** The same, which is not to be shortened any more. */
    public Deduction finished() {
        return after(SEARCHES.size());
    }

    public Deduction after(int done) {
        return new Deduction(argument, provisos, terms, assumptions, done);
    }

    /** The steps that apply a rule, in the order of the proof. */
    public List<Fact> ruleSteps() {
        return argument.steps().stream()
                .filter(step -> step.reason().rule().isPresent())
                .toList();
    }
}
