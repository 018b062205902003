package org.ncideal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;

class CountingTest {
    private static JsonObject info(String text, String... options) {
        return Command.run(
                        text.replace('~', '\n'),
                        Stream.concat(Stream.of("info", "-", "--json"), Arrays.stream(options))
                                .toArray(String[]::new))
                .json();
    }

    @Test
    void anotherOrderGivesTheDimensionAndIsNamed() {
        // Under the degree order, the basis of this monoid is infinite.
        JsonObject info = info("variables x, y, z~ideal { z*y*z = y*z*y, x = z*y }");
        assertThat(info.get("dimension").getAsString()).isEqualTo("infinite");
        JsonObject group = info("variables a, b~ideal { a^156 = 1, b^4 = 1, b*a = a^5*b }");
        assertThat(group.get("dimension").getAsInt()).isEqualTo(624);
    }

    @Test
    void aBasisThatNeverEndsGivesWayToOneThatDoes() {
        JsonObject info = info("variables x < y~ideal { y^2 = y*x }");
        assertThat(info.get("order").getAsString()).isEqualTo("y < x");
        assertThat(info.get("status").getAsString()).isEqualTo("complete");
        assertThat(info.get("hilbertSeries").getAsString()).isEqualTo("1/(1 - t)^2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "variables a, b~ideal { a*b*a = a*b }        | with `b = 0`",
                "group a, b~ideal { a*b*a = b*a*b }          | where all variables commute",
                "group a, b~ideal { a*b*a^-1 = b^2 }         | with `b = 1`",
            })
    void anEasyQuotientShowsAnInfiniteDimension(String text, String reason) {
        JsonObject info = info(text, "--degree", "8");
        assertThat(info.get("dimension").getAsString()).isEqualTo("infinite");
        assertThat(info.get("gkDimension").isJsonNull()).isTrue();
        assertThat(info.get("conditions").toString()).contains("infinite even " + reason);
    }

    @Test
    void aFiniteQuotientIsNeverCalledInfinite() {
        JsonObject info = info("group a, b~ideal { a^2, b^3, (a*b)^5 }", "--degree", "4");
        assertThat(info.get("dimension").isJsonNull()).isTrue();
    }
}
