package org.ncideal.questions.claim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.Sheet;

/** Claims with hypotheses, several conclusions or both directions. */
class ConjunctionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a = 1 => a*b = b                                | proved",
                "a = 1 ⇒ a*b = b, b*a = b = a*b                  | proved",
                "a = 1 => a*b = b, b = 1                         | refuted",
                "a = 1 => b != 1                                 | proved",
                "a = 1~=> a^2 = 1                                | proved",
                "a = 1 <=> a^2 = a, a^3 = 1                      | proved",
                "a = 1 ⇔ a^2 = 1                                 | refuted",
                "injective(a), a*b = 0 => b = 0                  | proved",
                "range(a) <= range(b), c*b = 0 => c*a = 0        | proved",
                "range(a) <= range(b), b*c = 0 => a*c = 0        | refuted",
                "a*b = 1 => surjective(a)                        | proved",
                "a*b = 1 => surjective(a), b = 0                 | refuted",
                "a = 1 <=> exists X: a*X = X                     | refuted",
                "invertible(a) <=> a = 1                         | refuted",
                "a = 1, b = a => b = 1, a = b using @1 + @2, -@2 | proved",
                "a = 1, b = a => b = 1, a = b using @1 + @2, @2  | undecided",
            })
    void hasOneVerdict(String claim, String verdict) {
        assertThat(Sheet.of("variables a, b, c~claim " + claim).verdicts()).containsExactly(verdict);
    }

    @Test
    void aWitnessOfAConclusionIsNotAssumed() {
        assertThat(Sheet.of("variables a, b~claim a*b = 0 => injective(a), b = 0")
                        .verdicts())
                .containsExactly("refuted");
    }

    @Test
    void theDiagnosticIsOnTheConclusionThatFails() {
        assertThat(Sheet.of("variables a, b~claim a = 1 => a^2 = 1, b = 1").problems())
                .singleElement()
                .asString()
                .startsWith("refuted [b = 1] Refuted. In `b = 1`: ");
        assertThat(Sheet.of("variables a~claim a = 1 <=> a^2 = 1").problems())
                .singleElement()
                .asString()
                .contains("From right to left, in `a = 1`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "claim l: a = b => a^2 = b^2~claim c = 0, b = a => a^3 = a*b^2 using a*l | [proved, proved]",
                "claim l: c^2*a = 0~claim a = b => c^2*a*b = 0 using l*b | [proved, proved]",
                "claim l: a = b => a' = b', a*c = b*c~claim a = b => c'*a' = c'*b' using l.2' | [proved, proved]",
                "claim l: a = b => a^2 = b^2~claim a^2 = b^2 using l | has a hypothesis that is not assumed here",
                "claim l: a = a, b = b~claim 0 using l | Cite one of them, such as `l.1`",
                "claim a = a, b = b using 0 | There is 1 certificate for 2 equations",
            })
    void aClaimIsCitedWhereItsHypothesesHold(String claims, String result) {
        Fixture fixture = Sheet.of("variables a, b, c~involution~ideal { c^2 }~" + claims);
        assertThat(fixture.verdicts() + " " + fixture.problems()).contains(result);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a = 1 <=> 2a = 2                       | using 2*@1, 1/2*@1",
                "a = 1 => a^k = a^(k - 1) for k in 1..2 | for k in 1..2 using @1, @1*a",
                "injective(a), a*b = 0 => b = 0         | using linv(a)*@2 - @1*b",
            })
    void itsInsertedProofIsChecked(String claim, String ending) {
        String text = Sheet.of("variables a, b~$0claim " + claim).apply("Insert proof");
        assertThat(text).endsWith(ending);
        assertThat(Fixture.of(text).verdicts()).containsExactly("proved");
    }

    @Test
    void jsonHasEachPart() {
        JsonObject claim = Command.run("variables a, b\nclaim a = b => a^-1 = b^-1, a*a = b*a", "prove", "-", "--json")
                .json()
                .getAsJsonArray("claims")
                .get(0)
                .getAsJsonObject();
        JsonObject second = claim.getAsJsonArray("parts").get(1).getAsJsonObject();
        assertThat(claim.get("verdict").getAsString()).isEqualTo("proved");
        assertThat(claim.get("assumedToExist")).hasToString("[\"a^-1\",\"b^-1\"]");
        assertThat(second.get("part").getAsString()).isEqualTo("in a*a = b*a");
        assertThat(second.get("certificate").getAsString()).isEqualTo("@1*a");
        assertThat(second.getAsJsonObject("generators").keySet())
                .containsExactly("@1", "inv(a).1", "inv(a).2", "inv(b).1", "inv(b).2");
    }

    @Test
    void theConditionsOfAllPartsCount() {
        assertThat(
                        Sheet.hints(
                                "field QQ(q)~variables a, b~claim q*a = 0, 2b = 0 => a = 0, b = 0~claim q*a = 0, 2b = 0 => [a; b] != 0"))
                .isEqualTo("✓ proved if q ≠ 0, dividing by 2; ✗ refuted if q ≠ 0, dividing by 2");
    }
}
