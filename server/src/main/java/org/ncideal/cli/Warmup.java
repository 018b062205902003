package org.ncideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Makes a class-data archive, which halves the time that the JVM takes to start ncideal. The launchers and the
 * extension run this once for each name that {@link Trial} gives, with the archive's path as the argument. If no archive
 * comes of it, they leave an empty file there, and do not try again for a day. They keep the user's JVM options out of its
 * environment, as those could conflict with the dump's.
 */
public final class Warmup {
    private static final String SAMPLE = """
            variables x < y < z
            degree 7
            ideal { f: yxy - zyz, xyx - zxy, zxz - yzx, x^3 - 2000000000y^3 + 1/3*z^3 + xyz }
            let p = [x, y]^2
            reduce p
            claim yxy^2 = zyzy
            claim x = y
            claim idempotent(x), x = y => [x, 0; 0, y]^k = [y, 0; 0, x] for k in 1..2
            claim (1 - x)^-1*x = x*(1 - x)^-1
            basis { x }
            """;

    private static final String INHOMOGENEOUS = """
            variables e < f < h
            ideal group { e^2 - 1, f^3 - 1, (ef)^5 - 1, h }
            ideal lie { ef - fe - h, he - eh - 2e, hf - fh + 2f, e^3, f^3 }
            """;

    private static final String MATRICES = """
            matrices A, B
            claim (A*B)^+ = B^+*A^+
            claim normal(A), A*B = B*A => A'*B = B*A'
            claim injective(A) => invertible(A'*A), positive(A'*A)
            """;

    private static final String PARAMETERS = """
            field QQ(a, b)
            variables x > y > z
            degree 7
            ideal { a*y*z + b*z*y + x^2, a*z*x + b*x*z + y^2, a*x*y + b*y*x + z^2 }
            """;

    private Warmup() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            rehearse();
            return;
        }
        Path archive = Path.of(args[0]).toAbsolutePath();
        Path folder = Files.createDirectories(requireNonNull(archive.getParent()));
        removeOld(folder);
        Path list = Files.createTempFile(folder, "classes", ".txt");
        Path draft = Path.of(list + ".jsa");
        try {
            java("-XX:DumpLoadedClassList=" + list, Warmup.class.getName());
            // Only a static archive takes picocli's old class files. Other collectors can read one that G1 wrote.
            java(
                    "-Xshare:dump",
                    "-XX:+UseG1GC",
                    "-XX:SharedClassListFile=" + list,
                    "-XX:SharedArchiveFile=" + draft,
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    archive.toString().endsWith(Trial.WIDE) ? "-XX:-UseCompressedOops" : "-XX:+UseCompressedOops");
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(draft);
        }
    }

    /** Each update of ncideal or of Java leaves an archive behind. One that is still wanted is simply made again. */
    private static void removeOld(Path folder) throws IOException {
        long monthAgo = Instant.now().minus(Duration.ofDays(30)).toEpochMilli();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{jsa,trial}")) {
            for (Path file : files) {
                if (file.toFile().lastModified() < monthAgo) {
                    // On Windows, one that is in use stays.
                    boolean unused = file.toFile().delete();
                }
            }
        }
    }

    private static void java(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // A dump that crashes must leave no report in the user's folder.
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(command + " ended with status " + status);
        }
    }

    /** Loads the classes that the commands and the server need. */
    private static void rehearse() throws IOException, InterruptedException {
        for (String command : List.of(
                "basis -",
                "basis - --json --field=GF(7)",
                "check -",
                "run -",
                "prove - --json",
                "info -",
                "signatures - --signatures=end --degree=11",
                "syzygies - --degree=5")) {
            run(new ByteArrayInputStream(SAMPLE.getBytes(UTF_8)), command.split(" ", -1));
        }
        run(new ByteArrayInputStream(MATRICES.getBytes(UTF_8)), "run", "-");
        run(new ByteArrayInputStream(PARAMETERS.getBytes(UTF_8)), "basis", "-");
        Path file = Files.createTempFile("ncideal", ".ncideal");
        try {
            Files.writeString(file, INHOMOGENEOUS);
            for (String ideal : List.of("group", "lie")) {
                run(InputStream.nullInputStream(), "basis", file.toString(), "--ideal", ideal);
            }
        } finally {
            Files.delete(file);
        }
        String place = "\"textDocument\":{\"uri\":\"untitled:a\"},\"position\":{\"line\":2,\"character\":12}";
        List<String> messages = List.of(
                "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{\"experimental\":{\"ncidealStatus\":true}}}",
                "\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":\"untitled:a\",\"languageId\":\"ncideal\",\"version\":1,\"text\":"
                        + new JsonPrimitive(SAMPLE) + "}}",
                "\"id\":2,\"method\":\"textDocument/hover\",\"params\":{" + place + "}",
                "\"id\":3,\"method\":\"textDocument/completion\",\"params\":{" + place + "}",
                "\"id\":4,\"method\":\"textDocument/codeLens\",\"params\":{" + place + "}");
        String frames = messages.stream()
                .map(m -> "{\"jsonrpc\":\"2.0\"," + m + "}")
                .map(m -> "Content-Length: " + m.length() + "\r\n\r\n" + m)
                .collect(Collectors.joining());
        run(new ByteArrayInputStream(frames.getBytes(UTF_8)), "lsp");
        // The last requests are still being answered.
        Thread.sleep(200);
    }

    private static void run(InputStream in, String... args) {
        Ncideal.run(
                new Terminal(
                        in,
                        OutputStream.nullOutputStream(),
                        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
                        false),
                args);
    }
}
