package org.ncideal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ncideal.Fixture;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Statement;
import org.ncideal.model.Code;
import org.ncideal.model.Header;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;
import org.ncideal.report.Verdict;

/** The driver and the views serve a kind of question that they have never heard of. */
class DecidersTest {
    private static final String ENDLESS = "variables x < y\nideal { xyx - yxy }\nreduce x\n";

    /** It takes the place of the {@code reduce} line. Its answer is the name of the decider that settled it. */
    private record Probe(Statement statement, List<Decider<String>> deciders) implements Decidable<String> {
        @Override
        public Report report(String answer, Results results) {
            ReportBuilder report = Report.on(statement, results.section(), Report.Display.VERDICT);
            return answer == null
                    ? report.build()
                    : report.says(Verdict.REFUTED, answer, Conditions.none(results.section()))
                            .flagged(Code.REFUTED)
                            .build();
        }

        @Override
        public boolean canFail() {
            return true;
        }
    }

    /** There is no time limit, so this returns only if all work ends by itself. */
    private static Fixture decide(List<Decider<String>> deciders) {
        Worksheet worksheet = Worksheet.of(
                ENDLESS,
                Header.Overrides.NONE,
                (statement, section, reader) -> Optional.of(new Probe(statement, deciders)),
                Cancellation.NEVER);
        Analysis analysis = Fixture.driver()
                .start(
                        worksheet,
                        section -> Optional.of(Plan.answering(section.questions(), Budget.ofWork(Duration.ZERO))),
                        Fixture.collecting(new ArrayList<>()));
        return new Fixture(analysis.await(), ENDLESS.indexOf("reduce"));
    }

    private static Decider<String> atDegree(int degree) {
        return inquiry -> inquiry.watchBasis(Reach.FULL, (basis, token) -> {
            if (basis.extent().degree() == degree) {
                inquiry.settle("Degree " + degree + ".");
            }
            return true;
        });
    }

    @Test
    void theFirstDeciderWithAnAnswerEndsTheOthers() {
        Decider<String> endless = inquiry -> inquiry.search(token -> {
            while (true) {
                token.poll();
            }
        });
        Fixture fixture = decide(List.of(endless, atDegree(1000), atDegree(6)));
        assertThat(fixture.problems()).containsExactly("refuted [reduce x] Refuted. Degree 6.");
        assertThat(fixture.hints()).containsExactly("✗ refuted");
        assertThat(fixture.hover()).isEqualTo("Refuted. Degree 6.");
        assertThat(fixture.snapshot().results().get(0).stopped()).isNull();
    }

    @Test
    void aRunGoesNoFurtherThanItsDemands() {
        assertThat(decide(List.of(atDegree(7)))
                        .snapshot()
                        .results()
                        .get(0)
                        .basis()
                        .extent()
                        .degree())
                .isEqualTo(7);
        assertThat(decide(List.of()).snapshot().results().get(0).basis()).isNull();
    }
}
