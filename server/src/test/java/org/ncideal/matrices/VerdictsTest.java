package org.ncideal.matrices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.Sheet;
import org.ncideal.driver.Driver;
import org.ncideal.questions.Worksheets;

/** What a claim about matrices comes to, and what the answer says about it. */
class VerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claim (A'*A)^+*A' = A^+                                     | []                       | rings
            claim A'*A*B = 0 => A*B = 0                                 | [squares]                | operators
            claim A'*A + B'*B + C'*C = 0 => B = 0                       | [squares]                | operators
            claim 2*A'*A + A'*B + B'*A + B'*B = 0 => B = 0              | [squares]                | operators
            claim positive(A, B) => positive(A + 2*B)                   | [square-root]            | operators
            claim exists X: A*B*X*A*B = A*B                             | [moore-penrose]          | matrices
            claim [A, [A, A']] = 0 => normal(A)                         | [trace]                  | matrices
            claim A*B = 2*A + 3*B => A*B = B*A                          | [one-sided-inverse]      | matrices
            matrices A, B, C, D, E, F, G, H~claim [A, B; C, D]*[E, F; G, H] = 1 => E*A + F*C = 1 | [one-sided-inverse]      | matrices
            :claim A*A' + B'*B = 0 => B = 0                             | [squares]                | operators
            :claim A*B = 1, A = 0 => B = 0                              | []                       | rings
            """)
    void aProofNamesItsRulesAndSaysHowWidelyItHolds(String text, String rules, String holdsFor) {
        Decided answer = Decided.of(Decided.expand(text));
        assertThat(List.of(answer.get("verdict"), answer.get("rules"), answer.get("holdsFor")))
                .containsExactly("proved", rules, holdsFor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claim A*B = B*A                                             | {n:2}
            claim A + B = A*B => A = B                                  | {n:1}
            claim A^3 = 0 => A^2 = 0                                    | {n:3}
            claim [A, B] = 2*B, [A, C] = -2*C, [B, C] = A => B = 0      | {n:2}
            claim positive(A, B) => positive(A*B)                       | {n:2}
            claim exists X: A*X*A = A, A*X = X*A                        | {n:2}
            claim exists X: X - X' = A                                  | {n:1}
            :claim A*B = 1 => B*A = 1                                   | {U:2,V:1}
            :claim injective(A) => surjective(A)                        | {U:1,V:2}
            :claim A*B = 1, B*A = 0 => A'*A = 1                         | {U:1,V:0}
            """)
    void aCounterexampleIsAsSmallAsCanBe(String text, String sizes) {
        Decided answer = Decided.of(Decided.expand(text));
        assertThat(answer.get("verdict")).isEqualTo("refuted");
        assertThat(answer.get("counterexample")).startsWith("{sizes:" + sizes);
        assertThat(answer.run().status()).isEqualTo(1);
    }

    @Test
    void theImaginaryUnitIsUsedOnlyWhereItIsNeeded() {
        String header = "field QQ(i) where i^2 = -1~matrices X, Y, Z~claim ";
        Function<String, String> matrices = claim -> Decided.of(header + claim)
                .last()
                .getAsJsonObject("counterexample")
                .getAsJsonObject("matrices")
                .toString();
        assertThat(matrices.apply("hermitian(X, Y, Z), X*Y = i*Z => Z = 0")).contains("i");
        assertThat(matrices.apply("X*Y = i*Y*X")).doesNotContain("i");
    }

    @Test
    void variablesThatDoNotMatterAreZeroAndOnlyListedForPrograms() {
        String text = "matrices x1..x3000~claim x7*x9 = x9*x7";
        assertThat(Decided.of(text)
                        .last()
                        .getAsJsonObject("counterexample")
                        .getAsJsonObject("matrices")
                        .size())
                .isEqualTo(3000);
        assertThat(Command.run(text.replace('~', '\n'), "run", "-").out())
                .contains("x7 = ", "x9 = ")
                .doesNotContain("x8");
    }

    @Test
    void oneRefutedPartEndsTheSearchOnTheOthers() {
        // That some matrix has no square root is beyond the checker, so the second part is never decided.
        assertThat(Sheet.hints("matrices A~claim exists X: X^2 = A, A = 0")).isEqualTo("✗ refuted by A = [1]");
    }

    @Test
    void aScalarFailsOnlyWhereNoSpaceIsZero() {
        assertThat(Sheet.hints(Decided.expand(":claim A*B = 1, A = 0 => 1 = 0~claim A = 0 => 1 = 0")))
                .isEqualTo("✓ proved, but V = 0; ✗ refuted by A = [0]");
    }

    @Test
    void aNormalFormRefutesNothingAboutMatrices() {
        String claim = "~claim A*B = 1 => B*A = 1";
        assertThat(Decided.of("variables A, B~involution" + claim).get("verdict"))
                .isEqualTo("refuted");
        assertThat(Decided.of("matrices A, B" + claim).get("verdict")).isEqualTo("proved");
    }

    @Test
    void anAnswerIsNotTakenOverFromTheOtherKindOfFile() {
        Driver driver = Fixture.driver();
        List<String> verdicts = Stream.of("matrices A", "variables A\ninvolution", "matrices A")
                .map(header -> Worksheets.of(header + "\nclaim A'*A = 0 => A = 0\n"))
                .flatMap(worksheet -> new Fixture(Fixture.analyse(worksheet, driver), 0).verdicts().stream())
                .toList();
        assertThat(verdicts).containsExactly("proved", "refuted", "proved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            field GF(3)~variables x, y~ideal { x*y*x = y*x*y + x }~claim x*y = y*x | refuted
            variables x, y~degree 2~ideal { x*y*x = y*x*y + x }~claim x*y != y*x      | proved
            """)
    void elsewhereMatricesSettleWhatNoFiniteBasisDoes(String text, String verdict) {
        Decided answer = Decided.of(text);
        assertThat(answer.get("verdict")).isEqualTo(verdict);
        assertThat(answer.last().keySet()).contains("counterexample").doesNotContain("normalForm");
    }

    @Test
    void whatABasisRefutesKeepsItsNormalForm() {
        Decided answer = Decided.of("variables x, y~ideal { x*y = 1 }~claim y*x = 1");
        assertThat(answer.get("normalForm")).isEqualTo("y*x - 1");
        assertThat(answer.last().keySet()).doesNotContain("counterexample");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            variables a, b~claim invertible(1 - a*b) => invertible(1 - b*a)          | {inv(1 - b*a):b*(1 - a*b)^-1*a + 1}
            variables a, b~claim range(a*b) <= range(a), kernel(b) <= kernel(a*b)    | {ldiv(a, a*b):b,rdiv(a*b, b):a}
            variables a, b~claim a*b = 1 => injective(b), surjective(a)              | {linv(b):a,rinv(a):b}
            variables a, b~claim exists X, Y: a*X + Y*b = a*b*a - b                  | {X:b*a,Y:-1}
            variables a~claim exists X: X^2 = a^2 + 2*a + 1, X != a                  | null
            variables a~claim exists X: X^2 = a^2 + 2*a + 1                          | {X:a + 1}
            variables a~involution~claim positive(a*a')                              | {factor(a*a'):a'}
            variables a~claim exists X: a*X = a^k for k in 2..3                      | {X (for k = 2):a,X (for k = 3):a^2}
            field GF(2)~variables a~ideal { a^3 + a + 1 }~claim invertible(a)        | {inv(a):a^2 + 1}
            group a, b~claim invertible(a*b)                                         | {inv(a*b):b^-1*a^-1}
            variables a~ideal { a^9 }~claim surjective(1 - a^2)                      | {rinv(1 - a^2):a^8 + a^6 + a^4 + a^2 + 1}
            :claim range(A) <= range(A*A^+)                                          | {ldiv(A*A^+, A):A}
            """)
    void theSimplestWitnessIsFoundInEveryKindOfFile(String text, String witnesses) {
        assertThat(Decided.of(Decided.expand(text)).get("witnesses")).isEqualTo(witnesses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claim hermitian(A, B), A*B = B*A => A'*B = B*A                   | [hermitian(B)]
            claim hermitian(A), A*B = 0 => B'*A' = 0                         | [hermitian(A)]
            claim normal(A), A^2 = 0, invertible(B) => A = 0                 | [invertible(B)]
            claim hermitian(A), A^2 = 0 => A = 0                             | []
            claim A = 0, B = 0 => A*C = 0, C*B = 0                           | []
            claim A = 0, B*B = B*B <=> A'*A = 0                              | [B*B = B*B]
            matrices A, B~ideal { A^2 = 0, B^2 = 0 }~claim A^3 = 0           | [B^2 = 0]
            variables x, y~claim x = 0, y = 0 => x^2 = 0                     | [y = 0]
            """)
    void aProvedClaimSaysWhichHypothesesItDidNotNeed(String text, String unneeded) {
        assertThat(Decided.of(Decided.expand(text)).get("unneededHypotheses")).isEqualTo(unneeded);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claim A*B - B*A = 1 => A*B = B*A + 1              | contradictory for matrices: they imply `1 = 0`
            claim hermitian(A), A^2 = -1 => A^4 = 1           | contradictory for matrices
            claim A^2 = 0, invertible(A) => exists X: X*A = B | The assumptions are contradictory
            :claim A'*A = -1 => A'*A*B = -B                   | unless the space `U` is zero
            """)
    void contradictoryHypothesesAreAWarning(String text, String warning) {
        Decided answer = Decided.of(Decided.expand(text));
        assertThat(List.of(answer.get("verdict"), answer.get("contradictory"))).containsExactly("proved", "true");
        assertThat(answer.diagnostics())
                .singleElement()
                .asString()
                .startsWith("whole-algebra")
                .contains(warning);
    }

    @Test
    void soAreHypothesesThatNoMatricesWereFoundFor() {
        // Idempotents have whole traces, but the rules do not know that.
        Decided answer = Decided.of(Decided.expand("claim idempotent(A, B, C, D), A + B + C + D = 1/2 => A^3 = A"));
        assertThat(answer.get("verdict")).isEqualTo("proved");
        assertThat(answer.diagnostics()).singleElement().asString().startsWith("whole-algebra");
    }

    @Test
    void nothingIsRefutedWhileTheIdealHasAnError() {
        // The fixture fails if the search for a proof runs into its time limit.
        assertThat(Sheet.of("matrices A, B~ideal { A^2 = }~claim (A*B)^+ = B^+*A^+")
                        .problems())
                .anyMatch(problem -> problem.contains("Undecided. The ideal or the header has an error"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            field GF(5)~matrices A                         | `matrices` are complex, but this field has the characteristic 5
            field QQ(r) where r^2 = 2, r' = -r~matrices A  | this field's conjugation is not that of complex numbers
            field QQ(i) where i^2 = -1, i' = i~matrices A  | this field's conjugation is not that of complex numbers
            matrices A~variables x                         | A file has only one `variables` or `matrices` statement
            matrices A~claim trace(A) = 0                  | A statement cannot speak of a trace
            """)
    void aHeaderThatIsNotAboutComplexMatricesIsAnError(String text, String message) {
        assertThat(Sheet.error(text)).contains(message);
    }

    @Test
    void aTowerWithItsUsualConjugationIsComplex() {
        assertThat(Decided.of("field QQ(r, i) where r^2 = 2, i^2 = -1~matrices A~claim A'*A = 0 => (r + i)*A = 0")
                        .get("verdict"))
                .isEqualTo("proved");
    }
}
