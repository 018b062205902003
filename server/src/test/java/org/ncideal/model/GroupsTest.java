package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Sheet;

/** Files that open with {@code group}. */
class GroupsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a^2         | a^2 - 1",
                "(ab)^-2     | b^-1*a^-1*b^-1*a^-1 - 1",
                "[a, b]      | a^-1*b^-1*a*b - 1",
                "a^b = a^-1  | b^-1*a*b - a^-1",
                "a^(b*a)     | a^-1*b^-1*a*b*a - 1",
                "a^-b        | b^-1*a^-1*b - 1",
                "a^n         | a^3 - 1",
                "1 + a + a^2 | a^2 + a + 1",
                "(2a)^-1     | 1/2*a^-1",
            })
    void aWordIsARelator(String entry, String generator) {
        assertThat(Sheet.generators("constant n = 3~group a, b~ideal { " + entry + " }"))
                .startsWith("@1: " + generator + "; inv(a).1: a*a^-1 - 1; inv(a).2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "reduce a*b*b^-1*a^-1                              | = 1",
                "ideal { a^2, b^2, (ab)^2 }~claim [a, b]~claim a*b | ✓ proved; ✗ refuted",
                "claim a^-1*a = 1 using inv(a).2                   | ✓ proved",
                "involution~claim (a*b)' = (a*b)^-1                | ✓ proved",
                "ideal { a^2 }~claim (2 + a)^-1 = (2 - a)/3        | ✓ proved, dividing by 3, assuming (2 + a)^-1 exists",
            })
    void itsInversesAreNoAssumption(String text, String hints) {
        assertThat(Sheet.hints("group a, b~" + text)).isEqualTo(hints);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "group a, b~ideal { [a + b, a] } | take elements of the group",
                "group a, b~ideal { a^ba }       | how much of this word conjugates",
                "group a, b~variables c          | only one `variables` or `group`",
                "group a' < a                    | the adjoint is the inverse",
            })
    void aSlipIsNamed(String text, String error) {
        assertThat(Sheet.error(text)).contains(error);
    }

    @Test
    void aTitleThatBeginsWithTheWordIsHarmless() {
        assertThat(Sheet.of("Group of order two~variables x~ideal { x^2 = 1 }~claim x^3 = x")
                        .verdicts())
                .containsExactly("proved");
    }
}
