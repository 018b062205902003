package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Fixture;
import org.ncideal.Sheet;
import org.ncideal.questions.Worksheets;

/** Inverses that are written in place, and the spellings of the adjoint. */
class InversesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a^-1 + inv(a) + a⁻¹ + a^{-1}          | 4*a^-1",
                "a^-2*b^-1                             | a^-2*b^-1",
                "ab^-1                                 | a*b^-1",
                "(a + b)^-2 + (b + a)^-1               | (a + b)^-2 + (a + b)^-1",
                "(b - 1)^-1*(1 - a*b)^-1               | (b - 1)^-1*(1 - a*b)^-1",
                "((a^-1 + b)^-1)^-1                    | ((a^-1 + b)^-1)^-1",
                "a'^-1 + a^-1' + a^-T + (a^2)^-1'      | (a^2)^-1' + 3*a'^-1",
                "a^+ + pinv(a) + a^{+}                 | 3*a^+",
                "a^+*a^+ + a'^+                        | (a^+)^2 + a^+'",
                "(a*b)^+ b                             | (a*b)^+*b",
                "2^-1 + 2^+ + 0^+ + inv(-1)            | 0",
                "a^* + a^H + a^T + a^{*} + a^† + a^{T} | 6*a'",
                "a^**b^T^2                             | a'*b'^2",
                "{a, b} - 2{a, {a, 1}}                 | b*a + a*b - 8*a^2",
                "linv(a)*rinv(a + b) + ldiv(a, b)'     | linv(a)*rinv(a + b) + ldiv(a, b)'",
            })
    void printsAsItIsWrittenAndReadsBack(String written, String printed) {
        Worksheet worksheet = Worksheets.of("variables a < b\ninvolution\nideal { }");
        assertThat(Fixture.polynomial(worksheet, written)).hasToString(printed);
        assertThat(Fixture.polynomial(worksheet, "0*(" + written + ") + " + printed))
                .hasToString(printed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "variables a, b~ideal { (a + b)^-1*b^-1*a^-1 }               | a < a^-1 < b < b^-1 < (a + b)^-1",
                "variables a, b~ideal { (b + (a*b)^-1)^-1, (a^2)^-1 }        | a < b < (a*b)^-1 < (b + (a*b)^-1)^-1 < (a^2)^-1",
                "variables a, b~involution~ideal { a^+*a'^-1 }               | a < a' < a^-1 < a'^-1 < b < b' < a^+ < a^+'",
                "variables a << b~ideal { a^-1, (2a)^-1 }                    | a < a^-1 << b < (2*a)^-1",
                "variables a' < b' < a < b~involution~ideal { a^-1 }         | a' < b' < a < a^-1 < a'^-1 < b",
                "variables b > a > b'~involution~ideal { }                   | b' < a < a' < b",
                "variables a_i' for i in 1..2, a_1..a_2~involution~ideal { } | a_1' < a_2' < a_1 < a_2",
            })
    void hiddenLettersHaveTheirPlacesInTheOrder(String text, String order) {
        assertThat(Header.chain(Worksheets.of(text.replace('~', '\n'))
                        .sections()
                        .get(0)
                        .header()
                        .algebra()))
                .isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { a^-1*b, b^2 }                    | @1: a^-1*b; @2: b^2; inv(a).1: a*a^-1 - 1; inv(a).2: a^-1*a - 1",
                "ideal I { 0*a^-1 }~ideal extends I { b } | @1: 0; @2: b; inv(a).1: a*a^-1 - 1; inv(a).2: a^-1*a - 1",
                "let p = a^-1~ideal { b }                 | @1: b",
                "ideal { u: invertible(a), a^-1*b }       | u.1: a*a^-1 - 1; u.2: a^-1*a - 1; @3: a^-1*b",
            })
    void theirRelationsTakeNoNumber(String text, String generators) {
        assertThat(Sheet.generators("variables a, b~" + text)).isEqualTo(generators);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "claim a^-1*a*b = b = 0~claim b = 0          | ✓ proved, assuming a^-1 exists; ✗ refuted",
                "let p = a^-1 - a^-1~claim b = p~claim b = 0 | ✓ proved, assuming a^-1 exists; ✗ refuted",
                "claim invertible(a) => b = 0                | ✓ proved, assuming a^-1 exists",
                "reduce b + (1 + a)^-1*(1 + a)               | = b + 1, assuming (1 + a)^-1 exists",
                "claim b = 0 using a^-1*@1 - inv(a).2*b      | ✓ proved, assuming a^-1 exists",
                "claim l: b = 0*a^-1~claim b*a = 0 using l*a | ✓ proved, assuming a^-1 exists; ✓ proved, assuming a^-1 exists",
                "claim b^-1*a^-1 = 0                         | ✓ proved, assuming b^-1, a^-1 exist, but the assumptions are contradictory",
                "express b + a^-1 using a^-1                 | = a^-1, assuming a^-1 exists",
            })
    void anInverseIsAssumedWhereItIsWrittenOrUsed(String questions, String hints) {
        assertThat(Sheet.hints("variables a, b~ideal { a*b }~" + questions)).isEqualTo(hints);
    }

    @Test
    void everyAnswerListsWhatTheIdealAssumes() {
        Fixture fixture = Sheet.of("variables a, b~ideal { b = a^-1 }~claim a*b = 1~reduce (a + 1)^-1");
        assertThat(fixture.snapshot().reports().stream()
                        .map(report -> report.keys().get("assumedToExist")))
                .containsExactly(List.of("a^-1"), List.of("a^-1", "(a + 1)^-1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "claim a^-1*a = 1                               | ✓ proved",
                "claim (a'*a)^-1*a'*a = 1, a*a^+*a = a          | ✓ proved",
                "claim (c + a*a')^-1*c = 1 - (c + a*a')^-1*a*a' | ✓ proved",
                "claim a^-1*a^-1 = 0                            | a^-1 ends in U, but a^-1 starts in V",
                "claim a^-2 = 0                                 | so it has no powers",
                "claim a^+ = a                                  | a^+ maps V -> U, but a maps U -> V",
                "claim {a, c} = 0                               | an anticommutator needs one space",
                "claim range(a') <= range(c) => a = 0           | so they cannot be equated",
                "claim exists X: a*X*a = a, X*c = X             | ✗ refuted by a = [1], c = [0]",
                "claim exists X: a*X*a = a, c*X = X             | X ends in U, but c starts in V",
            })
    void isCheckedAgainstTheMaps(String question, String result) {
        Fixture fixture = Sheet.of("variables a, c~involution~maps a: U -> V~maps c: V -> V~" + question);
        assertThat(fixture.problems() + " " + fixture.hints()).contains(result);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "variables a~claim a^+ = a                                    | no-involution",
                "variables a~reduce (a - a)^-1                                | divides by zero",
                "variables a~involution~reduce a^+2                           | `^+` is the Moore-Penrose inverse",
                "variables a~reduce 1/a                                       | Write `p*q^-1` or `q^-1*p`",
                "variables a~ideal { }~basis { a^-1 }                         | [a^-1] This needs an inverse that the ideal does not have",
                "variables a~claim a^-1*a = 1 using inv(a).3                  | the relations `.1` to `.2`",
                "variables a~reduce inv(a).1                                  | only after `using`",
                "variables a~reduce inv(a, a)                                 | takes one argument",
                "variables a' < a                                             | Adjoints need the line `involution`",
                "variables a', b~involution                                   | `a'` is listed, but `a` is not",
                "field QQ(i) where i^2 = -1~variables a~involution~reduce a^T | it is no transpose",
                "variables a~claim exists X: X^-1 = a                         | Nothing can be assumed about a name after `exists`",
            })
    void aSlipIsNamed(String text, String error) {
        assertThat(Sheet.error(text)).contains(error);
    }

    @Test
    void aLineThatEndsInAMarkEndsThere() {
        assertThat(Sheet.generators("variables a, b~involution~ideal {~a - a^*~b -~b^*~}"))
                .isEqualTo("@1: -a' + a; @2: -b' + b");
    }

    @Test
    void aFileWhoseNamesSpellTheFunctionStillReadsItsProofs() {
        String text = Sheet.of("variables i, n, v~$0claim v^-1*v*i = i").apply("Insert proof");
        assertThat(text).endsWith("using Inv(v).2*i");
        assertThat(Fixture.of(text).verdicts()).containsExactly("proved");
    }
}
