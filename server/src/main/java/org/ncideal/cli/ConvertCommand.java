package org.ncideal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Results;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.Exported;
import org.ncideal.formats.Format;
import org.ncideal.formats.Unconvertible;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.model.Header;
import org.ncideal.model.Question;
import org.ncideal.model.Section;
import org.ncideal.model.Worksheet;
import org.ncideal.report.Obstacle;
import org.ncideal.report.Report;
import org.ncideal.report.Verdict;
import org.ncideal.text.Lines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Import from and export to other systems.")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A worksheet, a file of another system, or - for standard input.")
    String path = "-";

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "ncideal, singular, msolve, gbnp, sage, latex or coq.")
    String to = "";

    @Option(names = "--shorten", description = "With --to latex or coq, go on shortening the proofs first.")
    boolean shorten;

    @Mixin
    SharedOptions options = new SharedOptions();

    private final Terminal terminal;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Format format = Format.named(to)
                .filter(Format.EXPORTED::contains)
                .orElseThrow(() -> new Exit(Exit.USAGE, "ncideal: --to must be one of " + Format.EXPORTED + "."));
        Job job = new Job(path, options, terminal);
        Input input = job.input;
        Section section = input.section(options, terminal);
        try {
            if (format.hasProofs()) {
                return proofs(format, section, job);
            }
            print(
                    format == Format.NCIDEAL
                            ? new Exported(withOverrides(input.worksheet(), section.header()), List.of())
                            : format.write(section));
            return input.status(true);
        } catch (Unconvertible refusal) {
            throw new Exit(Exit.WRONG, "ncideal: " + refusal.getMessage());
        }
    }

    private int proofs(Format format, Section section, Job job) {

        List<Question> questions = section.questions().stream()
                .filter(question -> question.statement().keyword() == Keyword.CLAIM)
                .toList();
        Results results = job.compute(section, "checking", budget -> Plan.proving(questions, budget));
        List<Report> claims = results.standings().stream()
                .map(standing ->
                        shorten ? new ShortProofs().shortest(standing, results, false, job) : standing.report(results))
                .toList();
        Exported document = job.withGrace(token -> format.write(results.worksheet(), section, claims, token), () -> {
            if (format == Format.COQ) {
                throw new Exit(
                        Exit.UNDECIDED, "ncideal: " + Job.describe(Obstacle.TIME) + " before the proofs were written.");
            }
            return format.write(results.worksheet(), section, claims, Cancellation.afterSteps(0));
        });
        print(document);
        Set<Verdict> verdicts = claims.stream().map(Report::verdict).collect(Collectors.toSet());
        // Each note names a claim that was left out.
        long undecided = claims.stream()
                .filter(claim -> claim.verdict() == Verdict.UNDECIDED)
                .count();
        return verdicts.contains(Verdict.REFUTED) || document.notes().size() > undecided
                ? Exit.WRONG
                : job.input.status(undecided == 0);
    }

    /** The worksheet's own text, with a statement for each option that overrides it. */
    private String withOverrides(Worksheet worksheet, Header header) {
        Map<Keyword, Object> values = new EnumMap<>(Keyword.class);
        Optional.ofNullable(options.field)
                .ifPresent(field -> values.put(Keyword.FIELD, header.algebra().field()));
        Optional.ofNullable(options.degree).ifPresent(degree -> values.put(Keyword.DEGREE, degree));
        Optional.ofNullable(options.signatures).ifPresent(order -> values.put(Keyword.SIGNATURES, order));
        Lines lines = new Lines(worksheet.text());
        List<Edit> edits = new ArrayList<>();
        values.forEach((keyword, value) -> {
            Statement old = header.statements().get(keyword);
            Edit edit = old == null
                    ? header.addLine(worksheet.text(), keyword + " " + value)
                    : new Edit(old.span(), keyword + " " + value);
            edits.add(new Edit(edit.span(), lines.adapt(edit.text())));
        });
        Map<String, Integer> set = options.overrides().constants();
        for (Statement statement : worksheet.tree().statements()) {
            if (statement.head().syntax() instanceof Syntax.ConstantLine line) {
                for (Syntax.Assignment constant : line.constants()) {
                    Optional.ofNullable(set.get(Characters.normalise(
                                    constant.name().span().in(statement.head().text()))))
                            .ifPresent(value -> edits.add(new Edit(
                                    statement.head().locate(constant.value().span()), value.toString())));
                }
            }
        }
        return Edit.apply(worksheet.text(), edits);
    }

    private void print(Exported exported) {
        if (options.json) {
            new Json(terminal.out)
                    .put("text", exported.text())
                    .put("notes", exported.notes())
                    .end();
        } else {
            exported.notes().forEach(note -> terminal.err.println("ncideal: " + Input.printable(note)));
            terminal.out.print(exported.text());
        }
    }
}
