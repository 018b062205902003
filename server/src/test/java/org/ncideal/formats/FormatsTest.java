package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;
import org.ncideal.RandomText;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.quotient.Quotient;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Workers;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

class FormatsTest {
    @TempDir
    Path folder;

    static Section section(String text) {
        Worksheet worksheet = Worksheets.of(text);
        assertThat(worksheet.problems()).noneMatch(Problem::isError);
        return worksheet.sections().get(worksheet.sections().size() - 1);
    }

    private static String imported(String text) {
        return Format.detect("-", text).read(text, Cancellation.NEVER);
    }

    @Test
    void importsSymbolicDataWithItsFirstVariableLargest() {
        assertThat(imported("""
                <?xml version="1.0"?>
                <FREEALGEBRA><vars>x, y</vars><parameters>q</parameters><uptoDeg>5</uptoDeg>
                <basis><ncpoly>x*y
                  -q*y*x</ncpoly></basis><Comment>two
                claim lines</Comment></FREEALGEBRA>"""))
                .isEqualTo(
                        "# two\n# claim lines\nfield QQ(q)\nvariables x > y\ndegree 5\n\nideal I {\n  x*y -q*y*x\n}\n");
    }

    @Test
    void importsMsolveWithItsLastVariableLargest() {
        assertThat(imported("a,b\r\nx\r\n7\r\na*b-1,\r\nx^2 -\r\n1/2*a\r\n"))
                .isEqualTo("field GF(7)\nvariables a < b << x\n\nideal I {\n  a*b-1\n  x^2 - 1/2*a\n}\n");
    }

    @Test
    void importsBothKindsOfLetterplaceScript() {
        assertThat(imported("""
                LIB "freegb.lib"; // a ring; not this
                ring r = (0, q), (x(1..2), y), Dp; int d = 6;
                ring R = freeAlgebra(r, d);
                proc unused(int n) { ideal I = 1; }
                poly f = x(1)*y - q; /* ; */ ideal I = f, x(2)^2;
                ideal G = twostd(I); print("ideal K = 0;");
                """))
                .isEqualTo(
                        "field QQ(q)\nvariables x_1 > x_2 > y\ndegree 6\nlet f = x_1*y - q\n\nideal I {\n  f\n  x_2^2\n}\n");
        assertThat(
                        imported(
                                "ring r = 0,(x,y),dp;\ndef R = makeLetterplaceRing(4); setring R;\nideal I = x(1)*y(2) - y(1)*y(2);"))
                .isEqualTo("field QQ\nvariables x > y\ndegree 4\n\nideal I {\n  x*y - y*y\n}\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "ring r = 0,(x,y),ds; ring R = freeAlgebra(r, 4); ideal I = x;                     | `ds` has no equal",
                "ring r = integer,(x,y),Dp; ring R = freeAlgebra(r, 4); ideal I = x;               | `integer` are not supported",
                "ring r = 0,(x),Dp; ring R = freeAlgebra(r, 4); ideal I = x, z;                    | `z` is not a variable",
                "<!DOCTYPE a [<!ENTITY e 'x'>]><FREEALGEBRA><vars>&e;</vars></FREEALGEBRA>         | entities are not read",
                "<FREEALGEBRA><vars>x</vars><ncpoly>x } claim 1</ncpoly></FREEALGEBRA>             | is not a polynomial",
                "<FREEALGEBRA><vars>x; degree 1</vars></FREEALGEBRA>                               | cannot be a name",
                "<FREEALGEBRA><vars>x</FREEALGEBRA>                                                | not well-formed"
            })
    void refusesByNameWhatItCannotImport(String text, String message) {
        assertThatThrownBy(() -> imported(text))
                .isInstanceOf(Unconvertible.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "msolve, field QQ(q), parameters",
        "gbnp, weights x = 2, `weights`",
        "sage, field GF(5)(q), GF(5)(q)",
        "msolve, ties right, `ties right`",
        "gbnp, ties right, `ties right`",
        "sage, ties right, `ties right`",
        "singular, ties right; weights x = 2, different `weights`",
        "singular, degree 1, `degree 1`"
    })
    void refusesByNameWhatTheOtherSideCannotExpress(String format, String header, String name) {
        Command run = Command.run(
                "variables x, y\n" + header.replace(';', '\n') + "\nideal { xy - 1 }", "convert", "-", "--to", format);
        assertThat(run.err()).contains("cannot express", name);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void gbnpAndSageListTheSmallestVariableFirst() {
        Section section = section("variables y > λ > in\ndegree 4\nideal { yλ - 1/2 in^2 }");
        assertThat(Format.GBNP.write(section).text())
                .contains(
                        "ConfigPrint(\"in\", \"v_0\", \"y\")",
                        "[[[3, 2], [1, 1]], [(1)*ncOne, (-1/2)*ncOne]]",
                        "SGrobnerTrunc(ncIdeal, 4, [1, 1, 1])");
        assertThat(Format.SAGE.write(section).text())
                .contains("# in_0 stands for in", "ncFree(y*v_0 - 1/2*in_0^2)", "order=[in_0, v_0, y]", "maxdeg=4");
    }

    @Test
    void sageGetsAFiniteField() {
        assertThat(Format.SAGE
                        .write(section("field GF(5)\nvariables x\nideal { x^2 = 1/2 }"))
                        .text())
                .contains("FreeAlgebra(GF(5), 1, [\"x\"])", "ncFree(x^2 + 2)");
    }

    @Test
    void msolveGetsCommasBetweenBlocksAndALineOfWeights() {
        Exported exported =
                Format.MSOLVE.write(section("variables a < b << x << y\nweights x = 3\nideal { x - a, y }"));
        assertThat(exported.text()).isEqualTo("a,b,\nx,\ny\nw 1 1 3 1\n0\nx-a,\ny\n");
        assertThat(exported.notes()).anyMatch(note -> note.contains("10 iterations"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x1 | x1_0", "x | x", "x12 | x12", "x1, y1 | x1,y1"})
    void msolveGetsNoLoneNameOfTwoCharacters(String variables, String line) {
        assertThat(Format.MSOLVE
                        .write(section("variables " + variables + "\nideal { }"))
                        .text())
                .isEqualTo(line + "\n0\n0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2^63*x + 1", "x - 1/2^63", "x + 10^40"})
    void msolveRefusesANumberThatOverflowsInF4ncgb(String generator) {
        assertThatThrownBy(() -> Format.MSOLVE.write(section("variables x\nideal { " + generator + " }")))
                .hasMessageContaining("below 2^63");
        assertThat(Format.MSOLVE
                        .write(section("variables x\nideal { (2^63 - 1)*x + 1 }"))
                        .text())
                .contains("9223372036854775807*x+1");
    }

    private static String random(Random random, String field, boolean tiesLeft) {
        String variables = RandomText.pick(random, "x < y", "x > y", "x < y < z", "x << y", "z > y >> x");
        String weights = random.nextInt(3) > 0 ? "" : "weights x = 2, y = 2\n";
        boolean sameWeights = weights.isEmpty() || !variables.contains("z");
        String ties = !tiesLeft && sameWeights && random.nextInt(3) == 0 ? "ties right\n" : "";
        String generators = RandomText.generators(random, variables.matches(".*(<<|>>).*") || random.nextBoolean());
        return "field " + field + "\nvariables " + variables + "\n" + weights + ties + "ideal {\n"
                + (field.contains("q") ? "(q + 1)/q*xyx - q^2/3*yxy\n" : "") + generators + "\n}\n";
    }

    @Test
    void importAfterExportGivesTheSameIdealAndOrder() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Format format = seed % 2 == 0 ? Format.SINGULAR : Format.MSOLVE;
            String field = RandomText.pick(random, "QQ", "GF(7)", format == Format.SINGULAR ? "QQ(q)" : "QQ");
            Section section = section(random(random, field, format == Format.MSOLVE)
                    .replace("z", format == Format.SINGULAR ? "deg" : "z"));
            assertThat(section(imported(format.write(section).text())).ideal()).isEqualTo(section.ideal());
        }
    }

    @Test
    void singularAgreesOnBasesDimensionsAndGrowth() throws IOException, InterruptedException {
        int[] compared = new int[3];
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(seed);
            String text = random(random, RandomText.pick(random, "QQ", "QQ", "GF(32003)", "QQ(q)"), false);
            if (section(text).ideal().isHomogeneous()) {
                text = text.replace("ideal", "degree " + (text.contains("weights") ? 11 : 7) + "\nideal");
            }
            Section section = section(text);
            Basis basis = DegreeLadder.auto(
                            section.ideal(), Math.min(section.header().degree(), 11), new Workers(1))
                    .finish(Cancellation.NEVER);
            if (basis.extent().status() == Extent.Status.PARTIAL) {
                continue;
            }
            Quotient quotient = Quotient.of(basis, Cancellation.NEVER);
            boolean growth = basis.extent().isComplete()
                    && section.header().degree() >= 2 * basis.extent().degree()
                    && !basis.isWholeAlgebra()
                    && !basis.elements().isEmpty();
            String more = (growth ? "\"gk\", dim(ncBasis);\n" : "")
                    + (growth && quotient.dimension() != null ? "\"dim\", vdim(ncBasis);\n" : "");
            Files.writeString(
                    folder.resolve("in.sing"),
                    Format.SINGULAR.write(section).text().replace("quit;", more + "quit;"));
            String output = Command.external(folder, "Singular", "-q", "in.sing");
            String pasted =
                    output.lines().filter(line -> line.startsWith("ncBasis[")).collect(Collectors.joining("\n"));
            List<Polynomial> theirs = section(text + "ideal {\n" + pasted + "\n}").ideal().generators().stream()
                    .filter(g -> !g.isZero())
                    .map(f -> f.monic(Cancellation.NEVER))
                    .toList();
            assertThat(theirs).as(text + output).containsExactlyInAnyOrderElementsOf(basis.elements());
            compared[0]++;
            if (growth) {
                assertThat(output)
                        .as(text)
                        .contains("gk " + quotient.gkDimension().orElse(-1) + "\n");
                compared[1]++;
            }
            if (growth && quotient.dimension() != null) {
                assertThat(output).as(text).contains("dim " + quotient.dimension() + "\n");
                compared[2]++;
            }
        }
        assertThat(compared[0]).isGreaterThan(60);
        assertThat(compared[1]).isGreaterThan(20);
        assertThat(compared[2]).isGreaterThan(1);
    }

    @Test
    void latexCompilesAndChainsRewrites() throws IOException, InterruptedException {
        Command run = Command.run("""
                field QQ(q_1)
                variables α < x_ < b_c_2 < ж
                involution
                ideal { my_rule: α x_ = x_ α, mp: pinv(α, ж), 2 b_c_2^2 = q_1/3 }
                claim α^2 x_ = x_ α^2
                claim b_c_2'^4 = q_1^2/36 # 100% \\true
                claim α != α
                """, "convert", "-", "--to", "latex");
        assertThat(run.out())
                .contains(
                        "&= \\mathinner{\\mathrm{x\\_}} {\\alpha}^{2} && \\text{by $[\\mathsf{my\\_rule}]$}",
                        "= \\frac{q_{1}}{3}$", "This is false")
                .doesNotContain("100%");
        Files.writeString(folder.resolve("proof.tex"), run.out());
        assertThat(Command.external(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "proof.tex"))
                .contains("Output written on proof.pdf");
    }
}
