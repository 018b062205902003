package org.ncideal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.model.Excerpt;
import org.ncideal.model.Invalid;
import org.ncideal.model.Question;
import org.ncideal.model.Reading;
import org.ncideal.model.Section;
import org.ncideal.questions.reduce.Reduce;
import org.ncideal.report.Conditions;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Print normal forms.")
final class ReduceCommand extends IdealCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "POLY",
            description = "Polynomials, which may use the file's abbreviations.")
    List<String> texts = new ArrayList<>();

    ReduceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run(Section section, Job job) {
        List<Reading.Posed> values =
                texts.stream().map(text -> parse(text, section, job)).toList();
        List<Question> questions = values.stream()
                .<Question>map(value -> Reduce.of(section.statement(), value))
                .toList();
        Results whole = job.compute(section, "basis", budget -> Plan.answering(questions, budget));
        // Each polynomial with inverses of its own has its own basis. The heading is about that of the first.
        Results results = whole.about(values.get(0).section());
        List<Report> reports = whole.reports();
        List<Boolean> exact = reports.stream()
                .map(report -> report.verdict() == Verdict.EXACT)
                .toList();
        Basis basis = job.require(results.basis(), !exact.contains(false) || results.stopped() == null, results);
        // A polynomial that could not be reduced in time is its own provisional normal form.
        List<String> forms = IntStream.range(0, reports.size())
                .mapToObj(i -> reports.get(i)
                        .answer(Polynomial::toString)
                        .orElseGet(() -> values.get(i).value().print(Polynomial::toString)))
                .toList();
        Conditions conditions = Conditions.all(Stream.concat(
                        Stream.of(results.basisConditions().under(results.contradiction())),
                        reports.stream().map(Report::conditions))
                .toList());
        Provisos provisos = conditions.provisos();
        if (options.json) {
            new Json(terminal.out)
                    .extent(basis.shownExtent(), conditions)
                    .put("normalForms", forms)
                    .put("exact", exact)
                    .statistics(basis.statistics())
                    .end();
            return;
        }
        if (options.stats || !provisos.nonzero().isEmpty()) {
            printHeading(
                    "By " + Phrases.count(basis.shown().size(), "element"),
                    basis.shownExtent(),
                    conditions.under(null).sentences(),
                    basis.statistics());
        }
        // Scripts read one normal form from each line of the output, so this goes with the messages.
        new Conditions(
                        conditions.algebra(),
                        Conditions.Subject.PLAIN,
                        Provisos.NONE,
                        conditions.assumed(),
                        conditions.contradiction(),
                        null)
                .sentences()
                .forEach(sentence -> terminal.err.println("ncideal: " + sentence));
        for (int i = 0; i < forms.size(); i++) {
            terminal.out.print(forms.get(i) + (exact.get(i) ? "" : "  # provisional") + "\n");
        }
    }

    private static Reading.Posed parse(String text, Section section, Job job) {
        // A polynomial may begin with a minus sign, so unknown options end up here.
        SharedOptions.require(!text.startsWith("--"), "Unknown option: '" + text + "'");
        try {
            return job.withGrace(token -> job.input.worksheet().pose(text, section, token));
        } catch (Invalid invalid) {
            throw new Exit(Exit.USAGE, "ncideal: in `" + Excerpt.of(text) + "`: " + invalid.getMessage());
        }
    }
}
