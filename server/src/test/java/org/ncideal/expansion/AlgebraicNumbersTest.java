package org.ncideal.expansion;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.RandomText;
import org.ncideal.driver.Results;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/** An algebraic number gives the answers of a central variable with its minimal polynomial. */
class AlgebraicNumbersTest {
    /** With no conjugates the file has no involution, and y is a variable. Otherwise it stands for x'. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    QQ    | i    | i^2 = -1          | 2 | i' = -i
                    QQ    | r    | r^2 = 2           | 2 | r' = r
                    QQ    | w    | w^2 + w + 1       | 2 | w' = w^2
                    QQ    | z    | z^4 = -1          | 4 | z' = z^7
                    QQ    | c    | c^3 = 2           | 3 | c' = c
                    QQ    | u    | u^2 = -2, u' = -u | 2 | u' = -u
                    QQ    | r, i | r^2 = 2, i^2 = -1 | 4 | r' = r, i' = -i
                    QQ    | r, s | r^2 = 2, s^2 = r  | 4 | ""
                    GF(2) | w    | w^2 + w + 1       | 2 | ""
                    GF(3) | i    | i^2 = -1          | 2 | ""
                    """)
    void agreesWithACentralVariable(String base, String numbers, String equations, int degree, String conjugates) {
        Random random = new Random(equations.hashCode());
        boolean involution = !conjugates.isEmpty();
        String variables = involution ? "x\ninvolution\nlet y = x'\n" : "x, y\n";
        // Without the long words, the quotient is finite and every claim is decided.
        String cubes = "xxx, xxy, xyx, xyy, yxx, yxy, yyx, yyy";
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            String f = polynomial(random, numbers);
            String value = polynomial(random, numbers);
            String claims = "claim " + number(random, numbers) + "*(" + f + (involution ? ")'\n" : ")\n")
                    + "claim " + f.replace("xy", "YX").replace("yx", "xy").replace("YX", "yx") + "\n"
                    + "claim " + value + "\n";
            Results own =
                    Answers.of(Answers.read("field " + base + "(" + numbers + ") where " + equations + "\nvariables "
                            + variables + "ideal { " + cubes + ", " + f + " }\n" + claims + "reduce " + value));
            String normalForm = own.reports().get(3).answer().orElseThrow().toString();
            Results central = Answers.of(Answers.read("field " + base + "\nvariables " + numbers + " << " + variables
                    + "ideal { " + cubes + ", " + f + ", " + equations + "\n" + conjugates + "\ncommute(" + numbers
                    + ", x), commute(" + numbers + ", y) }\n" + claims
                    + "claim " + value + " = " + normalForm));
            String both = own.worksheet().text() + "\n" + central.worksheet().text();
            assertThat(verdicts(central))
                    .as(both)
                    .startsWith(verdicts(own).subList(0, 3).toArray(Verdict[]::new))
                    .endsWith(Verdict.PROVED);
            assertThat(dimension(central)).as(both).isEqualTo(dimension(own).multiply(BigInteger.valueOf(degree)));
            verdicts.addAll(verdicts(own));
        }
        assertThat(verdicts).contains(Verdict.PROVED, Verdict.REFUTED).doesNotContain(Verdict.UNDECIDED);
    }

    private static List<Verdict> verdicts(Results results) {
        return results.reports().stream().map(Report::verdict).toList();
    }

    private static BigInteger dimension(Results results) {
        return requireNonNull(requireNonNull(results.census()).quotient().dimension());
    }

    private static String polynomial(Random random, String numbers) {
        return Stream.generate(() -> number(random, numbers) + "*" + RandomText.pick(random, "xx", "xy", "yx", "yy"))
                .limit(2)
                .collect(joining(" + "));
    }

    private static String number(Random random, String numbers) {
        return RandomText.pick(random, "1", "$", "$", "$^3", "(1 + $)", "($^2 - $)")
                .replace("$", RandomText.pick(random, numbers.split(", ", -1)));
    }
}
