package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.RandomText.pick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;

/** Each generated script is imported with the basis that the real Macaulay2 computes. */
class Macaulay2AgreementTest {
    private static final int SCRIPTS = Integer.getInteger("scripts", 200);

    /** {@code §2} is a homogeneous polynomial of degree 2, {@code §1} one of degree 1, and {@code §0} a coefficient. */
    private static final List<String> STATEMENTS = """
            I = ideal(§2, §2)
            I = ideal {§2,¶ §2*§1};
            I = I + ideal(§2*§1); I = I + §2*§2
            I = ideal(§1, §1) * ideal §2 + ideal(§2) + ideal(§1*§2) * §1
            I = ideal(I_0, (first I_*) * §1, §2)
            L = {§2} | {§1*§2, §2}; I = ideal L_0 + ideal L#(-1) + ideal L#(#L - 2)
            I = ideal apply(gens A, g -> g^2 - §0*g*y)
            I = ideal apply(2, i -> A_i*A_(i + 1) - §0*A_(i + 1)*A_i)
            I = ideal apply({x, y}, {y, z}, (u, v) -> u*v + §0*v*u)
            I = ideal((subsets(gens A, 2))_1 / (g -> g*§1))
            I = ideal(product (subsets(4, 2))#3 * x*z - sum (subsets(4, 3))#1 * y*y, §2)
            I = ideal for i from 1 to 3 when i < 3 list x^i*y - i*z^i*x
            I = ideal flatten for g in {x, z} list for i to 1 list (if i == 0 then g*y*g - y^3 else g^2*y - z*§2)
            L = {}; k = 0; while k < 5 do (k = k + 1; if odd k then continue; if k > 3 then break; L = append(L, k*x*y - z^k)); I = ideal L
            comm = (u, v) -> (w := u*v; w - v*u); I = ideal(comm(§1, §1), comm(x, comm(x, y)))
            pick = n -> (if n % 3 == 0 then return x; if n // 2 == 0 then y else z); I = ideal(pick 3 * pick 1 - pick(-4)^1 * z)
            I = ideal(sum(1..3, i -> i*A_(i - 1)^2), product reverse gens A - product(3, i -> y))
            I = ideal select(flatten table(3, 3, (i, j) -> i + 3*j), n -> n > 6 and not n == 9 or n < 0) * 0_A + ideal §2
            I = ideal(-x^2 + 2/3*x*y - y*z/2 + 1/2/3*z*z, x^2^2 - 2^-1*y^4 + y*-z^3 - -2^2*z^4)
            I = ideal(12345678901234567890*x*y - 2^70*y*z, 1_A*§2 + 0_A)
            (f, g) = (§2, §2); I = ideal(f, f + §0*g)
            f = §2 -¶  §1*§1¶- §2¶I = ideal f -- I = ideal x
            -* I = ideal x¶ I = ideal y *- print "I = ideal z -- \\""
            B = A/ideal(x*y); C = ideal B; use A; I = C + ideal §2
            G = NCGB(ideal(x*x), 3); for g in flatten entries G do print g; if numcols G > 5 then error "many"
            J = I; I = ideal x; I = J; << "done" << endl;
            """.lines().toList();

    static String script(int seed) {
        Random random = new Random(seed * 7919L);
        String field = pick(
                random,
                "QQ",
                "QQ",
                "(ZZ/32003)",
                "frac(QQ[q])",
                "GF(25, Variable => q)",
                "toField(QQ[q]/(q^2 - q + 2))");
        String algebra = pick(
                random,
                "K<|x, y, z|>",
                "K<|z, x, y|>",
                "K <|x..z|>",
                "freeAlgebra(K, {y, z, x})",
                "K<|x, y, z, Degrees => {2, 2, 2}|>",
                "K<|x, y, z, Weights => {1, 0, 0}|>",
                "freeAlgebra(K, {z, y, x, Weights => {{1, 0, 0}, {0, 1, 0}}})");
        String text = "K = " + field + "\nA = " + algebra + "\nI = ideal(§2, §2)\n"
                + Imports.statements(STATEMENTS, seed, random).replace('¶', '\n')
                + pick(
                        random,
                        "G = NCGB(I, §d)",
                        "G = elapsedTime NCGB(I, §d, Strategy => \"F4\"); B = A/I",
                        "G = NCGB(ideal I_*, §d);")
                + "\nprint(\"basis \" | toString flatten entries G)\n";
        return Imports.fill(text, hole -> switch (hole) {
            case 'd' -> algebra.contains("Degrees") ? "9" : "4";
            case '0' ->
                field.contains("q") && random.nextInt(3) == 0
                        ? pick(random, "q", "(1/q)", "(q + 1)^2")
                        : pick(random, "2", "3", "(1/2)", "(-1)");
            case '1' -> pick(random, "x", "y", "z", "x", "y", "z", "(x - §0*z)");
            default -> pick(random, "(§1*§1 - §0*§1*§1)", "(§1*§1 + §1*§1*§0)", "(-§1^2 + §1*§1)");
        });
    }

    private static List<String> bases(Path folder, List<String> scripts) throws IOException, InterruptedException {
        // Macaulay2's engine writes remarks into the middle of printed lines, so the bases go to a file.
        Files.writeString(
                folder.resolve("all.m2"),
                "needsPackage \"AssociativeAlgebras\"\nbases = openOut \"bases\"\n"
                        + String.join("", scripts).replace("print(\"basis \" | ", "bases << endl << (")
                        + "close bases\n");
        Command.external(folder, "M2", "--script", "all.m2");
        List<String> bases = Files.readString(folder.resolve("bases"))
                .strip()
                .lines()
                .map(line -> line.substring(1, line.length() - 1))
                .toList();
        assertThat(bases).hasSameSizeAs(scripts);
        return bases;
    }

    @Test
    void aScriptGivesMacaulay2sBasis(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> scripts = IntStream.range(0, SCRIPTS)
                .mapToObj(Macaulay2AgreementTest::script)
                .toList();
        List<String> bases = bases(folder, scripts);
        for (int i = 0; i < SCRIPTS; i++) {
            assertAgrees(scripts.get(i), bases.get(i), word -> true);
        }
    }

    @Test
    void withDifferentDegreesOurBasisBeginsWithMacaulay2s(@TempDir Path folder)
            throws IOException, InterruptedException {
        List<String> scripts = new ArrayList<>();
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            String algebra = pick(random, "u_1..u_3, Degrees => {1, 1, 2}", "u_3, u_1, u_2, Degrees => {2, 1, 1}");
            scripts.add(Imports.fill(
                    "A = QQ<|" + algebra
                            + "|>\nprint(\"basis \" | toString flatten entries NCGB(ideal(§3 - 2*§3, §3 + §3 - §3), 6))\n",
                    hole -> hole == '1' ? pick(random, "u_1", "u_2") : pick(random, "§1*§1*§1", "u_3*§1", "§1*u_3")));
        }
        List<String> bases = bases(folder, scripts);
        for (int i = 0; i < scripts.size(); i++) {
            String worksheet = Imports.read(Format.MACAULAY2, scripts.get(i));
            int heavy =
                    FormatsTest.section(worksheet).header().algebra().names().indexOf("u_3");
            assertAgrees(
                    scripts.get(i),
                    bases.get(i),
                    word -> word.length()
                                    + word.letters()
                                            .filter(letter -> letter == heavy)
                                            .count()
                            <= 6);
        }
    }

    /** Macaulay2 does not always reduce the tails. So its basis must have our leading words, and reduce to ours. */
    private static void assertAgrees(String script, String printed, Predicate<Word> isCompared) {
        String worksheet = Imports.read(Format.MACAULAY2, script);
        List<Polynomial> ours = Imports.basis(worksheet);
        assertThat(Imports.pastedBasis(worksheet, printed).stream()
                        .map(f -> f.words().get(0)))
                .as("%s%s", script, worksheet)
                .containsExactlyInAnyOrderElementsOf(ours.stream()
                        .map(f -> f.words().get(0))
                        .filter(isCompared)
                        .toList());
        assertThat(Imports.basis(worksheet + "ideal { " + printed + " }"))
                .as("%s%s", script, worksheet)
                .containsAll(ours.stream()
                        .filter(f -> isCompared.test(f.words().get(0)))
                        .toList());
    }
}
