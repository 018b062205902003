package org.ncideal.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.features.Completions;
import org.ncideal.features.Formatting;
import org.ncideal.features.Occurrences;
import org.ncideal.features.Outline;
import org.ncideal.formats.Format;
import org.ncideal.formats.Unconvertible;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Span;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;
import org.ncideal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Jazzer on one reader. Bad input must end in a diagnostic or a refusal, never in another exception. */
@Command(
        name = "fuzz",
        description = "Fuzz the parser or an importer with Jazzer. Findings are written to the current folder.")
public final class Fuzzing implements Callable<Integer> {
    private static final Map<String, String> SEEDS = Map.of(
            "ncideal",
            """
                    field GF(7)(q); variables a < x1..x2 << y; weights a = 2; degree 4; signatures end; involution
                    maps a, x1..x2, y: U -> U
                    ideal I { m: pinv(a, y), f: 2ax1² - [a, y']/q -> 0.5 # c
                     commute(a, (y +
                      1)) }
                    ideal J extends I { _[1]=y**2 ** a^{2} }
                    let p = a†; reduce p; claim c: p != 0 using f*a - @2' + m.1
                    express y using a', x1..x2; basis degree 3 { a }; syzygies { c - f }
                    """,
            "singular",
            "ring r = (0,q),(x(1..2),y),(a(1,0,0),Wp(1,2,1)); int d = 4; def R = makeLetterplaceRing(d); setring R;"
                    + "// y stands for z\npoly f = x(1)*y; /* c */ proc p() { \"s\"; } ideal I = f, y(1)^2; ideal J = I + I, 1;",
            "gbnp",
            """
F := FreeAssociativeAlgebraWithOne(GF(9), "x", "y");; g := GeneratorsOfAlgebraWithOne(F);; L := List([1..2], i -> g[i]^2);
for i in [1..2] do if i > 1 then Add(L, F.x*F.2 - Z(9)^i*One(F)); fi; od; f := function(a) return a*a; end;
K := GP2NPList(L); Add(K, [[[1, 2], []], [1, -1]*Z(3)]); SGrobnerTrunc(K, 6, [1, 2]); G := FreeGroup(2); G / [Comm(G.1, G.2)];
""",
            "macaulay2",
            """
needsPackage "AssociativeAlgebras"; n = 2; K = frac(QQ[q]); A = K<|a..b, x_1..x_n, Weights => {1, 0, 0, 0}|>
f = (u, v) -> u*v - q*v*u -- c
I = ideal apply(subsets(gens A, 2), s -> f(s#0, s#1)) + ideal for i from 1 to n list x_i^2 - 1/2; NCGB(I, 4)
""",
            "bergman",
            "(noncommify)\n(setmodulus 5)\n(setweights 1 2)\n(setmaxdeg 8) % c\n(algforminput)\nvars x, y;\nx*y-2*y*x, y**2-x^4;",
            "msolve",
            "a,b,\nx\nw 1 1 2\n7\na*b-1,\nx^2-1/2*a\n",
            "symbolicdata",
            "<FREEALGEBRA><vars>x,y</vars><parameters>q</parameters><uptoDeg>4</uptoDeg><basis><ncpoly>x*y-q</ncpoly></basis><Comment>c&amp;</Comment></FREEALGEBRA>");

    /** Short worksheets with a few forms or slips each, since short inputs run many times faster. */
    private static final List<String> SLIPS = List.of(
            "variables a\nideal { a* - a, a**a*a*\na }",
            "variables a, b\nideal { {a, b} - a }",
            "variables a\nideal { [a^2 - 1, a - 1] }\nlet p = [a - 1, a + 1]",
            "variables a\nideal { }\nclaim [[a, 0], [1, a]]^2 = -a/2",
            "variables a\nideal { a(1)a(2) - 2//3\n-2 }",
            "field QQ(i)\nvariables a\nideal { a^2 + -i+1a, i + 1 }",
            "constant n = 2\nvariables u_{i,j} for i, j in 1..n if i < j, s_1..s_n\nideal { b: s_i^i = delta(i, 1) for i in 1..n }",
            "variables a, b\ninvolution\nclaim c: normal(a), range(a) <= range(b) => [a, 1; 0, b]^-1 = {a^+, b^T} using inv(a).1",
            "field QQ(r, q) where r^2 = 2, r' = r\ngroup a, b\nlet m_k = prod(a^b for i in 1..k) for k in 1..2",
            "quiver a, b: 1 -> u, c_i: u -> i for i in 1..2\nideal { r: a*c_1 = e_1 }\nright ideal { f: b }\nclaim b*c_2 using f*c_2",
            "variables a, b\nties right\nideal { a*b }\ncentre 2\nrelations u = a^2\nexpress a in 1, b\nbetti 3\nleft ideal L { a }",
            "variables a, ab\nideal I { a, (a\n}\na }\nlte p = a\nclaim p; + a");

    /** Each fix reads the file again, and that must not crowd out new inputs. */
    private static final int MOST_FIXED = 6;

    private static final Format FORMAT =
            Format.named(System.getProperty("format", "ncideal")).orElseThrow();

    @Parameters(description = "ncideal, singular, gbnp, macaulay2, bergman, msolve or symbolicdata.")
    String format = "";

    @Option(names = "--seconds", description = "Default: 180.")
    int seconds = 180;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path corpus = Files.createTempDirectory("ncideal-fuzz");
        Files.writeString(corpus.resolve("seed"), requireNonNull(SEEDS.get(format), "unknown format"));
        for (int i = 0; format.equals("ncideal") && i < SLIPS.size(); i++) {
            Files.writeString(corpus.resolve("slip" + i), SLIPS.get(i));
        }
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-Dformat=" + format,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzing.class.getName(),
                        "--instrumentation_includes=org.ncideal.**",
                        "--keep_going=10",
                        "-max_total_time=" + seconds,
                        "-timeout=60",
                        "-max_len=1000",
                        corpus.toString())
                .inheritIO()
                .start()
                .waitFor();
    }

    public static void fuzzerTestOneInput(byte[] data) {
        Worksheet worksheet;
        try {
            worksheet = Worksheets.of(
                    FORMAT.read(TextFile.read(new ByteArrayInputStream(data)).text(), () -> {}));
        } catch (Unconvertible | IOException refused) {
            return;
        }
        int length = worksheet.text().length();
        assertThat(worksheet.problems())
                .allMatch(problem -> problem.span().start() <= problem.span().end()
                        && problem.span().end() <= length);
        if (!worksheet.hasErrors()) {
            assertThat(worksheet.sections()).noneMatch(Section::isDoubtful);
        }
        warnings(worksheet).stream().limit(MOST_FIXED).forEach(warning -> applyFixes(worksheet, warning));
        Formatting.of(worksheet).ifPresent(formatted -> {
            Worksheet again = Worksheets.of(formatted);
            assertThat(warnings(again)).hasSameSizeAs(warnings(worksheet));
            assertThat(Formatting.of(again)).contains(formatted);
            assertThat(ideals(again)).isEqualTo(ideals(worksheet));
        });
        Occurrences.in(worksheet, new Span(0, length));
        Outline.of(worksheet);
        Completions.at(worksheet, Math.floorMod(Arrays.hashCode(data), length + 1));
    }

    private static List<Ideal> ideals(Worksheet worksheet) {
        return worksheet.sections().stream().map(Section::ideal).toList();
    }

    private static List<Problem> warnings(Worksheet worksheet) {
        return worksheet.problems().stream()
                .filter(problem -> !problem.isError())
                .toList();
    }

    /** Every fix can be applied and read. The last fix of a misreading keeps the meaning. */
    private static void applyFixes(Worksheet worksheet, Problem warning) {
        Worksheet fixed = worksheet;
        for (Mistake.Repair repair : warning.repairs()) {
            fixed = Worksheets.update(worksheet, Edit.apply(worksheet.text(), repair.edits()), Cancellation.NEVER);
        }
        if (warning.code() == Code.MISREADING && !worksheet.hasErrors()) {
            assertThat(fixed.problems()).noneMatch(problem -> problem.isError() && problem.code() != Code.LIMIT);
            if (!fixed.hasErrors()) {
                assertThat(ideals(fixed)).isEqualTo(ideals(worksheet));
            }
        }
    }
}
