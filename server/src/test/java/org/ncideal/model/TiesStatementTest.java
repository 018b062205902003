package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Sheet;

class TiesStatementTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ties left~ideal { x*y = y*x }~reduce y*x*y   | = x*y^2",
                "ties right~ideal { x*y = y*x }~reduce y*x*y  | = y^2*x",
                "ties right~ideal { x*y = y*x }~reduce x^-1*y | = y*x^-1, assuming x^-1 exists",
            })
    void decidesTheNormalForm(String text, String hint) {
        assertThat(Sheet.hints("variables x < y~" + text)).isEqualTo(hint);
    }

    @Test
    void anUnclearEndDecidesNothing() {
        assertThat(Sheet.error("variables x~ties up")).contains("from the `left` or from the `right`");
        assertThat(Sheet.of("variables x~ties up~claim x = 0").verdicts()).containsExactly("undecided");
    }
}
