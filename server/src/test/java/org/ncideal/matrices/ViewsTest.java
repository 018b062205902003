package org.ncideal.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.engine.run.Cancellation.NEVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.features.AnswerView;
import org.ncideal.features.Panel;
import org.ncideal.features.ProofView;

/** How counterexamples, witnesses and rules are shown. */
class ViewsTest {
    private static final String ONE_SIDED = Decided.TYPED.replace('~', '\n') + "cl$0aim A*B = 1 => B*A = 1\n";

    private static AnswerView panel(Fixture fixture) {
        return Panel.at(fixture.snapshot(), fixture.cursor(), NEVER).answer();
    }

    @Test
    void aRefutedClaimShowsItsMatricesAndBothSides() {
        Fixture refuted = Fixture.of(ONE_SIDED);
        assertThat(refuted.hints()).containsExactly("✗ refuted by A = [1, 0], B = [1; 0]");
        assertThat(refuted.hover()).contains("""
                  A = [1  0]   B = [1]
                                   [0]
                """, """
                  B*A = [1  0]   1 = [1  0]
                        [0  0]       [0  1]""".indent(2).stripTrailing());
        assertThat(refuted.problems()).singleElement().asString().contains("`A = [1, 0], B = [1; 0]`");
        assertThat(panel(refuted).groups().get(1).formulas().get(0))
                .isEqualTo("B A = \\left(\\begin{array}{rr} 1 & 0 \\\\ 0 & 0 \\end{array}\\right)");
        assertThat(panel(refuted).copies().stream().map(AnswerView.Copy::text))
                .startsWith(
                        "import numpy as np\nA = np.array([[1, 0]])\nB = np.array([[1], [0]])\n",
                        "A = [1, 0];\nB = [1; 0];\n");
    }

    @Test
    void copiedCodeHasOnlyPlainNames() {
        Fixture refuted = Fixture.of(
                "field QQ(i) where i^2 = -1\nmatrices lambda, u_{1,2}, α\ncl$0aim lambda = i, u_{1,2} = 0, α = 0 => lambda = 0\n");
        assertThat(panel(refuted).copies().get(0).text()).isEqualTo("""
                import numpy as np
                # Over QQ(i) where i^2 = -1
                i = 1j
                lambda_ = np.array([[i]])
                u_1_2 = np.array([[0]])
                m = np.array([[0]])
                """);
    }

    @Test
    void aProvedClaimShowsHowWidelyItHoldsAndWhatTheRulesGave() {
        Fixture proved = Fixture.of(
                "matrices A, B\ncl$0aim A'*A*B = 0, hermitian(B) => A*B = 0\nclaim A^+*A*A^+ = A^+\nclaim A^-1*A = 1\n");
        assertThat(proved.hints())
                .containsExactly(
                        "✓ proved for operators",
                        "✓ proved in every ring",
                        "✓ proved in every ring, assuming A^-1 exists");
        assertThat(proved.hover())
                .contains("does not need hermitian(B)", "operators on Hilbert spaces", "A*B = 0  # squares");
        assertThat(new ProofView()
                        .of(proved.snapshot(), proved.cursor(), 0, 0, NEVER)
                        .passages()
                        .get(0)
                        .rule())
                .contains("{(A B)}^{*} (A B) = 0", "A B = 0");
    }

    @Test
    void latexSetsTheoremsAndCounterexamples(@TempDir Path folder) throws IOException, InterruptedException {
        Command run = Command.run("""
                matrices A, B, x_1..x_2
                let P = A*A^+
                claim normal(A), A*B = B*A => A'*B = B*A'
                claim P*B = B <=> exists X: A*X = B
                claim invertible(A*B) => invertible(A)
                claim [A, 0; [A, B], 1]' = [A', [B', A']; 0, 1]
                claim range(x_k) <= range(x_k*x_k') for k in 1..2
                claim (A*B)^+ = B^+*A^+
                claim positive(x_k) <=> hermitian(x_k) for k in 1..2
                claim A*B != B*A
                """, "convert", "-", "--to", "latex");
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "be complex matrices, square and of one size",
                        "Let $P = A {A}^{+}$.",
                        "\\paragraph{Theorem.} If $\\mathrm{normal} (A)$ and $A B = B A$, then ${A}^{*} B = B {A}^{*}$.",
                        "if and only if for some $X$: $A X = B$",
                        "Take $X = A^{+} B$.",
                        "which therefore has the trace 0",
                        "every matrix has a Moore-Penrose inverse",
                        "\\emph{This is false.} Take",
                        "${(A B)}^{+} = \\left(\\begin{array}{rr}",
                        "\\emph{For $k = 1$, from right to left.}");
        Files.writeString(folder.resolve("proof.tex"), run.out());
        assertThat(Command.external(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "proof.tex"))
                .contains("Output written on proof.pdf");
    }
}
