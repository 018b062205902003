package org.ncideal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.questions.Worksheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "signatures",
        description = "Time `signatures` on each homogeneous ideal: under `end` against `basis`, and under `top`.")
final class SignatureTimes extends AgainstBasis {
    @Option(
            names = "--earlier",
            paramLabel = "LAUNCHER",
            description = "The bin/ncideal of another version. It runs once under `top`, and must print the same.")
    @Nullable
    Path earlier;

    @Override
    List<String> headings() {
        return List.of("`basis`", "`end`", "Printing", "Ratio", "`top`", "Printing", "Earlier `top`", "Ratio");
    }

    @Override
    List<Object> measure(Path file) throws IOException, InterruptedException {
        if (!Worksheets.of(Files.readString(file)).sections().get(0).ideal().isHomogeneous()) {
            return List.of();
        }
        List<Timing> bases = new ArrayList<>();
        List<Timing> ends = new ArrayList<>();
        List<Timing> tops = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            bases.add(time(Benchmarks.LAUNCHER, "basis", file));
            ends.add(time(Benchmarks.LAUNCHER, "signatures", file, "--signatures", "end"));
            tops.add(time(Benchmarks.LAUNCHER, "signatures", file, "--signatures", "top"));
        }
        double basis = Timing.median(bases).seconds();
        Timing end = Timing.median(ends);
        Timing top = Timing.median(tops);
        List<Object> cells = new ArrayList<>(List.of(
                basis, end.seconds(), share(end), new Ratio(end.seconds() / basis), top.seconds(), share(top), "", ""));
        if (earlier != null) {
            String launcher = earlier.toString();
            byte[] ours = Files.readAllBytes(output);
            // Its first run may make a class-data archive.
            time(launcher, "signatures", file, "--degree", "1");
            double before =
                    time(launcher, "signatures", file, "--signatures", "top").seconds();
            require(Arrays.equals(ours, Files.readAllBytes(output)), "the signature bases of " + file + " differ");
            cells.set(6, before);
            cells.set(7, new Ratio(before / top.seconds()));
        }
        return cells;
    }

    private static String share(Timing timing) {
        return Math.round(100 * timing.printing() / timing.seconds()) + "%";
    }
}
