package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ncideal.RandomText.pick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;

/** Each generated script is refused at a line, or imported with the basis that the real Singular computes last. */
class SingularAgreementTest {
    private static final int SCRIPTS = Integer.getInteger("scripts", 400);

    @Test
    void aScriptIsRefusedOrGivesSingularsBasis(@TempDir Path folder) throws IOException, InterruptedException {
        Map<RandomScript, String> worksheets = new LinkedHashMap<>();

        for (int seed = 0; seed < SCRIPTS; seed++) {
            RandomScript script = RandomScript.of(seed);
            try {
                worksheets.put(script, Format.SINGULAR.read(script.text() + script.ending(), Cancellation.NEVER));
            } catch (Unconvertible refusal) {
                String context = refusal.line() + ": " + refusal.getMessage() + "\n" + script.text();
                assertThat(script.templates()).as(context).containsAnyElementsOf(RandomScript.BEYOND);
                assertThat(refusal.line()).as(context).isBetween(8, (int)
                        script.text().lines().count());
            }
        }

        StringBuilder all = new StringBuilder("LIB \"freegb.lib\";\n");
        worksheets.keySet().forEach(script -> all.append(script.text() + RandomScript.CLEANUP + "\"finished\";\n"));
        Files.writeString(folder.resolve("all.sing"), all + "quit;\n");
        String[] outputs =
                Command.external(folder, "Singular", "-q", "all.sing").split("(?m)^finished\n");
        assertThat(outputs).hasSize(worksheets.size());

        Set<String> accepted = new HashSet<>();
        int index = 0;
        for (Map.Entry<RandomScript, String> imported : worksheets.entrySet()) {
            String output = outputs[index++];
            String worksheet = imported.getValue();
            assertThat(lastBasis(output, worksheet))
                    .as("%s", imported.getKey().text() + output + worksheet)
                    .containsExactlyInAnyOrderElementsOf(Imports.basis(worksheet));
            accepted.addAll(imported.getKey().templates());
        }
        assertThat(worksheets.size()).isBetween(SCRIPTS / 2, SCRIPTS * 9 / 10);
        assertThat(accepted).containsAll(RandomScript.UNDERSTOOD).containsAll(RandomScript.COMPUTATIONS);
    }

    /** The number is fixed: for some later seeds, Singular 4.3.1 misses elements of the basis in a {@code qring}. */
    @Test
    void aRightIdealHasSingularsBasis(@TempDir Path folder) throws IOException, InterruptedException {
        List<String> scripts = new ArrayList<>();
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed * 7919L);
            String script = "ring r = " + pick(random, "0", "7") + ", (x, y, z), " + pick(random, "Dp", "dp") + ";\n"
                    + "ring R = freeAlgebra(r, 5); option(redSB); option(redTail); ideal J = §2, §2*§1, §1*§2;\n"
                    + pick(
                            random,
                            "",
                            "qring Q = twostd(§2); ideal J = imap(R, J);",
                            "qring Q = twostd(ideal(§2, §2*§1)); ideal J = §2;")
                    + "\n\"basis\", string(rightstd(J));\n";
            scripts.add(Imports.fill(script, hole -> hole == '1' ? pick(random, "x", "y", "z") : "(§1*§1 - 2*§1*§1)"));
        }
        Files.writeString(
                folder.resolve("all.sing"),
                scripts.stream()
                        .map(script -> script + "\"finished\"; kill r, R; if (defined(Q)) { kill Q; }\n")
                        .collect(Collectors.joining("", "LIB \"freegb.lib\";\n", "quit;")));
        String[] outputs =
                Command.external(folder, "Singular", "-q", "all.sing").split("(?m)^finished\n", -1);
        for (int i = 0; i < scripts.size(); i++) {
            String worksheet = Imports.read(Format.SINGULAR, scripts.get(i));
            String ours =
                    Command.run(worksheet, "basis", "-", "--json").json().getAsJsonArray("basis").asList().stream()
                            .map(element -> element.getAsString())
                            .collect(Collectors.joining(","));
            assertThat(lastBasis(outputs[i], worksheet))
                    .as("%s%s%s", scripts.get(i), outputs[i], worksheet)
                    .containsExactlyInAnyOrderElementsOf(Imports.pastedBasis(worksheet, ours));
        }
    }

    private static List<Polynomial> lastBasis(String output, String worksheet) {
        String printed = output.lines()
                .filter(line -> line.startsWith("basis "))
                .reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError(output + worksheet));
        return Imports.pastedBasis(worksheet, printed.substring("basis ".length()));
    }
}
