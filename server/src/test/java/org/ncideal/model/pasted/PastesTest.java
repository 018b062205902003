package org.ncideal.model.pasted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Fixture;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.SyntaxTree;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

/** In the tables, {@code ¶} is a line end. */
class PastesTest {
    private static String lines(String row) {
        return row.replace('¶', '\n');
    }

    private static List<Problem> errors(String text) {
        return Worksheets.of(text).problems().stream().filter(Problem::isError).toList();
    }

    /** Its only error, but for the complaint that variables are missing. */
    private static Problem error(String text) {
        List<Problem> errors = errors(text).stream()
                .filter(error -> error.code() != Code.HEADER)
                .toList();
        assertThat(errors).as(text).hasSize(1);
        return errors.get(0);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "translated.txt", delimiterString = "⟼", quoteCharacter = '"')
    void theFirstFixGivesThisAndEveryFixReadsWithoutError(String pasted, String expected) {
        String text = lines(pasted);
        Problem error = error(text);
        assertThat(error.repairs()).as(text + ": " + error.message()).isNotEmpty();
        assertThat(Edit.apply(text, error.repairs().get(0).edits())).isEqualTo(lines(expected));
        for (Repair repair : error.repairs()) {
            String fixed = Edit.apply(text, repair.edits());
            assertThat(errors(fixed)).as(fixed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "refused.txt", delimiterString = "⟼", quoteCharacter = '"')
    void whatIsUnknownOrUnclearIsNamedAndGetsNoFix(String pasted, String reason) {
        Problem error = error(lines(pasted));
        assertThat(error.message()).as(pasted).contains(reason);
        assertThat(error.repairs()).isEmpty();
    }

    @Test
    void aDaggerHasTwoFixes() {
        Fixture fixture = Fixture.of("variables A\nclaim A A^\\dagger$0 A = A\n");
        assertThat(fixture.apply("Translate from LaTeX, with † as the adjoint"))
                .isEqualTo("variables A\ninvolution\nclaim A*A'*A = A\n");
        String pseudo = fixture.apply("Translate from LaTeX, with † as the Moore-Penrose inverse");
        assertThat(pseudo).isEqualTo("variables A\ninvolution\nclaim A*A^+*A = A\n");
        assertThat(Fixture.of(pseudo).verdicts()).containsExactly("proved");
    }

    @Test
    void equationsBetweenWordsPresentAGroupOrAnAlgebra() {
        Fixture fixture = Fixture.of("<p, q | p^2 = p, q^2 = q$0>");
        assertThat(fixture.apply("Translate as a group")).isEqualTo("group p, q\nideal { p^2 = p, q^2 = q }");
        assertThat(fixture.apply("Translate as an algebra")).isEqualTo("variables p, q\nideal { p^2 = p, q^2 = q }");
    }

    @Test
    void aLineOfItsOwnCanJoinTheIdealAbove() {
        assertThat(Fixture.of("variables x, y\nideal { x^2 }\n\\[ x$0 \\cdot y = 1 \\]")
                        .apply("Translate from LaTeX into the ideal above"))
                .isEqualTo("variables x, y\nideal { x^2, x*y = 1 }\n");
        assertThat(Fixture.of("variables x\nideal {\n  x^3\n}\n$x$0^2$").apply("Translate from LaTeX into"))
                .isEqualTo("variables x\nideal {\n  x^3\n  x^2\n}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x_{1,2}", "x12"})
    void aSubscriptAloneIsRespeltAsDeclared(String name) {
        assertThat(Fixture.of("variables " + name + "\nreduce x_{12$0}").apply("Change to"))
                .endsWith("reduce " + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Take $x$ to be a matrix", "clam x \\cdot x = x", "varables a < b; c"})
    void aRemarkOrASlipKeepsItsOwnError(String line) {
        assertThat(errors("variables x\n" + line).get(0).code()).isEqualTo(Code.UNKNOWN_STATEMENT);
    }

    /** Each would prove or refute the claim, if the piece {@code b} were an entry or the paste were ignored. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ideal { <a, b | a^2, b, (ab)^5> }",
                "ideal { <a, b, c | a^2> }",
                "ideal { <a, b, c : a^2> }",
                "ideal { <a, c | a^2, b, c }",
                "ideal { k<a, b, c>/(a^2, c) }",
                "ideal { let G be ⟨a, b, c | a^2⟩ }",
                "ideal {¶  <a | a^2>¶  <a, c | a^2, b, c^2>¶}",
                "ideal {¶  \\langle a, c \\mid¶  b¶  \\rangle¶}",
                "ideal { a \\, b }",
                "ideal { a \\; b \\; c }",
                "ideal { $a, b, c$ }",
                "ideal {¶  a \\cdot¶  b¶}",
                "ideal {¶  b¶  \\cdot a¶}",
                "ideal {¶  b¶  &= a¶}",
                "ideal {¶  \\begin{equation}¶  a =¶  c¶  b¶  \\end{equation}¶}",
                "ideal { \\frac{a \\; b}{2} }",
                "ideal { a^2 }¶<a, b | b>",
                "ideal { a^2 }¶$b = 0$",
                "ideal { b }¶\\frac{1}{2} a = c¶claim b \\; a = 0",
                "<a, b | b>",
                "<a, b ; b>"
            })
    void noPieceOfAPasteSupportsAVerdict(String pasted) {
        assertThat(Fixture.of("variables a, b, c\n" + lines(pasted) + "\nclaim b = 0\n")
                        .verdicts())
                .isNotEmpty()
                .containsOnly("undecided");
    }

    @Test
    void theEntriesAroundAPasteStillCount() {
        assertThat(Fixture.of("variables a, b\nideal { a^2, a \\cdot b, b^2 }\nclaim a^2 + b^2 = 0\n")
                        .verdicts())
                .containsExactly("proved");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\frac{",
                "\\left(",
                "x^{",
                "x_{",
                "\\sum_{i=1}^2 ",
                "\\ker ",
                "<a;",
                "<a|",
                "<a|a>¶",
                "<a>/",
                "a{b}",
                "$",
                "\\,",
                "x\\cdot ",
                "\\[¶",
                "x^\\dagger_1",
                "a <b:c¶",
                "{a};"
            })
    void theSearchIsLinearAndNothingOverflows(String unit) {
        for (String place : List.of("%s", "ideal { %s }", "claim %s")) {
            long[] steps = new long[2];
            for (int i = 0; i < 2; i++) {
                String text = "variables x, a\n" + place.formatted(lines(unit).repeat(1_000 << i) + "\\alpha \\foo");
                AtomicLong polls = new AtomicLong();
                Pastes.in(SyntaxTree.of(text), stray -> false, polls::incrementAndGet);
                steps[i] = polls.get();
                assertThat(Worksheets.of(text).hasErrors()).isTrue();
            }
            assertThat(steps[1]).as(place + unit).isLessThanOrEqualTo(2 * steps[0] + 100);
        }
    }

    @Test
    void whateverIsOfferedForRandomTextParses() {
        List<String> tokens = List.of(("x y x_1 2 1 + - = , ; ( ) [ ] { } \\{ \\} ^ _ ^2 ^{-1} ' \\cdot \\frac \\dagger"
                        + " \\alpha \\, \\quad & \\\\ $ ¶ < > | / \\mathbf \\sum_{i=1}^2 for in .. i . \\ker #")
                .split(" ", -1));
        List<String> places =
                List.of("$%s$", "<x, y | %s>", "%s", "claim x \\cdot %s", "ideal {¶x \\cdot %s¶}", "k<x>/(%s)");
        Random random = new Random(1);
        int offered = 0;
        for (int round = 0; round < 10_000; round++) {
            StringBuilder soup = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, tokens.size())
                    .forEach(i -> soup.append(tokens.get(i)).append(' '));
            String text = lines((random.nextBoolean() ? "variables x, y, x_1\n" : "")
                    + places.get(random.nextInt(places.size())).formatted(soup));
            Worksheet worksheet = Worksheets.of(text);
            List<Problem> errors = worksheet.problems().stream()
                    .filter(problem -> problem.isError() && problem.code() != Code.HEADER)
                    .toList();
            // Another entry after the paste may have an error of its own, which shows only once there is a header.
            if (errors.size() == 1
                    && errors.get(0).message().endsWith("translates it.")
                    && text.substring(errors.get(0).span().end()).matches("[\\s}]*")) {
                offered++;
                String fixed = Edit.apply(text, errors.get(0).repairs().get(0).edits());
                assertThat(errors(fixed))
                        .as("%s%nbecame%n%s", text, fixed)
                        .noneMatch(
                                error -> error.code() == Code.UNKNOWN_STATEMENT || error.code() == Code.UNKNOWN_NAME);
            }
        }
        assertThat(offered).isGreaterThan(200);
    }
}
