package org.ncideal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.ncideal.driver.Analysis;
import org.ncideal.driver.Budget;
import org.ncideal.driver.Driver;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Scheduler;
import org.ncideal.driver.Snapshot;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.features.Actions;
import org.ncideal.features.Diagnostics;
import org.ncideal.features.Hints;
import org.ncideal.features.Hovers;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Span;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;
import org.ncideal.report.Action;

/** A worksheet as the editor sees it once all work has ended. {@code $0} in the text marks the cursor. */
public record Fixture(Snapshot snapshot, int cursor) {
    public static final Scheduler SCHEDULER = new Scheduler(2);

    /** A guard against endless work. A test that reaches it fails. */
    private static final Duration TIME = Duration.ofSeconds(60);

    public static Fixture of(String marked) {
        return new Fixture(analyse(Worksheets.of(marked.replace("$0", "")), driver()), marked.indexOf("$0"));
    }

    /** The same with each proof as it was found. */
    public static Fixture unshortened(String text) {
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        Function<Section, Optional<Plan>> plans = section -> Optional.of(
                Plan.editing(section, Budget.ofWork(TIME), true, false).refiningFor(0));
        Snapshot snapshot =
                driver().start(Worksheets.of(text), plans, collecting(failures)).await();
        assertThat(failures).isEmpty();
        return new Fixture(snapshot, -1);
    }

    /** Read as if it stood at the end of the file, under its last ideal. */
    public static Polynomial polynomial(Worksheet worksheet, String text) {
        Section last = worksheet.sections().get(worksheet.sections().size() - 1);
        return worksheet.pose(text, last, Cancellation.NEVER).value().entries().get(0);
    }

    public static Driver driver() {
        return new Driver(SCHEDULER, Algorithm.AUTO, new Workers(2));
    }

    public static Snapshot analyse(Worksheet worksheet, Driver driver) {
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        Snapshot snapshot = start(worksheet, driver, failures).await();
        assertThat(failures).isEmpty();
        assertThat(snapshot.results())
                .as("no work may run into the time limit of tests:%n%s", worksheet.text())
                .allMatch(results -> results.stopped() == null);
        return snapshot;
    }

    public static Analysis start(Worksheet worksheet, Driver driver, List<Throwable> failures) {
        return driver.start(
                worksheet,
                section -> Optional.of(Plan.editing(section, Budget.ofWork(TIME), true, false)),
                collecting(failures));
    }

    public static Analysis.Listener collecting(List<Throwable> failures) {
        return new Analysis.Listener() {
            @Override
            public void changed() {}

            @Override
            public void failed(Throwable failure) {
                failures.add(failure);
            }
        };
    }

    public Worksheet worksheet() {
        return snapshot.worksheet();
    }

    /** Each as its code, the text that it marks in brackets, and its message. */
    public List<String> problems() {
        return Diagnostics.of(snapshot).stream()
                .map(p -> p.code() + " [" + p.span().in(worksheet().text()) + "] " + p.message())
                .toList();
    }

    public List<String> verdicts() {
        return snapshot.reports().stream()
                .filter(report -> report.statement().keyword() == Keyword.CLAIM)
                .map(report -> report.verdict().toString())
                .toList();
    }

    public List<String> hints() {
        return Hints.in(snapshot, new Span(0, worksheet().text().length())).stream()
                .filter(hint -> hint.kind() != Hints.Kind.ORDER && hint.kind() != Hints.Kind.GENERATOR_NUMBERS)
                .map(Hints.Hint::label)
                .toList();
    }

    /** One look, with enough patience that its text does not depend on the speed of the machine. */
    public String hover() {
        return Hovers.at(snapshot, cursor, false, TIME, Cancellation.NEVER)
                .map(shown -> shown.page().plain())
                .orElse("");
    }

    /** As an editor with our panel gets it, with each link as its title in square brackets. */
    public String hoverBesidePanel() {
        return Hovers.at(snapshot, cursor, true, TIME, Cancellation.NEVER)
                .map(shown -> shown.page().markdown(link -> "[" + link.title() + "]"))
                .orElse("");
    }

    public List<String> titles() {
        return Actions.at(snapshot, Span.at(cursor), Cancellation.NEVER).stream()
                .map(Action::title)
                .toList();
    }

    public Action action(String titleStart) {
        return Actions.at(snapshot, Span.at(cursor), Cancellation.NEVER).stream()
                .filter(action -> action.title().startsWith(titleStart))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + titleStart + " among " + titles()));
    }

    public String apply(String titleStart) {
        return Edit.apply(
                worksheet().text(),
                action(titleStart).perform().apply(Cancellation.NEVER).edits());
    }
}
