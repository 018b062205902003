package org.ncideal.questions.reduce;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Members;
import org.ncideal.driver.Reach;
import org.ncideal.driver.Results;
import org.ncideal.driver.Unreadable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.PieceReader;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.report.Conditions;
import org.ncideal.report.Report;
import org.ncideal.report.ReportBuilder;

/**
 * Asks for a normal form. The basis is taken further until that is exact.
 *
 * <pre>
 * ideal { y*x = x*y }
 * reduce y*x*y    →    = x*y^2
 * </pre>
 */
public record Reduce(Statement statement, Polynomial polynomial) implements Decidable<Reduce.Answer> {
    public record Answer(NormalForm form, List<Scalar> assumedNonzero) {}

    public static Decidable<?> read(Statement statement, Section ideal, PieceReader reader) {
        Supplier<Decidable<?>> read = () -> {
            Syntax.ReduceLine line = (Syntax.ReduceLine) statement.head().syntax();
            Reading reading = reader.reading(statement.head());
            Members.Collector members = new Members.Collector();
            reading.forEachMember(line.family(), place -> {
                add(statement, reading.value(line.value(), ideal), place, members);
                reading.countParts(members.size());
            });
            return members.question(statement);
        };
        return Unreadable.unless(statement, reader, read, "normalForm", "exact");
    }

    /** For a value that is not in the file. */
    public static Decidable<?> of(Statement statement, Reading.Posed value) {
        Members.Collector members = new Members.Collector();
        add(statement, value, "", members);
        return members.question(statement);
    }

    private static void add(Statement statement, Reading.Posed member, String place, Members.Collector members) {
        members.add(
                member,
                place,
                entry -> new Reduce(statement, member.value().entries().get(entry)));
    }

    @Override
    public List<Decider<Answer>> deciders() {
        return List.of(this::byBasis);
    }

    private void byBasis(Inquiry<Answer> inquiry) {
        Section section = inquiry.section();
        if (inquiry.recall(polynomial)) {
            return;
        }
        // While the ideal has an error, no basis can make a nonzero normal form exact.
        inquiry.watchBasis(section.isDoubtful() ? Reach.IDLE : Reach.FULL, (basis, token) -> {
            NormalForm form = Results.normalForm(section, basis, polynomial, token);
            Provisos provisos = new Provisos(basis.assumedNonzero(), List.of()).and(polynomial.provisos(token));
            Answer answer = new Answer(form, provisos.nonzero());
            if (form.exact()) {
                inquiry.settle(answer);
            } else {
                inquiry.note(answer);
            }
            return true;
        });
    }

    @Override
    public Report report(@Nullable Answer answer, Results results) {
        Section section = results.section();
        ReportBuilder report = Report.on(statement, section, Report.Display.NORMAL_FORM)
                .reduced(polynomial)
                .key("normalForm", answer == null ? null : answer.form.polynomial())
                .key("exact", answer != null && answer.form.exact());

        if (answer == null) {
            return report.unknown("The normal form is", results.obstacle()).build();
        }
        Conditions conditions =
                Conditions.assuming(section, answer.assumedNonzero).under(results.contradiction());
        return report.value(answer.form.polynomial())
                .found(
                        answer.form.exact(),
                        answer.form.exact() ? "" : "More of the basis may reduce it further.",
                        results.obstacle(),
                        conditions)
                .build();
    }

    @Override
    public boolean canFail() {
        return false;
    }
}
