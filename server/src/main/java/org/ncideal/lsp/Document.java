package org.ncideal.lsp;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Analysis;
import org.ncideal.driver.Budget;
import org.ncideal.driver.Driver;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.driver.Snapshot;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.run.Stopped;
import org.ncideal.features.Diagnostics;
import org.ncideal.features.Status;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;
import org.ncideal.text.Lines;

/** An open file: its newest version, the work on it, and what the editor has been told about it. */
final class Document {
    private static final long PUBLISH_MILLIS = 25;
    private static final long PROGRESS_AFTER_NANOS = 400_000_000;
    private static final int MOST_DIAGNOSTICS = 2_000;
    private static final int MOST_DOUBLINGS = 10;

    private final Connection connection;
    private final String uri;
    private final Driver driver;
    private final AtomicBoolean publishDue = new AtomicBoolean();
    /** How often each ideal, by its offset, has been continued since the last edit. */
    private final Map<Integer, Integer> continued = new HashMap<>();
    /** The ideals that the user stopped, as in {@link Version}. Only Continue or an edit starts them again. */
    private final Map<Integer, Analysis> stopped = new HashMap<>();

    private volatile Version version;
    private boolean saved;
    private volatile boolean closed;
    private long started;
    private @Nullable List<Problem> published;
    private Client.@Nullable StatusParams status;
    private @Nullable Progress progress;

    Document(Connection connection, TextDocumentItem item) {
        this.connection = connection;
        this.uri = item.getUri();
        this.driver = new Driver(connection.scheduler, Algorithm.AUTO, connection.workers);
        this.saved = true;
        synchronized (this) {
            this.version =
                    start(item.getVersion(), new Lines(item.getText()), read(() -> Worksheets.of(item.getText())));
            publish();
        }
    }

    Version version() {
        return version;
    }

    /** Whether the file is open, and has not been edited since that version. */
    boolean stillReads(Version earlier) {
        return !closed && version.lines() == earlier.lines();
    }

    synchronized void change(int number, List<TextDocumentContentChangeEvent> changes) {
        Lines lines = version.lines();
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            int from = range == null ? 0 : Version.offset(lines, range.getStart());
            int to = range == null ? lines.text().length() : Math.max(from, Version.offset(lines, range.getEnd()));
            lines = new Lines(lines.text().substring(0, from)
                    + change.getText()
                    + lines.text().substring(to));
        }
        version.analysis().cancel();
        continued.clear();
        stopped.clear();
        // An untitled buffer is never saved, so its blocks are checked as they are typed.
        saved = uri.startsWith("untitled:");
        String text = lines.text();
        version = start(number, lines, read(() -> Worksheets.update(version.worksheet(), text)));
        published = null;
        publish();
    }

    /** Whatever goes wrong, the document must take the new text, or all later edits would land in the wrong places. */
    private Worksheet read(Supplier<Worksheet> reader) {
        try {
            return reader.get();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            connection.log(failure);
            if (failure instanceof Stopped) {
                return Worksheet.failed("This file takes too long to multiply out.");
            }
            return Worksheet.failed(
                    failure instanceof OutOfMemoryError
                            ? "There is not enough memory to read this file. Raise ncideal.memoryMegabytes."
                            : "ncideal failed to read this file; its log says how.");
        }
    }

    synchronized void save() {
        saved = true;
        restart();
    }

    /** Goes on past the budget and the limits on idle work: each time for twice as long. Without an offset, for all ideals. */
    synchronized void resume(OptionalInt offset) {
        for (Section section : sections(offset)) {
            continued.merge(section.statement().span().start(), 1, Integer::sum);
            stopped.remove(version.worksheet().sections().indexOf(section));
        }
        restart();
    }

    synchronized void stop(OptionalInt offset) {
        List<Results> results = version.snapshot().results();
        for (Section section : sections(offset)) {
            int index = version.worksheet().sections().indexOf(section);
            // An ideal whose work had ended is not held back: saving still checks its blocks.
            if (results.get(index).running()) {
                stopped.putIfAbsent(index, version.analysis());
            }
            continued.remove(section.statement().span().start());
            version.analysis().cancel(section);
        }
    }

    private List<Section> sections(OptionalInt offset) {
        Optional<Section> one =
                offset.isPresent() ? version.worksheet().sectionAt(offset.getAsInt()) : Optional.empty();
        return one.map(List::of).orElse(version.worksheet().sections());
    }

    synchronized void close() {
        closed = true;
        version.analysis().cancel();
        endProgress();
        connection.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    void releaseMemory() {
        driver.releaseMemory();
    }

    private void restart() {
        version.analysis().cancel();
        version = start(version.number(), version.lines(), version.worksheet());
        publish();
    }

    private Version start(int number, Lines lines, Worksheet worksheet) {
        Map<Integer, Integer> times = Map.copyOf(continued);
        ToIntFunction<Section> doublings = section -> Math.min(
                MOST_DOUBLINGS, times.getOrDefault(section.statement().span().start(), 0));
        Duration budget = connection.settings.budget();
        Function<Section, Optional<Plan>> plans = section -> {
            Budget allowed = Budget.ofWork(budget.multipliedBy(1L << doublings.applyAsInt(section)));
            if (stopped.containsKey(worksheet.sections().indexOf(section))) {
                allowed.cancel();
            }
            return Optional.of(Plan.editing(section, allowed, saved, doublings.applyAsInt(section) > 0));
        };
        started = System.nanoTime();
        return new Version(
                uri,
                number,
                lines,
                driver.start(worksheet, plans, new Analysis.Listener() {
                    @Override
                    public void changed() {
                        publishSoon();
                    }

                    @Override
                    public void failed(Throwable failure) {
                        connection.log(failure);
                    }
                }),
                Map.copyOf(stopped));
    }

    private void publishSoon() {
        if (publishDue.compareAndSet(false, true)) {
            connection.later(PUBLISH_MILLIS, () -> {
                publishDue.set(false);
                publishNews();
            });
        }
    }

    /** Thousands of reports take a moment to make, and an edit must not wait for that. */
    private void publishNews() {
        Version current;
        Snapshot snapshot;
        synchronized (this) {
            current = version;
            snapshot = current.snapshot();
        }
        List<Problem> problems = Diagnostics.of(snapshot);
        synchronized (this) {
            if (version.analysis() == current.analysis()) {
                publish(snapshot, problems);
            }
        }
    }

    private void publish() {
        Snapshot snapshot = version.snapshot();
        publish(snapshot, Diagnostics.of(snapshot));
    }

    /** It holds the lock that edits take, so what it sends is about the newest version. */
    private synchronized void publish(Snapshot snapshot, List<Problem> problems) {
        if (closed) {
            return;
        }
        if (!problems.equals(published)) {
            published = problems;
            List<Diagnostic> diagnostics = problems.stream()
                    .limit(MOST_DIAGNOSTICS)
                    .map(problem -> version.diagnostic(problem, connection.abilities))
                    .toList();
            Integer number = connection.abilities.versionedDiagnostics() ? version.number() : null;
            connection.client().publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics, number));
        }
        Optional<Results> focus = snapshot.results().stream()
                .filter(Results::running)
                .findFirst()
                .or(() -> snapshot.results().stream().reduce((a, b) -> b));
        List<Client.LineMark> marks = Status.marks(snapshot).stream()
                .map(m -> new Client.LineMark(
                        version.lines().line(m.offset()), m.status().toString()))
                .toList();
        Client.StatusParams now = new Client.StatusParams(
                uri,
                version.number(),
                snapshot.isRunning(),
                focus.map(Status::summary).orElse("no ideal"),
                marks);
        if (!now.equals(status)) {
            status = now;
            if (connection.abilities.status()) {
                connection.client().status(now);
            }
            connection.refresh();
            Optional.ofNullable(progress).ifPresent(shown -> shown.report(now.summary()));
        }
        // Our own extension has a status bar item, which would say the same beside it.
        if (!now.running() || connection.abilities.panel()) {
            endProgress();
        } else if (progress == null && System.nanoTime() - started > PROGRESS_AFTER_NANOS) {
            progress = new Progress(connection, "ncideal", () -> stop(OptionalInt.empty()));
            progress.report(now.summary());
        } else if (progress == null) {
            // One long step sends no news, and must not keep the progress item from appearing.
            publishSoon();
        }
    }

    private void endProgress() {
        Optional.ofNullable(progress).ifPresent(Progress::end);
        progress = null;
    }
}
