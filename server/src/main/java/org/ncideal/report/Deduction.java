package org.ncideal.report;

import java.util.List;
import java.util.SortedSet;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Provisos;

/** A checked argument, with what reports say about it. Those parts take time, so deciders work them out beforehand. */
public record Deduction(Argument argument, Provisos provisos, long terms, SortedSet<Integer> assumptions) {
    public static Deduction of(Argument argument, Cancellation cancellation) {
        return new Deduction(argument, argument.provisos(cancellation), argument.terms(), argument.assumptions());
    }

    /** The steps that apply a rule, in the order of the proof. */
    public List<Fact> ruleSteps() {
        return argument.steps().stream()
                .filter(step -> step.reason().rule().isPresent())
                .toList();
    }
}
