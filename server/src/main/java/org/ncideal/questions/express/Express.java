package org.ncideal.questions.express;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Members;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Arrow;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;

/**
 * Asks for a polynomial in the given letters that equals this one.
 *
 * <pre>
 * ideal { inverse(a, x), a*y = b }
 * express y using b, x    →    = x*b
 * </pre>
 *
 * @param arrow its type, in a file with maps
 */
public record Express(
        Statement statement,
        Polynomial polynomial,
        Set<Integer> letters,
        @Nullable Arrow arrow) implements Decidable<Expressibility> {

    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Supplier<Decidable<?>> read = () -> {
            Syntax.ExpressLine line = (Syntax.ExpressLine) statement.head().syntax();
            Reading reading = reader.reading(statement.head());
            Members.Collector members = new Members.Collector();
            reading.forEachMember(line.family(), place -> {
                Function<Section, Set<Integer>> listed = reading.letters(line.ranges(), line.others());
                Reading.Posed member = reading.value(line.value(), ideal);
                Set<Integer> letters = listed.apply(member.section());
                members.add(
                        member,
                        place,
                        entry -> new Express(
                                statement,
                                member.value().entries().get(entry),
                                letters,
                                member.value().arrow(entry)));
                reading.countParts(members.size());
            });
            return members.question(statement);
        };
        return Unreadable.unless(statement, reader, read, "polynomial", "value");
    }

    @Override
    public List<Decider<Expressibility>> deciders() {
        return List.of(inquiry -> inquiry.recall(polynomial, letters, arrow), new ByElimination(this));
    }

    @Override
    public Report report(@Nullable Expressibility answer, Results results) {
        ReportBuilder report = Report.on(statement, results.section(), Report.Display.EXPRESSION)
                .key("polynomial", polynomial)
                .key("value", null);
        if (answer == null) {
            results.obstacle().ifPresent(obstacle -> report.undecided(obstacle, ""));
        } else {
            answer.describe(this, results, report);
        }
        return report.build();
    }

    @Override
    public boolean canFail() {
        return true;
    }
}
