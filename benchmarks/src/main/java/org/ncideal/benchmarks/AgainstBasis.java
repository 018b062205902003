package org.ncideal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A table with a row for each file of a folder, which compares something with {@code ncideal basis} on that file. */
abstract class AgainstBasis implements Callable<Integer> {
    static final String HEAP = "2g";

    @Parameters(description = "A folder of .ncideal files, each with one ideal.")
    Path folder = Path.of(".");

    @Option(names = "--runs", description = "How often each is run, in turn; the median counts (default: 3).")
    int runs = 3;

    /** Where the processes write. */
    Path output = Path.of("");

    private final Map<Integer, List<Double>> ratios = new TreeMap<>();
    private boolean failed;

    abstract List<String> headings();

    /** The cells after the file's name; none if the file is left out. */
    abstract List<Object> measure(Path file) throws IOException, InterruptedException;

    /** A cell whose column ends with a geometric mean. */
    record Ratio(double value) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Benchmarks.heading(Stream.concat(Stream.of("Case"), headings().stream()).toArray(String[]::new));
        output = Files.createTempFile("ncideal-output", ".txt");
        for (Path file : Benchmarks.files(folder, ".ncideal")) {
            List<Object> cells = new ArrayList<>(measure(file));
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Ratio ratio) {
                    ratios.computeIfAbsent(column, first -> new ArrayList<>()).add(ratio.value);
                    cells.set(column, ratio.value);
                }
            }
            if (!cells.isEmpty()) {
                cells.add(0, Benchmarks.name(file));
                Benchmarks.row(cells.toArray());
            }
        }
        Files.delete(output);
        List<Object> means = new ArrayList<>(Collections.nCopies(headings().size(), ""));
        ratios.forEach(
                (column, all) -> means.set(column, Benchmarks.geometricMean(all).orElseThrow()));
        means.add(0, "Geometric mean");
        Benchmarks.row(means.toArray());
        return failed ? 1 : 0;
    }

    /** A run that does not end with status 0 fails the benchmark. */
    Timing time(String launcher, String command, Path file, String... options)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(launcher, command, file.toString(), "--timeout", "600"));
        words.addAll(List.of(options));
        Timing timing = Timing.of(words, HEAP, output);
        require(timing.status() == 0, words + " ended with status " + timing.status());
        return timing;
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            System.err.println(otherwise);
            failed = true;
        }
    }
}
