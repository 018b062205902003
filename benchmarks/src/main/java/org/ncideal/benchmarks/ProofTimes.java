package org.ncideal.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ncideal.lsp.TestClient;
import org.ncideal.questions.Worksheets;
import org.ncideal.text.Lines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "proofs",
        description = "Time each file from its opening in a warm server to its last verdict, and shorten its proofs.")
final class ProofTimes implements Callable<Integer> {
    private static final int ROUNDS = 8;

    @Parameters(description = "A folder of .ncideal files.")
    Path folder = Path.of(".");

    @Override
    public Integer call() throws IOException {
        Map<Path, List<Double>> times = new TreeMap<>();
        try (TestClient client = Benchmarks.server("2g", "{}")) {
            for (int round = 0; round < ROUNDS; round++) {
                for (Path file : Benchmarks.files(folder, ".ncideal")) {
                    times.computeIfAbsent(file, first -> new ArrayList<>())
                            .add(decide(client, "file:///" + round + Benchmarks.name(file), Files.readString(file)));
                }
            }
        }
        Benchmarks.heading(
                "File", "Verdicts", "Milliseconds", "Terms as found", "By default", "Shortened (* is shortest)");
        times.forEach((file, all) -> {
            List<JsonObject> usual = claims("prove", file.toString(), "--json");
            List<JsonObject> claims = claims("prove", file.toString(), "--shorten", "--json");
            Function<Function<JsonObject, String>, String> column = cell ->
                    claims.stream().filter(c -> c.has("termsBefore")).map(cell).collect(Collectors.joining(", "));
            Benchmarks.row(
                    Benchmarks.name(file),
                    claims.stream()
                            .map(claim -> claim.get("verdict").getAsString())
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    Benchmarks.percentile(all.subList(ROUNDS / 2 - 1, ROUNDS), 50),
                    column.apply(claim -> claim.get("termsBefore").getAsString()),
                    usual.stream()
                            .filter(claim -> claim.has("terms"))
                            .map(claim -> claim.get("terms").getAsString())
                            .collect(Collectors.joining(", ")),
                    column.apply(claim -> claim.get("certificate").getAsString().split(" [+-] ", -1).length
                            + (claim.get("shortest").getAsBoolean() ? "*" : "")));
        });
        return 0;
    }

    private static List<JsonObject> claims(String... command) {
        return org.ncideal.Command.run("", command).json().getAsJsonArray("claims").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Each round opens a new document, so nothing comes from a cache. */
    private static double decide(TestClient client, String uri, String text) {
        Lines lines = new Lines(text);
        List<String> running = Worksheets.of(text).sections().stream()
                .flatMap(section -> section.claims().stream())
                .map(claim -> "{\"line\":" + lines.line(claim.statement().span().start()) + ",\"state\":\"running\"}")
                .toList();
        double millis = Benchmarks.millis(() -> {
            client.open(uri, text);
            String status;
            do {
                status = client.await("ncideal/status", uri).toString();
            } while (running.stream().anyMatch(status::contains));
        });
        client.tell("didClose", uri);
        return millis;
    }
}
