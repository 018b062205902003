package org.ncideal.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A whole process, measured by GNU time.
 *
 * @param printing the seconds from its first output to its end
 * @param cpu the seconds on all cores together
 */
record Timing(double seconds, double printing, double cpu, long megabytes, int status) {
    /** The run of median time. */
    static Timing median(int runs, List<String> command, String heap, Path output)
            throws IOException, InterruptedException {
        List<Timing> all = new ArrayList<>();
        while (all.size() < runs) {
            all.add(of(command, heap, output));
        }
        return median(all);
    }

    static Timing median(List<Timing> all) {
        return all.stream()
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(all.size() / 2);
    }

    static Timing of(List<String> command, String heap, Path output) throws IOException, InterruptedException {
        Path usage = Files.createTempFile("ncideal-usage", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("time", "-q", "-f", "%M %U %S", "-o", usage.toString()), command.stream())
                        .toList());
        builder.environment().put("NCIDEAL_OPTS", "-Xmx" + heap);
        long start = System.nanoTime();
        Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        long firstOutput;
        try (InputStream in = process.getInputStream();
                OutputStream out = Files.newOutputStream(output)) {
            out.write(in.readNBytes(1));
            firstOutput = System.nanoTime();
            in.transferTo(out);
        }
        int status = process.waitFor();
        long end = System.nanoTime();
        String[] used = Files.readString(usage).strip().split(" ", -1);
        Files.delete(usage);
        return new Timing(
                (double) (end - start) / 1e9,
                (double) (end - firstOutput) / 1e9,
                Double.parseDouble(used[1]) + Double.parseDouble(used[2]),
                Long.parseLong(used[0]) / 1024,
                status);
    }
}
