package org.ncideal.questions.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;

class BlockCheckTest {
    private static List<String> problems(String block) {
        return Fixture.of("variables x < y\nideal { f1: xyx - xy, f2: yxy, f3: xy^2 = x^2y }\n" + block)
                .problems();
    }

    @Test
    void orderAndScalingDoNotMatter() {
        assertThat(problems("basis { -2yxy, xy^2, xy = xyx, x^2y/3 }\nsyzygies { f2*x*y - y*x*f2 }"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "basis { x^2y, xyx - xy, xy^2, yxy, y^2 }       | not-in-ideal [y^2] Not in the ideal: its normal form is `y^2`.",
                "basis { xyx - xy, yxy, xy^2 - x^2y }           | not-a-basis [xyx - xy] Not a Gröbner basis: the ambiguity `x*y*x*y` with `yxy` does not resolve. The element `x^2*y` is missing.",
                "basis { x^2y, xyx - xy, xy^2 }                 | not-a-basis [basis] Not a Gröbner basis of this ideal: the generator f2 does not reduce to 0. The element `y*x*y` is missing.",
                "basis { x^2y, xyx - xy, xy^2 + x^2y, yxy }     | not-reduced [xy^2 + x^2y]",
                "basis { x^2y, xyx - xy, xy^2, yxy, yxy^2 }     | not-reduced [yxy^2]",
                "basis { x^2y, xyx - xy, xy^2, yxy, 2yxy }      | not-reduced [2yxy]",
                "basis { x^2y, xyx - xy, xy^2, yxy, 0 }         | not-reduced [0]",
                "syzygies { f2*x*y - y*x*f2, f1*y }             | not-a-syzygy [f1*y] Not a syzygy: it expands to `x*y*x*y - x*y^2`."
            })
    void tellsTheFaultsApart(String block, String problem) {
        assertThat(problems(block)).singleElement().asString().startsWith(problem);
    }

    @Test
    void aTruncatedBlockIsCheckedToItsOwnDegree() {
        String ideal = "variables x < y\nideal { xyx - xy }\n";
        assertThat(Fixture.of(ideal + "basis degree 5 { xyx - xy, xy^2x - xy^2 }")
                        .problems())
                .isEmpty();
        assertThat(Fixture.of(ideal + "basis degree 6 { xyx - xy, xy^2x - xy^2 }")
                        .problems())
                .singleElement()
                .asString()
                .contains("x*y^3*x - x*y^3");
        assertThat(Fixture.of(ideal + "basis { xyx - xy, xy^2x - xy^2 }").problems())
                .singleElement()
                .asString()
                .startsWith("not-a-basis");
    }

    /** The long coefficient of u lets our run find the complete basis. The block's own ambiguities do not resolve. */
    @Test
    void aTruncationUnderAnEliminationOrderStaysRightBesideTheCompleteBasis() {
        String ideal =
                "variables v << u << x << y\ndegree 6\nideal { v - 2^60, u - v^100, xyx - xy - 1, xy^2 + x^3 }\n";
        String block =
                "basis degree 6 { x^6 - 2x^5 + x^4 + 1, xy + x^5 - x^4, yx - y + x^5 - 2x^4 + x^3, y^2 + x^2, v - 2^60, u - 2^6000 }";
        assertThat(Fixture.of(ideal + block).problems()).isEmpty();
        assertThat(Fixture.of(ideal + block.replace(" y^2 + x^2,", "")).problems())
                .singleElement()
                .asString()
                .startsWith("not-a-basis");
    }

    @Test
    void whatCannotBeSettledIsUndecided() {
        assertThat(Fixture.of("variables y < x\ndegree 3\nideal { xyx - y, x^2y }\nbasis { y }")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("undecided [y]");
    }

    /** To degree 40, this basis is out of reach. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{0} + x^3      | not-in-ideal", "{0}, x*({0})   | not-reduced", "x*({0})        | not-a-basis"})
    void aLowFaultInALargeBlockDoesNotWaitForTheBasis(String firstEntry, String code) {
        String ideal = "variables x < y < z\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\n";
        List<String> entries = new ArrayList<>();
        Command.run(ideal, "basis", "-", "--degree", "10", "--json")
                .json()
                .getAsJsonArray("basis")
                .forEach(entry -> entries.add(entry.getAsString()));
        entries.add("x^37*(" + entries.get(0) + ")");
        entries.set(0, firstEntry.replace("{0}", entries.get(0)));
        Command check = Command.run(
                ideal + "basis degree 40 {\n" + String.join(",\n", entries) + "\n}\n", "check", "-", "--json");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains('"' + code + '"').doesNotContain("undecided");
    }
}
