package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;

class CoqExportTest {
    private static final String CLOSED = "Closed under the global context";

    @TempDir
    Path folder;

    private static Command export(String worksheet) {
        return Command.run(worksheet, "convert", "-", "--to", "coq");
    }

    private String check(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Claims.v"), script);
        return Command.external(folder, "coqc", "Claims.v");
    }

    /** Coq accepts it, and finds no axiom under any of its theorems. */
    private void assertAccepted(String script) throws IOException, InterruptedException {
        long theorems =
                script.lines().filter(line -> line.startsWith("  Theorem ")).count();
        assertThat(script).doesNotContain("Admitted", "admit", "Axiom ");
        assertThat(check(script).lines()).hasSize((int) theorems).containsOnly(CLOSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks", "icosahedral", "idempotents", "moore-penrose", "tour"})
    void coqChecksTheExamples(String name) throws Exception {
        assertAccepted(export(Files.readString(Path.of("../examples/" + name + ".ncideal")))
                .out());
    }

    @Test
    void fractionsKeywordsAndCommentsInNamesDoNoHarm() throws Exception {
        Command run = export("""
                variables R < in < α < x_1 < x1 < line_4
                ideal { use: R^2 = 1/2*R, in*R = -R*in, α^2 = 2, x_1*x1 = 1 }
                claim H: R*in = 0  # *) Axiom "no (*
                claim x_1*x1*α^2 = 2, (R + in)*R*line_4 = R*line_4/2
                claim x1*x_1 = 1 => x1^-1 = x_1
                claim α = 0 => 1 = 0
                """);
        assertThat(run.out()).contains("Hypothesis cancel_2 : forall r : R, 2%Z * r == 0 -> r == 0.", "(1 : R) == 0");
        assertAccepted(run.out());
    }

    @Test
    void aDamagedProofIsRejected() throws Exception {
        String script = export("""
                variables a < x < y
                ideal { left: x*a = 1, right: a*y = 1 }
                claim unique: x = y
                """).out();
        assertThat(script).contains("Theorem unique : x == y.", "apply (use 1 1 left y).");
        assertAccepted(script);
        for (String damaged : List.of(
                script.replace("use 1 1 left y", "use 1 y left 1"),
                script.replace("unique : x == y", "unique : x == a"))) {
            assertThatThrownBy(() -> check(damaged))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("Error");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "field GF(7)~variables x~claim x = x | this file's field is GF(7)",
                "field QQ(q)~variables x~claim x = x | this file's field is QQ(q)",
                "variables x, y~claim x = y | Line 2, `claim x = y`, is not written for Coq: it is refuted",
                "variables x, y~claim x != y | it says that two sides differ",
                "variables x~claim x^2 = 1 => invertible(x) | it says that something exists",
                "matrices A~claim A'*A = 0 => A = 0 | its proof uses rules about matrices (squares)",
                "variables x~ideal { x } | There is no claim"
            })
    void othersAreRefusedByName(String worksheet, String reason) {
        Command run = export(worksheet.replace('~', '\n'));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(reason);
    }

    @Test
    void aClaimThatIsLeftOutIsNamedBesideThoseThatAreWritten() {
        Command run = export("variables x, y\nclaim x != y\nclaim x = x\n");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Line 2, `claim x != y`");
        assertThat(run.out()).contains("Theorem line_3 : x == x.").doesNotContain("Theorem line_2");
    }
}
