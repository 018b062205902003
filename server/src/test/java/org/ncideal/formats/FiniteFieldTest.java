package org.ncideal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ncideal.Command;
import org.ncideal.formats.presentation.FiniteField;

/** Each system takes the generator that the importers take, in every field up to 2^16 that is no prime field. */
class FiniteFieldTest {
    private static final List<FiniteField> FIELDS = IntStream.rangeClosed(4, 1 << 16)
            .mapToObj(FiniteField::ofSize)
            .flatMap(Optional::stream)
            .filter(field -> field.degree() > 1)
            .toList();

    @TempDir
    Path folder;

    /** The check prints {@code agrees} if the polynomial in {@code a} vanishes at the generator of the field of size q. */
    private void assertAgrees(List<FiniteField> fields, String check, String end, String... command)
            throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("fields"),
                fields.stream()
                        .map(field ->
                                check.replace("§q", "" + field.size()).replace("§f", field.conwayPolynomial(1, "a"))
                                        + "\n")
                        .collect(Collectors.joining("", "", end)));
        assertThat(Command.external(folder, command).lines().filter(line -> line.startsWith("agrees")))
                .containsExactlyElementsOf(
                        fields.stream().map(field -> "agrees " + field.size()).toList());
    }

    @Test
    void gap() throws IOException, InterruptedException {
        assertAgrees(
                FIELDS,
                "a := Z(§q);; if IsZero(§f) then Print(\"agrees §q\\n\"); fi;",
                "QUIT;",
                "gap",
                "-q",
                "-A",
                "--quitonbreak",
                "fields");
    }

    @Test
    void singular() throws IOException, InterruptedException {
        // Singular has no table for the last.
        assertAgrees(
                FIELDS.subList(0, FIELDS.size() - 1),
                "ring r§q = (§q, a), x, dp; if (§f == 0) { \"agrees §q\"; }",
                "quit;",
                "Singular",
                "-q",
                "fields");
    }

    @Test
    void macaulay2() throws IOException, InterruptedException {
        assertAgrees(FIELDS, "K = GF §q; if §f == 0 then print \"agrees §q\"", "", "M2", "--script", "fields");
    }
}
