package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;

/** Exports of ideals with hidden letters, subscripts, algebraic numbers, a quiver or a side. */
class NewerFormsExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "group a, b~ideal { a^2, b^3, (ab)^3 } | 12",
                "variables u_{1,2}, L_{-1}~ideal { u_{1,2}^3 = 8, L_{-1} = (u_{1,2} - 2)^-1 } | 2",
                "field QQ(i) where i^2 = -1~variables x, y~ideal { x^2 = y^2 = -1, (x - i)*y = 0 } | 2",
                "field GF(2)(ω) where ω^2 + ω + 1~variables x, y~ideal { x^3 = y^3 = 1, y*x = ω*x*y } | 9",
                "field QQ(r) where r^2 = 1/2~variables x~involution~ideal { unitary(x), x + x' = 2r, x^4 = -1 } | 2",
            })
    void singularFindsTheSameDimension(String text, String dimension) throws IOException, InterruptedException {
        String worksheet = text.replace('~', '\n');
        assertThat(Command.run(worksheet, "info", "-", "--json").json().get("dimension"))
                .hasToString(dimension);
        Files.writeString(
                folder.resolve("in.sing"),
                Format.SINGULAR
                        .write(FormatsTest.section(worksheet))
                        .text()
                        .replace("quit;", "\"dim\", vdim(ncBasis);\nquit;"));
        assertThat(Command.external(folder, "Singular", "-q", "in.sing")).contains("dim " + dimension + "\n");
    }

    @Test
    void aHiddenLetterGetsANameWithANote() {
        Exported exported = Format.MSOLVE.write(FormatsTest.section("variables A, B\nideal { (A + B)^-1 = A^-1 }"));
        assertThat(exported.notes()).startsWith("A_inv_0 stands for A^-1", "AB_inv_0 stands for (A + B)^-1");
        assertThat(exported.text())
                .startsWith("A,A_inv_0,B,AB_inv_0\n0\nAB_inv_0-A_inv_0,\n")
                .contains("A*A_inv_0-1");
    }

    @Test
    void gbnpGetsAnAlgebraicExtension() {
        assertThat(Format.GBNP
                        .write(FormatsTest.section("field QQ(i) where i^2 = -1\nvariables x\nideal { x^2 = i }"))
                        .text())
                .contains("AlgebraicExtension(ncField, ncParameters[1]^2 + 1, \"i\")", "(-ncParameters[1])*ncOne");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "msolve   | QQ(i) where i^2 = -1",
                "sage     | QQ(i) where i^2 = -1",
                "singular | QQ(r, s) where r^2 = 2, s^2 = 3",
                "gbnp     | QQ(q, r) where r^2 = 2",
            })
    void aFieldThatTheOtherSideLacksIsRefused(String format, String field) {
        Command run = Command.run("field " + field + "\nvariables x\nideal { x }", "convert", "-", "--to", format);
        assertThat(run.err()).contains("cannot express", field);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void latexCompilesWithEachClaimsOwnAssumptions() throws IOException, InterruptedException {
        Command run = Command.run("""
field QQ(i) where i^2 = -1
variables A, u_{1,2}
involution
ideal { A^+ = A' }
claim hermitian(u_{1,2}) => unitary((u_{1,2} - i)*(u_{1,2} + i)^-1)
claim [1, A; 0, 1]^-1 = [1, -A; 0, 1]
claim injective(A) => A'*A = 1, A'^-2 = A^2
claim exists X: A*X = 1
""", "convert", "-", "--to", "latex");
        assertThat(run.out())
                .contains(
                        "[\\mathinner{\\mathrm{pinv}(A)}.3]\\quad ",
                        "(u_{1,2} + i)^{-1}",
                        "If $\\mathrm{injective} (A)$, then",
                        "\\emph{Part 4.}",
                        "([1, A; 0, 1]^{-1})_{1,2}",
                        "We have for some $X$: $A X = 1$.",
                        "This is false.} Take");
        assertCompiles(run.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"singular", "msolve", "gbnp", "sage", "coq"})
    void aQuiverOrAModuleIsNotPassedOffAsAFreeAlgebra(String format) {
        Command paths = Command.run(
                "quiver a: 1 -> 2, b: 2 -> 1\nideal { a*b }\nclaim a*b*a = 0", "convert", "-", "--to", format);
        assertThat(paths.err()).contains("A path algebra is not exported");
        assertThat(paths.out()).isEmpty();
        Command module =
                Command.run("variables x, y\nright ideal { x }\nclaim x*y = 0", "convert", "-", "--to", format);
        assertThat(module.err()).contains("A right ideal is not exported");
        assertThat(module.out()).isEmpty();
    }

    @Test
    void latexNamesTheArrowsAndTheSide() throws IOException, InterruptedException {
        String tex = Command.run("""
quiver a: 1 -> 2, b: 2 -> v_1, c: v_1 -> 1
ideal { a*b*c*a }
left ideal { b }
claim a*b = 0
claim b*c != 0
""", "convert", "-", "--to", "latex").out();
        assertThat(tex)
                .containsSubsequence(
                        "the arrows $a\\colon 1 \\to 2$, $b\\colon 2 \\to v_{1}$, $c\\colon v_{1} \\to 1$. Paths",
                        "We assume:",
                        "a b c a = 0",
                        "Each claim is modulo a left ideal",
                        "only multiplied from the left:",
                        "b = 0",
                        "Theorem",
                        "In the path algebra");
        assertCompiles(tex);
    }

    private void assertCompiles(String tex) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("proof.tex"), tex);
        assertThat(Command.external(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "proof.tex"))
                .contains("Output written on proof.pdf");
    }
}
