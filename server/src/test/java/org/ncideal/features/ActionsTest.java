package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Fixture;
import org.ncideal.RandomText;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Edit;
import org.ncideal.questions.Worksheets;
import org.ncideal.report.Action;

class ActionsTest {
    private static final String IDEAL =
            "variables x < y\nideal$0 {\n  f1: xyx - xy\n  yxy\n  f3: xy^2 = x^2y\n} # done\n";

    @Test
    void insertsTheReducedBasisUnderTheIdeal() {
        assertThat(Fixture.of(IDEAL + "reduce x\n").apply("Insert reduced basis"))
                .endsWith("} # done\n\nbasis {\n  x^2*y\n  x*y*x - x*y\n  x*y^2\n  y*x*y\n}\nreduce x\n");
    }

    @Test
    void insertsASignatureBasisAsClaims() {
        Fixture fixture = Fixture.of(IDEAL);
        assertThat(fixture.action("Insert signature basis").title()).contains("to degree 9");
        assertThat(fixture.apply("Insert signature basis"))
                .contains("claim g4: x^2*y = 0 using -f1*y + x*@2 - f3  # signature f1*y\n");
    }

    @Test
    void whatIsInsertedPassesTheCheck() {
        for (int seed = 0; seed < 120; seed++) {
            String text = RandomText.worksheet(new Random(seed))
                    .replaceFirst("\nreduce[^$]*", "")
                    .replace("ideal", "id$0eal");
            Fixture fixture = Fixture.of(
                    seed % 4 == 0
                            ? text.replaceFirst("degree \\d", "")
                                    .replace("QQ", "GF(7)")
                                    .replace("involution", "")
                            : text);
            for (String title : List.of("Insert reduced basis", "Insert signature basis", "Insert syzygies")) {
                if (fixture.action(title).oversize().apply(Cancellation.NEVER).isEmpty()) {
                    Fixture after = Fixture.of(fixture.apply(title));
                    assertThat(after.problems()).as(after.worksheet().text()).isEqualTo(fixture.problems());
                    assertThat(after.verdicts()).doesNotContain("undecided", "refuted");
                }
            }
        }
    }

    @Test
    void aLargeInsertionOffersALowerDegree() {
        Fixture fixture = Fixture.of("variables x < y < z\ndegree 10\nid$0eal { x^9, (x + y + z)^10 }");
        Action smaller = fixture.action("Insert reduced basis")
                .oversize()
                .apply(Cancellation.NEVER)
                .orElseThrow()
                .smaller();
        assertThat(smaller.title()).endsWith("(1 element, to degree 9)");
        assertThat(Fixture.of(Edit.apply(
                                fixture.worksheet().text(),
                                smaller.perform().apply(Cancellation.NEVER).edits()))
                        .problems())
                .isEmpty();
    }

    @Test
    void updatesABasisAndKeepsItsComments() {
        assertThat(Fixture.of("variables x\nideal { x^2 }\nbasis { x^3$0 # why\n}")
                        .apply("Update basis"))
                .endsWith("basis {\n  # why\n  x^2\n}");
    }

    @Test
    void offersNoBasisOfAnIdealWithAnError() {
        assertThat(Fixture.of("variables x\nid$0eal { x^2, x + }").titles())
                .noneMatch(title -> title.startsWith("Insert"));
    }

    @Test
    void insertsAProof() {
        assertThat(Fixture.of(IDEAL + "claim x^2y = 0 # ok").apply("Insert proof"))
                .endsWith("claim x^2y = 0 using -f1*y + x*@2 - f3 # ok");
        assertThat(Fixture.of(IDEAL.replace("$0", "") + "claim x$0 = 0").titles())
                .noneMatch(title -> title.contains("proof"));
    }

    @Test
    void aLongProofGoesInStepsAndThenNeedsNoSearch() {
        String proved = Fixture.of("variables s < t\nideal { tst = sts }\nclaim$0 t*s^40*t*s = s*t*s^2*t^39")
                .apply("Insert proof");
        String longer = Fixture.of(
                        "variables x < y\nideal { x^3 = 1, y^3 = 1, (yxyx^2)^2 = 1 }\nclaim$0 (xy)^60 = 1\nclaim x^540 = 1")
                .apply("Insert proof");
        assertThat(proved + longer).contains("claim lemma1:");
        for (String text : List.of(proved, longer)) {
            assertThat(Fixture.of(text.replace("ideal", "degree 0\nideal")).verdicts())
                    .containsOnly("proved");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"QQ", "GF(2)"})
    void shortensTheUniquenessOfThePseudoInverseToTwelveTerms(String field) {
        Fixture fixture = Fixture.of("field " + field
                + "\nvariables a < x < y\ninvolution\nideal { pinv(a, x), pinv(a, y) }\nclaim$0 x = y");
        assertThat(fixture.action("Shorten proof")
                        .perform()
                        .apply(Cancellation.NEVER)
                        .note())
                .contains("12 terms", "no proof is shorter");
        assertThat(Fixture.of(fixture.apply("Shorten proof")).verdicts()).containsExactly("proved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { yx = xy }; reduce 2(y$0x + 1)y             | Replace by normal form | reduce 2(x*y + 1)y",
                "ideal { 2xy$0 (x + y)y^2 }                          | Make products explicit | { 2*x*y*(x + y)*y^2 }",
                "ideal { x$0zx }                                     | Declare the variable   | variables x < y < z",
                "let beta = x; ideal { bte$0a }                      | Change to beta         | ideal { beta }",
                "idael$0 { x }                                       | Change to ideal        | ideal { x }",
                "ideal { x$0' }                                      | Add `involution`       | involution",
                "ideal { x - 0$0,5y }                                | Use a decimal point    | 0.5y",
                "ideal { x, 2$0x, y }; claim y using @3              | Remove this generator  | ideal { x, y }; claim y using @2",
                "id$0eal { xyx - xy, yxy, xy^2 = x^2y }              | Add x^2*y              | x^2y, x^2*y }"
            })
    void fixesQuickly(String body, String title, String result) {
        String fixed = Fixture.of("variables x < y\n" + body).apply(title);
        assertThat(fixed).contains(result);
        assertThat(Worksheets.of(fixed).hasErrors()).isFalse();
    }

    @Test
    void aCitedGeneratorIsNotOfferedForRemoval() {
        assertThat(Fixture.of("variables x\nideal { x, 2$0x }\nclaim 2x using @2")
                        .titles())
                .doesNotContain("Remove this generator");
        assertThat(Fixture.of("variables x\nideal { x, f: 2$0x }\nclaim 2x using f")
                        .titles())
                .doesNotContain("Remove this generator");
    }

    @Test
    void reportsNeedlessGeneratorsWithTheirRelations() {
        assertThat(Fixture.of("variables x < y\nideal { f: xy, 0, -2xy, xyx + yxy, y^3 }")
                        .problems())
                .containsExactly(
                        "zero-generator [0] This generator is 0, so it says nothing.",
                        "repeated-generator [-2xy] This repeats an earlier generator: @3 = -2*f.",
                        "redundant-generator [xyx + yxy] This generator follows from the others: @4 = y*f + f*x.");
        assertThat(Fixture.of("variables x < y\nideal { xy = 1, yx }").problems())
                .anyMatch(problem -> problem.startsWith("whole-algebra"));
    }

    @Test
    void makesProductsExplicitButLeavesCalls() {
        String header = "variables x, y\nclaim ";
        assertThat(Fixture.of(header + "$02xy inv(xy) (3 mod 2) = sum(k x for k in 1..2) using x inv(xy).1")
                        .apply("Make products explicit"))
                .isEqualTo(header + "2*x*y*inv(x*y)*(3 mod 2) = sum(k*x for k in 1..2) using x*inv(x*y).1");
    }
}
