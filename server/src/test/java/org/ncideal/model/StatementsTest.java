package org.ncideal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Sheet;
import org.ncideal.grammar.Edit;

/** Chains, properties, inclusions, and the words for them in a file that has its own use for those. */
class StatementsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "c: a = b = 1                | c.1: -b + a; c.2: b - 1",
                "h: hermitian(a)             | h: a' - a",
                "hermitian(a, b)             | @1: a' - a; @2: b' - b",
                "normal(a)                   | @1: -a'*a + a*a'",
                "unitary(a)                  | @1: a*a' - 1; @2: a'*a - 1",
                "Projection(a)               | @1: a^2 - a; @2: a' - a",
                "injective(a), surjective(b) | @1: linv(a)*a - 1; @2: b*rinv(b) - 1",
                "positive(a)                 | @1: -factor(a)'*factor(a) + a",
                "range(a) ⊆ range(b)         | @1: -b*ldiv(b, a) + a",
                "range(a) >= range(b)        | @1: -a*ldiv(a, b) + b",
                "kernel(b) <= kernel(a)      | @1: -rdiv(a, b)*b + a",
                "range(a) = range(b)         | @1: -b*ldiv(b, a) + a; @2: -a*ldiv(a, b) + b",
                "kernel(b) = range(a)        | @1: b*a; @2: colift(a, b)*b + a*lift(a, b) - 1",
                "{a, b} = 1                  | @1: b*a + a*b - 1",
                "{a, b}*a, f: {a, b}         | @1: b*a^2 + a*b*a; f: b*a + a*b",
                "{a, b} + {a, a}             | @1: b*a + a*b + 2*a^2",
                "{a^2 - 1, b^2 - 1}          | @1: a^2 - 1; @2: b^2 - 1",
                "{a, b} - 1                  | @1: a; @2: b; @3: -1",
            })
    void anEntryStandsForItsEquations(String entry, String generators) {
        assertThat(Sheet.generators("variables a, b~involution~ideal { " + entry + " }"))
                .isEqualTo(generators);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "normal, a        | normal(a)            | @1: normal*a            | Normal(a)",
                "i, n, v          | v*inv(n)             | @1: v*i*n*v*n           | v*Inv(n)",
                "range, kernel, a | range(a) = kernel(a) | @1: -kernel*a + range*a | Range(a) = kernel(a)",
            })
    void theFilesOwnNamesWinWithAWarning(String variables, String entry, String read, String meant) {
        String text = "variables " + variables + "~involution~ideal { " + entry + " }";
        assertThat(Sheet.generators(text)).isEqualTo(read);
        Problem warning = Sheet.of(text).worksheet().problems().get(0);
        assertThat(warning.code()).isEqualTo(Code.MISREADING);
        assertThat(Edit.apply(text, warning.repairs().get(0).edits())).contains(meant);
        assertThat(Sheet.generators(Edit.apply(text, warning.repairs().get(0).edits())))
                .isNotEqualTo(read);
        assertThat(Sheet.generators(Edit.apply(text, warning.repairs().get(1).edits())))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ideal { a <= b }           | An inclusion is between ranges or kernels",
                "ideal { range(a) + b }     | must be a whole side",
                "ideal { 2*hermitian(a) }   | must be a whole entry",
                "ideal { a => b }           | Only a claim can have `=>`",
                "ideal { hermitan(a) }      | Did you mean `hermitian`?",
                "claim a^2 = a -> a^3 = a | An implication in a claim is written `=>`",
                "claim a = 1 and b = 1 => a = b | with signs in place of `and`",
                "claim a != b => a = 0      | only as its conclusion",
                "claim a = b != 0           | A chain cannot hold `!=`",
                "claim a => b => a          | Only a claim can have `=>`, once",
                "claim exists X: X => exists X: X | `X` is in use",
                "claim exists a: a = b      | `a` is taken",
                "basis { a = b = 0 }        | Only a polynomial or one equation",
            })
    void aSlipIsNamed(String statement, String error) {
        assertThat(Sheet.error("variables a, b~" + statement)).contains(error);
    }
}
