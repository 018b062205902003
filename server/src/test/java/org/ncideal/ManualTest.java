package org.ncideal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ncideal.features.Hints;
import org.ncideal.grammar.Span;
import org.ncideal.model.Problem;
import org.ncideal.questions.Worksheets;

/** The worksheets in the manual have no error, and the answers in their comments are those that the editor shows. */
class ManualTest {
    private static final Pattern WORKSHEET =
            Pattern.compile("(?s)```\n((?:field|variables|matrices|group|quiver) .*?)```");
    private static final Pattern ANSWER = Pattern.compile("# ([✓✗=→] .*?)(?: by .*|, \\.\\.\\..*)?(?=\n)");

    static Stream<String> worksheets() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            pages.filter(Files::isRegularFile).sorted())
                    .toList()) {
                WORKSHEET.matcher(Files.readString(page)).results().forEach(block -> found.add(block.group(1)));
            }
        }
        return found.stream();
    }

    @ParameterizedTest
    @MethodSource("worksheets")
    void saysWhatTheProductDoes(String text) {
        assertThat(Worksheets.of(text).problems()).noneMatch(Problem::isError);
        List<MatchResult> answers = ANSWER.matcher(text).results().toList();
        if (answers.isEmpty()) {
            return;
        }
        List<Hints.Hint> hints = Hints.in(Fixture.of(text).snapshot(), new Span(0, text.length()));
        for (MatchResult answer : answers) {
            assertThat(hints)
                    .as(answer.group(1))
                    .anyMatch(hint -> hint.offset() <= answer.start()
                            && text.substring(hint.offset(), answer.start()).isBlank()
                            && hint.label().startsWith(answer.group(1)));
        }
    }
}
