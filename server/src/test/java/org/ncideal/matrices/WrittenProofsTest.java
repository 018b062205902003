package org.ncideal.matrices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.Sheet;
import org.ncideal.report.Report;

/** Rules and witnesses after {@code using}: what is inserted is checked again without search, and what is wrong is rejected. */
class WrittenProofsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "claim normal(A), A^4 = 0 => A = 0",
                "claim normal(A), A*B = B*A => A'*B = B*A'",
                "claim projection(A, B, C, D), A + B + C + D = 1 => A*B = 0",
                "claim invertible(A*B) => invertible(A), invertible(B)",
                "claim range(A*B) = range(A*B*B'*A')",
                "claim A*A^+*C*B^+*B = C <=> exists X: A*X*B = C",
                "claim positive(A, B) => positive(A + B), kernel(A + B) <= kernel(A)",
                "claim range(block(A, B)) <= range(A*A' + B*B')",
                "claim hermitian(A), A^k = 0 => A = 0, range(B^k) <= range(B) for k in 2..3",
                "claim range(A) <= range(A*A') using witness(A^+')",
                "claim injective([A, B; 0, C]) => surjective([A, B; 0, C])",
                ":claim A*B = 1, A'*A = 0 => B = 0",
                ":claim range(A) = kernel(B) => range(A*B) <= range(A), kernel(B) <= range(A*A')",
                ":claim A*B = 1, B*A = 2 + B*B' => B'*B = 0",
                ":claim exists X: X'*X = A'*A",
                ":claim exists X, Y: A = X*Y <=> range(A) <= range(A*A')",
                "matrices p, i, n, v~claim exists X: p*i*X*p*i = p*i",
                "variables a, b~claim invertible(1 - a*b) <=> invertible(1 - b*a)",
                "variables a, b~maps a: U -> V~maps b: V -> U~claim a*b = 1, a = 0 => injective(b)",
            })
    void anInsertedProofIsCheckedWithoutSearch(String text) {
        String bare = Decided.expand(text).replace('~', '\n');
        Fixture found = Fixture.of(bare.replace("claim", "cl$0aim"));
        String written = found.apply("Insert proof");
        Fixture again = Fixture.of(written);
        assertThat(again.verdicts()).as(written).isNotEmpty().containsOnly("proved");
        assertThat(again.snapshot().reports())
                .as("nothing is left to insert in%n%s", written)
                .allSatisfy(report -> assertThat(report.actions())
                        .noneMatch(action -> action.title().startsWith("Insert")));
        List<Report> reports = again.snapshot().reports();
        assertThat(reports.get(reports.size() - 1).conditions().rules())
                .isEqualTo(found.snapshot().reports().get(0).conditions().rules());

        // What `prove` prints can be pasted under the header.
        String printed = bare.substring(0, bare.indexOf("claim"))
                + Command.run(bare, "prove", "-").out();
        assertThat(Decided.of(printed).questions())
                .as(printed)
                .isNotEmpty()
                .allMatch(answer -> answer.get("verdict").getAsString().equals("proved"));
    }

    @Test
    void aWitnessAloneCanBeWrittenIn() {
        String written = Fixture.of("variables a, b\ncl$0aim range(a*b) <= range(a), injective(1)\n")
                .apply("Insert witnesses");
        assertThat(written).endsWith("injective(1)\n    using witness(b), witness(1)\n");
        assertThat(Sheet.hints(written)).isEqualTo("✓ proved with ldiv(a, a*b) = b, linv(1) = 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claim A'*A*B = 0 => 2*A*B = 0 using squares(B'*A'*A*B, B'*@1)                          | [squares]
            claim A'*A + 3*B'*B = 0 => B = 0 using squares(A'*A + 3*B'*B, @1)                      | [squares]
            claim A'*A = B*C - C*B => A = 0 using trace(A'*A, @1)                                  | [trace]
            claim A*B = 1 => 1 = B*A using onesided(A, B, @1)                                      | [one-sided-inverse]
            claim A'*A = 0 => A = 0 using A^+'*@1 - pinv(A).1 - pinv(A).3*A                        | [moore-penrose]
            claim l: A'*A = 0 => A = 0~claim A'*A = 0, B = A => B = 0 using l + @2                 | [squares]
            claim l: exists X: X'*X = 0 => X = 0~claim exists X: X'*X = 0 => A*X' = 0 using A*l'   | [squares]
            :claim A*A' + A*B = 0, B*A = 0 => A = 0 using trace(A*A', @1, -@2)                     | [trace]
            """)
    void aStepThatIsWrittenByHandIsAccepted(String text, String rules) {
        Decided answer = Decided.of(Decided.expand(text));
        assertThat(List.of(answer.get("verdict"), answer.get("rules")))
                .as("%s", answer.diagnostics())
                .containsExactly("proved", rules);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            claim A'*A = B'*B => A = 0 using squares(A'*A - B'*B, @1)                  | Each term must be a square
            claim A'*A = B'*B => A = 0 using squares(A'*A + (-1)*B'*B, @1)             | Each term must be a square
            claim A*A = 0 => A = 0 using squares(A*A, @1)                              | Each term must be a square
            claim A'*A = 0 => B = 0 using squares(A'*A, @1)                            | The claim is none of the polynomials
            claim A'*A = 0 => B = 0 using squares(A'*A + 0*B'*B, @1)                   | Each term must be a square
            claim A'*A = B*C - C*B => A = 0 using squares(A'*A, @1)                    | which is not 0
            claim A'*A = B*C*D - C*B*D => A = 0 using trace(A'*A, @1)                  | no sum of commutators
            claim A*B = 1 => A*C = 1 using onesided(A, B, @1)                          | This does not show the claim
            claim A*B = 2 => B*A = 1 using onesided(A, B, @1)                          | This does not show the claim
            claim A*B = 1 => B*A = 1 using 2*onesided(A, B, @1)                        | must be a whole item after `using`
            claim A*B + C*D = 1 => B*A = 1 using onesided(block(A, C), [B; D], @1, 0)  | This must be a square matrix
            :claim A*B = 1 => B*A = 1 using onesided(A, B, @1)                         | This rule needs a square matrix
            :claim A*B = 1, B*A = 1 - A'*A => A = 0 using trace(A'*A, @2, -@1)         | no sum of commutators
            :claim A*A' = 1, A'*A = 0 => A = 0 using squares(A'*A, @1)                 | which is not 0
            variables A~involution~claim A'*A = 0 => A = 0 using squares(A'*A, @1)     | but not in every ring
            field QQ(q)~matrices A, B~claim A'*A + q*B'*B = 0 => A = 0 using squares(A'*A + q*B'*B, @1) | Each term must be a square
            claim range(A*B) <= range(A) using witness(C)                              | This witness does not fit
            claim exists X, Y: X = Y using witness(A)                                  | takes 2 witnesses
            claim A = A using witness(A)                                               | needs `witness(...)` 0 times, not 1
            :claim exists X: A'*X'*X*A = A'*A, B*X'*X = B, B*A*X = B*A*X*1 using witness(1) | This witness must map V -> U
            variables A, B~involution~claim positive(A'*A + B'*B) using witness([A; B]) | This witness must be 1 by 1
            """)
    void aWrongStepProvesNothing(String text, String message) {
        Decided answer = Decided.of(Decided.expand(text));
        assertThat(answer.get("verdict")).isEqualTo("undecided");
        assertThat(answer.diagnostics()).anySatisfy(found -> assertThat(found).contains(message));
        assertThat(answer.run().status()).isEqualTo(1);
    }

    @Test
    void aFilesOwnNamesWinOverTheNewWords() {
        assertThat(Sheet.hints("variables t, r, a, c, e~ideal { f: a }~claim t*r*a*c*e*a = 0 using trace(f)"))
                .isEqualTo("✓ proved");
    }
}
