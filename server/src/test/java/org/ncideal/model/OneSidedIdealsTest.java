package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;
import org.ncideal.Sheet;

class OneSidedIdealsTest {
    private static final String WEYL = "variables x < d~ideal W { w: d*x - x*d = 1 }~";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "left ideal { d }~reduce d^3*x^3~claim x*d = 0~claim d*x = 0 | = 6; ✓ proved; ✗ refuted",
                "right ideal { d }~reduce x*d~reduce d*x                    | = -1; = 0",
                "left ideal L { d }~left ideal { x }~reduce d               | = d",
                "left ideal L { d }~left ideal extends L { x }~reduce 1     | = 0, but the assumptions are contradictory",
                "left ideal { f: d }~claim d*x = 1 using w + x*f            | ✓ proved",
                "left ideal { }~claim d = 0 => d*x = 1~claim d = 0 => d*x = 0 | ✓ proved; ✗ refuted",
                "left ideal { d - x }~express d^2 using x~express d*x in 1, x^2 | = x^2 + 1; → coordinates 1, 1",
                "left ideal { d }~reduce d*x^-1*x^3                         | = 2*x, assuming x^-1 exists",
                "left ideal { f: d }~claim l: d*x = x*d + 1 using w~claim d*x^2 = 2*x using l*x + x*l + x^2*f | ✓ proved; ✓ proved",
            })
    void answers(String text, String hints) {
        assertThat(Sheet.hints(WEYL + text)).isEqualTo(hints);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variables x < d~ideal { [d, x] = 1 }~left ideal { x*d = 1/2 }                            | 1 | (1 + t)/(1 - t)",
                "variables x, y, d, e~ideal { [d, x] = [e, y] = 1, commute(x, y), commute(x, e), commute(d, y), commute(d, e) }~right ideal { d^2 + e^2 } | 3 | (1 + t)/(1 - t)^3",
                "variables e < h < f~ideal { [e, f] = h, [h, e] = 2e, [h, f] = -2f }~left ideal { e, h - 3 } | 1 | 1/(1 - t)",
            })
    void overAnAlgebraOfSolvableTypeTheGrowthIsExactThoughTheBasisIsInfinite(String text, int growth, String series) {
        Command command = Command.run(text.replace('~', '\n'), "info", "-", "--json");
        assertThat(command.status()).isZero();
        assertThat(command.json().get("gkDimension").getAsInt()).isEqualTo(growth);
        assertThat(command.json().get("hilbertSeries").getAsString()).isEqualTo(series);
    }

    @Test
    void isNotClosedUnderAdjoints() {
        assertThat(Sheet.hints(
                        "variables a~involution~ideal { a'*a = 1 }~left ideal { a' }~claim a = 0~claim a*a' = 0"))
                .isEqualTo("✗ refuted; ✓ proved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "left ideal { f: d }~claim d*x = 0 using f*x   | can only be multiplied from the left",
                "right ideal { f: d }~claim x*d = 0 using x*f  | can only be multiplied from the right",
                "left ideal { d }~claim l: d = 0~claim d*x = 0 using l*x | can only be multiplied from the left",
                "left ideal L { d }~ideal extends L { x }      | Only a left ideal can extend a left ideal",
                "left ideal L { d }~right ideal extends L { x } | Only a left ideal can extend a left ideal",
                "left ideal { d }~centre 2                     | `centre` is about an algebra",
                "left ideal { d }~relations u = x              | `relations` is about an algebra",
                "left ideal { invertible(d) }                  | a statement about the algebra",
                "left ideal { d }~claim exists X: X*d = 0      | a statement about the algebra",
                "left ideal { d }~claim exists X: X*d = 1 => d = 0 | a statement about the algebra",
            })
    void errors(String text, String message) {
        assertThat(Sheet.error(WEYL + text)).contains(message);
    }

    @Test
    void matricesAndMapsHaveNone() {
        assertThat(Sheet.error("matrices A~left ideal { A }")).contains("has no one-sided ideals");
        assertThat(Sheet.error("variables a~maps a: U -> U~left ideal { a }")).contains("has no one-sided ideals");
        assertThat(Sheet.error("variables a~involution~left ideal { a }~claim a' = 0 using @1'"))
                .contains("does not contain the adjoints");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "left~ideal { d }",
                "lefft ideal { d }",
                "ideal left L { d }",
                "left ideal L M { d }",
                "left ideal { d",
                "left-ideal { d }"
            })
    void aSlipInTheHeadDoesNotMakeItTwoSided(String ideal) {
        assertThat(Sheet.of("variables x, d~" + ideal + "~claim d*x = 0").verdicts())
                .containsExactly("undecided");
    }

    @Test
    void degreesLeaveOutTheGenerator() {
        String braids = "variables x, y\ndegree 5\nideal { y*x*y = x*y*x }\nright ideal { x*y }\n";
        assertThat(Command.run(braids, "basis", "-").out())
                .isEqualTo("# 3 elements, exact to degree 5\nbasis degree 5 {\n  x*y\n  x^2*y*x\n  x^3*y*x\n}\n");
        assertThat(Command.run(braids, "info", "-", "--json")
                        .json()
                        .get("hilbertFunction")
                        .toString())
                .isEqualTo("[1,2,3,5,8,13]");
        assertThat(Sheet.hints(braids + "reduce y^5~reduce y^6")).isEqualTo("= y^5; = y^6 (provisional)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "d        | ",
                "d, x*d   | not-reduced [x*d]",
                "x        | not-in-ideal [x]",
                "         | not-a-basis [basis] Not the reduced basis. The element `d` is missing.",
            })
    void checksABasisBlock(String entries, String problem) {
        List<String> problems = Sheet.of(
                        WEYL + "left ideal { x*d, d^2*x }~ideal { d*x - x*d = 1 }~left ideal { d }~basis { "
                                + Objects.toString(entries, "") + " }")
                .problems();
        assertThat(problems).hasSize(problem == null ? 0 : 1).allMatch(found -> found.startsWith(problem));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "left ideal { a - 1 }", "right ideal { a - 1 }"})
    void theMatricesMultiplyAsTheLettersDo(String module) {
        JsonObject info = Command.run(
                        "variables a, b\nideal { a^2 = b^3 = 1, b*a = a*b^2 }\n" + module,
                        "info",
                        "-",
                        "--matrices",
                        "--json")
                .json();
        int size = module.isEmpty() ? 6 : 3;
        assertThat(info.getAsJsonArray("matrixWords")).hasSize(size);
        Function<String, String> matrix = name -> info.getAsJsonObject("matrices")
                .get(name)
                .toString()
                .replace("\"", "")
                .replace("],[", "; ")
                .replace(",", ", ")
                .replace("[[", "[")
                .replace("]]", "]");
        String claims = "claim A^2 = B^3 = 1, B*A = A*B^2~claim A*B != B*A";
        assertThat(Sheet.of("variables x~let A = " + matrix.apply("a") + "~let B = " + matrix.apply("b") + "~" + claims)
                        .verdicts())
                .containsExactly("proved", "proved");
    }

    @Test
    void anInfiniteModuleHasNoMatrices() {
        Command command = Command.run((WEYL + "left ideal { d }").replace('~', '\n'), "info", "-", "--matrices");
        assertThat(command.status()).isEqualTo(1);
        assertThat(command.err()).contains("the dimension is infinite");
    }
}
