package org.ncideal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.engine.Samples;
import org.ncideal.engine.scalars.Field;

class PolynomialTest {
    private static final Algebra ALGEBRA = Samples.algebra(Field.QQ, "xy");

    @ParameterizedTest
    @CsvSource({
        "2xy + 4y, -3xy - 6y, true",
        "2xy + 4y, 2xy + 3y, false",
        "2xy + 4y, 2xy + 4x, false",
        "x - x, y - y, true",
        "x - x, y, false"
    })
    void proportionalMeansEqualOnceMonic(String first, String second, boolean expected) {
        Polynomial f = Samples.polynomial(ALGEBRA, first);
        Polynomial g = Samples.polynomial(ALGEBRA, second);
        assertThat(f.isProportionalTo(g)).isEqualTo(expected);
        assertThat(f.monic(Samples.NEVER).equals(g.monic(Samples.NEVER))).isEqualTo(expected);
    }
}
