package org.ncideal.report;

import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Notation;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.model.PolynomialMatrix;

/** A checked argument, with what reports say about it. Those parts take time, so deciders work them out beforehand. */
public record Deduction(Argument argument, Provisos provisos, long terms, SortedSet<Integer> assumptions) {
    public static Deduction of(Argument argument, Cancellation cancellation) {
        return new Deduction(argument, argument.provisos(cancellation), argument.terms(), argument.assumptions());
    }

    /** What a step that applies a rule starts from and what it gives, in TeX. The function sets a polynomial, and the label goes before the result. */
    public static String tex(Fact step, Function<Polynomial, String> tex, String label) {
        Function<Polynomial, String> factor = p -> p.size() == 1
                        && p.leadingCoefficient().isOne()
                        && p.leadingWord().length() <= 1
                ? "{" + tex.apply(p) + "}"
                : "(" + tex.apply(p) + ")";
        String premise;
        if (step.reason() instanceof Reason.Squares squares) {
            String sum = squares.squares().stream()
                    .map(square -> (square.weight().isOne()
                                    ? ""
                                    : square.weight().print(Notation.TEX).asFactor() + " ")
                            + factor.apply(square.root().polynomial()) + "^{*} "
                            + factor.apply(square.root().polynomial()))
                    .collect(Collectors.joining(" + "));
            premise = (squares.trace() ? "\\mathrm{tr}(" + sum + ")" : sum) + " = 0";
        } else {
            Reason.OneSided pair = (Reason.OneSided) step.reason();
            premise = Stream.of(pair.left(), pair.right())
                            .map(map -> map.isSingle()
                                    ? factor.apply(map.entry(0, 0))
                                    : PolynomialMatrix.of(map).tex(tex))
                            .collect(Collectors.joining(" "))
                    + " = 1";
        }
        return premise + " \\;\\Rightarrow\\; " + label + tex.apply(step.zero().polynomial()) + " = 0";
    }

    /** The steps that apply a rule, in the order of the proof. */
    public List<Fact> ruleSteps() {
        return argument.steps().stream()
                .filter(step -> step.reason().rule().isPresent())
                .toList();
    }
}
