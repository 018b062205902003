package org.ncideal.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ncideal.questions.Worksheets;

/** The cases and their meanings were written by {@code bin/benchmark released --keep}. Never edit a meaning. */
class ReleasedFilesTest {
    private static List<ReleasedCase> cases() throws IOException {
        Gson gson = new Gson();
        try (InputStream in = requireNonNull(ReleasedFilesTest.class.getResourceAsStream("cases.jsonl"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> gson.fromJson(line, ReleasedCase.class))
                    .toList();
        }
    }

    @Test
    void everyReleasedFileKeepsItsMeaningAlsoWhenFormatted() throws IOException {
        List<ReleasedCase> cases = cases();
        assertThat(cases).hasSizeGreaterThan(300);
        assertThat(cases.stream().flatMap(one -> one.difference().map(found -> one.text() + "\n" + found).stream()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\u00A0", "\u200B", " # {\n"})
    void aListStaysOneBeforeAnExponentInBraces(String trivia) {
        assertThat(Meaning.of(Worksheets.of("variables x, y\nideal { {x, y} x^" + trivia + "{2} }")))
                .isPresent()
                .isEqualTo(Meaning.of(Worksheets.of("variables x, y\nideal { x, y, x^2 }")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"witness", "squares", "trace", "onesided"})
    void aLabelWinsOverAStepOfTheSameName(String word) {
        String text = "variables x\nideal { " + word + ": x }\nclaim x^2 using ";
        assertThat(Meaning.of(Worksheets.of(text + word + "(x)")))
                .isPresent()
                .isEqualTo(Meaning.of(Worksheets.of(text + "@1*x")));
    }

    @Test
    void onlyASideComesBeforeTheKeywordOfAnIdeal() {
        assertThat(Meaning.of(Worksheets.of("variables x\nideal.5 I { x }")))
                .isPresent()
                .isEqualTo(Meaning.of(Worksheets.of("variables x\nideal I { x }")));
    }

    @Test
    void aZerothPowerOfZeroIsAFactorLikeOne() {
        String header = "variables x\nmaps x: U -> U\n";
        assertThat(Meaning.of(Worksheets.of(header + "ideal { inverse(x, 0^0) }")))
                .isPresent()
                .isEqualTo(Meaning.of(Worksheets.of(header + "ideal { inverse(x, 1) }")));
    }
}
