package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Fixture;
import org.ncideal.Sheet;

class HoversTest {
    private static final String IDEAL = "variables x < y\nideal I {\n  f1: xyx - xy\n  yxy\n  f3: xy^2 = x^2y\n}\n";

    private static String hover(String text) {
        return Fixture.of(text).hover();
    }

    @Test
    void showsTheNormalFormOfAQuery() {
        assertThat(hover("variables x < y\nideal { y*x = x*y }\nreduce y*x$0*y"))
                .contains("Expansion: y*x*y", "Leading term: y*x*y", "Normal form (exact): x*y^2");
    }

    @Test
    void showsTheInnermostBrackets() {
        assertThat(hover(IDEAL + "reduce x*(1 + [x$0, y])")).startsWith("Expansion: -y*x + x*y\n");
    }

    @Test
    void marksANormalFormThatMayStillChange() {
        assertThat(hover("variables y < x\ndegree 3\nideal { xyx - y, x^2y }\nreduce y$0"))
                .contains("Normal form (provisional): y");
        assertThat(hover("variables x < y\nideal { x^2, y + }\nreduce y$0")).contains("(provisional)");
    }

    @Test
    void aSignatureComesWithItsRepresentation() {
        assertThat(hover(IDEAL.replace("yxy", "yx$0y"))).contains("Signature: @2\nCofactors: @2");
        assertThat(hover(IDEAL + "basis { x^2$0y }")).contains("Signature: f1*y\nCofactors: -f1*y + x*@2 - f3");
        assertThat(hover(IDEAL + "claim x^2$0y = 0"))
                .contains("Proved", "Signature: f1*y", "Assumptions used: f1, @2, f3", "every ring");
        assertThat(hover(IDEAL + "syzygies { @2*x*y $0- y*x*@2 }")).contains("Expands to: 0", "Signature: y*x*@2");
    }

    @Test
    void namesThePrimesThatAProofExcludes() {
        assertThat(hover("variables x\nideal { 6x }\ncl$0aim x")).contains("in which 2, 3 are invertible");
    }

    @Test
    void describesAnIdeal() {
        assertThat(hover(IDEAL.replace("ideal", "id$0eal")))
                .contains(
                        "Reduced basis: 4 elements, complete",
                        "partial",
                        "f1*y: x^2*y",
                        "F5 ",
                        "Dimension: infinite",
                        "more elements");
        assertThat(hover("variables x << y\nid$0eal { y - x^2 }")).contains("use the degree order");
    }

    @Test
    void listsWhatAShorthandStandsForAndShowsMaps() {
        String text = "variables a < x\nmaps a: U -> V\nmaps x: V -> U\nideal { i: inverse(a, x) }\nreduce axa";
        assertThat(hover(text.replace("inverse", "inv$0erse"))).contains("i.1: a*x - 1", "i.2: x*a - 1");
        assertThat(hover(text + "$0")).contains("Maps: U -> V");
    }

    @Test
    void cutsLongOutputWithACount() {
        assertThat(hover("variables x < y\nlet p = (x + y)^$06")).contains("(40 more terms)");
    }

    @Test
    void saysNothingOnCommentsAndBrokenLines() {
        assertThat(hover(IDEAL + "# x*$0y")).isEmpty();
        assertThat(hover(IDEAL.replace("yxy", "yx$0y *) "))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { b: x_i^2 $0for i in 1..n }          | Stands for 2 generators~b.2: x_2^2",
                "ideal { $0x_i^2 for i in 1..n }             | The family x_ has 2 members: x_1, x_2",
                "let $0m_k = x_1^k for k in 1..n             | m_2 = x_1^2",
                "reduce x_1^$0n                              | n is the constant: 2",
                "claim $0unitary(x_1) => x_1'*x_1 = 1        | unitary(p): p*p' = 1~x_1*x_1' - 1 = 0",
                "claim $0range(x_1) <= range(x_2) => 0       | -x_2*ldiv(x_2, x_1) + x_1 = 0",
                "$0claim x_i^0 = 1 for i in 1..n             | Stands for 2 equations~# proved, for i = 2",
                "reduce 1 + $0sum(x_i for i in 1..n)         | Expansion: x_2 + x_1",
                "claim x_1 = x_2 => x_1^-1*$0x_2 = 1         | Normal form (exact): 1~Assumed to exist: x_1^-1",
                "claim $0x_1^-1*x_1 = 1                      | Cofactors: inv(x_1).2",
                "let M = [x_1, 0; 0, 1]~reduce $0M^2         | M abbreviates: [x_1, 0; 0, 1]~Expansion: [x_1^2, 0; 0, 1]",
                "let p = $0(x_1 + 1)^-1                      | Expansion: x_1 + 1",
                "claim x_1 = 1 => x_1^2 = x_1 using $0x_1*@1 | Expands to: x_1^2 - x_1",
            })
    void showsWhatAFormStandsFor(String text, String shown) {
        assertThat(Sheet.of("constant n = 2~variables x_1..x_n~involution~" + text)
                        .hover())
                .contains(shown.split("~", -1));
    }
}
