package org.ncideal.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.lsp.TestClient;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The benchmarks of docs/performance.md. Each prints a Markdown table. */
@Command(
        name = "bin/benchmark",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            Race.class,
            BettiRace.class,
            FamilyTimes.class,
            PaperTable.class,
            FieldRatios.class,
            ProofTimes.class,
            ClaimTimes.class,
            TheoremTimes.class,
            SignatureTimes.class,
            ServerLoad.class,
            Responsiveness.class,
            Latencies.class,
            LongSoak.class,
            ReleasedFiles.class,
            Fuzzing.class
        })
public final class Benchmarks {
    static final String LAUNCHER = System.getProperty("ncideal.launcher", "bin/ncideal");

    /** An ideal whose basis never ends. */
    static final String BRAID = "{ yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }";

    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks()).execute(args));
    }

    @Command(description = "Time the kernels with JMH.")
    void kernels(@Parameters(paramLabel = "JMH_OPTION") String @Nullable [] options) throws IOException {
        org.openjdk.jmh.Main.main(options == null ? new String[0] : options);
    }

    static void heading(String... names) {
        row((Object[]) names);
        System.out.println("|---".repeat(names.length) + "|");
    }

    /** Fractions get three significant digits. */
    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number && Double.isFinite(number)
                        ? BigDecimal.valueOf(number)
                                .round(new java.math.MathContext(3))
                                .toPlainString()
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start) / 1e6;
    }

    static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
    }

    static List<Path> files(Path path, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            return all.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[a-z]+$", "");
    }

    /** The real launcher's server, in a heap of this size. */
    static TestClient server(String heap, String settings) {
        ProcessBuilder builder = new ProcessBuilder(LAUNCHER, "lsp");
        builder.environment().put("NCIDEAL_OPTS", "-Xmx" + heap);
        return new TestClient(builder).initialize(TestClient.ALL, settings);
    }

    static Optional<Double> geometricMean(List<Double> ratios) {
        return ratios.stream().map(Math::log).reduce(Double::sum).map(sum -> Math.exp(sum / ratios.size()));
    }
}
