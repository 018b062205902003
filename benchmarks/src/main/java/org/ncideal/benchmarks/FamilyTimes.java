package org.ncideal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.questions.Worksheets;
import picocli.CommandLine.Command;

@Command(
        name = "families",
        description = "Read large families beside the same generators written out, and refuse those beyond the limits.")
final class FamilyTimes implements Runnable {
    private static final int ROUNDS = 5;

    private static final List<String> TOO_LARGE = List.of(
            "ideal { x^i for i, j, k in 1..10^6 }",
            "ideal { x for i, j, k in 1..10^6 if k < 0 }",
            "ideal { (x + y)^10 for i in 1..400000 }",
            "ideal { (x + i)^-1 for i in 1..400000 }",
            "ideal { 0 = 0 = 0 = 0 = 0 = 0 = 0 = 0 for i in 1..400000 }",
            "reduce sum(sum(x for i in 1..10^5) for j in 1..10^5)",
            "claim x^2 = k*x for k in 1..400000",
            "let m_0 = [x, y; y, x]; let m_k = [m_{k-1}, 0; 0, m_{k-1}] for k in 1..30");

    @Override
    public void run() {
        Benchmarks.heading("Generators", "From one line, ms", "Written out, ms", "Ratio");
        // The first size is read twice, so that the compiler has seen both kinds of text.
        compare(388, false);
        IntStream.of(388, 548, 776).forEach(variables -> compare(variables, true));
        System.out.println();
        Benchmarks.heading("Line", "Seconds to its error, in 512 MB");
        TOO_LARGE.forEach(line -> Benchmarks.row("`" + line + "`", Benchmarks.millis(() -> refuse(line)) / 1000));
    }

    private static void compare(int variables, boolean shown) {
        String header = "variables x_1..x_" + variables + "\nideal {\n";
        String family = header + "x_j*x_i = 2*x_i*x_j for i, j in 1.." + variables + " if i < j\n}";
        StringBuilder written = new StringBuilder(header);
        for (int i = 1; i <= variables; i++) {
            for (int j = i + 1; j <= variables; j++) {
                written.append("x_" + j + "*x_" + i + " = 2*x_" + i + "*x_" + j + "\n");
            }
        }
        String whole = written + "}";
        List<Double> first = new ArrayList<>();
        List<Double> second = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            List<Ideal> ideals = new ArrayList<>();
            first.add(Benchmarks.millis(
                    () -> ideals.add(Worksheets.of(family).sections().get(0).ideal())));
            second.add(Benchmarks.millis(
                    () -> ideals.add(Worksheets.of(whole).sections().get(0).ideal())));
            if (!ideals.get(0).equals(ideals.get(1))) {
                throw new IllegalStateException("the family is not what is written out");
            }
        }
        double one = Benchmarks.percentile(first, 50);
        double all = Benchmarks.percentile(second, 50);
        if (shown) {
            Benchmarks.row(variables * (variables - 1) / 2, one, all, one / all);
        }
    }

    private static void refuse(String line) {
        ProcessBuilder builder =
                new ProcessBuilder(Benchmarks.LAUNCHER, "check", "-", "--json").redirectErrorStream(true);
        builder.environment().put("NCIDEAL_OPTS", "-Xmx512m");
        try {
            Process process = builder.start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(("variables x, y\n" + line).getBytes(UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (!output.contains("\"code\":\"limit\"")) {
                throw new IllegalStateException(line + " gave " + output);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
