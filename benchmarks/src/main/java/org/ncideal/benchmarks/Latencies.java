package org.ncideal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.questions.Worksheets;
import picocli.CommandLine.Command;

@Command(
        name = "limits",
        description = "Time cancellation, counting, refusals of huge input, and the reading of large files.")
final class Latencies implements Runnable {
    private static final String LETTERS = "variables x < y < z";
    private static final String SKLYANIN = "{ a*y*z + b*z*y + x^2, a*z*x + b*x*z + y^2, a*x*y + b*y*x + z^2 }";

    @Override
    public void run() {
        Benchmarks.heading("Milliseconds for", "Time");
        for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.SIGNATURE, Algorithm.BUCHBERGER_CHAIN)) {
            Benchmarks.row(
                    "Cancelling `" + algorithm + "`, the slowest of 100", cancellation(algorithm, Benchmarks.BRAID));
        }
        Benchmarks.row(
                "Cancelling `auto` with long coefficients",
                cancellation(Algorithm.AUTO, Benchmarks.BRAID.replace("+ y^3", "- 7y^3 + 5xxz - 3xzz")));
        Benchmarks.row(
                "Cancelling `auto` with one parameter",
                cancellation(Algorithm.AUTO, "field QQ(q); " + LETTERS, Benchmarks.BRAID.replace("- zyz", "- q*zyz")));
        Benchmarks.row(
                "Cancelling `auto` with two", cancellation(Algorithm.AUTO, "field QQ(a, b); " + LETTERS, SKLYANIN));
        Benchmarks.row(
                "Cancelling `auto` with very long coefficients",
                cancellation(Algorithm.AUTO, SKLYANIN.replace("a*", "3*").replace("b*", "7*")));
        Benchmarks.row(
                "Cancelling `auto` on a monoid", cancellation(Algorithm.AUTO, "{ xyzx - yyz, zxyy - xz, xxzyz - y }"));
        String generators = IntStream.range(1, 10)
                .boxed()
                .flatMap(i -> IntStream.range(i, 10)
                        .mapToObj(j -> "(s" + i + "*s" + j + ")^" + (j == i ? 1 : j == i + 1 ? 3 : 2) + " = 1"))
                .collect(Collectors.joining("\n"));
        process(
                "`info` on the symmetric group S10, whole process",
                "variables s1..s9\nideal {\n" + generators + "\n}",
                "info",
                "Dimension: 3628800");
        for (String huge : List.of("(x+y)^200", "((9^999)^999)^999")) {
            process(
                    "Refusing `" + huge + "`, whole process",
                    "variables x, y\nideal { x^2 }\nreduce " + huge + "\nclaim x^3",
                    "check",
                    "1 claim proved");
        }
        for (int count : List.of(3_060, 30_600, 306_000)) {
            String text = IntStream.range(0, count)
                    .mapToObj(i -> "x" + i % 600 + "*x" + (600 + i / 600) + " - 2*x" + (600 + i / 600) + "*x" + i % 600)
                    .collect(Collectors.joining(
                            "\n", "variables x0..x1200\nideal {\n", "\n}\nclaim x1*x600 = 2*x600*x1\n"));
            process("`check` of " + count + " generators, whole process", text, "check", "1 claim proved");
        }
    }

    /** From the moment at which the token starts to fire, until the run has returned. */
    private static double cancellation(Algorithm algorithm, String generators) {
        return cancellation(algorithm, LETTERS, generators);
    }

    private static double cancellation(Algorithm algorithm, String header, String generators) {
        Ideal ideal = Worksheets.of(header + "; ideal " + generators)
                .sections()
                .get(0)
                .ideal();
        Run<Basis> run = algorithm.start(ideal, ModuleOrder.Kind.TOP, Ideal.UNBOUNDED, Workers.onAllCores());
        double slowest = 0;
        for (int round = 0; round < 100; round++) {
            slowest = Math.max(
                    slowest,
                    Benchmarks.millis(() -> {
                                try {
                                    run.finish(Cancellation.NEVER.within(Duration.ofMillis(100)));
                                } catch (Stopped expected) {
                                    // That is what is being timed.
                                }
                            })
                            - 100);
        }
        return slowest;
    }

    private static void process(String what, String text, String command, String expected) {
        ProcessBuilder builder = new ProcessBuilder(Benchmarks.LAUNCHER, command, "-").redirectErrorStream(true);
        builder.environment().put("NCIDEAL_OPTS", text.length() > 2_000_000 ? "-Xmx4g" : "-Xmx512m");
        Benchmarks.row(what, Benchmarks.millis(() -> {
            try {
                Process process = builder.start();
                try (OutputStream input = process.getOutputStream()) {
                    input.write(text.getBytes(UTF_8));
                }
                assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                        .contains(expected);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }));
    }
}
