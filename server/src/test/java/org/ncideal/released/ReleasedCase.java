package org.ncideal.released;

import java.util.Optional;
import org.ncideal.features.Formatting;
import org.ncideal.model.Problem;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

/** A file that the released jar reads without an error, and its {@link Meaning} there. */
public record ReleasedCase(String text, String meaning) {
    /** How this version departs from that meaning, before or after formatting the file. */
    public Optional<String> difference() {
        Worksheet worksheet = Worksheets.of(text);
        return differenceOf(worksheet).or(() -> {
            String formatted = Formatting.of(worksheet).orElseThrow();
            return differenceOf(Worksheets.of(formatted)).map(found -> "formatted as\n" + formatted + "\n" + found);
        });
    }

    private Optional<String> differenceOf(Worksheet worksheet) {
        String now = Meaning.of(worksheet)
                .orElseGet(() -> worksheet.problems().stream()
                        .filter(Problem::isError)
                        .map(error -> "an error at `" + error.span().in(worksheet.text()) + "`: " + error.message())
                        .findFirst()
                        .orElseThrow());
        return now.equals(meaning) ? Optional.empty() : Optional.of("released:\n" + meaning + "\nnow:\n" + now);
    }
}
