package org.ncideal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ncideal.cli.Ncideal;
import org.ncideal.cli.Terminal;

/** A run of the command line inside the test's JVM. */
public record Command(int status, String out, String err) {
    public static Command run(String input, String... args) {
        return run(input.getBytes(UTF_8), args);
    }

    public static Command run(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Ncideal.run(
                new Terminal(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false), args);
        return new Command(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Our own entry point in a JVM of its own. */
    public static ProcessBuilder process(String heap, String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> start = List.of(
                java,
                "-Xmx" + heap,
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                "org.ncideal.cli.Main");
        return new ProcessBuilder(
                Stream.concat(start.stream(), Arrays.stream(args)).toArray(String[]::new));
    }

    /** A test that needs a missing program is skipped, except in CI. */
    public static void requireProgram(String name) {
        boolean present = Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
                .anyMatch(dir -> Files.isExecutable(Path.of(dir).resolve(name)));
        assumeTrue(present || System.getenv("CI") != null, name + " is not installed");
    }

    /** Runs another program, which is {@linkplain #requireProgram required}, and returns all that it printed. */
    public static String external(Path folder, String... command) throws IOException, InterruptedException {
        requireProgram(command[0]);
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        boolean ended = process.waitFor(120, TimeUnit.SECONDS);
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), UTF_8);
        assertThat(ended && process.exitValue() == 0).as(output).isTrue();
        return output;
    }

    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
