package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ncideal.formats.FormatsTest.section;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.model.Section;

/** What {@link Macaulay2AgreementTest} cannot see: which ideal and bound are taken, and each refusal's words. */
class Macaulay2ImportTest {
    private static final String ALGEBRA = "A = QQ<|x, y|>; I = ideal(x*x)\n";

    private static String imported(String script) {
        return Imports.read(Format.MACAULAY2, script);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            J = ideal y                                   @ ideal { y }
            NCGB I                                        @ degree 4¶ideal { x^2 }
            B = A/I; ncBasis(3, B); J = ideal y           @ ideal { x^2 }
            NCGB(I, 7); B = A/I                           @ degree 7¶ideal { x^2 }
            B = A/I; NCGB(ideal B, 7)                     @ degree 7¶ideal { x^2 }
            NCGB(I, 7); B = A/ideal(y)                    @ ideal { y }
            NCGB(ideal leadTerm x, 3); NCGB(I, 3)         @ degree 3¶ideal { x^2 }
            phi = map(A, A, {y, x}); phi x; A/I           @ ideal { x^2 }
            A/I¶end--¶A/ideal y "never closed             @ ideal { x^2 }
            """)
    void findsTheIdealAndItsBound(String script, String rest) {
        Section expected = section("variables x > y\n" + rest.replace('¶', '\n'));
        Section found = section(imported(ALGEBRA + script));
        assertThat(found.ideal()).isEqualTo(expected.ideal());
        assertThat(found.header().degree()).isEqualTo(expected.header().degree());
    }

    @Test
    void indexesBecomePartOfTheName() {
        assertThat(imported("A = ZZ/5<|u_(1,1)..u_(2,2), v_0|>¶I = ideal(u_(1,2)*v_0 - 1)"))
                .isEqualTo(
                        "field GF(5)\nvariables u_1_1 > u_1_2 > u_2_1 > u_2_2 > v_0\n\nideal {\n  u_1_2*v_0 - 1\n}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            load "more.m2"                                        @ 2 @ `load`
            value "I = ideal y"                                   @ 2 @ `value`
            B = skewPolynomialRing(QQ, -1, {x, y})                @ 2 @ `skewPolynomialRing`
            B = QQ{x, y}                                          @ 2 @ cannot tell what is called
            I = ideal(2x)                                         @ 2 @ needs its `*`
            NCGB(ideal(x*z), 4)                                   @ 2 @ `z` has no value
            I = ideal(x*z)                                        @ 2 @ `z` has no value
            NCGB(ideal(0.5*x), 4)                                 @ 2 @ found `0.5`
            NCGB(ideal(x ** y), 4)                                @ 2 @ `**`
            J = I^2                                               @ 2 @ `^`
            NCGB(I^2, 4)                                          @ 2 @ `^`
            f = leadTerm x¶NCGB(ideal f, 4)                       @ 2 @ ideal on line 3 depends
            if isHomogeneous I then¶I = ideal y;¶NCGB(I, 4)       @ 3 @ decided on line 2
            if isHomogeneous I then¶QQ<|y, x|>                    @ 3 @ decided on line 2
            NCGB(I, 4, Limit => 2)                                @ 2 @ option `Limit`
            B = QQ<|x, y, Weights => {1, 2}|>                     @ 2 @ `Weights` have no equal
            B = QQ<|x, y, Degrees => {1, 2}|>¶NCGB(ideal(x - y), 4) @ 3 @ only for homogeneous
            B = QQ<|x, y, Degrees => {{1, 0}, {0, 1}}|>           @ 2 @ one degree for each
            B = ZZ<|x, y|>                                        @ 2 @ must be a field
            B = QQ[q]<|x, y|>                                     @ 2 @ must be a field
            R = QQ[t]; NCGB(ideal(t*x), 4)                        @ 2 @ does not lie in the algebra's field
            u = x; B = QQ<|x, y|>¶NCGB(ideal(u*y), 4)             @ 3 @ different algebras
            n = 3; B = QQ<|n|>                                    @ 2 @ already means something else
            B = ZZ/6<|x|>; B/ideal x                              @ 2 @ prime
            while true do 1                                       @ 2 @ too much work
            while true do I = I + I                               @ 2 @ too much work
            subsets(100, 50)                                      @ 2 @ too much work
            """)
    void refusesAtTheLineOfTheCause(String script, int line, String message) {
        Imports.assertRefused(() -> imported(ALGEBRA + script), line, message);
    }

    @Test
    void deepBracketsDoNotOverflowTheStack() {
        for (String part : List.of("(", "{", "f ", "- ", "if true then ", "x -> ")) {
            assertThatThrownBy(() -> imported(part.repeat(10_000))).hasMessageContaining("nested");
        }
        assertThatThrownBy(() -> imported("1" + "!".repeat(10_000))).hasMessageContaining("nested");
    }

    @Test
    void aDamagedScriptIsImportedOrRefusedAtALine() {
        for (int seed = 0; seed < Integer.getInteger("scripts", 500); seed++) {
            Imports.assertSurvivesDamage(Format.MACAULAY2, Macaulay2AgreementTest.script(seed), new Random(seed));
        }
    }
}
