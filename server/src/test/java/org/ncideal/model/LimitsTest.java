package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.questions.Worksheets;

class LimitsTest {
    /** The sum of the term for # from 1 to the count. */
    private static String worksheet(String field, String term, int count) {
        String sum = IntStream.rangeClosed(1, count)
                .mapToObj(i -> term.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(" + "));
        return "field " + field + "\nvariables x, y\nideal { " + sum + " }";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "QQ(q, t) | (q + t + 1)^5000*x | 1",
                "QQ(q, t) | x/(q + #t + 1)     | 5000",
                "QQ(q)    | x/(q + #)          | 1000",
                "QQ       | x/(7^50000 + #)    | 200",
            })
    void refusesCoefficientsThatWouldTakeMinutes(String field, String term, int count) {
        assertThat(Worksheets.of(worksheet(field, term, count)).problems())
                .singleElement()
                .matches(problem -> problem.code() == Code.LIMIT);
    }

    @Test
    void longSumsThatAreQuickAreRead() {
        Worksheet powers = Worksheets.of(worksheet("QQ(q)", "q^#*x", 300) + "\nideal { (q^301 - q)/(q - 1)*x }");
        assertThat(powers.sections().get(0).ideal())
                .isEqualTo(powers.sections().get(1).ideal());
        assertThat(Worksheets.of(worksheet("QQ", "x/#", 20_000)).problems()).isEmpty();
        assertThat(Worksheets.of(worksheet("QQ(q)", "x/(q + #)", 60)).problems())
                .isEmpty();
    }

    @Test
    void aLongCoefficientIsReadIfItIsWrittenOut() {
        String written = IntStream.range(0, 900).mapToObj(i -> "q^" + i).collect(Collectors.joining(" + "));
        Worksheet quotient = Worksheets.of(worksheet("QQ(q)", "(" + written + ")/(q^450 + 1)*x + y", 1));
        assertThat(quotient.problems()).isEmpty();
        assertThat(quotient.sections().get(0).ideal())
                .isEqualTo(Worksheets.of(worksheet("QQ(q)", "(q^450 - 1)/(q - 1)*x + y", 1))
                        .sections()
                        .get(0)
                        .ideal());
        assertThat(Worksheets.of(worksheet("QQ(q)", "(q + 1)^900*x", 1)).problems())
                .singleElement()
                .matches(problem -> problem.message().contains("a coefficient can expand to at most"));
    }

    @Test
    void aTokenStopsTheReadingOfOneLongSumAndOfManyShortEntries() {
        String sum = worksheet("QQ", "#x*y", 3000);
        String entries = sum.replace(" + ", "\n");
        for (String text : List.of(sum, entries)) {
            assertThatThrownBy(() -> Worksheets.of(text, Header.Overrides.NONE, Cancellation.afterSteps(2000)))
                    .isInstanceOf(Stopped.class);
        }
        Worksheet earlier = Worksheets.of(entries);
        assertThatThrownBy(() -> Worksheets.update(earlier, entries + " ", Cancellation.afterSteps(2000)))
                .isInstanceOf(Stopped.class);
    }

    @Test
    void aTokenStopsOneLongDivisionOfRationalFunctions() {
        String text = worksheet("QQ(q)", "(q^80000 - 1)/(q - 1)*x", 1);
        assertThatThrownBy(() -> Worksheets.of(text, Header.Overrides.NONE, Cancellation.afterSteps(15)))
                .isInstanceOf(Stopped.class);
    }
}
