package org.ncideal.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;

class ProofTextTest {
    private static String explain(String worksheet) {
        Command run = Command.run(worksheet, "prove", "--explain", "-");
        assertThat(run.err()).isEmpty();
        return run.out();
    }

    @Test
    void aProofIsAChainFromOneSideToTheOther() {
        assertThat(explain("""
                variables a < x < y
                ideal { left: x*a = 1, right: a*y = 1 }
                claim x = y
                """)).contains("""
                It uses:
                  left:  x*a = 1
                  right: a*y = 1

                Proof of x = y.
                    x*[1]
                  = [x*a]*y   by right
                  = y         by left
                """);
    }

    @Test
    void sumsAndAbbreviationsAreWrittenOutFirst() {
        assertThat(explain("""
                variables e < f
                let s = e + f
                ideal { e^2 = e, f^2 = f, e*f = -f*e }
                claim s^2 = s
                """)).contains("""
                Proof of s^2 = s.
                    s^2
                  = f^2 + [f*e] + [e*f] + e^2
                """, "by @3", "  = s\n");
    }

    @Test
    void aRuleAboutMatricesIsSaidInWords() {
        assertThat(explain("matrices A, B\nclaim A'*A*B = 0 => A*B = 0\n"))
                .contains(
                        "@1: A'*A*B = 0",
                        "  = 0   by @1",
                        "That is, (A*B)'*(A*B) = 0. A sum of squares of matrices is 0 only if each of them is, and so A*B = 0.");
    }

    @Test
    void aProofByARuleListsItsAssumptionsInTheOrderOfTheFile() {
        for (String hypotheses : List.of("normal(A), A*B = B*A", "A*B = B*A, normal(A)")) {
            assertThat(explain("matrices A, B\nclaim " + hypotheses + " => A'*B = B*A'\n"))
                    .containsPattern("It uses:\n  @1: .+\n  @2: ");
        }
    }

    @Test
    void aClaimThatIsCitedKeepsItsLabel() {
        assertThat(explain("""
                variables x
                ideal { x^2 = x }
                claim cube: x^3 = x
                claim x^4 = x^2 using x*cube
                """)).contains("cube: x^3 = x", "  = x^2   by cube");
    }

    @Test
    void aLongProofHasLemmasAndNoLongChain() {
        String text = explain("variables x < y\nideal { y*x = x*y }\nclaim y^6*x^6 = x^6*y^6\n");
        assertThat(text).contains("Lemma 1: ", "by Lemma 1");
        assertThat(text.split("\n\n", -1)).allMatch(passage -> passage.lines().count() <= 16);
    }

    @Test
    void aLineWithJustANumberDoesNotMakeMatricesAnotherFormat() {
        assertThat(explain("matrices A\nclaim A^0 =\n    1\n")).contains("Proof of A^0 = 1.");
    }

    @Test
    void jsonHasTheStepsTooWhereTheyAreShorter() {
        String worksheet = "variables a < b\nideal { a*b = b^2*a, b^3 = b^2 }\nclaim a^9*b = b^2*a^9\n";
        JsonObject claim = Command.run(worksheet, "prove", "--json", "-")
                .json()
                .getAsJsonArray("claims")
                .get(0)
                .getAsJsonObject();
        assertThat(claim.getAsJsonArray("steps")).hasSizeGreaterThan(1);
        assertThat(claim.get("certificate").getAsString().split(" [+-] ", -1))
                .hasSizeGreaterThan(claim.get("terms").getAsInt());
    }

    @Test
    void jsonGainsTheSameText() {
        String worksheet = "variables x\nideal { x^2 = x }\nclaim x^3 = x\n";
        String explanation = Command.run(worksheet, "prove", "--explain", "--json", "-")
                .json()
                .getAsJsonArray("claims")
                .get(0)
                .getAsJsonObject()
                .get("explanation")
                .getAsString();
        assertThat(explanation).contains("Proof of x^3 = x.");
        assertThat(explain(worksheet)).contains(explanation);
    }
}
