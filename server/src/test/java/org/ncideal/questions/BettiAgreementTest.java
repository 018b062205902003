package org.ncideal.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;
import org.ncideal.RandomText;

class BettiAgreementTest {
    private static final int DEGREE = 6;

    private static String worksheet(Random random) {
        int letters = 2 + random.nextInt(2);
        Supplier<String> relation = () -> {
            int degree = 2 + random.nextInt(2);
            return Stream.generate(() -> random.ints(degree, 0, letters)
                            .mapToObj(i -> "*" + "xyz".charAt(i))
                            .collect(Collectors.joining()))
                    .limit(1 + random.nextInt(3))
                    .distinct()
                    .map(word -> RandomText.pick(random, "1", "1", "-1", "2") + word)
                    .collect(Collectors.joining(" + "));
        };
        return "field " + RandomText.pick(random, "QQ", "QQ", "GF(3)") + "\nvariables "
                + (letters == 2 ? "x, y" : "x, y, z") + "\nideal { "
                + Stream.generate(relation)
                        .limit(1 + random.nextInt(2 * letters - 1))
                        .collect(Collectors.joining(", ")) + " }\nbetti " + DEGREE + "\n";
    }

    @Test
    void withBergmanOnRandomAlgebras(@TempDir Path folder) throws IOException, InterruptedException {
        Command.requireProgram("bergman");
        Random random = new Random(17);
        Set<Set<List<Integer>>> tables = new HashSet<>();
        for (int i = 0; i < 60; i++) {
            String text = worksheet(random);
            List<String> command = BergmanResolution.command(
                    Worksheets.of(text).sections().get(0).ideal(), DEGREE, folder);
            Set<List<Integer>> ours = BergmanResolution.ours(
                    Command.run(text, "run", "-", "--json").out());
            assertThat(ours)
                    .as(text)
                    .isEqualTo(BergmanResolution.entries(Command.external(folder, command.toArray(String[]::new))));
            tables.add(ours);
        }
        assertThat(tables).hasSizeGreaterThan(30);
    }
}
