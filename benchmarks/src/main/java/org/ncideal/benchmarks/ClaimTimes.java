package org.ncideal.benchmarks;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ncideal.lsp.TestClient;
import picocli.CommandLine.Command;

@Command(
        name = "claims",
        description = "Claim the last element of each basis, and time `check` and a fresh server against `basis`.")
final class ClaimTimes extends AgainstBasis {
    @Override
    List<String> headings() {
        return List.of("`basis`", "`check`", "Ratio", "Peak MB", "Terms of the proof", "In the editor");
    }

    @Override
    List<Object> measure(Path file) throws IOException, InterruptedException {
        time(Benchmarks.LAUNCHER, "basis", file, "--json");
        JsonArray elements = printed().getAsJsonArray("basis");
        String text = Files.readString(file) + "\nclaim "
                + elements.get(elements.size() - 1).getAsString() + "\n";
        Path claim = Files.writeString(Files.createTempFile("ncideal-claim", ".ncideal"), text);
        List<Timing> bases = new ArrayList<>();
        List<Timing> checks = new ArrayList<>();
        List<Double> edited = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            bases.add(time(Benchmarks.LAUNCHER, "basis", file));
            checks.add(time(Benchmarks.LAUNCHER, "check", claim, "--json"));
            edited.add(inEditor(text));
        }
        Files.delete(claim);
        JsonObject answer = printed()
                .getAsJsonArray("files")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("claims")
                .get(0)
                .getAsJsonObject();
        Timing basis = Timing.median(bases);
        Timing check = Timing.median(checks);
        return List.of(
                basis.seconds(),
                check.seconds(),
                new Ratio(check.seconds() / basis.seconds()),
                check.megabytes(),
                String.valueOf(answer.get("terms")),
                Collections.max(edited));
    }

    private JsonObject printed() throws IOException {
        return JsonParser.parseString(Files.readString(output)).getAsJsonObject();
    }

    /** The seconds from opening the file to the verdict, with the default budget. */
    private double inEditor(String text) {
        String line = "{\"line\":" + (text.lines().count() - 1) + ",\"state\":";
        try (TestClient client = Benchmarks.server(HEAP, "{}")) {
            long start = System.nanoTime();
            client.open("file:///claim.ncideal", text);
            String status;
            do {
                status = client.await("ncideal/status").toString();
            } while (status.contains(line + "\"running\""));
            require(status.contains(line + "\"proved\""), "not proved in the editor: " + status);
            return (double) (System.nanoTime() - start) / 1e9;
        }
    }
}
