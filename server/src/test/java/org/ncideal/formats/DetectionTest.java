package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;

class DetectionTest {
    @Test
    void eachExampleOfTheManualIsRecognisedAndBecomesWhatItSays() throws IOException {
        String manual = Files.readString(Path.of("../docs/import.md")).replace("\r", "");
        List<MatchResult> examples = Pattern.compile("```\n([^`]*)```\n\nbecomes\n\n```\n([^`]*)```")
                .matcher(manual)
                .results()
                .toList();
        assertThat(examples)
                .hasSize(7)
                .allSatisfy(example -> assertThat(Imports.read(Format.detect("-", example.group(1)), example.group(1)))
                        .isEqualTo(example.group(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            -         @ F := FreeGroup(2);                            @ gbnp
            notes.txt @ variables := 3;¶LoadPackage("gbnp");          @ gbnp
            a.g       @ Print(1);                                     @ gbnp
            -         @ A = QQ<|x, y|>                                @ macaulay2
            a.m2      @ print 1                                       @ macaulay2
            test.a    @ % two¶(ALGFORMINPUT)                          @ bergman
            -         @ vars x, y;¶x*y;                               @ bergman
            a.g       @ group a, b¶ideal { a^2 } # FreeGroup(2)       @ ncideal
            a.sage    @ variables x¶# F.<x> = FreeAlgebra(QQ)         @ ncideal
            a.m2      @ ring r = 0, (x), dp;                          @ singular
            a.ncideal @ F := FreeGroup(2);                            @ ncideal
            a.jl      @ x,y¶0¶x*y                                     @ msolve
            -         @ <a, b | a^2>                                  @ ncideal
            """)
    void tellsTheFormat(String name, String text, String format) {
        assertThat(Format.detect(name, text.replace('¶', '\n'))).hasToString(format);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            << NC`¶<< NCGBX`¶SNC[x, y]                                    @ 1 @ NCAlgebra
            (* two *)¶SetMonomialOrder[x, y];                             @ 2 @ NCAlgebra
            K := Rationals();¶F<x, y> := FreeAlgebra(K, 2);               @ 2 @ Magma
            F := FreeGroup(2);¶G := quo<F | F.1^2>;                       @ 2 @ Magma
            using Oscar¶R, (x, y) = free_associative_algebra(QQ, [:x, :y]) @ 1 @ Oscar
            F.<x, y> = FreeAlgebra(QQ, 2)                                 @ 1 @ Sage
            from operator_gb import *                                     @ 1 @ Sage
            """)
    void saysWhatToPasteFromASystemThatIsNotImported(String text, int line, String system) {
        Command run = Command.run(text.replace('¶', '\n'), "basis", "-");
        assertThat(run.err())
                .startsWith("-:" + line + ":1: error: This is a file of " + system)
                .contains("paste");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*y - 1/2*y*x,\n  x^2 - 1", "{x ** y - 1/2 y ** x, x ** x - 1}", "x*y = 1/2*y*x, x^2 = 1"})
    void whatIsToBePastedCanBeRead(String relations) {
        assertThat(FormatsTest.section("variables x > y\nideal {\n" + relations + "\n}")
                        .ideal()
                        .generators())
                .hasToString("[x*y - 1/2*y*x, x^2 - 1]");
    }
}
