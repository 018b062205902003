package org.ncideal.questions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.Sheet;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.features.Panel;

class AlgebraQuestionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { x*y + y*x }~centre 2                      | → 3 elements: 1, x^2, y^2",
                "ideal { y*x - x*y = 1 }~center 5                  | → 1 element: 1",
                "field GF(2)~ideal { y*x - x*y = 1 }~centre 2      | → 3 elements: 1, x^2, y^2",
                "field QQ(q)~ideal { y*x = q*x*y }~centre 2        | → 1 element: 1 if q + 1, q - 1 ≠ 0",
                "degree 5~ideal { x*y*x = x*y }~centre 2           | → 1 element: 1 (provisional)",
                "ideal { y*x = x*y }~relations u = x^2, v = x^3    | → 2 relations: v*u - u*v, u^3 - v^2",
                "relations x = x, v = y*x                          | → no relations",
                "relations u = x, v = x^-1                         | → 2 relations: u*v - 1, v*u - 1, assuming x^-1 exists",
                "ideal { x^3 }~relations u_i = x^i for i in 1..2   | → 4 relations: u_1^2 - u_2, u_1*u_2, u_2*u_1, …",
                "degree 4~relations u = x*y, v = y*x, w = x        | → 1 relation: w*v - u*w",
                "degree 6~ideal { y*x*y = x*y*x }~relations u = x, v = y^2 | → 1 relation: v*u*v*u - u*v*u*v (provisional)",
                "ideal { y*x - x*y = 1 }~express y*x in 1, x*y, y  | → coordinates 1, 1, 0",
                "ideal { y*x - x*y = 1 }~express y*x in 1, x       | ✗ impossible",
                "express x^k in x, x^2 for k in 1..2               | = x, x^2",
                "field QQ(q)~express x in q*x + y, y               | → coordinates 1/q, -1/q if q ≠ 0",
                "degree 4~ideal { x*y*x = x*y }~express x in y     | ? undecided",
                "ideal { y*x = x*y }~betti 8                       | → totals 1, 2, 1; global dimension 2; Koszul",
                "ideal { y, x^3 }~betti 4                          | → totals 1, 1, 1, 1 to degree 4; not Koszul at degree 3",
                "weights y = 2~ideal { y = x^2 }~betti 8           | → totals 1, 1; global dimension 1",
                "ideal { y*x = x*y }~right ideal { x^2, x*y }~betti 8 | → totals 1, 2, 1; projective dimension 2",
                "degree 4~ideal { y*x*y = x*y*x }~betti 8          | → totals 1, 2, 1 to degree 4; not Koszul at degree 3 (provisional)",
            })
    void hints(String text, String hint) {
        assertThat(Sheet.hints("variables x, y~" + text)).isEqualTo(hint);
    }

    @Test
    void eliminationBlocksChangeNothing() {
        assertThat(Sheet.hints(
                        "variables x << y~ideal { y = x^2 + x }~centre 2~express y in x, x^2~relations u = y, v = x"))
                .isEqualTo("→ 5 elements: 1, x, y, …; → coordinates 1, 1; → 2 relations: v*u - u*v, v^2 + v - u");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { x^2 = y }~betti 4     | the terms of @1, `x^2 - y`, differ in degree",
                "betti                         | Write it like `betti 8`",
                "centre -1                     | The degree",
                "relations u = x, u = y        | `u` is in use here already",
                "relations x^2, y^2            | Write it like `relations u = x^2, v = x*y`",
                "relations u = [x, y; y, x]    | only a polynomial can stand here",
                "express x in                  | Something is missing",
            })
    void errors(String text, String message) {
        assertThat(Sheet.error("variables x, y~" + text)).contains(message);
    }

    @Test
    void anErrorInTheIdealLeavesThemOpen() {
        assertThat(Sheet.of("variables x, y~ideal { x*y +* }~centre 2~betti 2~relations u = x~express x in y")
                        .snapshot()
                        .reports())
                .extracting(report -> report.verdict().toString())
                .containsOnly("undecided");
    }

    @Test
    void theLettersOfInAreStillAProductBeforeUsing() {
        assertThat(Sheet.hints("variables i, n, x~express x in using i, n, x")).isEqualTo("= x*i*n");
    }

    @Test
    void theTableIsSetAsInMacaulay2() {
        String text = "variables x\nideal { x^3 }\nbetti$0 7";
        String table = """
                       0 1 2 3 4 5
                total: 1 1 1 1 1 1
                    0: 1 1 . . . .
                    1: . . 1 1 . .
                    2: . . . . 1 1
                """;
        assertThat(Command.run(text.replace("$0", ""), "run", "-").out()).contains(table.indent(4));
        Fixture fixture = Fixture.of(text);
        assertThat(fixture.hover()).contains(table.indent(2).stripTrailing(), "right through degree 7", "not Koszul");
        assertThat(Panel.at(fixture.snapshot(), fixture.cursor(), Cancellation.NEVER)
                        .answer()
                        .groups()
                        .get(0)
                        .table())
                .hasSize(5);
        assertThat(Panel.text(fixture.snapshot(), fixture.cursor(), Cancellation.NEVER))
                .contains(table.stripTrailing());
    }

    @Test
    void jsonSaysHowFarEachHolds() {
        String text =
                "variables x, y\nideal { y*x = x*y }\ncentre 1\nbetti 5\nrelations u = x, v = 2*x\nexpress x*y in 2*y*x";
        assertThat(Command.run(text, "run", "-", "--json").out())
                .contains("\"kind\":\"centre\",\"verdict\":\"exact\",\"elements\":[\"1\",\"x\",\"y\"],\"exact\":true")
                .contains(
                        "\"betti\":[[0,0,1],[1,1,2],[2,2,1]],\"exact\":true",
                        "\"globalDimension\":2,\"notKoszulAt\":null")
                .contains("\"basis\":[\"v - 2*u\"],\"status\":\"complete\"", "\"coordinates\":[\"1/2\"]");
    }
}
