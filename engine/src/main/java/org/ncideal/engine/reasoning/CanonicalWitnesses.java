package org.ncideal.engine.reasoning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;

/**
 * The witnesses that Moore-Penrose inverses give. For matrices, {@code q*z = p} has a solution just if {@code q^+*p} is one,
 * so with {@code q^+} at hand such a statement is a plain equation.
 */
final class CanonicalWitnesses {
    private CanonicalWitnesses() {}

    /** The maps whose inverses could give the goal its witnesses. */
    static List<Grid> inverted(Setting setting, Goal goal) {
        Definition definition = goal.definition();
        if (definition == null) {
            return goal.equations().stream()
                    .flatMap(equation -> coefficients(setting, goal, equation))
                    .distinct()
                    .toList();
        }
        return switch (definition.kind()) {
            case INVERSE, PSEUDO_INVERSE, LEFT_INVERSE, RIGHT_INVERSE, LEFT_QUOTIENT -> List.of(definition.first());
            case RIGHT_QUOTIENT -> List.of(definition.last());
            case HOMOTOPY -> definition.arguments();
            case FACTOR -> List.of();
        };
    }

    /** The u and v of each {@code u*z*v} in an equation, as far as they can be read off. */
    private static Stream<Grid> coefficients(Setting setting, Goal goal, Operator equation) {
        if (!goal.isLinear(equation)) {
            return Stream.empty();
        }
        Map<Word, Polynomial.Sum> lefts = new LinkedHashMap<>();
        Map<Word, Polynomial.Sum> rights = new LinkedHashMap<>();
        Polynomial p = equation.polynomial();
        for (int i = 0; i < p.size(); i++) {
            Word word = p.word(i);
            for (int at = 0; at < word.length(); at++) {
                if (goal.isUnknown(word.letter(at))) {
                    lefts.computeIfAbsent(word.from(at), rest -> new Polynomial.Sum(setting.algebra()))
                            .add(p.coefficient(i), word.prefix(at));
                    rights.computeIfAbsent(word.prefix(at + 1), rest -> new Polynomial.Sum(setting.algebra()))
                            .add(p.coefficient(i), word.from(at + 1));
                }
            }
        }
        return Stream.concat(lefts.values().stream(), rights.values().stream())
                .map(Polynomial.Sum::polynomial)
                .filter(factor -> !factor.isConstant())
                .map(factor -> factor.leadingCoefficient().isNegative() ? factor.negate() : factor)
                .map(factor -> Grid.of(new Operator(factor, setting.typeOf(factor.leadingWord()))));
    }

    /** Empty unless the goal has a definition, and the setting the inverses that it needs. */
    static Optional<List<Grid>> of(Setting setting, Goal goal, Cancellation cancellation) {
        Definition definition = goal.definition();
        List<Grid> maps = definition == null ? List.of() : inverted(setting, goal);
        List<Grid> inverses = maps.stream()
                .flatMap(map -> setting.pseudoInverseOf(map).stream())
                .toList();
        if (definition == null || maps.isEmpty() || inverses.size() < maps.size()) {
            return Optional.empty();
        }
        Grid inverse = inverses.get(0);
        return Optional.of(
                switch (definition.kind()) {
                    case LEFT_QUOTIENT -> List.of(inverse.times(definition.last(), cancellation));
                    case RIGHT_QUOTIENT -> List.of(definition.first().times(inverse, cancellation));
                    case HOMOTOPY ->
                        List.of(
                                inverse.minus(inverse.times(inverses.get(1), cancellation)
                                        .times(definition.last(), cancellation)),
                                inverses.get(1));
                    default -> List.of(inverse);
                });
    }
}
