package org.ncideal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

/** Small worksheets for tables of cases. In their text, {@code ~} is a line break. */
public final class Sheet {
    private Sheet() {}

    public static Fixture of(String text) {
        return Fixture.of(text.replace('~', '\n'));
    }

    /** Those of its last ideal, with their names, as in {@code @1: x*y - 1; inv(x).1: x*x^-1 - 1}. It has no error. */
    public static String generators(String text) {
        Worksheet worksheet = Worksheets.of(text.replace('~', '\n'));
        assertThat(worksheet.problems()).noneMatch(Problem::isError);
        Section last = worksheet.sections().get(worksheet.sections().size() - 1);
        return IntStream.range(0, last.stated())
                .mapToObj(i -> last.nameOf(i) + ": " + last.cited(i))
                .collect(Collectors.joining("; "));
    }

    /** What the editor writes after its questions. It has no error. */
    public static String hints(String text) {
        Fixture fixture = of(text);
        assertThat(fixture.worksheet().problems()).noneMatch(Problem::isError);
        return String.join("; ", fixture.hints());
    }

    /** Its one error, as {@link Fixture#problems} has it. */
    public static String error(String text) {
        Worksheet worksheet = Worksheets.of(text.replace('~', '\n'));
        List<Problem> errors =
                worksheet.problems().stream().filter(Problem::isError).toList();
        assertThat(errors).hasSize(1);
        return errors.get(0).code() + " [" + errors.get(0).span().in(worksheet.text()) + "] "
                + errors.get(0).message();
    }
}
