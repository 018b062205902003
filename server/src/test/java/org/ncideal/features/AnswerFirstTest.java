package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.ncideal.engine.run.Cancellation.NEVER;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.driver.Results;
import org.ncideal.engine.rewriting.Statistics;

/** What an editor with our panel shows. */
class AnswerFirstTest {
    private static final String UNIQUE = """
            variables a < x < y
            involution
            ideal { mx: pinv(a, x), my: pinv(a, y) }
            """;

    private static Panel.View view(Fixture at) {
        return Panel.at(at.snapshot(), at.cursor(), NEVER);
    }

    private static String text(Prose prose) {
        return prose.pieces().stream()
                .map(piece ->
                        piece.tex() == null ? Objects.toString(piece.text(), piece.code()) : "$" + piece.tex() + "$")
                .collect(Collectors.joining());
    }

    @Test
    void aHoverOpensWithTheAnswerAndLinksToLongCofactors() {
        String hover = Fixture.of(UNIQUE + "cl$0aim x = y\n").hoverBesidePanel();
        assertThat(hover)
                .startsWith("**Proved.**")
                .containsSubsequence(
                        "in every ring", "Signature: ", "[Show the proof] · [Show the cofactors (12 terms)]")
                .doesNotContain("Cofactors:");
        assertThat(Fixture.of(UNIQUE + "claim $0x = y\n").hoverBesidePanel()).startsWith("**Proved.**");
        assertThat(Fixture.of(UNIQUE + "red$0uce a*y*a\n").hoverBesidePanel()).startsWith("Normal form (exact): `a`");
        assertThat(Fixture.of(UNIQUE + "exp$0ress y using x\n").hoverBesidePanel())
                .startsWith("Equal to: `x`");
    }

    @Test
    void aHoverLeavesOutWhatTheDiagnosticAboveItSays() {
        Fixture refuted = Fixture.of("matrices A, B\ncl$0aim A*B = B*A\n");
        assertThat(refuted.hoverBesidePanel()).contains("A = [").doesNotContain("Refuted");
        assertThat(Diagnostics.of(refuted.snapshot()).get(0).brief())
                .startsWith("Refuted")
                .doesNotContain("A = [");
        assertThat(refuted.hover()).contains("Refuted");
    }

    @Test
    void aTypeErrorIsItsOwn() {
        String header = "variables a\nmaps a: U -> V\n";
        assertThat(Fixture.of(header + "cl$0aim a*a = a\n").hover()).isEqualTo("Undecided. It has an error.");
        assertThat(Fixture.of(header + "claim $0a*a = a\n").hoverBesidePanel()).doesNotContain("error");
        assertThat(Fixture.of(header + "let b = a*a\ncl$0aim b = a\n").hover()).contains("uses a name or an equation");
    }

    @Test
    void anIdealShowsItsBasisAndQuotientBeforeTheSignatures() {
        Fixture ideal = Fixture.of(UNIQUE.replace("ideal", "id$0eal"));
        for (String hover : List.of(ideal.hover(), ideal.hoverBesidePanel())) {
            assertThat(hover).containsSubsequence("Reduced basis", "Quotient", "Signature basis", "each criterion");
        }
        assertThat(Status.summary(ideal.snapshot().results().get(0)))
                .isEqualTo("Reduced basis: 8 elements, complete; quotient: infinite-dimensional");
    }

    @Test
    void theChartsCountTheRowsOfTheTables() {
        Fixture ideal = Fixture.of(UNIQUE.replace("ideal", "id$0eal"));
        IdealView view = view(ideal).ideal();
        Results results = ideal.snapshot().results().get(0);
        for (Tables.Table table : Tables.Table.values()) {
            Tables.Window rows = new Tables().rows(results, table, "", 0, 500, NEVER);
            assertThat(rows.rows()).isNotEmpty().hasSize(rows.total());
            assertThat(view.counts().get(table.name().toLowerCase(Locale.ROOT)).stream()
                            .collect(Collectors.toMap(IdealView.Count::degree, IdealView.Count::count)))
                    .isEqualTo(rows.rows().stream()
                            .collect(Collectors.groupingBy(Tables.Row::degree, Collectors.counting())));
        }
        assertThat(view.degrees().stream().mapToLong(IdealView.Degree::f5).sum())
                .isEqualTo(results.signatures().statistics().discardedBy(Statistics.Criterion.F5));
    }

    @Test
    void thePanelHasTheValueAndTheNonzeroAssumptions() {
        QuestionView question = view(Fixture.of("""
                field QQ(q)
                variables F < K
                ideal { K*F = 1/q^2*F*K }
                red$0uce K*F^2
                """)).question();
        assertThat(question.statement()).isEqualTo("K {F}^{2}");
        assertThat(question.value()).isEqualTo("\\frac{1}{q^{4}} F^{2} K");
        assertThat(question.conditions()).map(AnswerFirstTest::text).containsExactly("Assumed nonzero: $q$.");
    }

    @Test
    void aLemmaIsFetchedOnItsOwn() {
        Fixture claim = Fixture.of("variables x < y\nideal { y*x = x*y }\ncl$0aim y^6*x^6 = x^6*y^6\n");
        ProofView proofs = new ProofView();
        ProofView.Shown whole = proofs.of(claim.snapshot(), claim.cursor(), 0, 0, NEVER);
        assertThat(whole.lemmas()).hasSize(whole.count()).isNotEmpty();
        assertThat(proofs.of(claim.snapshot(), claim.cursor(), 0, 1, NEVER)
                        .passages()
                        .get(0)
                        .statement())
                .isEqualTo(whole.lemmas().get(0).statement());
        assertThat(proofs.of(claim.snapshot(), claim.cursor(), 0, 999, NEVER).note())
                .isNotNull();
        assertThat(proofs.of(claim.snapshot(), claim.cursor(), -1, 0, NEVER).note())
                .isNotNull();
    }

    @Test
    void aLongInlineAnswerIsCutBetweenTerms() {
        assertThat(Fixture.of("variables x, y\nreduce (x + y)^8\n").hints())
                .containsExactly("= y^8 + y^7*x + y^6*x*y + y^6*x^2 + … (252 more terms)");
    }

    @Test
    void aStaleBlockGetsOneSummaryAndAFewMarks() {
        String entries =
                IntStream.rangeClosed(1, 40).mapToObj(k -> "  y^" + k + "\n").collect(Collectors.joining());
        Fixture stale = Fixture.of("variables x, y\nideal { x }\nba$0sis {\n" + entries + "}\n");
        assertThat(stale.problems()).hasSize(4);
        assertThat(stale.problems().get(0)).startsWith("not-in-ideal [basis]").contains("At least 40 of its entries");
        assertThat(stale.action("Update basis")
                        .fixes()
                        .span()
                        .in(stale.worksheet().text()))
                .isEqualTo("basis");
    }

    @Test
    void aLargeBlockIsToldStaleFromOneWithASlip() {
        String ideal =
                "variables x < y < z\ndegree 10\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\n";
        String block = Command.run(ideal, "basis", "-").out();
        // The check ends early, and only one entry of the first degree is wrong in either file.
        assertThat(Fixture.of(ideal.replace("+ xyz", "+ 2*xyz") + block).problems())
                .hasSize(4)
                .first(STRING)
                .contains("This basis does not fit the ideal.");
        assertThat(Fixture.of(ideal + block.replace("z^3 + y^3 + x*y*z", "z^3 + y^3 + 2*x*y*z"))
                        .problems())
                .singleElement(STRING)
                .startsWith("not-in-ideal [z^3 + y^3 + 2*x*y*z");
    }

    @Test
    void firstMistakesSuggestWhatWasMeant() {
        assertThat(Fixture.of("variables x, z\nideal { inv$0ers(x, z) }\n").apply("Change to inverse"))
                .contains("inverse(x, z)");
        assertThat(Fixture.of("variables x, y\npr$0ove x = y\n").apply("Change to claim"))
                .endsWith("claim x = y\n");
        assertThat(Fixture.of("variables x\nTheo$0rem 1 of the paper\n").titles())
                .containsExactly("Make this line a comment");
        for (String field : List.of("", "field GF(7)\n", "field QQ(t)\n", "field QQ(r) where r^2 = 2\n")) {
            String text = Fixture.of(field + "variables x, y\nideal { x*y = $0q*y*x }\n")
                    .apply("Declare the parameter q");
            assertThat(Fixture.of(text).problems()).as(text).isEmpty();
            assertThat(Fixture.of(text).worksheet().header().algebra().field().parameters())
                    .contains("q");
        }
    }
}
