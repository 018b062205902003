package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.RandomText.pick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;

/** Generated presentations are imported as the real GAP reads them. GBNP itself is not run. */
class GapAgreementTest {
    private static final int SCRIPTS = Integer.getInteger("scripts", 150);

    /** {@code §p} is a polynomial, {@code §x} a variable and {@code §0} a coefficient. */
    private static final List<String> STATEMENTS = """
            Add(rels, §p);
            Append(rels, [§p, §p]); rels[1] := §p;
            other := rels; Add(other, §p); copy := ShallowCopy(rels); Add(copy, x);
            rels := Concatenation(rels, List([1..2], i -> A.(i)^i - i*e), List([x, y], {g} -> g*§p));
            for i in [1..2] do for j in [i + 1..3] do Add(rels, g[i]*g[j] - §0*g[j]*g[i]); od; od;
            for i in [7, 5..1] do if i mod 3 = 0 then continue; elif i < 2 then break; else Add(rels, x^i - y); fi; od;
            n := 0; repeat n := n + 1; Add(rels, n*y^n); until n >= 2 or not n <> 5;
            n := 3; while n > 0 and n in [2..9] do rels[Length(rels) + 1] := g[n] - n*e; n := n - 1; od;
            comm := function(u, v) local rels; rels := u*v; return rels - v*u; end; Add(rels, comm(§x, §p));
            Add(rels, LieBracket(§x, §p)); Add(rels, Sum(g, u -> u^2) - Product(Reversed(g)));
            Append(rels, List(Combinations([1..3], 2), c -> g[c[1]]*g[c[2]] + c[2]*e));
            Append(rels, List(Filtered(Cartesian([1..2], [1..3]), c -> c[1] <> c[2]), c -> Product(g{c}) - e));
            Add(rels, -2^2*x + 3*-y - 2^-1*2*x/11 + (-7 mod 3)*x*y + 11/13*z^0);
            Add(rels, 12345678901234567890*x - 3^50*GeneratorsOfAlgebra(A)[2]*GeneratorsOfAlgebra(A)[1]);
            f := §p; h := x; for i in [1..7] do t := -h/11*2 - f; f := h - §0*t; h := t; od; Append(rels, [f, x*f - h]);
            Apply(rels, r -> r*§x); rels := Flat([rels, [[Zero(A)]]]);
            Add(rels, x); # Add(rels, y);¶Print("Add(rels, z); # \\"\\n");
            for i in [1..Binomial(3, 2)] do Print(i, "\\n"); n := i; od;
            """.lines().toList();

    /** Prints the relations of the quotient {@code Q} with the coefficients as a worksheet names them. */
    private static final String PRINTER = """
            SetPrintFormattingStatus("*stdout*", false);
            scalar := function(c)
              if IsFFE(c) and Size(K) > Characteristic(K) then
                return Concatenation("Z_", String(Size(K)), "^", String(LogFFE(c, PrimitiveRoot(K))));
              elif IsFFE(c) then
                return String(Int(c));
              fi;
              return Concatenation("(", ReplacedString(ReplacedString(ReplacedString(String(c),
                "E(12)", "E_12"), "E(4)", "(E_12^3)"), "E(3)", "(E_12^4)"), ")");
            end;;
            show := function(rels) local f, terms, i, j;
              Print("\\nrelations ");
              for f in rels do
                terms := ExtRepOfObj(f)[2];
                Print("0");
                for i in [1, 3..Length(terms) - 1] do
                  Print(" + ", scalar(terms[i + 1]));
                  for j in [1, 3..Length(terms[i]) - 1] do
                    Print("*", ["x", "y", "z"][terms[i][j]], "^", terms[i][j + 1]);
                  od;
                od;
                Print(",");
              od;
              Print("\\n");
            end;;
            """;

    static String algebra(int seed) {
        Random random = new Random(seed * 7919L);
        List<String> field = List.of(pick(
                        random,
                        "Rationals 1/2 -3",
                        "GF(41) Z(41) Z(41)^7 Z(41)^-1 0*Z(41)",
                        "GF(7) Z(7)^0 (Z(7)+1) 1/2",
                        "GF(9) Z(9) Z(3^2)^5 Z(3)",
                        "GF(5,4) Z(5,4)^3 Z(25) Z(5)",
                        "CF(12) E(12)^5 E(4) E(3) E(2)")
                .split(" "));
        String text = "K := " + field.get(0) + ";;\nA := FreeAssociativeAlgebraWithOne(K, "
                + pick(random, "\"x\", \"y\", \"z\"", "[\"x\", \"y\", \"z\"]")
                + ");;\ng := GeneratorsOfAlgebraWithOne(A);; x := A.x;; y := A.2;; z := g[3];; e := One(A);;\n"
                + "rels := [§p];;\n"
                + Imports.statements(STATEMENTS, seed, random).replace('¶', '\n')
                + pick(random, "Q := A / rels;;\n", "I := Ideal(A, rels);;\n");
        return Imports.fill(text, hole -> switch (hole) {
            case 'p' -> pick(random, "(§x*§x - §0*§x)", "(§0*§x^2 + §x*§0*§x - e)", "(§x + §0*e)^2");
            case '0' -> field.get(1 + random.nextInt(field.size() - 1));
            default -> pick(random, "x", "y", "z");
        });
    }

    private static List<String> answers(Path folder, String script, String marker)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("all.g"), script + "\nQUIT;\n");
        return Command.external(folder, "gap", "-q", "-A", "--quitonbreak", "all.g")
                .lines()
                .filter(line -> line.startsWith(marker))
                .map(line -> line.substring(marker.length()))
                .toList();
    }

    @Test
    void theRelationsOfAnAlgebraAreGaps(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> scripts =
                IntStream.range(0, SCRIPTS).mapToObj(GapAgreementTest::algebra).toList();
        List<String> printed = answers(
                folder, "K := 0;;\n" + PRINTER + String.join("show(rels);\n", scripts) + "show(rels);", "relations ");
        assertThat(printed).hasSameSizeAs(scripts);
        for (int i = 0; i < SCRIPTS; i++) {
            String worksheet = Imports.read(Format.GBNP, scripts.get(i));
            assertThat(FormatsTest.section(worksheet).ideal().generators())
                    .as("%s%s", scripts.get(i), worksheet)
                    .isEqualTo(Imports.pasted(worksheet, printed.get(i)));
        }
    }

    /** A quotient of a small group, or a finite monoid. {@code §w} is a word. */
    static String finite(int seed) {
        Random random = new Random(seed * 7919L);
        boolean isGroup = seed % 3 > 0;
        String text = isGroup
                ? pick(
                                random,
                                "F := FreeGroup(\"a\", \"b\");; AssignGeneratorVariables(F);;\n",
                                "F := FreeGroup(2);; a := F.1;; b := F.f2;;\n")
                        + "rels := "
                        + pick(
                                random,
                                "[a^2, b^3, (a*b)^4]",
                                "[a^8, b^4, a^b/a^3]",
                                "[a^6, b^6, Comm(a, b)]",
                                "[a^4, a^2/b^2, b^a*b]",
                                "[a^9, b^3, a^(b^-1)*a^-4]")
                        + ";;\n"
                        + pick(
                                random,
                                "G := F / Concatenation(rels, [§w^§n]);;",
                                "H := F / rels;; a := H.1;; b := H.2;; G := H / [§w^§n];;")
                : "F := FreeMonoid(\"a\", \"b\");; a := F.1;; b := GeneratorsOfMonoid(F)[2];;\n"
                        + "G := F / [[a^4, a^§n], [b^4, " + pick(random, "b", "One(F)")
                        + "], [b*a, a*b], [§m*§m*§m, §m^§n]];;";
        return Imports.fill(text + "\nPrint(\"size \", Size(G), \"\\n\");\n", hole -> switch (hole) {
            case 'w' ->
                pick(random, "(§g*§g)", "(§g^§g)", "Comm(§g, §g)", "(§g/§g)", "LeftQuotient(§g, §g)", "Inverse(§g*§g)");
            case 'g' -> pick(random, "a", "b", "(a^-1)", "(a*b)", "(b^2)", "One(a)");
            case 'm' -> pick(random, "a", "b");
            default -> pick(random, "1", "2", "3");
        });
    }

    @Test
    void aGroupOrMonoidHasGapsSize(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> scripts = IntStream.range(0, SCRIPTS / 2)
                .mapToObj(GapAgreementTest::finite)
                .toList();
        List<String> sizes = answers(folder, String.join("", scripts), "size ");
        assertThat(sizes).hasSameSizeAs(scripts);
        for (int i = 0; i < scripts.size(); i++) {
            assertThat(Command.run(scripts.get(i), "info", "-", "--json").json().get("dimension"))
                    .as(scripts.get(i))
                    .hasToString(sizes.get(i));
        }
        assertThat(Set.copyOf(sizes)).hasSizeGreaterThan(8);
    }
}
