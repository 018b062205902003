package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;
import org.ncideal.Sheet;
import org.ncideal.questions.Worksheets;

class QuiversTest {
    private static final String CYCLE = "quiver a: 1 -> 2, b: 2 -> 1, c: 2 -> 3~";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a*b - e_1        | @1: a*b - e_1",
                "r: a*b + b*a     | r.1: a*b; r.2: b*a",
                "(a + b)^2 = 2e_1 | @1: a*b - 2*e_1; @2: b*a",
                "e_1*(a + c)*e_2  | @1: a",
                "1 - e_1 - e_2    | @1: e_3",
                "e_i for i in 1..2 | @1: e_1; @2: e_2",
            })
    void anEntryStandsForOneGeneratorForEachPairOfEnds(String entry, String generators) {
        assertThat(Sheet.generators(CYCLE + "ideal { " + entry + " }")).isEqualTo(generators);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "reduce 1                                       | = e_3 + e_2 + e_1",
                "reduce c*a + a*c                               | = a*c",
                "reduce (1 + a)^2 - 1                           | = 2*a",
                "ideal { a*b = e_1 }~reduce a*b*a*c + a*b       | = a*c + e_1",
                "ideal { a*b = e_1 }~claim (b*a)^2 = b*a~claim b*a = e_2 | ✓ proved; ✗ refuted",
                "ideal { e_2 }~claim a*b + c = 0~reduce 1       | ✓ proved; = e_3 + e_1",
                "ideal { a*b = e_1, b*a }~claim e_1 = 0~claim e_2 != 0 | ✓ proved; ✓ proved",
                "claim a*b = e_1 => a*b*a = a                   | ✓ proved",
                "ideal { f: a*b }~claim b*a*b = 0 using b*f + a*f | ✓ proved",
                "ideal { f: a*b }~claim a*b*a = 0 using a*f     | ? undecided",
                "ideal { a*b*a = a }~express b*a*b*a*c using c, a, b | = b*a*c",
                "ideal { a*b, b*a }~betti 3~centre 2            | → totals 3, 3, 2, 2 to degree 3; → 1 element: e_3 + e_2 + e_1",
                "ideal { a*b }~relations u = a + b              | → 1 relation: u^3",
            })
    void answers(String text, String hints) {
        assertThat(Sheet.hints(CYCLE + text)).isEqualTo(hints);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "quiver a_i: i -> (i + 1) mod 3 for i in 0..2~reduce a_2*a_0*a_1*e_2  | = a_2*a_0*a_1",
                "constant n = 3~quiver x_i: v_i -> v_{i+1} for i in 1..n~reduce x_3*e_v_4 | = x_3",
                "quiver x1..x3: u -> u~quiver y: u -> -1~weights y = 2~reduce (x2 + y)*e_{-1} | = y",
                "quiver x, y: 1 -> 1~ties right~ideal { x*y = y*x }~reduce x*y + 1   | = y*x + e_1",
            })
    void declarations(String text, String hints) {
        assertThat(Sheet.hints(text)).isEqualTo(hints);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { a*b, c*a }  | not-a-path [c*a] This product is 0: `c` ends at 3, but `a` starts at 1. A path is written in the order in which it is walked.",
                "ideal { a*b - a^2 } | not-a-path [a^2] This product is 0: `a` ends at 2, but `a` starts at 1.",
                "ideal { c*(a + b) } | not-a-path [c*(a + b)] This product is 0: `c` ends at 3, but `b` starts at 2.",
                "ideal { a*b = 1 }   | not-a-path [a*b = 1] `1` is the sum of all vertices, so this also says `e_2 = 0`. For the identity at one vertex, write its idempotent.",
            })
    void warns(String text, String warning) {
        assertThat(Sheet.of(CYCLE + text).problems())
                .filteredOn(problem -> problem.startsWith("not-a-path") || problem.startsWith("zero"))
                .containsExactly(warning);
    }

    @Test
    void theWarningSurvivesAnEditElsewhere() {
        Worksheet first = Worksheets.of("quiver a: 1 -> 2\nideal { a*a }");
        assertThat(Worksheets.update(first, "\n" + first.text()).problems())
                .extracting(Problem::code)
                .containsExactly(Code.NOT_A_PATH);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "quiver a: 1 -> 2, a: 2 -> 1        | `a` is listed twice",
                "quiver a: 1 -> u + v               | A vertex is a number or a name",
                "quiver a': 1 -> 2                  | has no prime",
                "quiver a 1 -> 2                    | Write it like `quiver a: 1 -> 2",
                "quiver e_1: 1 -> 2                 | cannot be both a vertex and a variable",
                "quiver a: 1 -> 2~variables x       | only one `variables` or `quiver`",
                "quiver a: 1 -> 2~involution        | no `maps` and no `involution`",
                "quiver a: 1 -> 2~reduce a'         | A quiver has no adjoints",
                "quiver a: 1 -> 1~reduce a^-1       | nothing can be assumed to exist",
                "quiver a: 1 -> 1~claim exists X: a*X = a | `exists` cannot be asked about a quiver",
                "quiver a: 1 -> 2~ideal { a }~claim a = 0 using e_1*@1 | A certificate has no vertices",
                "quiver a: 1 -> 2~ideal { a }~quiver b: 2 -> 1 | belongs before the first `ideal`",
                "quiver a: 1 -> 2~reduce e_3        | e_3",
            })
    void errors(String text, String message) {
        assertThat(Sheet.error(text)).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quiver b: 2 ->", "quivr b: 2 -> 1", "b: 2 -> 1"})
    void aLostArrowDecidesNothing(String line) {
        assertThat(Sheet.of("quiver a: 1 -> 2~" + line + "~claim e_1 + e_2 = 1").verdicts())
                .doesNotContain("proved", "refuted");
    }

    @Test
    void infoCountsThePathsBetweenVertices() {
        assertThat(Command.run("quiver a: v -> u, x: u -> u, b: w -> v", "info", "-", "--json")
                        .json()
                        .get("cartanMatrix")
                        .toString())
                .isEqualTo("[[1,\"infinite\",0],[0,\"infinite\",0],[1,\"infinite\",1]]");
        assertThat(Command.run("quiver a, b: 1 -> 2\nright ideal { e_2 }", "info", "-")
                        .out())
                .contains("Dimension: 3\n", "Dimension vector: 1, 2\n");
        assertThat(Command.run("quiver a, b: 1 -> 2\nleft ideal { e_1 }", "info", "-")
                        .out())
                .contains("Dimension vector: 2, 1\n", "Normal words: e_2; a, b\n");
    }
}
