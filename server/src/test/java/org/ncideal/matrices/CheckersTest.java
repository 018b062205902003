package org.ncideal.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.run.Cancellation.NEVER;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.models.Counterexample;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Setting;
import org.ncideal.questions.Worksheets;

/** The checkers reject what no search of ours would offer them. */
class CheckersTest {
    private final Setting square = setting("matrices A, B~ideal { positive(A), A*B = 0 }");

    private static Setting setting(String text) {
        return Worksheets.of(text.replace('~', '\n')).sections().get(0).posing().setting();
    }

    private static Operator word(Setting setting, String... names) {
        return Stream.of(names)
                .map(name -> setting.letter(setting.algebra().names().indexOf(name)))
                .reduce((a, b) -> a.times(b, NEVER))
                .orElseThrow();
    }

    /** Each matrix is 1 by 1, and the other letters are left out. */
    private static boolean refutes(Setting setting, Goal goal, int a, int b) {
        Map<Integer, List<List<Scalar>>> values =
                Map.of(0, List.of(List.of(Rational.of(a))), 2, List.of(List.of(Rational.of(b))));
        return Counterexample.check(setting, goal, List.of(1), values, NEVER).isPresent();
    }

    @Test
    void aCounterexampleMeetsEveryAssumptionAndBreaksTheGoal() {
        Goal goal = Goal.of(square.algebra(), word(square, "A"));
        assertThat(refutes(square, goal, 2, 0)).isTrue();
        assertThat(refutes(square, goal, 0, 1)).as("the goal holds").isFalse();
        assertThat(refutes(square, goal, 2, 1)).as("an equation fails").isFalse();
        assertThat(refutes(square, goal, -2, 0)).as("A is not positive").isFalse();
        assertThat(Counterexample.check(square, goal, List.of(2), Map.of(0, List.of(List.of(Rational.ONE))), NEVER))
                .as("the size is wrong")
                .isEmpty();
    }

    @Test
    void onlyAComplexFactorMayBeLeftOut() {
        Setting ring = setting("variables A, B~involution~ideal { positive(A), A*B = 0 }");
        assertThat(refutes(ring, Goal.of(ring.algebra(), word(ring, "A")), 2, 0))
                .isFalse();
        Setting inverse = setting("matrices A, B~ideal { invertible(A) }");
        assertThat(Counterexample.check(
                        inverse,
                        Goal.of(inverse.algebra(), word(inverse, "A")),
                        List.of(1),
                        Map.of(0, List.of(List.of(Rational.ONE))),
                        NEVER))
                .isEmpty();
    }

    @Test
    void aWitnessThatExistsRefutesNothing() {
        Goal invertible =
                Goal.of(square.algebra(), Definition.Kind.INVERSE, List.of(Grid.of(word(square, "B"))), NEVER);
        Goal positive = Goal.of(square.algebra(), Definition.Kind.FACTOR, List.of(Grid.of(word(square, "B"))), NEVER);
        assertThat(List.of(refutes(square, invertible, 0, 0), refutes(square, invertible, 0, 3)))
                .containsExactly(true, false);
        assertThat(List.of(refutes(square, positive, 0, -2), refutes(square, positive, 0, 2)))
                .containsExactly(true, false);
    }

    @Test
    void theIdentityOfOneSpaceSaysNothingOfAnother() {
        Setting typed = setting(Decided.TYPED + "ideal { (A'*A)^0 }");
        List<Fact> zeroU = List.of(Fact.assumption(typed, 0));
        Reason itself = new Reason.Sum(ModuleElement.of(Rational.ONE, ModuleTerm.unit(0)));
        assertThat(Fact.check(typed, typed.identity(0), itself, zeroU, NEVER)).isPresent();
        assertThat(Fact.check(typed, typed.identity(1), itself, zeroU, NEVER)).isEmpty();
        Reason trace = new Reason.Squares(List.of(new Reason.Square(Rational.ONE, typed.identity(1))), true);
        assertThat(Fact.check(typed, typed.identity(1), trace, zeroU, NEVER)).isEmpty();
    }

    @Test
    void aRuleNeedsMatricesAndPositiveWeights() {
        for (String header : List.of("matrices A, B", "variables A, B~involution")) {
            for (int weight : List.of(1, 0, -1)) {
                Setting setting = setting(header + "~ideal { A'*A + (" + weight + ")*B'*B }");
                Reason reason = new Reason.Squares(
                        List.of(
                                new Reason.Square(Rational.ONE, word(setting, "A")),
                                new Reason.Square(Rational.of(weight), word(setting, "B"))),
                        false);
                assertThat(Fact.check(setting, word(setting, "B"), reason, List.of(Fact.assumption(setting, 0)), NEVER)
                                .isPresent())
                        .isEqualTo(weight > 0 && header.startsWith("matrices"));
            }
        }
    }

    @Test
    void aFactOfAnotherSettingIsNoPremise() {
        Setting other = setting("matrices A, B~ideal { A }");
        Reason itself = new Reason.Sum(ModuleElement.of(Rational.ONE, ModuleTerm.unit(0)));
        assertThat(Fact.check(square, word(square, "A"), itself, List.of(Fact.assumption(other, 0)), NEVER))
                .isEmpty();
        assertThat(Argument.check(
                        square,
                        Goal.of(square.algebra(), word(square, "A")),
                        List.of(),
                        List.of(Fact.assumption(square, 1)),
                        NEVER))
                .isEmpty();
    }
}
