package org.ncideal.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Section;
import org.ncideal.questions.Worksheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "race",
        description =
                "Race `ncideal basis` against Singular, whole process each, and compare the bases. Needs GNU time.")
final class Race implements Callable<Integer> {
    @Parameters(arity = "1..*", description = "Files, or folders of .ncideal files.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--heap", description = "Our heap (default: 1g).")
    String heap = "1g";

    @Option(names = "--runs", description = "How often we run; the median counts (default: 3). Singular runs once.")
    int runs = 3;

    @Option(names = "--timeout", description = "Our time limit in seconds (default: 600).")
    int timeout = 600;

    @Option(
            names = "--published",
            description = "Do not run Singular, but take f4ncgbSeconds from expected.jsonl, if that is there.")
    boolean published;

    @Option(names = "--one-thread", description = "Also run with one thread, and take the ratio to that.")
    boolean oneThread;

    @Option(
            names = "--degrees",
            split = ",",
            description = "Run each file to each of these degrees instead of its own.")
    List<Integer> degrees = new ArrayList<>();

    private final List<Double> ratios = new ArrayList<>();
    private boolean agreed = true;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String peer = published ? "f4ncgb, published" : "Singular";
        Benchmarks.heading("Case", "Result", "Seconds", "Peak MB", "One thread", peer, "Its peak MB", "Ratio");
        Path scratch = Files.createTempDirectory("ncideal-race");
        for (Path path : paths) {
            for (Path file : Benchmarks.files(path, ".ncideal")) {
                for (int degree : degrees.isEmpty() ? List.of(-1) : degrees) {
                    race(file, degree < 0 ? List.of() : List.of("--degree", Integer.toString(degree)), scratch);
                }
            }
        }
        for (Path file : Benchmarks.files(scratch, ".txt")) {
            Files.delete(file);
        }
        Files.delete(scratch);
        Benchmarks.geometricMean(ratios)
                .ifPresent(mean -> Benchmarks.row(
                        "Geometric mean", published ? "" : "where Singular takes over 1 s", "", "", "", "", "", mean));
        if (published) {
            System.out.println(
                    "\nf4ncgb's seconds are from another machine, and its default lifting is only probably right.");
        }
        return agreed ? 0 : 1;
    }

    private void race(Path file, List<String> degree, Path scratch) throws IOException, InterruptedException {
        Path output = scratch.resolve("ours.txt");
        List<String> command = new ArrayList<>(
                List.of(Benchmarks.LAUNCHER, "basis", file.toString(), "--timeout", Integer.toString(timeout)));
        command.addAll(degree);
        Timing ours = Timing.median(runs, command, heap, output);
        Object single = oneThread && ours.status() == 0
                ? Timing.median(
                                runs,
                                        Stream.concat(command.stream(), Stream.of("--threads", "1"))
                                                .toList(),
                                heap, scratch.resolve("one.txt"))
                        .seconds()
                : "";
        agreed &= single.equals("") || Files.mismatch(output, scratch.resolve("one.txt")) < 0;
        JsonObject expected = expected(file);
        Optional<Timing> theirs = published
                ? Optional.ofNullable(degree.isEmpty() ? expected.get("f4ncgbSeconds") : null)
                        .map(seconds -> new Timing(seconds.getAsDouble(), 0, 0, 0, 0))
                : Optional.of(singular(
                        file,
                        expected.has("singularBound")
                                ? List.of(
                                        "--degree",
                                        expected.get("singularBound").getAsString())
                                : degree,
                        scratch));
        boolean same = published
                || elements(file, output)
                        .equals(elements(
                                file, inOurNames(scratch.resolve("theirs.txt"), scratch.resolve("script.txt"))));
        agreed &= same;
        Optional<Double> ratio = theirs.filter(run -> ours.status() == 0)
                .map(run -> run.seconds() / (single instanceof Double alone ? alone : ours.seconds()));
        ratio.filter(value -> published || theirs.orElseThrow().seconds() > 1).ifPresent(ratios::add);
        try (Stream<String> lines = Files.lines(output)) {
            Benchmarks.row(
                    Benchmarks.name(file),
                    lines.findFirst().orElse("# nothing").substring(2)
                            + (ours.status() == 0 ? "" : ", UNFINISHED")
                            + (same ? "" : ", DIFFERENT"),
                    ours.seconds(),
                    ours.megabytes(),
                    single,
                    theirs.<Object>map(Timing::seconds).orElse(""),
                    theirs.filter(run -> !published)
                            .<Object>map(Timing::megabytes)
                            .orElse(""),
                    ratio.<Object>map(value -> value).orElse(""));
        }
    }

    private static JsonObject expected(Path file) throws IOException {
        Path answers = file.resolveSibling("expected.jsonl");
        return (Files.exists(answers) ? Files.readAllLines(answers) : List.<String>of())
                .stream()
                        .map(line -> JsonParser.parseString(line).getAsJsonObject())
                        .filter(answer -> file.endsWith(answer.get("file").getAsString()))
                        .findFirst()
                        .orElse(new JsonObject());
    }

    private Timing singular(Path file, List<String> degree, Path scratch) throws IOException, InterruptedException {
        Path script = scratch.resolve("script.txt");
        Timing.of(
                Stream.concat(
                                Stream.of(Benchmarks.LAUNCHER, "convert", file.toString(), "--to", "singular"),
                                degree.stream())
                        .toList(),
                heap,
                script);
        return Timing.of(List.of("Singular", "-q", script.toString()), heap, scratch.resolve("theirs.txt"));
    }

    /** The script's comments say which names the export had to change, such as that of {@code a^-1}. */
    private static Path inOurNames(Path output, Path script) throws IOException {
        Map<String, String> ours = new HashMap<>();
        Pattern.compile("(?m)^// (\\w+) stands for (.*)$")
                .matcher(Files.readString(script))
                .results()
                .forEach(note -> ours.put(note.group(1), "(" + note.group(2) + ")"));
        return Files.writeString(
                output,
                Pattern.compile("\\w+")
                        .matcher(Files.readString(output))
                        .replaceAll(word -> Matcher.quoteReplacement(ours.getOrDefault(word.group(), word.group()))));
    }

    /** Both programs' output is read as the entries of an ideal under the file's own header. */
    private static Set<Polynomial> elements(Path file, Path output) throws IOException {
        String entries =
                Files.readString(output).replaceFirst("(?m)^basis.*\\{$", "").replaceFirst("(?m)^\\}$", "");
        List<Section> sections = Worksheets.of(Files.readString(file) + "\nideal {\n" + entries + "\n}")
                .sections();
        Section last = sections.get(sections.size() - 1);
        if (last.isDoubtful()) {
            throw new IOException("the output for " + file + " cannot be read back");
        }
        return IntStream.range(0, last.generators().size())
                .mapToObj(i -> last.cited(i).monic(Cancellation.NEVER))
                .filter(p -> !p.isZero())
                .collect(Collectors.toSet());
    }
}
