package org.ncideal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ncideal.Fixture;
import org.ncideal.RandomText;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.features.Hints;
import org.ncideal.grammar.Span;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;
import org.ncideal.report.Report;

class IncrementalTest {
    private static final String BRAID = "variables x < y < z\ndegree 7\nideal { yxy - zyz, xyx - zxy, zxz - yzx }\n";

    private static Results results(String text, Driver driver) {
        return Fixture.analyse(Worksheets.of(text), driver).results().get(0);
    }

    /** All that a user can see of the results. */
    private static List<Object> answers(Snapshot snapshot) {
        List<Object> answers = new ArrayList<>(new Fixture(snapshot, 0).problems());
        answers.add(Hints.in(snapshot, new Span(0, snapshot.worksheet().text().length())));
        for (Results results : snapshot.results()) {
            answers.addAll(List.of(
                    results.basis().elements(),
                    results.basis().extent(),
                    results.signatures().extent()));
            Stream.concat(results.signatures().elements().stream(), results.signatures().syzygies().stream())
                    .forEach(entry -> answers.add(List.of(entry.signature(), entry.polynomial())));
        }
        return answers;
    }

    @Test
    void anyEditSequenceEndsInTheAnswersOfAFreshStart() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Driver driver = Fixture.driver();
            List<Throwable> failures = new CopyOnWriteArrayList<>();
            List<String> history = new ArrayList<>(List.of(RandomText.worksheet(random)));
            Worksheet worksheet = Worksheets.of("");
            for (int step = 0; step < 8; step++) {
                String text = history.get(history.size() - 1);
                history.add(
                        switch (random.nextInt(6)) {
                            case 0 -> text.replaceFirst("degree \\d", "degree " + (2 + random.nextInt(5)));
                            case 1 ->
                                text.replaceFirst(
                                        "\\}", ", " + RandomText.polynomial(random, random.nextBoolean()) + "}");
                            case 2 -> text.replaceFirst("\\{", "{ " + RandomText.polynomial(random, true) + ",");
                            case 3 -> history.get(random.nextInt(history.size()));
                            case 4 -> text.replaceFirst("\\}", " + " + RandomText.pick(random, "xy", "(", "q") + "}");
                            default -> text + "\nclaim " + RandomText.polynomial(random, false);
                        });
                worksheet = Worksheets.update(worksheet, history.get(history.size() - 1), Cancellation.NEVER);
                if (random.nextBoolean()) {
                    Fixture.start(worksheet, driver, failures).cancel();
                } else {
                    assertThat(answers(Fixture.analyse(worksheet, driver)))
                            .as(worksheet.text())
                            .isEqualTo(answers(Fixture.of(worksheet.text()).snapshot()));
                }
            }
            assertThat(failures).isEmpty();
        }
    }

    @Test
    void commentsLayoutLabelsAndQuestionsRestartNothing() {
        Driver driver = Fixture.driver();
        Results before = results(BRAID, driver);
        Results after = results("# title\n" + BRAID.replace("{ yxy", "{\n f: y*x*y") + "claim x", driver);
        assertThat(after.basis()).isSameAs(before.basis());
        assertThat(after.signatures()).isSameAs(before.signatures());
    }

    @Test
    void undoIsServedFromABoundedCache() {
        Driver driver = Fixture.driver();
        Basis before = results(BRAID, driver).basis();
        results(BRAID.replace("zyz", "2zyz"), driver);
        assertThat(results(BRAID, driver).basis()).isSameAs(before);
        IntStream.range(2, 30).forEach(n -> results("variables x\nideal { x^" + n + " }", driver));
        assertThat(results(BRAID, driver).basis()).isNotSameAs(before);
    }

    @Test
    void raisingTheDegreeAndAddingAGeneratorResume() {
        for (String edited : List.of(BRAID.replace("degree 7", "degree 8"), BRAID.replace(" }", ", x^7 }"))) {
            Driver driver = Fixture.driver();
            long first = results(BRAID, driver).basis().statistics().sPolynomials();
            assertThat(results(edited, driver).basis().statistics().sPolynomials())
                    .isEqualTo(results(edited, Fixture.driver())
                                    .basis()
                                    .statistics()
                                    .sPolynomials()
                            - first);
        }
    }

    @Test
    void workThatNobodyAskedForStopsAtAModestSize() {
        Results results = results("variables x < y\nideal { xyx - xy }", Fixture.driver());
        assertThat(results.stopped()).isNull();
        assertThat(results.basisFinished()).isFalse();
        assertThat(results.basis().elements()).hasSizeBetween(5, 50);
    }

    @Test
    void claimsShareTheirHypothesesAndAnEditOfOneRestartsNoOther() {
        Driver driver = Fixture.driver();
        String text =
                "variables a, b\nclaim a*b = b*a => a^2*b = b*a^2\nclaim a*b = b*a => a = b\nclaim (a + b)^-1*a = 1 - (a + b)^-1*b\nclaim (b*a)^-1*b*a = 1";
        Results before = results(text, driver);
        assertThat(before.locals()).hasSize(3);
        assertThat(before.reports().get(0).section())
                .isSameAs(before.reports().get(1).section());

        Results after = results(text.replace("a^2*b = b*a^2", "(b*a)^-1*(a - b)^-1*(a - b)*b*a = 1"), driver);
        for (int i = 1; i < 4; i++) {
            Standing.Leaf old = before.standings().get(i).leaves(before).get(0);
            Standing.Leaf kept = after.standings().get(i).leaves(after).get(0);
            assertThat(kept.standing().answer())
                    .isNotNull()
                    .isSameAs(old.standing().answer());
            assertThat(kept.results().basis())
                    .isNotNull()
                    .isSameAs(old.results().basis());
        }
    }

    @Test
    void anEditThatChangesWhatAWordMeansIsNotServedFromTheMemo() {
        String text = "constant n = 2\nvariables x, y\nlet p = y\nideal { xy^n, inv(2)*x, x^k for k in 1..n }";
        Worksheet first = Worksheets.of(text);
        for (String edited : List.of(
                text.replace("n = 2", "n = 3"),
                text.replace("let p", "let xy"),
                text.replace("let p", "let inv"),
                text.replace("let p", "let k"),
                text.replace("let p", "lte xy"))) {
            Worksheet updated = Worksheets.update(first, edited);
            assertThat(updated.sections().get(0).ideal())
                    .isNotEqualTo(first.sections().get(0).ideal())
                    .isEqualTo(Worksheets.of(edited).sections().get(0).ideal());
        }
    }

    @Test
    void conditionsDoNotDependOnWhichIdealOfTheFileWasDoneFirst() {
        String header = "field QQ(q)\nvariables y < x\ndegree 3\n";
        String ideal = header + "ideal { q*(x*y^2 - y*x^2), x*y }\n";
        Driver driver = Fixture.driver();
        assertThat(results(ideal, driver).basis().assumedNonzero()).isNotEmpty();
        Report withHypothesis =
                results(ideal + "claim x*y = y*x => x^2 = 0", driver).reports().get(0);
        Report alone = results(ideal.replace(" }", ", x*y = y*x }") + "claim x^2 = 0", Fixture.driver())
                .reports()
                .get(0);
        assertThat(withHypothesis.conditions().nonzero())
                .isEqualTo(alone.conditions().nonzero());
    }
}
