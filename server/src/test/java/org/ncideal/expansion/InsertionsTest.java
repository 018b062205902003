package org.ncideal.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ncideal.Command;
import org.ncideal.Fixture;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;

/** All that is inserted into a file with the new forms, or printed about it, parses back and checks. */
class InsertionsTest {
    private static final List<String> ON_IDEAL =
            List.of("Insert proof", "Insert reduced basis", "Insert signature basis", "Insert syzygies");
    private static final List<String> ON_CLAIM = List.of("Insert proof", "Shorten proof");

    @ParameterizedTest
    @CsvSource({"STATEMENTS, 18", "FAMILIES, 8", "GROUPS, 12", "PLACED_ADJOINTS, 5"})
    void whatTheEditorInsertsIsProved(Form form, int files) {
        List<String> applied = new ArrayList<>();
        form.twins(files).forEach(twin -> applied.addAll(applyActions(varied(twin))));
        assertThat(applied).containsAll(ON_IDEAL).containsAll(ON_CLAIM);
        assertThat(Collections.frequency(applied, "Insert proof")).isGreaterThan(files / 2);
    }

    /** Changes the file in ways that make printing harder. It then has no expansion, but none is needed. */
    static String varied(Twin twin) {
        Random random = new Random(twin.text().hashCode());
        // Signature bases grow fast, and are infinite even for a finite group.
        String text = twin.text().replace("degree 4", "degree 3").replace("group a, b\n", "group a, b\ndegree 3\n");
        if (random.nextInt(3) == 0 && text.startsWith("variables a") && !text.contains("field")) {
            text = "field QQ(i) where i^2 = -1\n"
                    + text.replace("^T", "^H").replaceAll(" = (?=[a-d]\\b|\\()", " = (1 + i)*");
        }
        for (String word : List.of("inv", "pinv", "linv", "rinv", "factor", "ldiv", "rdiv", "lift", "colift")) {
            if (random.nextInt(3) == 0 && !text.contains(word + "(")) {
                text = text.replaceFirst("(?m)^(?=ideal|claim|reduce)", "let " + word + " = 2\n");
            }
        }
        return text;
    }

    /** Returns the titles of those that were offered. */
    static List<String> applyActions(String text) {
        Fixture file = Fixture.of(text);
        List<String> applied = new ArrayList<>();
        if (text.contains("ideal")) {
            applied.addAll(apply(new Fixture(file.snapshot(), text.indexOf("ideal")), ON_IDEAL));
        }
        // The search for the shortest proof of a long word can take many seconds.
        file.snapshot().reports().stream()
                .filter(report -> report.verdict() == Verdict.PROVED)
                .filter(report -> report.reduced() != null && report.reduced().degree() <= 4)
                .reduce((earlier, later) -> later)
                .ifPresent(last -> applied.addAll(apply(
                        new Fixture(file.snapshot(), last.statement().span().start()), ON_CLAIM)));
        return applied;
    }

    private static List<String> apply(Fixture file, List<String> titles) {
        List<String> offered = titles.stream()
                .filter(title -> file.titles().stream().anyMatch(one -> one.startsWith(title)))
                .filter(title ->
                        file.action(title).oversize().apply(Cancellation.NEVER).isEmpty())
                .toList();
        for (String title : offered) {
            String after = file.apply(title);
            assertThat(notProved(Answers.of(Answers.read(after)).reports()))
                    .as("%s gives%n%s", title, after)
                    .isEqualTo(notProved(file.snapshot().reports()));
        }
        return offered;
    }

    private static List<String> notProved(List<Report> reports) {
        return reports.stream()
                .filter(report -> report.verdict() != Verdict.PROVED)
                .map(report -> report.statement().head().text() + ": " + report.verdict())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"STATEMENTS, 40", "FAMILIES, 10", "GROUPS, 10", "PLACED_ADJOINTS, 10"})
    void whatProvePrintsCanBePastedUnderTheIdeal(Form form, int files) {
        assertThat(form.twins(files).mapToInt(twin -> paste(varied(twin))).sum())
                .isGreaterThan(files / 3);
    }

    /** Returns how many certificates were checked. */
    static int paste(String text) {
        String pasted = text + Command.run(text, "prove", "-").out();
        List<Report> certified = Answers.of(Answers.read(pasted)).reports().stream()
                .filter(report -> report.statement().span().start() >= text.length()
                        && report.statement().head().text().contains("using"))
                .toList();
        // The certificate of a `!=` shows that its sides are equal.
        assertThat(certified)
                .as(pasted)
                .allMatch(report -> report.verdict()
                        == (report.statement().head().text().contains("!=") ? Verdict.REFUTED : Verdict.PROVED));
        return certified.size();
    }
}
