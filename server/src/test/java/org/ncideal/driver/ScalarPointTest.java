package org.ncideal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.questions.Worksheets;

class ScalarPointTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(a - b)^-1*(a*b + 3)^-1*0 | true",
                "0*(a^-1 - b^-1)^-1, hermitian(a), commute(a, b) | true",
                "idempotent(a), 0*(1 + a)^-1*b^+ | true",
                "0*[a, b]^-1 | false",
                "a^-1*b, b^-1*a*0 | false",
                "a^2 = 0, invertible(a) | false",
            })
    void isFoundOnlyWhereScalarsSatisfyTheIdeal(String entries, boolean found) {
        Ideal ideal = Worksheets.of("variables a, b\ninvolution\nideal { " + entries + " }")
                .sections()
                .get(0)
                .ideal();
        assertThat(ScalarPoint.exists(ideal, Cancellation.NEVER)).isEqualTo(found);
    }
}
