package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ncideal.formats.FormatsTest.section;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.RandomText;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Section;

/** What {@link GapAgreementTest} cannot see: GBNP, the text of the worksheet, and each refusal's words. */
class GapImportTest {
    private static final String ALGEBRA =
            "A := FreeAssociativeAlgebraWithOne(Rationals, \"a\", \"b\");; a := A.a;; b := A.b;; e := One(A);; rels := [a*a];;\n";

    private static String imported(String script) {
        return Imports.read(Format.GBNP, script);
    }

    @Test
    void aGroupBecomesAGroupFile() {
        assertThat(imported(
                        "F := FreeGroup(\"r\", \"s\");; r := F.1;; s := F.2;;¶G := F / [r^5, s^2, r^s*r];; Size(G);"))
                .isEqualTo("field QQ\ngroup r, s\n\nideal {\n  r^5 = 1\n  s^2 = 1\n  s^-1*r*s*r = 1\n}\n");
    }

    @Test
    void ofASessionOnlyWhatWasTypedIsRead() {
        String session =
                "gap> F := FreeGroup(1);¶<free group on the generators [ f1 ]>¶gap> G := F / [¶> F.1^3];;¶gap> Size(G);¶3¶";
        assertThat(imported(session)).endsWith("ideal {\n  f1^3 = 1\n}\n");
        Imports.assertRefused(() -> imported(session + "gap> Read(\"more.g\");"), 7, "`Read`");
    }

    @Test
    void aLongPartThatIsUsedAgainGetsAName() {
        String worksheet = imported("F := FreeGroup(\"f_1\", \"b\"); u := F.1; v := F.2;"
                + "for i in [1..12] do w := v/u; u := v; v := w; od; F / [v, u*v];");
        assertThat(worksheet).contains("let ff_1 = ").hasSizeLessThan(1000);
        String u = "f_1";
        String v = "b";
        for (int i = 0; i < 12; i++) {
            String w = v + "*(" + u + ")^-1";
            u = v;
            v = w;
        }
        assertThat(section(worksheet).ideal())
                .isEqualTo(section("group f_1, b\nideal { " + v + ", " + u + "*" + v + " }")
                        .ideal());
    }

    @Test
    void aSemigroupGetsANoteAboutItsOne() {
        assertThat(imported("S := FreeSemigroup(2);; g := GeneratorsOfSemigroup(S);; S / [[g[1]*g[2], g[1]]];"))
                .contains("has no 1", "variables s1 < s2\n", "  s1*s2 = s1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            SGrobner([[[[1, 1, 3], [2], []], [1, -2, 1/2]]]);                      | variables a < b < c¶ideal { a^2*c - 2*b + 1/2 }
            GBNP.ConfigPrint("u", "v", "w"); Grobner([[[[2], [1]], [-1, 1]], [[], []]]); | variables u < v < w¶ideal { u - v, 0 }
            GBNP.ConfigPrint(2, "r"); SGrobnerTrace([[[[1, 2]], [1]]]);            | variables r1 < r2¶ideal { r1*r2 }
            SGrobner([[[[1], []], [1, 1]*Z(5)^3]]);                                | field GF(5)¶variables a¶ideal { 3*a + 3 }
            q := Indeterminate(Rationals, "q"); F := Field(q); SGrobner([[[[1], []], [One(F), -1/q]]]); | field QQ(q)¶variables a¶ideal { a - 1/q }
            SGrobner([[[[1]], [Indeterminate(Rationals, "a")]]]);                  | field QQ(a)¶variables x1¶ideal { a*x1 }
            F := FunctionField(GF(3), ["s", "t"]); SGrobner([[[[1]], [F.1 + F.2]]]); | field GF(3)(s, t)¶variables a¶ideal { (s + t)*a }
            SGrobner([[[[1], []], [Z(4), Z(8)^0]]]);                               | field GF(2)(Z_64) where Z_64^6 + Z_64^4 + Z_64^3 + Z_64 + 1¶variables a¶ideal { Z_64^21*a + 1 }
            SGrobner([[[[1], []], [1, E(15)]]]);                                   | field QQ(E_15) where E_15^8 - E_15^7 + E_15^5 - E_15^4 + E_15^3 - E_15 + 1¶variables a¶ideal { a + E_15 }
            f := [[[1], [2]], [1, 1]]; SGrobner([AddNP(MulNP(f, f), BimulNP([2], f, [1]), 2, -1)]); | variables a < b¶ideal { 2*(a + b)^2 - b*(a + b)*a }
            SGrobnerTrunc([[[[1, 1], [2]], [1, -1]]], 9, [2, 4, 3]);               | variables a < b < c¶degree 4¶ideal { a^2 - b }
            G := SGrobnerTrunc([[[[1, 2]], [1]]], 5, [1, 1]); DimsQATrunc(G, 4, [1, 1]); | variables a < b¶degree 5¶ideal { a*b }
            """)
    void readsGbnpsOwnForm(String script, String worksheet) {
        Section expected = section(worksheet.replace('¶', '\n'));
        Section found = section(imported(script));
        assertThat(found.ideal()).isEqualTo(expected.ideal());
        assertThat(found.header().degree()).isEqualTo(expected.header().degree());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            KI := GP2NPList(rels); Add(KI, GP2NP(b - e)); GB := SGrobner(KI); Add(KI, GP2NP(a)); | a^2, b - 1
            KI := GP2NPList([b]);                                                      | b
            KI := GP2NPList(rels); Apply(KI, CleanNP); SGrobner(KI); GP2NPList([b]);   | a^2
            SGrobner([LMonNP(a)]); SGrobner(GP2NPList([b]));                           | b
            GB := SGrobner(GP2NPList(rels)); out := []; for g in GB do Add(out, g); PrintNP(g); od; | a^2
            Q := A / rels; if Dimension(Q) > 3 then Error("large"); fi; r := rec(n := (1,2)); | a^2
            Q := A / rels; R := Q / [Q.2];                                             | a^2, b
            A / rels; quit; A / [b]; "never closed                                     | a^2
            """)
    void findsTheIdeal(String script, String generators) {
        assertThat(section(imported(ALGEBRA + script)).ideal())
                .isEqualTo(
                        section("variables a < b\nideal { " + generators + " }").ideal());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Read("more.g");                                               | 2 | `Read`
            PatchGBNP(order);                                             | 2 | `PatchGBNP`
            GBNP.SetOption("x", 1);                                       | 2 | `GBNP.SetOption`
            GBNP.Spoly := 1;                                              | 2 | changes GBNP
            Print(1);                                                     | 1 | no basis, quotient or ideal
            f := Random(A);¶A / [f];                                      | 2 | ideal on line 3 depends
            A / [a*c];                                                    | 2 | `c` has no value
            A / [2a];                                                     | 2 | `2a` has no value
            A / [a b];                                                    | 2 | found `b`
            A / [a^2^3];                                                  | 2 | found `^`
            A / [a^-1];                                                   | 2 | `^`
            A / [a/b];                                                    | 2 | `/`
            A / [a/0];                                                    | 2 | zero
            A / [0.5*a];                                                  | 2 | `.`
            A / [Z(3)*a];                                                 | 2 | characteristics
            A / [A.3];                                                    | 2 | no such generator
            A / [FreeGroup(1).1];                                         | 2 | does not lie in
            SGrobner(rels);                                               | 2 | `GP2NP` makes one
            SGrobner([[[[-1, 2]], [1]]]);                                 | 2 | modules
            SGrobner([[[[1], [2]], [1]]]);                                | 2 | as many coefficients
            SGrobner([[[[1]], [Z(2^17)]]]);                               | 2 | GF(2^17)
            G := SGrobner(GP2NPList(rels));¶SGrobner(G);                  | 2 | `SGrobner`
            if IsFinite(A) then¶Add(rels, b); fi;¶A / rels;               | 3 | decided on line 2
            if IsFinite(A) then¶a := b; fi;¶A / [a];                      | 3 | decided on line 2
            if IsFinite(A) then¶A / [b]; fi;                              | 3 | decided on line 2
            if IsFinite(A) then¶quit; fi; A / rels;                       | 3 | decided on line 2
            L := []; for g in Basis(A) do¶Add(L, b); L := rels; od; A / rels; | 3 | decided on line 2
            grow := function(g) Add(rels, g); return true; end;¶ForAll([b], grow); A / rels; | 2 | decided on line 3
            fs := [function() Add(rels, b); end];¶ForAll(fs, f -> f()); A / rels; | 2 | decided on line 3
            L := First([rels], IsZero);¶Add(L, b); A / rels;              | 2 | What happens on line 3
            Append(rels, Basis(A));¶A / rels;                             | 2 | `Basis`
            rels[3] := b;¶A / rels;                                       | 2 | hole
            f := function(arg) return arg; end;                           | 2 | `arg`
            Error("no");                                                  | 2 | stops with an error
            break;                                                        | 2 | outside the loop
            while true do od;                                             | 2 | too much work
            while true do a := a + a; od;                                 | 2 | too much work
            L := [1..2000000000];                                         | 2 | too much work
            Add(rels, rels); Flat(rels);                                  | 2 | too much work
            f := n -> f(n);¶f(1);                                         | 2 | too deeply
            """)
    void refusesAtTheLineOfTheCause(String script, int line, String message) {
        Imports.assertRefused(() -> imported(ALGEBRA + script), line, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"QQ", "GF(7)", "QQ(q, t)", "GF(5)(q)", "QQ(q) where q^2 = 2", "GF(2)(q) where q^2 + q + 1"})
    void ourOwnExportGivesTheSameIdeal(String field) {
        String generators =
                RandomText.generators(new Random(field.length()), false).replace("1/2", "3");
        Section section = section("field " + field + "\nvariables x < y\nideal {\n"
                + (field.contains("q") ? "q*x - 1/q*y,\n" : "") + generators + "\n}");
        String worksheet = imported(Format.GBNP.write(section).text());
        assertThat(section(worksheet).ideal().generators())
                .hasToString(section.ideal().generators().toString());
    }

    @Test
    void longSumsAndDeepBracketsDoNotOverflowTheStack() {
        String sum = "b" + " + a - a".repeat(10_000);
        assertThat(section(imported(ALGEBRA + "if IsFinite(A) then Print(" + sum + "); fi; A / [" + sum + "];"))
                        .ideal()
                        .generators())
                .hasToString("[b]");
        for (String part : List.of("(", "[", "not ", "if true then ", "x -> ", "f(")) {
            assertThatThrownBy(() -> imported(part.repeat(10_000))).hasMessageContaining("nested");
        }
        assertThatThrownBy(() -> imported("f" + "(1)".repeat(10_000))).hasMessageContaining("nested");
    }

    @Test
    void aLoopStopsAtTheTimeLimit() {
        assertThatThrownBy(() -> Format.GBNP.read("while true do od;", Cancellation.afterSteps(100)))
                .isInstanceOf(Stopped.class);
    }

    @Test
    void aDamagedScriptIsImportedOrRefusedAtALine() {
        for (int seed = 0; seed < Integer.getInteger("scripts", 500); seed++) {
            Imports.assertSurvivesDamage(
                    Format.GBNP,
                    seed % 4 > 0 ? GapAgreementTest.algebra(seed) : GapAgreementTest.finite(seed),
                    new Random(seed));
        }
    }
}
