package org.ncideal.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.questions.Worksheets;

/** On random quivers and modules, all that is inserted passes the check, and every view can be made. */
class PathsAndModulesTest {
    private static String relation(Random random, List<List<String>> parallel) {
        List<String> paths = parallel.get(random.nextInt(parallel.size()));
        return random.ints(1 + random.nextInt(3), 0, paths.size())
                .distinct()
                .mapToObj(i -> (1 + random.nextInt(2)) + "*" + paths.get(i))
                .collect(Collectors.joining(" - "));
    }

    private static String worksheet(int seed) {
        Random random = new Random(seed);
        random.nextInt();
        boolean quiver = seed % 3 != 0;
        List<List<String>> parallel = quiver
                ? List.of(
                        List.of("e_1", "x", "x^2", "a*b", "x*a*b", "a*b*x"),
                        List.of("a", "x*a", "a*b*a", "x^2*a"),
                        List.of("e_2", "b*a", "b*x*a", "b*a*b*a"),
                        List.of("b*x", "b*a*b", "b*x^2"))
                : List.of(List.of("1", "x", "a*x", "x*a", "a^2", "x^2*a"), List.of("x*a*x", "a*x*a", "a^3", "x*a"));
        String side = List.of("", "left", "right").get(quiver ? seed / 3 % 3 : 1 + seed / 3 % 2);
        return (quiver ? "quiver x: 1 -> 1, a: 1 -> 2, b: 2 -> 1" : "variables x, a") + "\ndegree 6\n"
                + (side.isEmpty() ? "$0" : "") + "ideal { " + relation(random, parallel) + ", "
                + relation(random, parallel) + " }\n"
                + (side.isEmpty() ? "" : "$0" + side + " ideal { " + relation(random, parallel) + " }\n");
    }

    private static void assertSound(String text) {
        assertThat(Fixture.of(text).problems())
                .as(text)
                .noneMatch(problem ->
                        problem.matches("(?s)(certificate|not-|refuted|undecided|internal|syntax|unknown).*"));
    }

    @Test
    void insertionsPassTheCheck() {
        for (int seed = 0; seed < 36; seed++) {
            Fixture fixture = Fixture.of(worksheet(seed));
            for (String title : List.of("Insert reduced basis", "Insert signature basis", "Insert syzygies")) {
                assertSound(fixture.apply(title));
            }
        }
    }

    @Test
    void proofsAreReadBackAndExplained() {
        int proved = 0;
        for (int seed = 0; seed < 36; seed++) {
            String text = worksheet(seed).replace("$0", "");
            List<Results> results = Fixture.of(text).snapshot().results();
            List<Polynomial> basis = results.get(results.size() - 1).basis().shown();
            if (basis.isEmpty()) {
                continue;
            }
            proved++;
            String claim = "claim " + basis.get(basis.size() - 1) + " + " + basis.get(0) + " = 0\n";
            Fixture fixture = Fixture.of(text + "$0" + claim);
            assertThat(fixture.verdicts()).as(text + claim).containsExactly("proved");
            assertSound(fixture.apply("Insert proof"));
            assertThat(Panel.text(fixture.snapshot(), fixture.cursor(), Cancellation.NEVER)
                            .orElseThrow())
                    .doesNotContain("marker");
            assertThat(Formatting.of(fixture.worksheet())
                            .map(Worksheets::of)
                            .orElseThrow()
                            .hasErrors())
                    .isFalse();
            for (int offset = 0; offset < fixture.worksheet().text().length(); offset += 3) {
                assertThat(new Fixture(fixture.snapshot(), offset).hover()
                                + Panel.at(fixture.snapshot(), offset, Cancellation.NEVER))
                        .doesNotContain("marker");
            }
        }
        assertThat(proved).isGreaterThan(25);
    }

    @Test
    void chainsShowVerticesAndNoMarkers() {
        assertThat(Command.run(
                                "quiver a: 1 -> 2, b: 2 -> 1\nideal { a*b = 2*e_1 }\nclaim a*b*a*b = 4*e_1",
                                "prove",
                                "-",
                                "--explain")
                        .out())
                .contains("= 4*e_1 ");
        assertThat(Command.run("variables x, y\nright ideal { x = 2, y = 3 }\nclaim x*y = 6", "prove", "-", "--explain")
                        .out())
                .contains("[x]*y\n", "= 2*[y] ", "= 6 ");
    }
}
