package org.ncideal.driver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Statement;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/**
 * A question with an error. It stays in the list of answers, as undecided.
 *
 * @param keys those that its kind has in JSON when nothing is known
 */
public record Unreadable(Statement statement, Map<String, @Nullable Object> keys) implements Decidable<Object> {

    /** Why a statement that could not be read has no answer. */
    public static String grounds(Statement statement, Worksheet worksheet) {
        return worksheet.errorIn(statement.span()).isPresent()
                ? "It has an error."
                : "It uses a name or an equation that has an error.";
    }

    /** The question that the reader makes, or else an unreadable one whose given keys are null. */
    public static Decidable<?> unless(
            Statement statement, PieceReader reader, Supplier<Decidable<?>> read, String... unknownKeys) {
        return reader.attempt(statement.head(), read).orElseGet(() -> {
            Map<String, @Nullable Object> keys = new LinkedHashMap<>();
            Arrays.stream(unknownKeys).forEach(key -> keys.put(key, null));
            return new Unreadable(statement, keys);
        });
    }

    @Override
    public List<Decider<Object>> deciders() {
        return List.of();
    }

    @Override
    public Report report(@Nullable Object answer, Results results) {
        ReportBuilder report = Report.on(statement, results.section(), Report.Display.NOTHING);
        keys.forEach(report::key);
        return report.says(Verdict.UNTRIED, grounds(statement, results.worksheet()), Conditions.none(results.section()))
                .build();
    }

    @Override
    public boolean canFail() {
        return true;
    }
}
