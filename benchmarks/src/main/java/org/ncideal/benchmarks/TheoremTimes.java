package org.ncideal.benchmarks;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.ncideal.lsp.TestClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "theorems", description = "Time the verdict on each statement about matrices, in a warm server.")
final class TheoremTimes implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Worksheets that end in one claim, or folders of them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--runs", description = "The median of this many runs is given. One more comes first, to warm up.")
    int runs = 3;

    private record Outcome(String state, double seconds) {}

    @Override
    public Integer call() throws IOException {
        Map<Path, List<Outcome>> outcomes = new LinkedHashMap<>();
        for (Path path : paths) {
            Benchmarks.files(path, ".ncideal").forEach(file -> outcomes.put(file, new ArrayList<>()));
        }
        try (TestClient client = Benchmarks.server("2g", "{}")) {
            for (int run = 0; run <= runs; run++) {
                for (Map.Entry<Path, List<Outcome>> file : outcomes.entrySet()) {
                    // A document of its own has no answers from before.
                    String uri = "file:///" + run + "/" + Benchmarks.name(file.getKey()) + ".ncideal";
                    file.getValue().add(decide(client, uri, Files.readString(file.getKey())));
                }
            }
        }
        Benchmarks.heading("Statement", "Verdict", "First run, s", "Warm, s");
        List<Double> warm = new ArrayList<>();
        outcomes.forEach((file, all) -> {
            warm.add(Benchmarks.percentile(
                    all.stream().skip(1).map(Outcome::seconds).toList(), 50));
            String states = all.stream().map(Outcome::state).distinct().collect(Collectors.joining(", "));
            Benchmarks.row(Benchmarks.name(file), states, all.get(0).seconds, warm.get(warm.size() - 1));
        });
        System.out.println();
        Benchmarks.heading("Statements", "Within 1 s", "Median, s", "Slowest, s");
        Benchmarks.row(
                warm.size(),
                warm.stream().filter(seconds -> seconds <= 1).count(),
                Benchmarks.percentile(warm, 50),
                Collections.max(warm));
        return outcomes.values().stream().flatMap(List::stream).anyMatch(outcome -> outcome.state.equals("undecided"))
                ? 1
                : 0;
    }

    /** From opening the file to the mark in the gutter, with the default budget. */
    private static Outcome decide(TestClient client, String uri, String text) {
        long start = System.nanoTime();
        client.open(uri, text);
        String state = "running";
        while (state.equals("running")) {
            JsonObject status = client.await("ncideal/status").getAsJsonObject("params");
            JsonArray marks = status.getAsJsonArray("marks");
            if (status.get("uri").getAsString().equals(uri) && !marks.isEmpty()) {
                state = marks.get(marks.size() - 1)
                        .getAsJsonObject()
                        .get("state")
                        .getAsString();
            }
        }
        Outcome outcome = new Outcome(state, (double) (System.nanoTime() - start) / 1e9);
        client.tell("didClose", uri);
        return outcome;
    }
}
