package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.Sheet;

/** Text that is almost one of the forms, with its fix. {@code $0} marks the cursor. */
class NearMissesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "variables x~reduce $0sqrt(2)*x                              | Add sqrt2               | field QQ(sqrt2) where sqrt2^2 = 2~reduce sqrt2*x",
                "field QQ(q)~variables x~involution~reduce $0sqrt(-3)x       | Add sqrt_3              | QQ(q, sqrt_3) where sqrt_3^2 = -3, sqrt_3' = -sqrt_3",
                "field QQ(r) where r^2 = 2~variables x~reduce $0sqrt(2)      | Write r                 | reduce r",
                "field GF(7)~variables x~reduce $0i*x                        | Make i a square root    | GF(7)(i) where i^2 = -1",
                "field GF($04)~variables x                                   | Write GF(2)             | field GF(2)(w) where w^2 + w + 1",
                "field GF($03^2)(q)~variables w                              | Write GF(3)             | field GF(3)(q, a) where a^2 + 1",
                "variables x, y~ideal { inverse(x, y) }~claim $0x^-1*x = 1   | Write y                 | claim y*x = 1",
                "variables x, y~involution~ideal { pinv(x, y), $0x^+*x = 1 } | Write y                 | y*x = 1",
                "variables A~involution~$0claim A*A†*A = A                   | Write the Moore-Penrose | claim A*A^+*A = A",
                "variables x_{1,2}~reduce $0x_{12}                           | Change to x_{1,2}       | reduce x_{1,2}",
                "variables A~reduce ($0I + A)^-1 | Write 1 | reduce (1 + A)^-1",
                "variables x12~reduce $0x_{12}                               | Change to x12           | reduce x12",
                "variables A, B~involution~reduce A^$0TB                     | Write ^T*B              | reduce A^T*B",
                "variables x_0..x_2~reduce x_{$01 + 2 mod 3}                 | Write (1 + 2)           | x_{(1 + 2) mod 3}",
                "variables x~involution~ideal { $0hermitan(x) }              | Change to hermitian     | hermitian(x)",
            })
    void theFixGivesAFileWithoutErrors(String text, String title, String fixed) {
        String result = Sheet.of(text).apply(title);
        assertThat(result).contains(fixed.replace('~', '\n'));
        assertThat(Fixture.of(result).problems()).isEmpty();
    }

    @Test
    void anInverseBesideItsNameIsSaidToBeEqual() {
        assertThat(Sheet.of("variables x, y, z~ideal { inverse(x, y) }~reduce y^-1 + z^-1")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("same-inverse [y^-1] `y^-1` and `x` are equal");
        assertThat(Sheet.of("variables x, y~claim inverse(x, y) => y = x^-1").problems())
                .isEmpty();
    }

    @Test
    void aPresentationOnStandardInputIsNoXml() {
        assertThat(Command.run("<a, b | a^2, b^3>", "check", "-").out())
                .contains("presentation")
                .doesNotContain("XML");
    }
}
