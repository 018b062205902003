package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;

/** Applies the rule that a square matrix with an inverse on one side has it on the other. The theory learns what that gives. */
final class OneSidedInverses {
    /** Only the first rules of a theory are split into factors. Later ones are longer, and seldom say anything new. */
    private static final int RULES = 60;

    private final Theory theory;
    private final Evidence evidence;

    OneSidedInverses(Theory theory, Evidence evidence) {
        this.theory = theory;
        this.evidence = evidence;
    }

    /** For the one-sided inverses that the setting has letters for, and for the block matrices that it multiplies. */
    void ofSetting(Cancellation cancellation) {
        for (Grid left : theory.setting.blocks()) {
            theory.setting.blocks().stream()
                    .filter(right -> right.rows().equals(left.columns())
                            && right.columns().equals(left.rows()))
                    .forEach(right -> turn(left, right, cancellation));
        }
        for (Definition definition : theory.setting.definitions()) {
            if (definition.kind() == Definition.Kind.LEFT_INVERSE) {
                turn(definition.unknowns().get(0), definition.first(), cancellation);
            } else if (definition.kind() == Definition.Kind.RIGHT_INVERSE) {
                turn(definition.first(), definition.unknowns().get(0), cancellation);
            }
        }
    }

    /** Tries to divide 1 by the given maps, and by the left factors of rules, with so many polls for each. */
    void ofFactors(List<Operator> given, long steps, Cancellation cancellation) {
        Set<Operator> factors = new LinkedHashSet<>(given);
        theory.rules().stream().limit(RULES).forEach(rule -> factors.addAll(leftFactors(rule, cancellation)));
        Set<Operator> known = theory.setting.definitions().stream()
                .filter(definition -> definition.kind() == Definition.Kind.INVERSE)
                .flatMap(definition ->
                        Stream.of(definition.first(), definition.unknowns().get(0)))
                .filter(Grid::isSingle)
                .flatMap(grid -> Stream.of(grid, grid.adjoint()))
                .map(grid -> grid.operators().get(0))
                .collect(Collectors.toSet());
        for (Operator factor : factors) {
            if (factor.type().isSquare()
                    && !known.contains(factor)
                    && evidence.mayBeInvertible(Grid.of(factor), cancellation)) {
                Operator one = theory.setting.identity(factor.type().rows());
                cancellation
                        .attempt(steps, token -> Division.of(theory, one, factor, false, token))
                        .flatMap(quotient -> quotient)
                        .ifPresent(inverse -> turn(Grid.of(factor), Grid.of(factor.with(inverse)), cancellation));
            }
        }
    }

    /** If the rule is {@code u*v - 1}, then u is what stands before the leading word of v, up to a scalar. */
    private List<Operator> leftFactors(Operator rule, Cancellation cancellation) {
        Polynomial p = rule.polynomial();
        List<Operator> factors = new ArrayList<>();
        for (int at = 1; at < p.leadingWord().length(); at++) {
            cancellation.poll();
            Word end = p.leadingWord().from(at);
            Polynomial.Sum before = new Polynomial.Sum(theory.algebra);
            for (int i = 0; i < p.size(); i++) {
                int length = p.word(i).length() - end.length();
                if (end.occursAt(p.word(i), length)) {
                    before.add(p.coefficient(i), p.word(i).prefix(length));
                }
            }
            factors.add(new Operator(
                    before.polynomial(), theory.setting.typeOf(p.leadingWord().prefix(at))));
        }
        return factors;
    }

    /** If the two are square, and {@code left*right} reduces to 1. */
    private void turn(Grid left, Grid right, Cancellation cancellation) {
        if (!left.isSquare()) {
            return;
        }
        List<Operator> news = right.times(left, cancellation).minusIdentity().operators().stream()
                .filter(entry -> !theory.normalForm(entry, cancellation).isZero())
                .toList();
        List<Operator> given = news.isEmpty()
                ? List.of()
                : left.times(right, cancellation).minusIdentity().operators();
        List<Fact> premises = given.stream()
                .flatMap(entry -> theory.prove(entry, cancellation).stream())
                .toList();
        if (premises.size() == given.size()) {
            Reason reason = new Reason.OneSided(left, right);
            news.forEach(entry ->
                    theory.learn(Fact.certify(theory.setting, entry, reason, premises, cancellation), cancellation));
        }
    }
}
