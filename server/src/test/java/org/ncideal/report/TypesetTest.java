package org.ncideal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.scalars.Field;

class TypesetTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/q^2*F*K | \\frac{1}{{q}^{2}} F K",
                "(K - L)/(q - 1/q) | \\frac{K - L}{q - \\frac{1}{q}}",
                "F*K/2/q*3 | \\frac{F K}{2 q} {\\cdot} 3",
                "1/2*F/3 | \\frac{1}{2} {\\cdot} \\frac{F}{3}",
                "x1*x_1 = x2 | \\mathinner{\\mathrm{x1}} x_{1} = x_{2}"
            })
    void setsWhatIsWritten(String text, String tex) {
        Typeset typeset = new Typeset(Algebra.of(Field.QQ, List.of("x1", "x_1", "x2")));
        assertThat(typeset.of(text)).isEqualTo(tex);
    }
}
