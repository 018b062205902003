package org.ncideal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.lsp.TestClient;
import picocli.CommandLine.Command;

@Command(name = "editor", description = "How quickly the server answers while an endless ideal computes on all cores.")
final class Responsiveness implements Runnable {
    private static final String HEADER = "variables x < y < z\n";
    private static final String BUSY = "file:///busy";

    private int files;

    @Override
    public void run() {
        Benchmarks.heading("Milliseconds for", "Median", "95th percentile");
        report("Process start to first diagnostics", 7, 0, i -> {
            try (TestClient client = Benchmarks.server("2g", "{}")) {
                client.open("file:///a", HEADER + "ideal { x*q }");
                client.await("unknown-name");
            }
        });
        try (TestClient client = Benchmarks.server("4g", "{budgetSeconds: 0}")) {
            keepBusy(client);
            report(
                    "Hover",
                    300,
                    50,
                    i -> client.at("textDocument/hover", BUSY, i % 2 == 0 ? 2 : 1, i % 2 == 0 ? 8 : 2, ""));
            report("Completion", 300, 50, i -> client.at("textDocument/completion", BUSY, 2, 9, ""));
            typeInto(client, "1,000 lines", claims(1_000));
            typeInto(client, "10,000 lines", claims(10_000));
            // Its own degree bound keeps the block's check finite.
            String ideal = HEADER + "degree 15\nideal " + Benchmarks.BRAID + "\n";
            String basis = org.ncideal.Command.run(ideal, "basis", "-").out();
            typeInto(
                    client,
                    "a basis of " + basis.substring(2, basis.indexOf(" elements")) + " elements",
                    ideal + basis);
        }
    }

    /** It is started again for each measurement, so that it never gets as far as filling the memory. */
    private void keepBusy(TestClient client) {
        client.tell("didClose", BUSY);
        client.open(
                BUSY,
                HEADER
                        + "ideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 - 2y^3 + 3z^3 - 4xyz + 5xz^2 - 6xy^2 + 7x^2z - 8x^2y }\nreduce z*y*x*z*y\nclaim x^90\n");
        client.await(BUSY, "exact to degree 9");
    }

    private static String claims(int lines) {
        Random random = new Random(1);
        Supplier<String> word = () -> random.ints(6, 0, 3)
                .mapToObj(letter -> "xyz".substring(letter, letter + 1))
                .collect(Collectors.joining("*"));
        return HEADER + "ideal { y*x - x*y, z*x - x*z, z*y - y*z }\n"
                + IntStream.range(2, lines)
                        .mapToObj(line -> Stream.generate(word).limit(2).toList())
                        .map(words -> random.nextBoolean()
                                ? "reduce " + words.get(0) + " - 2*" + words.get(1) + "\n"
                                : "claim [" + words.get(0) + ", " + words.get(1) + "] = 0\n")
                        .collect(Collectors.joining());
    }

    /** Types an error at the end of the file, and takes it back. */
    private void typeInto(TestClient client, String what, String text) {
        keepBusy(client);
        String uri = "file:///typed" + files++;
        int line = (int) text.lines().count();
        client.open(uri, text + "reduce x\n");
        client.await("publishDiagnostics", uri);
        report("Keystroke to diagnostics, " + what, 80, 20, i -> {
            client.type(uri, i + 2, line, 8, i % 2, i % 2 == 0 ? "+" : "");
            client.await("publishDiagnostics", uri, "'version':" + (i + 2));
        });
        client.tell("didClose", uri);
    }

    private static void report(String what, int count, int warmUp, IntConsumer work) {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < warmUp + count; i++) {
            int turn = i;
            times.add(Benchmarks.millis(() -> work.accept(turn)));
            LockSupport.parkNanos(count > 100 ? 10_000_000 : 60_000_000);
        }
        Benchmarks.row(
                what,
                Benchmarks.percentile(times.subList(warmUp, times.size()), 50),
                Benchmarks.percentile(times.subList(warmUp, times.size()), 95));
    }
}
