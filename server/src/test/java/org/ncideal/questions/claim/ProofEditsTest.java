package org.ncideal.questions.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.run.Cancellation.NEVER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ncideal.Fixture;
import org.ncideal.report.Action;

class ProofEditsTest {
    private static final String COMMUTING = """
            variables a < b < c
            let m = a*b
            ideal { c*a = a*c, c*b = b*c }
            """;

    private static void assertAllProved(String text) {
        Fixture again = Fixture.of(text);
        assertThat(again.problems()).as(text).isEmpty();
        assertThat(again.verdicts()).containsOnly("proved");
    }

    @Test
    void insertedLemmasAreNarrowEquationsInTheNamesOfTheFile() {
        String text = Fixture.of(COMMUTING + "$0claim c^6*m^8 = m^8*c^6\n").apply("Insert proof");
        assertThat(text).containsPattern("claim lemma1: [^=]+ = [^0]").containsPattern("claim lemma\\d+: .*m.* = ");
        assertThat(text.lines()).allMatch(line -> line.length() <= 62);
        assertAllProved(text);
    }

    @Test
    void lemmasRepeatTheHypothesesAsTheyAreWritten() {
        String text = Fixture.of("variables x < y\n$0claim commute(x, y) => y^7*x^7 = x^7*y^7\n")
                .apply("Insert proof");
        assertThat(text).contains("claim lemma1: commute(x, y) => ");
        assertAllProved(text);
    }

    @Test
    void shorteningRemovesTheLemmasThatItMadeUseless() {
        String above = """
                variables x
                ideal { e: x^2 = x, s: x^5 = x }
                claim lemma1: x^3 = x using x*e + e
                """;
        String detour = """
                claim lemma2: x^4 = x using x*lemma1 + e
                $0claim x^5 = x using x*lemma2 + e
                """;
        assertThat(Fixture.of(above + detour).apply("Shorten proof"))
                .isEqualTo("variables x\nideal { e: x^2 = x, s: x^5 = x }\nclaim x^5 = x using s\n");
        String cited = "claim x^3 = x using lemma1\n";
        assertThat(Fixture.of(above + detour + cited).apply("Shorten proof"))
                .isEqualTo(above + "claim x^5 = x using s\n" + cited);
        assertThat(Fixture.of(above + detour.replace("lemma1 + e", "lemma1 + e  # keep"))
                        .apply("Shorten proof"))
                .contains("claim lemma1", "# keep", "using s\n");
        assertThat(Fixture.of((above + detour).replace("lemma2", "mine")).apply("Shorten proof"))
                .contains("claim lemma1", "claim mine", "using s\n");
    }

    @Test
    void aWrongCertificateOffersANewOne() {
        for (String claim : List.of(
                COMMUTING + "claim c*m = m*c using $0@1\n",
                COMMUTING + "claim c*a = a*c, c*m = m*c using @1, $0@1\n",
                "matrices A, B\nclaim A'*A*B = 0 => A*B = 0 using $0@1\n")) {
            Fixture wrong = Fixture.of(claim);
            assertThat(wrong.action("Replace with a new proof").fixes()).isNotNull();
            assertAllProved(wrong.apply("Replace with a new proof"));
        }
    }

    @Test
    void aFalseClaimKeepsItsWrongCertificate() {
        Action.Result result = Fixture.of(COMMUTING + "claim a*b = b*a using $0@1\n")
                .action("Replace with a new proof")
                .perform()
                .apply(NEVER);
        assertThat(result.edits()).isEmpty();
        assertThat(result.note()).startsWith("No proof was found");
    }

    @Test
    void aProofIsShortenedWithoutBeingAsked() {
        String text = """
                variables a < x < y
                involution
                ideal { pinv(a, x), pinv(a, y) }
                claim x = y
                """;
        assertThat(Fixture.of(text).snapshot().reports().get(0).proof().terms()).isEqualTo(12);
    }

    @Test
    void aProofByTheRulesIsShortenedToo() {
        String above = """
                matrices A, B
                ideal { e: B^2 = B, s: A'*A*B^4 = 0, t: A'*A*B = 0 }
                """;
        String detour = "$0claim A*B = 0 using squares((A*B)'*(A*B), B'*s - B'*A'*A*(B^2*e + B*e + e))\n";
        String text = Fixture.of(above + detour).apply("Shorten proof");
        assertThat(text).doesNotContain("*e", "*s");
        assertThat(Fixture.of(text).verdicts()).containsExactly("proved");
    }
}
