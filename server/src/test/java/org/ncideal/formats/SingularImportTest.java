package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ncideal.formats.FormatsTest.section;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.engine.run.Cancellation;

/** What {@link SingularAgreementTest} cannot see: the text of the worksheet, old scripts, and each refusal's words. */
class SingularImportTest {
    private static final String RING = "ring r = (0, q), (x, y), Dp; ring R = freeAlgebra(r, 6);\n";

    /** In the tables, {@code ¶} is a line break. */
    private static String imported(String script) {
        return Format.SINGULAR.read(
                (script.startsWith("ring") ? "" : RING) + script.replace('¶', '\n'), Cancellation.NEVER);
    }

    @Test
    void noNameHasTwoMeaningsAndOtherComputationsAreNamed() {
        assertThat(imported("poly f = x; ideal I = f; twostd(I);¶f = f*y; I = I, f; twostd(I);¶I = y;"))
                .isEqualTo("""
                        # The last ideal here is the last that the script computes, on line 3.
                        # It computes others before: line 2.
                        field QQ(q)
                        variables x > y
                        degree 6
                        let f = x
                        let f_2 = f*y

                        ideal I {
                          y
                        }

                        ideal computed {
                          f
                          f_2
                        }
                        """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ideal I = x; ideal J = y;                                            | y
            ideal I = x; ideal J = y; I = I, x*y;                                | x, x*y
            ideal I = x; ideal B = lpMonomialBasis(3, 0, I);                     | x
            ideal I = x; ideal J = y; I = twostd(I)                              | x
            ideal I = x; qring Q = twostd(I); reduce(y, twostd(0));              | x
            ideal I = x; rightstd(I); twostd(y);                                 | y
            ideal I = x; twostd(I); if (size(I) > 1) { quit; } ideal J = y;      | x
            ideal I = x; proc main() { twostd(I); quit; } main(); ideal J = y;   | x
            ideal I = x*y; degBound = 6; twostd(I);                              | x*y
            ideal I = x; int k; while (1) { k = 1 - k; } twostd(I);              | x
            ideal I = x; system("--ticks-per-sec", 1000); int t = timer; std(I); | x
            ideal I = x; map m = R, y, x; m(I); attrib(I, "isSB", 1); std(I);    | x
            ideal I = 2qx^2 + 3/2q2*y;                                           | 4*q^2*x^2 + 3/2*q^2*y
            ideal I = x - (y - x) - -x*(1 - q)/(q*2);                            | 2*x - y + (1 - q)/2/q*x
            ideal I = x(1)*(y(2)*y(3) - 2) + q*y(1), 1;                          | x*y^2 - 2*x + q*y, 1
            poly @f = x; poly x = y; ideal y = @f*x;                             | x*y
            """)
    void findsTheIdeal(String script, String generators) {
        assertThat(section(imported(script)).ideal())
                .isEqualTo(section("field QQ(q)\nvariables x > y\nideal { " + generators + " }")
                        .ideal());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ideal I = x;¶rightstd(twostd(I));                                      | 3 | two-sided basis
            ideal I = x;¶twostd(rightstd(I));                                      | 3 | `rightstd`
            poly f = x;¶f = subst(f, x, 1);¶twostd(f);                             | 3 | ideal on line 4 depends
            ideal I = x;¶ideal J = I, lead(y);                                     | 3 | `lead`
            ideal I = x;¶if (dim(I)) {¶I = y; }¶twostd(I);                         | 4 | decided on line 3
            ideal I = x;¶if (dim(I)) { quit; }¶twostd(I);                          | 4 | decided on line 3
            ideal I = x;¶if (dim(I)) {¶setring r; }                                | 4 | decided on line 3
            int a; int b; poly f = x;¶while (deg(f)) { if (a) {¶f = y; } a = 1; }¶twostd(f); | 4 | decided on line 3
            poly f(1) = x; poly f(2) = y; int k = 1;¶while (deg(x)) {¶f(k) = 0; k++; } | 4 | decided on line 3
            int k; poly f = x;¶for (k = 0; k < 20000; k++) { if (k == 19999) {¶f = y; } } twostd(f); | 4 | line 3
            ideal I = x; twostd(I);¶execute("twostd(y);");                         | 3 | `execute`
            ideal I = x;¶< "more.sing";                                            | 3 | another file
            ideal I = x;¶mystery(I);                                               | 3 | `mystery(...)`
            ideal I = x;¶option(mystery);                                          | 3 | `option(...)`
            ideal I = x;¶attrib(R, "isLetterplaceRing", 0);                        | 3 | `attrib(...)`
            ideal I = x;¶noether = x;                                              | 3 | `noether`
            ideal I = x;¶keepring R;                                               | 3 | statement `keepring`
            ideal I = x;¶qring Q = I;                                              | 3 | `qring`
            ideal I = x;¶minpoly = q2 + 1;                                         | 3 | directly after the ring
            ideal I = x - x;¶I[size(I) + 1] = y;                                   | 3 | which element
            ideal I = x;¶I = maxideal(7);                                          | 3 | `maxideal`
            ring r = (0, a), (x), dp;¶minpoly = a2 - 1;¶ring R = freeAlgebra(r, 4); ideal I = x; | 2 | a - 1
            ring r = (0, a, b), (x), dp;¶minpoly = a2 + 1;                         | 2 | only parameter
            ring r = (2^17, a), (x), dp;¶ring R = freeAlgebra(r, 4); ideal I = x;  | 1 | GF(2^17)
            ideal I = x;¶degBound = 3;¶twostd(I);                                  | 3 | `degBound`
            ideal I = x;¶poly I = y;                                               | 3 | already declared
            ideal I = x;¶proc p() { setring r; } p();                              | 3 | changes the ring
            ideal I = x;¶if (1) { I = y }                                          | 3 | Expected `;`
            ideal I = x;¶if (0) { // }¶I = y; }                                    | 4 | found `}`
            ideal I = x;¶# I = y;                                                  | 3 | statement `#`
            ideal I = x;¶break;                                                    | 3 | outside the loop
            ideal I = x,¶x2y;                                                      | 3 | needs the `*`
            ideal I = x y;                                                         | 2 | found `y`
            ideal I = 2(x + y);                                                    | 2 | needs its `*`
            ideal I = x - 2//3¶*y¶+ 0.5;                                           | 4 | no decimals
            ideal I = (1)/2*x;                                                     | 2 | as integers
            ideal I = x^2/3;                                                       | 2 | `x^(2/3)`
            ideal I = 65536*65536*x;                                               | 2 | overflows
            ideal I = [x, y];                                                      | 2 | vector
            ideal I = x^7;                                                         | 2 | allows only 6
            ideal I = x/(q - q);                                                   | 2 | zero
            ideal I = x(2)*y(1);                                                   | 2 | places
            ideal I = x(1)*y(3);                                                   | 2 | places
            ideal I = x(2)*y(3);                                                   | 2 | places
            ideal I = x(1)^2;                                                      | 2 | places
            ideal I = x(1)*y;                                                      | 2 | places
            ideal I = (x(1) + 1)*y(2);                                             | 2 | places
            poly f = x(1); ideal I = f*f;                                          | 2 | places
            ring r = 0, (x, y), Dp;¶ideal I = x*y; std(I);                         | 2 | no free algebra
            ring r = 0, (x, y), Dp; def R = freeAlgebra(r, 4);¶ideal I = x*y;      | 2 | `setring R;`
            ring r = 0, (x, y), Dp;¶ring R = freeAlgebra(r, d); ideal I = x;       | 2 | `d` is not
            ring r = 6, (x, y), Dp;¶ring R = freeAlgebra(r, 4); ideal I = x;       | 1 | prime
            ring r = 0, (x(1), x_1), Dp;¶ring R = freeAlgebra(r, 4); ideal I = x_1; | 1 | `x_1`
            ring r = 0, (x, y), wp(1, 2);¶ring R = freeAlgebra(r, 4); ideal I = x; | 1 | shorter as larger
            ring r = 0, (x, y), lp;¶ring R = makeLetterplaceRing(4); ideal I = x(1); | 1 | only with dp or Dp
            ring r = 0, (x, y), dp;¶ring R = makeLetterplaceRing(4, 1); ideal I = x - y*y; | 2 | homogeneous
            ideal I = x;¶while (1) { I = I, I; }                                   | 3 | too much work
            ideal I = x;¶while (1) { I[1] = I[1] + I[1]; }                         | 3 | too much work
            ideal I = x;¶I[2000000000] = y;                                        | 3 | too much work
            ring r = 0, (x(1..2000000000)), Dp;                                    | 1 | too much work
            proc p() { p(); }¶p();                                                 | 2 | too deeply
            proc p(int n) { if (n) { p(n - 1); p(n - 1); } }¶p(60);                | 2 | too much work
            """)
    void refusesAtTheLineOfTheCause(String script, int line, String message) {
        Imports.assertRefused(() -> imported(script), line, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"claim", "let", "basis", "using", "inverse", "involution", "variables"})
    void aVariableNamedLikeOurKeywordStaysAVariable(String name) {
        String script = "ring r = 0, (x, K), Dp; ring R = freeAlgebra(r, 4); ideal I = x, K, K - x, K*(x + 1);";
        assertThat(section(imported(script.replace("K", name))).ideal().generators())
                .hasToString("[x, K, -x + K, K*x + K]".replace("K", name));
    }

    @Test
    void longSumsAndDeepBracketsDoNotOverflowTheStack() {
        assertThat(section(imported("ideal I = y" + " + x - x".repeat(10_000) + ";"))
                        .ideal()
                        .generators())
                .hasToString("[y]");
        assertThatThrownBy(() -> imported("ideal I = " + "(-".repeat(10_000))).hasMessageContaining("nested");
        assertThatThrownBy(() -> imported("x" + "(1)".repeat(10_000))).hasMessageContaining("nested");
        assertThatThrownBy(() -> imported("if (1) {".repeat(2_000) + "}".repeat(2_000)))
                .hasMessageContaining("nested");
    }

    @Test
    void readsOurExportsThatLackBracketsAroundAPower() {
        assertThat(Format.SINGULAR.read("// Written by ncideal.\n" + RING + "ideal I = q^2/3*x;", Cancellation.NEVER))
                .contains("q^2/3*x");
    }

    @Test
    void anIdealOfAQuotientExtendsItsRelations() {
        assertThat(
                        imported(
                                "poly f = x*x; ideal I = f; ideal J = y*y;¶qring Q = twostd(I); ideal J = imap(R, J), x*y; std(J);"))
                .endsWith("let f = x*x\n\nideal Q {\n  f\n}\n\nideal J extends Q {\n  y*y\n  x*y\n}\n");
    }

    @Test
    void aPlaceInACommentDoesNotMakeDpTheOldOrdering() {
        assertThat(imported("ring r = 0, (x, y), dp; ring R = makeLetterplaceRing(4); ideal I = x; // x(1)"))
                .contains("ties right");
    }

    @Test
    void anIncludeIsNotTakenForXml() {
        assertThat(Format.detect("-", "< \"more.sing\";\n" + RING)).isEqualTo(Format.SINGULAR);
    }

    @Test
    void aDamagedScriptIsImportedOrRefusedAtALine() {
        for (int seed = 0; seed < Integer.getInteger("scripts", 500); seed++) {
            Imports.assertSurvivesDamage(Format.SINGULAR, RandomScript.of(seed).text(), new Random(seed));
        }
    }
}
