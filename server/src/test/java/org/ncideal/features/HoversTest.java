package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ncideal.Fixture;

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
}
