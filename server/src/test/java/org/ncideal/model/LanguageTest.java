package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Fixture;
import org.ncideal.RandomText;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.questions.Worksheets;
import org.ncideal.text.Wrapping;

class LanguageTest {
    private static List<String> generators(String text) {
        Worksheet worksheet = Worksheets.of(text);
        assertThat(worksheet.problems()).noneMatch(Problem::isError);
        return worksheet.sections().get(worksheet.sections().size() - 1).ideal().generators().stream()
                .map(Polynomial::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2xy                    | 2*x*y",
                "xy^2                   | x*y^2",
                "(x+y)(x-y)             | -y^2 + y*x - x*y + x^2",
                "[x, y]                 | -y*x + x*y",
                "x y = y x              | -y*x + x*y",
                "xy -> 1                | x*y - 1",
                "x**2 - x ** y          | -x*y + x^2",
                "x^{12} − x²·y          | x^12 - x^2*y",
                "0.25x + x/4 + 2^-1     | 1/2*x + 1/2",
                "x*-y + --1             | -x*y + 1",
                "x^0 + 0y               | 1",
                "xy†                    | x*y'",
                "(2xy)' + x′^2          | 2*y'*x' + x'^2",
                "_[1]=y*x-2*x*y         | y*x - 2*x*y",
                "x^2y - 3/2yx + 1       | x^2*y - 3/2*y*x + 1",
                "{x ** y - 2 y ** x}    | -2*y*x + x*y",
                "x\u00A0+\u200B y\u200Bx  | y*x + x"
            })
    void readsPolynomialsAsPeopleTypeAndPasteThem(String written, String meant) {
        assertThat(generators("variables x ≺ y\nINVOLUTION\nideal {\n " + written + "\n}")
                        .get(0))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x*q               | unknown-name [q] `q` is not a variable. Declared: x, y, xy",
                "xyx               | ambiguous-name [xyx] `xyx` could be `x*y*x` or `xy*x`",
                "x^y               | An exponent must be a whole number",
                "x/y               | Only a scalar can divide",
                "x/(1-1)           | divides by zero",
                "x'                | no-involution",
                "x - 0,5*y         | decimal-comma [,]",
                "[x - 0,5*y]       | decimal-comma [,]",
                "x^2^3             | needs brackets",
                "1 000x            | Two numbers in a row",
                "x + * y           | Something is missing before `*`",
                "(x + y            | syntax [(] This bracket is never closed",
                "x $ y             | U+0024",
                "[x]               | A commutator has two parts",
                "x = y != 1        | Only a claim can say",
                "inverse(x)        | takes two arguments",
                "2*inverse(x, y)   | must be a whole entry",
                "x*@1              | only after `using`",
                "(x+y)^200         | limit [(x+y)^200]",
                "((9^999)^999)^999 | a number can have at most",
                "x^999999999999    | an exponent can be at most",
                "(x^9999)^9999     | a word can have at most"
            })
    void aBadEntrySaysWhyAndSpoilsOnlyItself(String entry, String message) {
        Fixture fixture =
                Fixture.of("variables x < y < xy\nideal {\n  x^2\n  " + entry + "\n  y^2\n}\nclaim x^3 + y^3\nclaim x");
        assertThat(fixture.problems().get(0)).contains(message);
        assertThat(fixture.worksheet().problems()).hasSize(1);
        assertThat(fixture.verdicts()).containsExactly("proved", "undecided");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "field ZZ                       | The integers are no field",
                "field GF(6)                    | 6 = 2*3 is not a prime",
                "field GF(2147483659)           | from 2 to 2,147,483,647",
                "field QQ(x)                    | both a parameter and a variable",
                "weights x = 0                  | A weight must be",
                "feild GF(2)                    | Did you mean `field`?",
                "variables z                    | only one `variables`",
                "maps z: U -> V                 | `z` is not a variable"
            })
    void aBadHeaderLeavesEveryClaimUndecided(String line, String message) {
        Fixture fixture = Fixture.of("variables x\n" + line + "\nideal { 2x }\nclaim x\nclaim 1");
        assertThat(fixture.problems().get(0)).contains(message);
        assertThat(fixture.verdicts()).doesNotContain("proved", "refuted");
    }

    @Test
    void aNameIsDeclaredOnce() {
        assertThat(Fixture.of("variables x\nideal I { x: x^3, f: x^2 - 1 }\nlet f = x\nideal I { }").problems().stream()
                        .filter(p -> p.startsWith("duplicate-name")))
                .hasSize(3);
    }

    @Test
    void aTitleIsNamedAndHarmless() {
        Fixture fixture = Fixture.of("My algebra (draft 2)\nvariables x\nideal { x }\nclaim x");
        assertThat(fixture.problems()).singleElement().asString().contains("A title or remark needs `#`");
        assertThat(fixture.verdicts()).containsExactly("proved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variables x > y > z            | z < y < x",
                "variables x, y, z              | x < y < z",
                "variables x08..x10 < y         | x08 < x09 < x10 < y",
                "variables x1..x2 > y           | y < x2 < x1",
                "variables x > y >> a > b       | b < a << y < x",
                "variables a << x; involution   | a < a' << x < x'"
            })
    void ordersTheVariables(String header, String order) {
        assertThat(Header.chain(Worksheets.of(header).header().algebra())).isEqualTo(order);
    }

    @Test
    void blocksAndWeightsDecideTheLeadingWord() {
        assertThat(generators("variables a << x\nideal { a^5 + x }")).containsExactly("x + a^5");
        assertThat(generators("variables x < y\nweights x = 3\nideal { y^2 + x }"))
                .containsExactly("x + y^2");
    }

    @Test
    void linesGoOnAfterOperatorsAndInsideBrackets() {
        assertThat(
                        generators(
                                "variables x, y\r\nideal\r{\n  x + # first\n\n  y\n  (x\n  - y)\n  -x; y, 1, 2\n}\nclaim x\n  using -@3"))
                .containsExactly("y + x", "-y + x", "-x", "y", "1", "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  x*y\n    - y*x\n  x^2", "  x*y\n  - y*x,\n  x^2"})
    void anUnclearSignOffersBothReadings(String entries) {
        Fixture fixture = Fixture.of("variables x, y\nideal {\n" + entries.replace("- y", "- $0y") + "\n}");
        assertThat(generators(fixture.apply("Join"))).containsExactly("-y*x + x*y", "x^2");
        assertThat(generators(fixture.apply("Keep"))).containsExactly("x*y", "-y*x", "x^2");
    }

    @Test
    void anUnfinishedLineOrBlockDoesNotSwallowTheNextStatement() {
        assertThat(Fixture.of("variables x\nideal {\n  x^2\nreduce x +\nclaim (x\nclaim x^3")
                        .verdicts())
                .containsExactly("undecided", "proved");
    }

    @Test
    void keywordsAreNamesWhereNoKeywordCanStand() {
        assertThat(
                        generators(
                                "variables basis < using < inverse\nideal basis {\n  basis using\n  degree: inverse(using)\n}\nclaim basis*using using @1"))
                .containsExactly("basis*using", "inverse*using");
    }

    @Test
    void shorthandsAndAdjointsKeepTheirPlaces() {
        assertThat(
                        generators(
                                "variables a < x\ninvolution\nideal I { mp: pinv(a, x) }\nideal extends I { 0, commute(a, x) }"))
                .containsExactly(
                        "a*x*a - a",
                        "x*a*x - x",
                        "x'*a' - a*x",
                        "-x*a + a'*x'",
                        "0",
                        "-x*a + a*x",
                        "a'*x'*a' - a'",
                        "x'*a'*x' - x'",
                        "x'*a' - a'*x'");
    }

    @Test
    void accentsMayBeComposedOrNot() {
        assertThat(generators("variables é < 𝑥\nideal { e\u0301𝑥e\u0301 }")).containsExactly("é*𝑥*é");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a*b        | type [a*b] `a*b`: b ends in W, but a starts in U.",
                "ba - b     | ba maps U -> W, but b maps V -> W",
                "a = 1      | cannot be equated",
                "a^2        | so it has no powers",
                "[a, a']    | a commutator needs one space",
                "c*a        | no-map [c]"
            })
    void anIllTypedClaimIsNotProved(String claim, String message) {
        Fixture fixture = Fixture.of(
                "variables a, b, c\ninvolution\nmaps a: U -> V\nmaps b: V -> W\nideal { a'a = 1, a = 0 }\nclaim "
                        + claim + "\nclaim 2ba = 0");
        assertThat(fixture.problems()).anyMatch(problem -> problem.contains(message));
        assertThat(fixture.verdicts()).containsExactly("undecided", "proved");
    }

    @Test
    void deepNestingAndManyVariablesAreRefused() {
        assertThat(Worksheets.of("variables x\nlet p = " + "(".repeat(9000) + "x" + ")".repeat(9000))
                        .problems())
                .singleElement()
                .matches(p -> p.code() == Code.LIMIT);
        assertThat(Worksheets.of("variables x\ninvolution\nlet p = x" + "'".repeat(9000))
                        .problems())
                .singleElement()
                .matches(p -> p.code() == Code.LIMIT);
        assertThat(Worksheets.of("variables x1..x999999999").problems())
                .singleElement()
                .matches(p -> p.code() == Code.LIMIT);
    }

    @Test
    void allThatIsPrintedParsesBack() {
        Random random = new Random(3);
        for (String field : List.of("QQ", "GF(7)", "QQ(q, t)", "GF(5)(q, t)")) {
            Worksheet worksheet = Worksheets.of("field " + field + "\nvariables x < y\ninvolution\nideal { }");
            for (int round = 0; round < 150; round++) {
                String scalar = field.contains("q")
                        ? RandomText.pick(random, "q", "-1/t", "(q - 1)/(2*t)", "3q^2t/(1 - q*t)", "(1 - q)")
                        : "-3/2";
                Polynomial polynomial = Fixture.polynomial(
                        worksheet,
                        scalar + "*(" + RandomText.polynomial(random, false) + "+1)'^2 - "
                                + RandomText.polynomial(random, false));
                assertThat(Fixture.polynomial(worksheet, Wrapping.entry(polynomial.toString(), "", 30)))
                        .isEqualTo(polynomial);
            }
        }
    }
}
