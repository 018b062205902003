package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Sheet;
import org.ncideal.questions.Worksheets;

/** Constants, subscripts, and families. */
class FamiliesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "variables s_1..s_{n-1}                                       | s_1 < s_2",
                "variables s_n..s_1                                           | s_3 < s_2 < s_1",
                "variables t, s_1..s_{n-3}                                    | t",
                "variables u_{i,j} for i, j in 1..n if i < j                  | u_{1,2} < u_{1,3} < u_{2,3}",
                "variables t, x_i, y_i for i in 1..2, z                       | t < x_1 < y_1 < x_2 < y_2 < z",
                "variables x_i for i in 1..n if i != 2, y_{2*j} for j in 1..2 | x_1 < x_3 < y_2 < y_4",
                "variables x_i for i in 1..2 >> y_i for i in 1..2             | y_2 < y_1 << x_2 < x_1",
                "variables L_{-1}..L_{1}                                      | L_{-1} < L_0 < L_1",
                "group g_i for i in 1..2                                      | g_1 < g_1^-1 < g_2 < g_2^-1",
            })
    void listsItsVariables(String line, String order) {
        Worksheet worksheet = Worksheets.of("constant n = 3\n" + line);
        assertThat(worksheet.problems()).isEmpty();
        assertThat(Header.chain(worksheet.header().algebra())).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "b: x_i^i for i in 1..n-1                             | b.1: x_1; b.2: x_2^2",
                "b: x_i for i in 2..2                                 | b.1: x_2",
                "x_i for i in 3..2, y | @1: y",
                "x_ix_j for i in 1..n, j in i+1..n                    | @1: x_1*x_2; @2: x_1*x_3; @3: x_2*x_3",
                "x_i*x_j for i, j in 1..n if i < j, j != 2, y = 1     | @1: x_1*x_3; @2: x_2*x_3; @3: y - 1",
                "x_i for i in 1..n if i > 1,~i = 2,~y                 | @1: x_2; @2: y",
                "x_i~for i in 1..n~if 1 < i < n                       | @1: x_2",
                "x_i*x_{i mod n + 1} for i in 2..n                    | @1: x_2*x_3; @2: x_3*x_1",
                "(-1)^i*i*x_i - q^(i - n)*(i mod 2)*y for i in 1..2   | @1: -1/q^2*y - x_1; @2: 2*x_2",
                "sum(k*x_k for k in 1..n)*prod(x_k for k in 1..2)     | @1: 3*x_3*x_1*x_2 + 2*x_2*x_1*x_2 + x_1^2*x_2",
                "sum(y for k in 1..0) + prod(y for k in 1..0)*x_n     | @1: x_3",
                "{x_i, x_j} = 2*delta(i, j) for i in 1..1, j in 1..2  | @1: 2*x_1^2 - 2; @2: x_2*x_1 + x_1*x_2",
                "y + delta(i, 1)*x_{i+2}*q^{delta(i,1)} for i in 1..2 | @1: y + q*x_3; @2: y",
                "x_{2} - y^(n*(n-1)/2) - 2n                           | @1: -y^3 + x_2 - 6",
            })
    void anEntryStandsForItsMembers(String entry, String generators) {
        assertThat(Sheet.generators("field QQ(q)~constant n = 3~variables x_1..x_n, y~ideal { " + entry + " }"))
                .isEqualTo(generators);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "let m_k = prod(x_i for i in 1..k) for k in 1..n~reduce m_{n-1} | = x_1*x_2",
                "let f_0 = 1~let f_k = x_k*f_{k-1} for k in 1..n~reduce f_n | = x_3*x_2*x_1",
                "reduce x_i^3 for i in 1..2 | = x_1, x_2",
                "claim x_i^(2*k) = 1 for i, k in 1..n | ✓ proved",
                "claim x_i*x_1 = x_1*x_i for i in 1..n | ✗ refuted",
                "claim x_i^3 = x_i using x_i*s.1 for i in 1..1 | ✓ proved",
                "claim c: x_i^3 = x_i for i in 1..2 using x_1*s.1, x_2*s.2~claim x_2^4 = x_2^2 using c.2*x_2 | ✓ proved; ✓ proved",
                "express x_i^3 using x_i for i in 1..2 | = x_1, x_2",
            })
    void questionsAndAbbreviationsComeInFamiliesToo(String text, String hints) {
        assertThat(Sheet.hints("constant n = 3~variables x_1..x_n~ideal { s: x_i^2 = 1 for i in 1..n }~" + text))
                .isEqualTo(hints);
    }

    @Test
    void aRefutedFamilyNamesTheMember() {
        assertThat(Sheet.of("variables x~ideal { x^3 }~claim x^(5 - k) = 0 for k in 1..3")
                        .problems())
                .singleElement()
                .asString()
                .contains("Refuted. For k = 3: ");
    }

    @Test
    void theHeaderTakesFamiliesAndConstants() {
        String header =
                "constant n = 2, p = 2n + 1~field GF(p)~variables d_1..d_n~weights d_i = i + 1 for i in 1..n~degree 3*n~maps d_i: V_i -> V_{i+1} for i in 1..n~";
        Header read = Sheet.of(header).worksheet().header();
        assertThat(List.of(
                        read.algebra().field().characteristic(),
                        read.algebra().order().weight(1),
                        read.degree()))
                .containsExactly(5, 3, 6);
        assertThat(Sheet.hints(header
                        + "ideal { d_{i+1}*d_i for i in 1..n-1 }~basis { d_{i+1}*d_i for i in 1..n-1 }~claim d_2*d_1"))
                .isEqualTo("✓ proved");
        assertThat(Sheet.error(header + "ideal { d_i*d_{i+1} for i in 1..n-1 }"))
                .contains("For i = 1: ", "d_{i+1} ends in V_3, but d_i starts in V_1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { x_i*x_{i+j} for i, j in 1..2 }             | unknown-name [x_{i+j}] For i = 2, j = 2: `x_4` is not a variable",
                "ideal { sum(x_{i*k} for k in 1..2) for i in 1..2 } | For i = 2, k = 2: `x_4`",
                "ideal { x_1/(i - 2) for i in 1..3 }                | For i = 2: This divides by zero",
                "ideal { x_j for i in 1..2, j in 1..3/i }           | For i = 2: `3/i` is no whole number",
                "ideal { x_i^2, x_i^3 for i in 1..n } | needs its own `for i in 1..n`",
                "ideal { x_i for i in 1..m }                        | `m` is no constant or index",
                "ideal { x_1 for n in 1..2 }                        | `n` is taken",
                "ideal { x_1 for i, i in 1..2 }                     | `i` is in use here already",
                "ideal { x_ij for i, j in 1..2 }                    | as in `x_{i,j}`",
                "ideal { x_{i + 1 mod n} for i in 1..2 }            | how much of this `mod` applies to",
                "ideal { x_1^2n }                                   | whether `n` belongs to an exponent",
                "ideal { x_1**n }                                   | whether `n` belongs to an exponent",
                "ideal { x_1^n^2 }                                  | A power of a power",
                "ideal { x_i for i in 1.. }                         | A family is written like",
                "ideal { sum(x_1, x_2) }                            | takes a family",
                "ideal { x_{n^99} }                                 | an integer can be at most",
                "let m = x_i for i in 1..2                          | This defines `m` twice",
                "claim x_i for i in 1..0                            | This family has no members",
                "constant x_1 = 2                                   | cannot be both a variable and a constant",
            })
    void anErrorNamesTheIndices(String text, String error) {
        assertThat(Sheet.error("constant n = 3~variables x_1..x_n~" + text)).contains(error);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { x^i for i, j, k in 1..10^6 } | 500,000 members",
                "ideal { x for i, j, k in 1..10^6 if k < 0 } | 20,000,000 operations",
                "ideal { (x + y)^10 for i in 1..400000 } | 20,000,000 letters",
                "ideal { (x + i)^-1 for i in 1..400000 } | 20,000 inverses",
                "ideal { 0 = 0 = 0 = 0 = 0 = 0 for i in 1..400000 } | 1,000,000 generators",
                "reduce sum(x for i, j in 1..10^6) | 500,000 members",
                "claim x for i in 1..400000 | 20,000 equations",
                "let m_0 = [x, y; y, x]~let m_k = [m_{k-1}, 0; 0, m_{k-1}] for k in 1..30 | 10,000 entries",
                "let m_0 = x~let m_k = (m_{k-1}*y + y*m_{k-1})^-1 for k in 1..300 | 50,000 characters",
                "claim (x + i)^-1 for i in 1..2000 | 1,000 different sets",
            })
    void whatIsTooLargeIsRefusedAndTheRestStillWorks(String line, String limit) {
        assertThat(Sheet.error("variables x, y~" + line + "~ideal { x^k for k in 1..100 }"))
                .startsWith("limit")
                .contains(limit);
    }

    @Test
    void aConstantIsSetFromTheCommandLine() {
        String text = "constant n = 2, m = n + 1\nvariables x\nideal { x^m }\n";
        assertThat(Command.run(text, "basis", "-", "--set", "n=6").out()).contains("x^7");
        assertThat(Command.run(text, "convert", "-", "--to", "ncideal", "--set", "n=6")
                        .out())
                .isEqualTo(text.replace("n = 2", "n = 6"));
        assertThat(Command.run(text, "basis", "-", "--set", "k=6"))
                .matches(run -> run.status() == 2 && run.err().contains("no constant called k"));
        assertThat(Command.run(text, "basis", "-", "--set", "n=x").status()).isEqualTo(2);
    }
}
