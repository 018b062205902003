package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.model.Section;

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
                    .containsExactlyInAnyOrderElementsOf(basis(FormatsTest.section(worksheet)));
            accepted.addAll(imported.getKey().templates());
        }
        assertThat(worksheets.size()).isBetween(SCRIPTS / 2, SCRIPTS * 9 / 10);
        assertThat(accepted).containsAll(RandomScript.UNDERSTOOD).containsAll(RandomScript.COMPUTATIONS);
    }

    private static List<Polynomial> basis(Section section) {
        return DegreeLadder.auto(section.ideal(), section.header().degree(), new Workers(1))
                .finish(Cancellation.NEVER)
                .elements();
    }

    private static List<Polynomial> lastBasis(String output, String worksheet) {
        String printed = output.lines()
                .filter(line -> line.startsWith("basis "))
                .reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError(output + worksheet));
        String pasted = printed.substring("basis ".length()).replace(",", "\n");
        return FormatsTest.section(worksheet + "ideal {\n" + pasted + "\n}").ideal().generators().stream()
                .filter(element -> !element.isZero())
                .map(f -> f.monic(Cancellation.NEVER))
                .toList();
    }
}
