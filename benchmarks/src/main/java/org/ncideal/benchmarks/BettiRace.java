package org.ncideal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.ncideal.model.Section;
import org.ncideal.questions.BergmanResolution;
import org.ncideal.questions.Worksheets;
import org.ncideal.questions.betti.Betti;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "betti",
        description = "Race `betti` against bergman, whole process each, and compare the tables. Needs GNU time.")
final class BettiRace implements Callable<Integer> {
    private static final int LEAST_SECONDS = 5;

    @Parameters(description = "A folder of .ncideal files, each with one ideal and one `betti` line.")
    Path folder = Path.of("");

    @Option(names = "--runs", description = "How often we run; the median counts (default: 3). bergman runs once.")
    int runs = 3;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Benchmarks.heading("Case", "Degree", "Seconds", "Peak MB", "bergman", "Its peak MB", "Ratio");
        Path scratch = Files.createTempDirectory("ncideal-betti");
        Path output = scratch.resolve("output.txt");
        List<Double> ratios = new ArrayList<>();
        boolean agreed = true;
        for (Path file : Benchmarks.files(folder, ".ncideal")) {
            Section section = Worksheets.of(Files.readString(file)).sections().get(0);
            int degree = ((Betti) section.questions().get(0)).degree();
            Timing ours = Timing.median(
                    runs,
                    List.of(Benchmarks.LAUNCHER, "run", file.toString(), "--json", "--timeout", "600"),
                    "2g",
                    output);
            Set<List<Integer>> table = BergmanResolution.ours(Files.readString(output));
            Timing theirs = Timing.of(BergmanResolution.command(section.ideal(), degree, scratch), "2g", output);
            boolean same = table.equals(BergmanResolution.entries(Files.readString(output)));
            agreed &= same;
            double ratio = theirs.seconds() / ours.seconds();
            if (theirs.seconds() > LEAST_SECONDS) {
                ratios.add(ratio);
            }
            Benchmarks.row(
                    Benchmarks.name(file) + (same ? "" : ", DIFFERENT"),
                    degree,
                    ours.seconds(),
                    ours.megabytes(),
                    theirs.seconds(),
                    theirs.megabytes(),
                    ratio);
        }
        for (Path file : Benchmarks.files(scratch, "").stream()
                .sorted(Comparator.reverseOrder())
                .toList()) {
            Files.delete(file);
        }
        Benchmarks.geometricMean(ratios)
                .ifPresent(mean -> Benchmarks.row(
                        "Geometric mean, where bergman takes over " + LEAST_SECONDS + " s", "", "", "", "", "", mean));
        return agreed ? 0 : 1;
    }
}
