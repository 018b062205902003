package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Sheet;

/** The equations after {@code where}. */
class NumberFieldsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "QQ(i) where i^2 = -1                 | (1 + i)^-2*x | -1/2*i*x",
                "QQ(i) where i^2 = -1                 | (ix)'        | -i*x'",
                "QQ(r, q) where r^2 = 2               | (q*r*x)'*r   | 2*q*x'",
                "QQ(q, r) where r^2 = q, r' = r       | r^3*x        | q*r*x",
                "QQ(r, s) where s^2 = r, r^2 = 2      | s^4          | 2",
                "QQ(u)~where u^2 = -2, u' = -u        | u'*u         | 2",
                "GF(2)(w) where w^2 + w + 1           | w^3 + w*w'   | 0",
                "QQ(z) where sum(z^k for k in 0..p-1) | z^p + z'*z   | 2",
            })
    void computesInTheField(String field, String written, String value) {
        assertThat(Sheet.hints("constant p = 5~field " + field + "~variables x~involution~reduce " + written))
                .isEqualTo("= " + value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "QQ(r) where r^2 = 4             | r - 2",
                "QQ(r, s) where r^2 = 2, s^2 = 8 | s - 2*r",
                "GF(5)(i) where i^2 = -1         | i + 2",
                "QQ(u) where u^2 = -2            | u' = -u",
                "QQ(u) where u^2 = -2, u' = 2    | conjugat",
                "QQ(r) where r^2 = 2, r^3 = 2    | `r` has an equation already",
                "QQ(r) where s^2 = 2             | none of the names",
                "QQ(r) where r^2 = s             | not among the names",
                "QQ(r) where r^-1 = r + 1        | without inverses",
                "QQ(r) where r - r               | cancels",
                "QQ(r) where r^1000 = 2          | degree",
                "QQ(x) where x^2 = 2             | both a number and a variable",
            })
    void aBadEquationIsNamed(String field, String error) {
        assertThat(Sheet.error("field " + field + "~variables x~involution")).contains(error);
    }

    @Test
    void isGivenOnTheCommandLineAndPrintsAsItIsRead() {
        String field = "QQ(q, r) where r^2 = 2";
        assertThat(Command.run("variables x\nideal { x^2 = r*q }", "convert", "-", "--to", "ncideal", "--field", field)
                        .out())
                .contains("field " + field);
        assertThat(Command.run("variables x\nideal { x }", "basis", "-", "--field", "QQ(r) where r^2 = 1")
                        .status())
                .isEqualTo(2);
    }
}
