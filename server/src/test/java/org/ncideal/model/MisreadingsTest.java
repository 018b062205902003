package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Fixture;
import org.ncideal.RandomText;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.features.Formatting;
import org.ncideal.grammar.Edit;
import org.ncideal.questions.Worksheets;
import org.ncideal.text.Wrapping;

/** Legal text that was probably meant otherwise. In the samples, {@code ~} is a line break. */
class MisreadingsTest {
    private static final Set<Code> CODES = Set.of(Code.MISREADING, Code.PARAMETER_I, Code.SCALAR_GENERATOR);
    private static final String HEADER = "field QQ(q)\nvariables a, b, c, d\n";

    private static String ideal(String entries) {
        return HEADER + "ideal {\n  " + entries.replace("~", "\n  ") + "\n}\n";
    }

    private static List<Problem> warnings(String text) {
        return Worksheets.of(text).problems().stream()
                .filter(problem -> CODES.contains(problem.code()))
                .toList();
    }

    /** The text after a fix of its first warning, counted from the last fix if negative. It has no warning or error. */
    private static String fixed(String text, int fix) {
        Problem warning = warnings(text).get(0);
        String fixed = Edit.apply(
                text,
                warning.repairs()
                        .get(Math.floorMod(fix, warning.repairs().size()))
                        .edits());
        assertThat(Worksheets.of(fixed).problems()).noneMatch(p -> p.isError() || CODES.contains(p.code()));
        return fixed;
    }

    private static List<Polynomial> generators(String text) {
        Worksheet worksheet = Worksheets.of(text);
        assertThat(worksheet.hasErrors()).isFalse();
        return worksheet.sections().get(0).generators().stream()
                .map(Generator::draft)
                .toList();
    }

    /** The entries, read under the header of the text. */
    private static List<Polynomial> expected(String text, String entries) {
        Worksheet worksheet = Worksheets.of(text);
        return Stream.of(entries.split(";"))
                .map(entry -> Fixture.polynomial(worksheet, entry))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a* - a                            | -a^2            | a' - a",
                "aa*-1 + b                         | b - a^2         | a*a' - 1 + b",
                "a* a = 1                          | a^2 - 1         | a'*a - 1",
                "(ab)* c - a* b* c                 | 0               | b'a'c - a'b'c",
                "f: 2a∗ b^2                        | 2ab^2           | 2a'b^2",
                "a**b - b*c                        | ab - bc         | a'b - bc",
                "a - a*~b^2                        | a - ab^2        | a - a'; b^2",
                "a*~  - b                          | -ab             | a' - b",
                "commute(a* b, c)                  | abc - cab       | a'bc - ca'b",
                "{a, b}                            | a; b            | ab + ba",
                "{a,2b}                            | a; 2b           | 2ab + 2ba",
                "[a - 1, b - 1],2c                 | [a, b]; 2c      | a - 1; b - 1; 2c",
                "{a + b, qc}                       | a + b; qc       | q(a + b)c + qc(a + b)",
                "{a, b} - 2c                       | a; b; -2c       | ab + ba - 2c",
                "[a^3 - 1, b^2 - 1]                | [a^3, b^2]      | a^3 - 1; b^2 - 1",
                "[a - 1, b - 1]                    | [a, b]          | a - 1; b - 1",
                "[ab~ - ba, c^2]                   | [[a, b], c^2]   | ab - ba; c^2",
                "[[a, 0], [0, b]]                  | 0               | a; 0; 0; b",
                "[[a, 1], [0, b]]^2 = 0            | 0               | a^2; a + b; 0; b^2",
                "[[a, b], [c, d]][[d, -b], [-c, a]]/2 - q[[a + b, 0], [0, 0]] | [[a, b], [c, d]][[d, b], [c, a]]/2 | (ad - bc)/2 - qa - qb; (ba - ab)/2; (cd - dc)/2; (da - cb)/2",
                "ab - 2//3*ba + 1//2*c             | ab - 2          | ab - 2/3ba + c/2",
                "ab - 2 // 3*ba                    | ab - 2          | ab - 2/3ba",
                "(a + 1//q*b +~ c)                 | a + c           | a + b/q + c",
                "a^2 + -q+1a + -q                  | a^2 - 2q + a    | a^2 + (1 - q)a - q",
                "ab - q^2+2*qba                    | ab - q^2 + 2qba | ab - (q^2 + 2q)ba",
                "q-1a                              | q - a           | (q - 1)a",
                "a(1)*b(2) - b(1)a(2)c(3)          | 2ab - 6bac      | ab - bac",
            })
    void keepsItsMeaningAndOffersBothReadings(String entries, String read, String meant) {
        String text = ideal(entries);
        assertThat(warnings(text))
                .singleElement()
                .matches(warning -> warning.repairs().size() == 2);
        assertThat(generators(text)).isEqualTo(expected(text, read));
        assertThat(generators(fixed(text, -1))).isEqualTo(expected(text, read));
        String other = fixed(text, 0);
        assertThat(generators(other)).isEqualTo(expected(other, meant));

        String formatted = Formatting.of(Worksheets.of(text)).orElseThrow();
        assertThat(generators(fixed(formatted, 0))).isEqualTo(generators(other));
        assertThat(warnings(Formatting.of(Worksheets.of(fixed(text, -1))).orElseThrow()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "let p = a* a                           | let p = a' a",
                "let p = [a^2 - 1, b^2]                 | let p_1 = a^2 - 1~let p_2 = b^2",
                "reduce a - 1//2                        | reduce a - 1/2",
                "reduce a*~b                            | reduce a'*~b",
                "reduce [[a, 0], [1, b]]                | reduce [a, 0; 1, b]",
                "claim[a^2 - 1, b^2 - b]                | claim a^2 - 1~claim b^2 - b",
                "claim l: [[a, 0], [0, b]] = [[c, 0], [0, d]] | claim l: [a, 0; 0, b] = [c, 0; 0, d]",
                "claim a^3 using @1* a                  | claim a^3 using @1' a",
                "express a(1)b(2) using c               | express a*b using c",
                "basis { {a, b} }                       | basis { {a, b} = 0 }",
                "syzygies { a* @1 - @1*a }              | syzygies { a' @1 - @1*a }",
            })
    void isFoundInEveryKindOfStatement(String statement, String meant) {
        String text = ideal("a^2") + statement.replace('~', '\n');
        assertThat(fixed(text, 0)).endsWith("}\n" + meant.replace('~', '\n'));
        assertThat(fixed(text, -1)).doesNotContain("involution");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a * b - b *a + 2* a + q* b + a* 2",
                "a * -b + 2*-a",
                "a*b*~    c*d",
                "a *~b",
                "a ** b - 2*b**a + a**2",
                "{a**b, b**a}",
                "{a*b - b*a, a^2}",
                "{a, b, c}",
                "{a = 1, b}",
                "{inverse(a, b), c}",
                "[a, b], [a + b, a - b], [1 - a, c^2], [ab - ba, a]",
                "[[a, b], [a, c]], [a, [b, c]]",
                "f: [a^2 - 1, b^2 - 1]",
                "a - 2 // 3rd relation~b//comment~c - 1 // 2",
                "a - 2, // 3*b was too much",
                "a*b-q+2a, a - q+b, (q+1)a - 1+2b",
                "a(b + 1), q(2)a, a (2)",
                "1, 1 = 0",
            })
    void ordinaryTextGetsNoWarningEvenOnceFormatted(String entries) {
        assertThat(warnings(ideal(entries))).isEmpty();
        assertThat(warnings(Formatting.of(Worksheets.of(ideal(entries))).orElseThrow()))
                .isEmpty();
    }

    @Test
    void theSampleFilesGetNoWarning() throws IOException {
        for (String folder : List.of("../examples", "../benchmarks/ideals", "../vscode-extension/templates")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file :
                        files.filter(f -> f.toString().endsWith(".ncideal")).toList()) {
                    assertThat(warnings(Files.readString(file))).as("%s", file).isEmpty();
                }
            }
        }
    }

    @Test
    void aStarThatCannotMultiplyIsAnErrorWithTheSameFix() {
        Fixture fixture = Fixture.of(ideal("a*b = ab$0*, c* + d"));
        assertThat(fixture.problems()).anyMatch(problem -> problem.contains("the adjoint of `a` is written `a'`"));
        assertThat(fixture.apply("Write the adjoint")).contains("involution\n", "a*b = ab', c* + d");
        assertThat(fixture.apply("Write the adjoint as ', for every")).contains("a'b = ab', c* + d");
    }

    @Test
    void anEquationWithAnAnticommutatorIsNoList() {
        String text = ideal("{a, b} = 1");
        assertThat(warnings(text)).isEmpty();
        assertThat(generators(text)).isEqualTo(expected(text, "ab + ba - 1"));
    }

    @Test
    void aParameterNamedIBecomesASquareRootOrGetsAnotherName() {
        for (String variables : List.of("t, x", "x > t\ninvolution", "t, x\nmaps t, x: U -> U")) {
            String text = "field QQ(q, i)\nvariables " + variables
                    + "\nideal I { f: xt = itx }\nideal extends I {\n}\nclaim x^2t = -tx^2\nclaim ix(xt - itx) using ixf";
            assertThat(Fixture.of(text).verdicts()).containsExactly("refuted", "proved");
            assertThat(Fixture.of(fixed(text, 0)).verdicts()).containsExactly("proved", "proved");
            assertThat(fixed(text, 1)).contains("QQ(q, s)", "xt = stx", "using sxf");
        }
        String typed = "field QQ(I)\nvariables x\ninvolution\nideal {\n  x' = x\n}\nclaim (Ix)' = -Ix";
        assertThat(Fixture.of(fixed(typed, 0)).verdicts()).containsExactly("proved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a^2 = q~q^2 + q + 1  | a^6 = 1     | Make q a root of this, in the field",
                "a^2 = q~q^3 - 1      | a^6 = 1     | Make q a central variable",
                "a^2 - 1~2 = 0        | (a + 1)^2   | Compute over GF(2)",
                "ab - ba~- 1          | [a, b] = 1  | Join with the line above",
                "a^2~b - b + 4        | a^3         | Remove this generator",
            })
    void aScalarGeneratorIsOfferedWhatItMayHaveMeant(String entries, String claim, String title) {
        String text = ideal(entries) + "claim " + claim + "\nclaim a";
        assertThat(warnings(text).get(0).repairs().get(0).title()).isEqualTo(title);
        assertThat(Fixture.of(fixed(text, 0)).verdicts()).containsExactly("proved", "refuted");
        assertThat(Fixture.of(fixed(text, -1)).verdicts()).containsExactly("proved", "proved");
    }

    @Test
    void whatIsPrintedGetsNoWarning() {
        Random random = new Random(5);
        String header = "field QQ(q, t)\nvariables x < y\ninvolution\n";
        Worksheet worksheet = Worksheets.of(header + "ideal { }");
        for (int round = 0; round < 100; round++) {
            String scalar = RandomText.pick(random, "q", "-1/t", "(q - 1)/(2*t)", "(1 - q)", "-3/2");
            Polynomial polynomial = Fixture.polynomial(
                    worksheet, scalar + "*(" + RandomText.polynomial(random, false) + " + q)'^2 - x");
            assertThat(warnings(header + "ideal {\n" + Wrapping.entry(polynomial.toString(), "  ", 30) + "}"))
                    .isEmpty();
        }
    }

    @Test
    void warningsFollowEdits() {
        Worksheet worksheet = Worksheets.of(ideal("a* a, q* b"));
        for (String text : List.of(
                "# moved\n" + ideal("a* a, q* b"),
                ideal("a* a, q* b").replace("field QQ(q)\nvariables ", "variables q, "),
                ideal("a*a, q* b"))) {
            worksheet = Worksheets.update(worksheet, text, Cancellation.NEVER);
            assertThat(worksheet.problems()).isEqualTo(Worksheets.of(text).problems());
        }
        assertThat(worksheet.problems()).isEmpty();
    }
}
