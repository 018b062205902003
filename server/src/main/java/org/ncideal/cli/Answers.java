package org.ncideal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Snapshot;
import org.ncideal.features.Diagnostics;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.text.Lines;

/** The reports and diagnostics of one file, as {@code run}, {@code check} and {@code prove} print them. */
final class Answers {
    final Snapshot snapshot;
    final List<Report> reports;
    final List<Problem> problems;
    private final Lines lines;

    Answers(Input input, Snapshot snapshot) {
        this.snapshot = snapshot;
        this.reports = snapshot.reports();
        this.problems = input.withEncodingNote(Diagnostics.of(snapshot));
        this.lines = new Lines(input.worksheet().text());
    }

    /** Counts from 1. */
    int line(Report report) {
        return lines.line(report.statement().span().start()) + 1;
    }

    Map<String, @Nullable Object> json(Report report) {
        return json(report, part -> Map.of());
    }

    /** The function gives further keys for the report, and for each of its parts. */
    Map<String, @Nullable Object> json(Report report, Function<Report, Map<String, @Nullable Object>> more) {
        Map<String, @Nullable Object> object =
                Json.object("line", line(report), "kind", report.statement().keyword());
        object.putAll(report.keys());
        object.putAll(more.apply(report));
        List<Object> parts = new ArrayList<>();
        for (Report part : report.parts().reports()) {
            Map<String, @Nullable Object> keys =
                    Json.object("part", Phrases.plain(report.parts().captions().get(parts.size())));
            keys.putAll(part.keys());
            keys.putAll(more.apply(part));
            parts.add(keys);
        }
        if (!parts.isEmpty()) {
            object.put("parts", parts);
        }
        return object;
    }

    Stream<Object> questionsJson() {
        return reports.stream().map(this::json);
    }

    Stream<Object> diagnosticsJson() {
        return problems.stream().map(problem -> {
            int start = problem.span().start();
            return diagnostic(lines.line(start) + 1, Input.column(lines, start), problem.code(), problem.message());
        });
    }

    static Object diagnostic(int line, int column, Code code, String message) {
        return Json.object(
                "line", line, "column", column, "severity", code.severity(), "code", code, "message", message);
    }
}
