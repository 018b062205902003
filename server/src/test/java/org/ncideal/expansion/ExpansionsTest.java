package org.ncideal.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.features.Formatting;
import org.ncideal.report.Verdict;

/** Each form that was added to the language means what its expansion in the released language means. */
class ExpansionsTest {
    @ParameterizedTest
    @CsvSource({"STATEMENTS, 120", "FAMILIES, 50", "GROUPS, 30", "PLACED_ADJOINTS, 30"})
    void readsTheSameGeneratorsAndQuestionsAlsoAfterFormatting(Form form, int files) {
        form.twins(files).forEach(ExpansionsTest::assertSameReadingAlsoAfterFormatting);
    }

    @Test
    void readsNestedFormulasTheSame() {
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            assertSameReadingAlsoAfterFormatting(StatementTwins.of(random, 2));
        }
    }

    private static void assertSameReadingAlsoAfterFormatting(Twin twin) {
        twin.assertSameReading();
        Twin formatted = twin.withText(Formatting.of(twin.read()).orElseThrow());
        formatted.assertSameReading();
        assertThat(Formatting.of(formatted.read())).contains(formatted.text());
    }

    @ParameterizedTest
    @CsvSource({"STATEMENTS, 60", "FAMILIES, 25", "GROUPS, 25", "PLACED_ADJOINTS, 25"})
    void givesTheSameBasesDimensionsNormalFormsAndVerdicts(Form form, int files) {
        List<Verdict> verdicts = form.twins(files)
                .flatMap(twin -> twin.assertSameAnswers().stream())
                .toList();
        for (Verdict decided : List.of(Verdict.PROVED, Verdict.REFUTED, Verdict.EXACT)) {
            assertThat(Collections.frequency(verdicts, decided))
                    .as("%s", decided)
                    .isGreaterThan(files / 5);
        }
    }

    @Test
    void theRelationsOfAnInverseAreNumberedLikeThoseOfItsShorthand() {
        Random random = new Random(3);
        List<String> arguments = Stream.generate(() -> new Formulas(random))
                .filter(formulas -> !formulas.typed)
                .map(formulas -> formulas.of("U", "U", 2))
                .filter(formula -> !Helpers.isScalar(formula.grid()))
                .map(Formulas.Formula::text)
                .limit(25)
                .toList();
        for (String p : arguments) {
            String text = """
                    variables a, b
                    involution
                    degree 0
                    claim ($)*($)^-1 = 1 using inv($).1
                    claim ($)^-1*($) = 1 using inv($).2
                    claim ($)*($)^+*($) = $ using pinv($).1
                    claim ($)^+*($)*($)^+ = ($)^+ using pinv($).2
                    claim hermitian(($)*($)^+) using pinv($).3
                    claim hermitian(($)^+*($)) using pinv($).4
                    claim ($)*($)^-1 = 1 using inv($).2
                    """.replace("$", p);
            assertThat(Answers.of(Answers.read(text)).reports())
                    .as(text)
                    .extracting(report -> report.verdict() == Verdict.PROVED)
                    .containsExactly(true, true, true, true, true, true, false);
        }
    }

    @Test
    void aConstantThatIsSetCountsEverywhere() {
        Random random = new Random(2);
        for (int i = 0; i < 10; i++) {
            Twin twin = FamilyTwins.of(random, true);
            twin.assertSameReading();
            Command set = Command.run(
                    twin.text(),
                    "basis",
                    "-",
                    "--json",
                    "--set",
                    "n=" + twin.constants().get("n"));
            Command expanded = Command.run(twin.ideal(), "basis", "-", "--json");
            assertThat(set.json().get("basis").toString().replaceAll("u_\\{(\\d),(\\d)}", "u_$1_$2"))
                    .isEqualTo(expanded.json().get("basis").toString());
        }
    }
}
