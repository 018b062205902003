package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.RandomText.pick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;

class BergmanTest {
    private static final int FILES = Integer.getInteger("scripts", 60);

    /** Its relations are homogeneous, as Bergman needs them. With weights, z counts as two letters. */
    private static String file(Random random) {
        boolean weighted = random.nextInt(3) == 0;
        String variables = weighted ? pick(random, "x,Y,z", "z, x, Y") : pick(random, "x,Y,z", "z, Y ,x");
        String text = pick(random, "", "(noncommify)\n", "(NONCOMMIFY) % (commify)\n(degleftlexify)")
                + pick(random, "", "(setmodulus 3)", "(setmodulus 31)\n", "(setmodulus 0)")
                + (weighted ? variables.startsWith("z") ? "(setweights 2 1 1)" : "(setweights 1 1 2)" : "")
                + "(setmaxdeg " + (4 + random.nextInt(2)) + ")\n"
                + pick(random, "", "", "(algforminput) vars " + variables + "; x*x;\n")
                + "(algforminput)\nvars " + variables + ";\n§p, % the first; of two\n §q;\n"
                + pick(random, "", "", "(addalgforminput) §q;\n");
        return Imports.fill(text, hole -> switch (hole) {
            case 'p' -> pick(random, "§2-3*§2+§2", "-§2 + 5*§2");
            case 'q' -> pick(random, "§1*§2 - §2*§1", "7*§2*§1\n+§1**3-§1*§2");
            case '2' -> pick(random, "§1*§1", "§1^2", weighted ? "z" : "z*§1");
            default -> pick(random, "x", "Y", weighted ? "x" : "z");
        });
    }

    @Test
    void aFileGivesBergmansBasis(@TempDir Path folder) throws IOException, InterruptedException {
        for (int seed = 0; seed < FILES; seed++) {
            String file = file(new Random(seed * 7919L));
            String worksheet = Imports.read(Format.BERGMAN, file);
            Files.writeString(folder.resolve("in.bg"), file);
            // Debian's launcher splits its arguments at spaces.
            Command.external(folder, "bergman", "-x", "(noncommify)(simple\"in.bg\"\"" + seed + ".out\")(quit)");
            String printed = Files.readString(folder.resolve(seed + ".out")).replaceAll("%.*|Done|\\s", "");
            assertThat(Imports.pastedBasis(worksheet, printed))
                    .as("%s%s", file, worksheet)
                    .containsExactlyInAnyOrderElementsOf(Imports.basis(worksheet));
        }
    }

    @Test
    void whatIsTypedAtThePromptIsReadToo() {
        assertThat(Imports.read(Format.BERGMAN, "(noncommify) (simple)¶vars x,y; x**2-y*x, x*y;¶(quit) (anything"))
                .isEqualTo("field QQ\nvariables x < y\n\nideal {\n  x^2-y*x\n  x*y\n}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (setmaxdeg 4)¶(commify)                                  | 2 | commute
            (noncommify)¶(elimorder)                                 | 2 | `elimorder` has no equal
            (setq nmodgen 1)                                         | 1 | `setq`
            (simple "other.bg")                                      | 1 | `simple`
            (setmaxdeg (plus 1 2))                                   | 1 | is no command
            (setmaxdeg 4)                                            | 1 | no `(algforminput)`
            (algforminput)¶x*y;                                      | 2 | `vars x, y;`
            (algforminput) vars x;¶x*x                               | 2 | end with `;`
            (algforminput) vars x;¶x*x,¶¶1/2*x;                      | 4 | no fractions
            (algforminput) vars x;¶x*X;                              | 2 | `X` is not a variable
            (algforminput) vars x, y;¶x*y¶y*x;                       | 2 | operator is missing
            (algforminput) vars x;¶x*(x + 1);                        | 2 | no brackets
            (algforminput) vars x; x;¶(setmodulus 3)                 | 2 | before the relations
            (setweights 1)¶(algforminput) vars x, y; x;              | 1 | each of the 2 variables
            ¶(setmodulus sf) (algforminput) vars x; x;               | 2 | `sf`
            ¶(setmodulus 6) (algforminput) vars x; x;                | 2 | prime
            ¶(setmaxdeg d) (algforminput) vars x; x;                 | 2 | whole number
            """)
    void refusesAtTheLineOfTheCause(String file, int line, String message) {
        Imports.assertRefused(() -> Imports.read(Format.BERGMAN, file), line, message);
    }

    @Test
    void aDamagedFileIsImportedOrRefusedAtALine() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            Imports.assertSurvivesDamage(Format.BERGMAN, file(random), random);
        }
    }
}
