package org.ncideal.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.ncideal.driver.Plan;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.model.Excerpt;
import org.ncideal.report.Listing;
import org.ncideal.report.Report;
import org.ncideal.text.Wrapping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Prints the answer to every question in a file.
 *
 * <pre>
 * line 3: reduce y*x*y
 *   = x*y^2
 *   Exact.
 * </pre>
 */
@Command(description = "Print the answer to every question in the file.")
final class RunCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "A worksheet, or - for standard input.")
    String path = "-";

    @Mixin
    SharedOptions options = new SharedOptions();

    private static final int WIDTH = 96;

    private final Terminal terminal;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Job job = new Job(path, options, terminal);
        Input input = job.input;
        Answers answers = job.answer(question -> true, Plan::checking);
        if (options.json) {
            Json.quotingLongIntegers(terminal.out)
                    .put("diagnostics", answers.diagnosticsJson())
                    .put("questions", answers.questionsJson())
                    .end();
        } else {
            terminal.err.print(input.describe(answers.problems));
            answers.reports.forEach(report -> print(report, answers.line(report)));
        }
        CheckCommand.printStatistics(answers.snapshot, options, terminal);
        return Exit.of(answers.problems);
    }

    private void print(Report report, int line) {
        terminal.out.print("line " + line + ": "
                + Input.printable(Excerpt.of(report.statement().head().text())) + "\n");
        report.answer(Polynomial::toString).ifPresent(value -> terminal.out.print(Wrapping.entry("= " + value, "  ")));
        Optional.ofNullable(report.evidence().listing()).ifPresent(listing -> print(listing, report));
        report.sentences().forEach(sentence -> terminal.out.print("  " + Input.printable(sentence) + "\n"));
        Optional.ofNullable(report.evidence().refutation())
                .ifPresent(found -> found.picture(WIDTH)
                        .forEach(row -> terminal.out.print(("    " + Input.printable(row)).stripTrailing() + "\n")));
    }

    private void print(Listing listing, Report report) {
        if (report.value() != null) {
            terminal.out.print(
                    "  " + listing.heading() + ": " + String.join(", ", listing.lines(Polynomial::toString)) + "\n");
            return;
        }
        listing.polynomials().forEach(polynomial -> terminal.out.print(Wrapping.entry(polynomial.toString(), "    ")));
        Listing.aligned(listing.table()).forEach(row -> terminal.out.print("    " + row + "\n"));
    }
}
