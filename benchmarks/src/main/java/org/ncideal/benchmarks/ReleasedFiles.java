package org.ncideal.benchmarks;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ncideal.released.HostileText;
import org.ncideal.released.Meaning;
import org.ncideal.released.ReleasedCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads random files with the released jar and with this version. What was legal must mean the same. */
@Command(
        name = "released",
        description = "Check that random files keep the meaning that the released jar gives them.",
        footer = {
            "",
            "To build that jar, at ../released/server/target/ncideal.jar:",
            "  git worktree add ../released COMMIT    # the first release is ea8d2de",
            "  (cd ../released && mvn -Pquick package -pl server -am)",
            "ReleasedFilesTest reads what --keep wrote to",
            "  server/src/test/resources/org/ncideal/released/cases.jsonl"
        })
final class ReleasedFiles implements Callable<Integer> {
    private static final int MOST_SHOWN = 10;
    private static final int KEPT_CASES = 450;

    /** Short cases keep the test's resource small, and are easier to read when they fail. */
    private static final int KEPT_BYTES = 480;

    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    @Parameters(index = "0", paramLabel = "JAR", description = "The released ncideal.jar.")
    Path jar = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILES", description = "How many files. Default: 50000.")
    int files = 50_000;

    @Option(names = "--seed", description = "That of the first file. Default: 0.")
    long first;

    @Option(names = "--keep", paramLabel = "FILE", description = "Write some short cases there, with their meaning.")
    @Nullable
    Path keep;

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        List<String> kept = new ArrayList<>();
        int legal = 0;
        int different = 0;
        // Its parent knows none of our classes, so the jar's own are used.
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {jar.toRealPath().toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Method read = reader(loader).getMethod("of", String.class);
            for (long seed = first; seed < first + files; seed++) {
                String text = HostileText.of(seed);
                Optional<String> meaning = Meaning.of(read.invoke(null, text));
                if (meaning.isEmpty()) {
                    continue;
                }
                legal++;
                ReleasedCase released = new ReleasedCase(text, meaning.get());
                Optional<String> difference = released.difference();
                if (difference.isPresent() && different++ < MOST_SHOWN) {
                    System.out.println("Seed " + seed + ":\n" + text + "\n" + difference.get() + "\n");
                }
                if (kept.size() < KEPT_CASES) {
                    Optional.of(GSON.toJson(released))
                            .filter(line -> line.getBytes(StandardCharsets.UTF_8).length <= KEPT_BYTES)
                            .ifPresent(kept::add);
                }
            }
        }
        if (keep != null) {
            Files.writeString(keep, String.join("\n", kept) + "\n");
        }
        Benchmarks.heading("Files", "Legal in the released jar", "Read differently now");
        Benchmarks.row(files, legal, different);
        return different == 0 && legal > 0 ? 0 : 1;
    }

    private static Class<?> reader(ClassLoader loader) throws ClassNotFoundException {
        boolean firstRelease = loader.getResource("org/ncideal/questions/Worksheets.class") == null;
        return loader.loadClass(firstRelease ? "org.ncideal.model.Worksheet" : "org.ncideal.questions.Worksheets");
    }
}
