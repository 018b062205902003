package org.ncideal.matrices;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;
import org.ncideal.RandomText;
import org.ncideal.model.Problem;
import org.ncideal.questions.Worksheets;

/**
 * Nothing that is proved fails on random matrices, and every counterexample is one. Both are judged by {@link Truth}, which
 * reads the claim's text. The system properties {@code seed} and {@code statements} give a longer run.
 */
class SoundnessTest {
    private static final int SAMPLES = 150;

    private final Random random = new Random(Long.getLong("seed", 14));
    private final Map<String, Integer> tally = new TreeMap<>();

    @Test
    void theoremsAndTheirMutants() {
        for (RandomStatement theorem : RandomStatement.THEOREMS) {
            assertThat(judge(theorem, "30")).as(theorem.claim()).isEqualTo("proved");
            theorem.mutants().stream()
                    .filter(mutant -> Worksheets.of(mutant.worksheet()).problems().stream()
                            .noneMatch(Problem::isError))
                    .forEach(mutant -> judge(mutant, "1"));
        }
        assertThat(tally.get("refuted")).isGreaterThan(25);
        assertThat(tally.get("held")).isGreaterThan(300);
    }

    @Test
    void randomStatements() {
        Stream.generate(() -> RandomStatement.of(random))
                .limit(Integer.getInteger("statements", 60))
                .forEach(statement -> judge(statement, "1"));
        assertThat(tally.get("proved")).isGreaterThan(5);
        assertThat(tally.get("refuted")).isGreaterThan(20);
    }

    private String judge(RandomStatement statement, String seconds) {
        Command run = Command.run(statement.worksheet(), "run", "-", "--json", "--timeout", seconds);
        assertThat(run.out() + run.err()).as(statement.worksheet()).doesNotContain("Exception", "internal");
        JsonObject answer = run.json().getAsJsonArray("questions").get(0).getAsJsonObject();
        String verdict = answer.get("verdict").getAsString();
        tally.merge(verdict, 1, Integer::sum);
        if (verdict.equals("refuted")) {
            JsonObject found = answer.getAsJsonObject("counterexample");
            Map<String, Dense> values = matrices(
                    statement,
                    space -> found.getAsJsonObject("sizes").get(space).getAsInt(),
                    (name, shape) -> {
                        JsonArray rows = found.getAsJsonObject("matrices").getAsJsonArray(name);
                        return Dense.of(
                                shape.rows(),
                                shape.columns(),
                                (i, j) -> Dense.Fraction.of(
                                        rows.get(i).getAsJsonArray().get(j).getAsString()));
                    });
            assertThat(Truth.of(statement.claim(), values))
                    .as("%s%s", statement.worksheet(), found)
                    .isEqualTo(Truth.Outcome.FAILS);
        }
        for (int sample = 0; sample < SAMPLES && verdict.equals("proved"); sample++) {
            Map<String, Integer> sizes =
                    Map.of("n", 1 + random.nextInt(3), "U", random.nextInt(3), "V", random.nextInt(3));
            Map<String, Dense> values = matrices(statement, sizes::get, (name, shape) -> structured(shape));
            Truth.Outcome outcome = Truth.of(statement.claim(), values);
            assertThat(outcome).as("%s%s", statement.worksheet(), values).isNotEqualTo(Truth.Outcome.FAILS);
            tally.merge(
                    "held", outcome == Truth.Outcome.HOLDS && !values.get("A").isZero() ? 1 : 0, Integer::sum);
        }
        return verdict;
    }

    /** The function gets a name, and the zero matrix of its size. */
    private static Map<String, Dense> matrices(
            RandomStatement statement, ToIntFunction<String> sizes, BiFunction<String, Dense, Dense> value) {
        Dense a = Dense.scalar(
                Dense.Fraction.ZERO, sizes.applyAsInt(statement.rowsOf("A")), sizes.applyAsInt(statement.rowsOf("B")));
        return Map.of("A", value.apply("A", a), "B", value.apply("B", a.transposed()));
    }

    /** Sparse, and often of a kind that hypotheses ask for. */
    private Dense structured(Dense shape) {
        Dense any = Dense.of(
                shape.rows(),
                shape.columns(),
                (i, j) -> Dense.Fraction.of(RandomText.pick(random, "0", "0", "0", "1", "1", "-1", "2")));
        return switch (shape.rows() == shape.columns() ? random.nextInt(7) : -1) {
            case 0 -> any.ontoRange();
            case 1 -> any.transposed().times(any);
            case 2 -> any.minus(any.transposed());
            default -> any;
        };
    }
}
