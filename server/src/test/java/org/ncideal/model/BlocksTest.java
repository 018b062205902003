package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Fixture;
import org.ncideal.Sheet;
import org.ncideal.questions.Worksheets;

/** Block matrices. */
class BlocksTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[a, b; c, 1]*[1; a] | [b*a + a; c + a]",
                "block(a, b)*[b; a]  | b*a + a*b",
                "[1,a;0,1]^3 - 1     | [0, 3*a; 0, 0]",
                "[a, b; 0, c]'/2     | [1/2*a', 0; 1/2*b', 1/2*c']",
                "[M, 0; 0, a]        | [a, b, 0; c, 0, 0; 0, 0, a]",
                "[1, M; 0, 2]        | [1, 0, a, b; 0, 1, c, 0; 0, 0, 2, 0; 0, 0, 0, 2]",
                "block(M, [a; b])    | [a, b, a; c, 0, b]",
                "[M, [0, 1; 0, 0]]   | [-c, a; 0, c]",
                "M_{1,2}*(M^2)_{2,2} | b*c*b",
                "[a; b]'             | block(a', b')",
                "[1, a; 0, 1]^-1     | [1, -a; 0, 1], assuming [1, a; 0, 1]^-1 exists",
                "[1; 0]^+            | block(1, 0), assuming [1; 0]^+ exists",
            })
    void isMultipliedOut(String written, String value) {
        assertThat(Sheet.hints("variables a, b, c~involution~let M = [a, b;~c, 0]~reduce " + written))
                .isEqualTo("= " + value);
    }

    @Test
    void anEntryOfAnInverseReadsBack() {
        Worksheet worksheet = Worksheets.of("variables a, b\ninvolution\nideal { }");
        String entry = "([a, b + 1; 0, a^-1]^-1)_{1,2}";
        assertThat(Fixture.polynomial(worksheet, entry + "*" + entry + " + " + entry + "'"))
                .hasToString("(" + entry + ")^2 + " + entry + "'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[a, 0; 0, b] = [b, 0; 0, a]  | ✓ proved",
                "[a, 0; 0, c] = [b, 0; 0, a]  | ✗ refuted",
                "[a, 0; 0, c] != [b, 0; 0, a] | ✓ proved",
                "[a, 0; 0, a] != [b, 0; 0, b] | ✗ refuted",
                "idempotent([1, c; 0, 0])     | ✓ proved",
                "[a; c] = 0 => b + c = 0      | ✓ proved",
            })
    void equationsHoldEntryByEntry(String claim, String verdict) {
        assertThat(Sheet.hints("variables a, b, c~ideal { a = b }~claim " + claim))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[a, b; a]              | its rows have 2 and 1 entries",
                "[a; b] + 1             | [a; b] is 2 by 1, but 1 is 1 by 1",
                "[a; b]*[a; b]          | so they cannot be multiplied",
                "a*[a; b]               | a is 1 by 1 and [a; b] is 2 by 1",
                "[a; b]^2               | so it has no powers",
                "[[a; b], a; a, a]      | a is 1 by 1, but its place is 2 by 1",
                "([a; b])_{1,2}         | its entries are `_{1,1}` to `_{2,1}`",
                "[a, b, a]              | `block(a, b, c)`",
                "block(b, a)*[a; a]     | so they cannot be added",
                "[a, 0; 0, b]^-1*[a; a] | ends in U, but",
            })
    void sizesAndSpacesMustFit(String written, String error) {
        assertThat(Sheet.error("variables a, b~maps a: U -> U~maps b: U -> V~reduce " + written))
                .contains(error);
    }
}
