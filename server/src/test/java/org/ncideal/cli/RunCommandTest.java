package org.ncideal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;

class RunCommandTest {
    private static final String FILE = """
            variables x < y
            ideal { y*x = x*y }
            reduce y*x*y
            claim y*x^2 = x^2*y
            express y*x using x, y
            basis { y*x - x*y }
            syzygies { @1 }
            """;

    @Test
    void printsEveryAnswerAndExitsAsCheckDoes() {
        Command run = Command.run(FILE, "run", "-");
        assertThat(run.out())
                .containsSubsequence(
                        "line 3: reduce y*x*y\n  = x*y^2\n  Exact.\n",
                        "line 4: claim y*x^2 = x^2*y\n  Proved.",
                        "line 5: express y*x using x, y\n  = x*y\n",
                        "line 6: basis\n  Proved.",
                        "line 7: syzygies\n  Refuted.");
        assertThat(run.err()).isEqualTo(Command.run(FILE, "check", "-").out());
        assertThat(run.status()).isEqualTo(1);
    }

    /** These keys and values are permanent. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0 | {line: 3, kind: reduce, normalForm: 'x*y^2', exact: true, assumedNonzero: [], contradictory: false}",
                "1 | {line: 4, kind: claim, verdict: proved, witnesses: {}, rules: [], terms: 2, excludedPrimes: []}",
                "2 | {line: 5, kind: express, verdict: expressed, value: 'x*y'}",
                "3 | {line: 6, kind: basis, verdict: proved, conditions: []}",
                "4 | {line: 7, kind: syzygies, verdict: refuted}"
            })
    void printsItsJson(int index, String expected) {
        JsonArray questions = Command.run(FILE, "run", "-", "--json").json().getAsJsonArray("questions");
        assertThat(questions.get(index).getAsJsonObject().asMap())
                .containsAllEntriesOf(
                        JsonParser.parseString(expected).getAsJsonObject().asMap());
    }

    @ParameterizedTest
    @CsvSource({"run, 859, true", "run, 860, false", "check, 860, false", "prove, 860, true"})
    void onlyRunAndCheckQuoteAnIntegerTooLongForPython(String command, int exponent, boolean isNumber) {
        // The prime is above those that are split off, so its power is listed whole: in 4,296 digits, or in 4,301.
        BigInteger divisor = BigInteger.valueOf(100_003).pow(exponent);
        Command run = Command.run("variables x\nideal { " + divisor + "*x }\nclaim x\n", command, "-", "--json");
        String quote = isNumber ? "" : "\"";
        assertThat(run.out()).contains("\"excludedPrimes\":[" + quote + divisor + quote + "]");
    }

    @Test
    void aQuestionWithAnErrorKeepsItsPlace() {
        JsonArray questions = Command.run(FILE.replace("reduce y", "reduce z"), "run", "-", "--json")
                .json()
                .getAsJsonArray("questions");
        assertThat(questions).hasSize(5);
        assertThat(questions.get(0).toString()).contains("\"verdict\":\"undecided\"", "\"normalForm\":null");
    }

    @Test
    void aNormalFormIsTakenFurtherUntilItIsExact() {
        // This word first becomes reducible far above the size at which unasked work stops.
        String text = "variables x < y\nideal { xyx - xy }\nreduce x*y^40*x - x*y^40\n";
        assertThat(Command.run(text, "run", "-").out()).contains("  = 0\n  Exact.");
        assertThat(Fixture.of(text).hints()).containsExactly("= 0");
    }
}
