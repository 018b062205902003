package org.ncideal.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ncideal.Fixture;
import org.ncideal.driver.Budget;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Reach;
import org.ncideal.driver.Results;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;

/** Works on the last ideal of a file. That is far less than a {@link Fixture} does, so many more files fit in a test. */
final class Answers {
    private Answers() {}

    static Worksheet read(String text) {
        return legal(Worksheets.of(text));
    }

    static Worksheet legal(Worksheet worksheet) {
        assertThat(worksheet.problems()).as(worksheet.text()).noneMatch(Problem::isError);
        return worksheet;
    }

    /** Its basis, its quotient and the answers to its questions. */
    static Results of(Worksheet worksheet) {
        Section last = worksheet.sections().get(worksheet.sections().size() - 1);
        Plan plan = new Plan(
                Budget.ofWork(Duration.ofSeconds(60)),
                last.questions(),
                Map.of(Plan.Product.BASIS, Reach.FULL, Plan.Product.QUOTIENT, Reach.FULL),
                false,
                true);
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        Results results = Fixture.driver()
                .start(
                        worksheet,
                        section -> Optional.of(plan).filter(any -> section == last),
                        Fixture.collecting(failures))
                .await()
                .results()
                .get(0);
        assertThat(failures).as(worksheet.text()).isEmpty();
        assertThat(results.stopped()).as(worksheet.text()).isNull();
        return results;
    }
}
