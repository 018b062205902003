package org.ncideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.Command;

class CommandLineTest {
    private static final String SMALL = "variables x < y\nideal I { f: yx = xy }\nideal J extends I { x^2 }\n";
    private static final String ENDLESS =
            "variables x < y < z\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\n";

    @TempDir
    Path folder;

    /** These keys and values are permanent. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "basis                     | {status: complete, degree: 2, basis: ['x^2', 'y*x - x*y']}",
                "basis --ideal I           | {basis: ['y*x - x*y'], stats: {sPolynomials: 0, zeroReductions: 0, criteria: {syzygy: 0, f5: 0, singular: 0, cover: 0, chain: 0}}}",
                "basis --degree 2          | {status: 'exact-to-degree', degree: 2}",
                "signatures --ideal I --cofactors | {generators: {'@1': 'y*x - x*y'}, elements: [{signature: '@1', polynomial: 'y*x - x*y', cofactors: '@1'}], syzygySignatures: []}",
                "syzygies                  | {status: complete, syzygies: ['x*@2 - @2*x', 'y*@2 - @2*y - x*@1 - @1*x']}",
                "reduce -yx 3x^2+y --field GF(3) | {normalForms: ['-x*y', 'y'], exact: [true, true]}",
                "info                      | {dimension: infinite, gkDimension: 1, hilbertSeries: '(1 + t)/(1 - t)'}"
            })
    void printsItsJson(String arguments, String expected) {
        Command run = Command.run(
                SMALL + "claim x^2y",
                arguments.replaceFirst("^\\w+", "$0 - --json").split(" ", -1));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().asMap())
                .containsAllEntriesOf(
                        JsonParser.parseString(expected).getAsJsonObject().asMap());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "basis",
                "syzygies --trivial 5",
                "prove",
                "prove --shorten",
                "basis --algorithm buchberger-chain --stats"
            })
    void whatItPrintsCanBePastedIntoTheFile(String arguments) {
        String file = SMALL + "claim yx^2 = 0\n";
        Command run = Command.run(file, arguments.replaceFirst("^\\w+", "$0 -").split(" ", -1));
        assertThat(run.out().lines().filter(line -> !line.startsWith("#"))).isNotEmpty();
        assertThat(Command.run(file + run.out(), "check", "-").status())
                .as(run.out())
                .isZero();
    }

    @Test
    void checkListsEachFileWithItsClaims() {
        JsonObject file = Command.run(SMALL + "claim x^2y", "check", "-", "--json")
                .json()
                .getAsJsonArray("files")
                .get(0)
                .getAsJsonObject();
        assertThat(file.toString())
                .startsWith(
                        "{\"path\":\"-\",\"diagnostics\":[],\"claims\":[{\"line\":4,\"kind\":\"claim\",\"verdict\":\"proved\"");
    }

    @Test
    void provesWithACertificateInTheGenerators() {
        JsonObject claim = Command.run(SMALL + "claim l: x^2y using @2*y\nclaim x^3y using x*l", "prove", "-", "--json")
                .json()
                .getAsJsonArray("claims")
                .get(1)
                .getAsJsonObject();
        assertThat(claim.toString())
                .contains(
                        "\"line\":5",
                        "\"verdict\":\"proved\"",
                        "\"polynomial\":\"x^3*y\"",
                        "\"certificate\":\"x*@2*y\"");
    }

    @Test
    void aHugeCertificateComesInSteps() {
        String doublings = IntStream.range(1, 18)
                .mapToObj(n -> "claim l" + n + ": 0 using l" + (n - 1) + "*(x + y)\n")
                .collect(Collectors.joining());
        JsonArray claims = Command.run(
                        "variables x < y\nideal { 0 }\nclaim l0: 0 using @1\n" + doublings, "prove", "-", "--json")
                .json()
                .getAsJsonArray("claims");
        assertThat(claims.get(17).getAsJsonObject().getAsJsonArray("steps")).hasSize(18);
    }

    @Test
    void reportsAProblemWithItsLine() {
        Command run = Command.run("variables x\nideal { x*q }", "check", "-");
        assertThat(run.out())
                .isEqualTo("-:2:11: error: `q` is not a variable. Declared: x\n  ideal { x*q }\n            ^\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--version, 0",
        "basis --help, 0",
        "basis - --degree 4, 0",
        "basis - --timeout 0.3, 3",
        "signatures - --timeout 0.3, 3",
        "check -, 1",
        "check - --degree 0, 3",
        "frobnicate, 2",
        "basis, 2",
        "basis no-such-file, 2",
        "basis - --ideal K, 2",
        "basis - --field GF(4), 2",
        "basis - --threads 0, 2",
        "signatures - --algorithm buchberger, 2",
        "reduce - q, 2",
        "reduce - --jsno x, 2",
        "convert - --to pdf, 2"
    })
    void endsWithTheDocumentedStatus(String arguments, int status) {
        Command run = Command.run(ENDLESS + "claim x", arguments.split(" ", -1));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(status == 2 ? run.err() : run.out()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, LF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, CR",
        "UTF-16LE, false, LF",
        "UTF-16BE, false, LF",
        "windows-1252, false, CRLF"
    })
    void readsAndFormatsAFileAsItWasSaved(String encoding, boolean mark, String end) throws IOException {
        UnaryOperator<String> saved = text -> (mark ? "\uFEFF" : "")
                + text.replace("\n", end.replace("CR", "\r").replace("LF", "\n"));
        Path file = Files.write(
                Files.createDirectory(folder.resolve("a folder")).resolve("a file.ncideal"),
                saved.apply("variables\té\nideal {é²–1}").getBytes(Charset.forName(encoding)));
        assertThat(Command.run("", "basis", file.toString()).out()).contains("  é^2 - 1\n");
        assertThat(Command.run("", "format", "--check", folder.toString()).status())
                .isEqualTo(1);
        assertThat(Command.run("", "format", folder.toString()).status()).isZero();
        assertThat(file)
                .hasBinaryContent(
                        saved.apply("variables é\nideal {\n  é² – 1\n}\n").getBytes(Charset.forName(encoding)));
        assertThat(file.getParent().toFile().list()).hasSize(1);
    }

    @Test
    void formatLeavesAFileWithAnErrorUntouched() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.ncideal"), "variables   x\nideal {q}");
        assertThat(Command.run("", "format", file.toString()).status()).isEqualTo(1);
        assertThat(file).hasContent("variables   x\nideal {q}");
    }

    @Test
    void theExamplesAndTemplatesHoldAndAreFormatted() {
        for (String command : List.of("check", "format --check")) {
            Command run = Command.run("", (command + " ../examples ../vscode-extension/templates").split(" ", -1));
            assertThat(run.status()).as(run.out() + run.err()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"64m, basis, basis degree 1", "16m, basis, basis degree [1-9]", "16m, signatures, degree [1-9]"})
    void aFullHeapEndsWithAPartialResult(String heap, String command, String reached)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("endless.ncideal"), ENDLESS);
        Path output = folder.resolve("output.txt");
        Process process = Command.process(heap, command, file.toString(), "--timeout", "0")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(120, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        // How far it gets depends on the collector.
        assertThat(Files.readString(output))
                .contains("the memory ran out", "the result is partial")
                .containsPattern(reached)
                .doesNotContain("OutOfMemory");
        assertThat(process.exitValue()).isEqualTo(3);
    }

    @Test
    void anInterruptPrintsWhatWasFound() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("endless.ncideal"), ENDLESS);
        Path output = folder.resolve("basis.txt");
        ProcessBuilder builder = Command.process("1g", "basis", file.toString(), "--timeout", "0")
                .redirectOutput(output.toFile());
        builder.command().add(1, "-Dncideal.terminal=true");
        Process process = builder.start();
        // The progress line shows that the work has begun.
        assertThat(new String(process.getErrorStream().readNBytes(30), UTF_8)).contains("basis: done through");
        process.toHandle().destroy();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("interrupted; the result is partial");
        assertThat(process.waitFor()).isEqualTo(3);
        assertThat(Files.readString(output)).contains("basis degree ").endsWith("}\n");
    }
}
