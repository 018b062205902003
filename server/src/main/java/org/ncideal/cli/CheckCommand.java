package org.ncideal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ncideal.driver.Decidable;
import org.ncideal.driver.Plan;
import org.ncideal.driver.Snapshot;
import org.ncideal.grammar.Keyword;
import org.ncideal.model.Code;
import org.ncideal.model.Problem;
import org.ncideal.report.Phrases;
import org.ncideal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Check all that a save in the editor checks.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    List<String> paths = new ArrayList<>();

    @Mixin
    SharedOptions options = new SharedOptions();

    private final Terminal terminal;
    private final List<Object> files = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        options.validate();
        int status = Exit.DONE;
        for (String path : Input.expand(paths)) {
            try {
                status = Exit.worse(status, check(new Job(path, options, terminal)));
            } catch (Exit unread) {
                terminal.err.println(unread.getMessage());
                Code code = unread.status == Exit.UNDECIDED ? Code.UNDECIDED : Code.UNREADABLE;
                Object diagnostic = Answers.diagnostic(1, 1, code, String.valueOf(unread.getMessage()));
                files.add(Json.object(
                        "path", path, "diagnostics", List.of(diagnostic), "claims", List.of(), "questions", List.of()));
                status = Exit.worse(status, unread.status);
            }
        }
        if (options.json) {
            Json.quotingLongIntegers(terminal.out).put("files", files).end();
        }
        return status;
    }

    private int check(Job job) {
        Input input = job.input;
        Answers answers = job.answer(Decidable::canFail, Plan::checking);
        List<Report> claims = answers.reports.stream()
                .filter(report -> report.statement().keyword() == Keyword.CLAIM)
                .toList();
        if (options.json) {
            // These are lists of plain values, so that the bases of this file can be freed before the next is read.
            files.add(Json.object(
                    "path", input.path(),
                    "diagnostics", answers.diagnosticsJson().toList(),
                    "claims", claims.stream().map(answers::json).toList(),
                    "questions", answers.questionsJson().toList()));
        } else {
            terminal.out.print(input.describe(answers.problems));
            terminal.out.flush();
            summarise(input, answers, claims);
        }
        printStatistics(answers.snapshot, options, terminal);
        return Exit.of(answers.problems);
    }

    /** An answer that holds has no diagnostic, so its conditions are said here. */
    private void summarise(Input input, Answers answers, List<Report> claims) {
        for (Report report : answers.reports) {
            if (report.problems().isEmpty() && report.conditions().isRestrictive()) {
                terminal.err.println(input.path() + ":" + answers.line(report) + ": "
                        + report.verdict().heading() + ". "
                        + String.join(" ", report.conditions().sentences()));
            }
        }
        StringJoiner summary = new StringJoiner(", ", input.path() + ": ", "");
        summary.add(
                Phrases.count(answers.problems.stream().filter(Problem::isError).count(), "error"));
        claims.stream()
                .collect(Collectors.groupingBy(Report::verdict, TreeMap::new, Collectors.counting()))
                .forEach((verdict, count) -> summary.add(Phrases.count(count, "claim") + " " + verdict));
        terminal.err.println(summary);
    }

    static void printStatistics(Snapshot snapshot, SharedOptions options, Terminal terminal) {
        if (options.stats) {
            snapshot.results().stream()
                    .flatMap(results -> Stream.ofNullable(results.basis()))
                    .forEach(basis -> terminal.err.println(Phrases.statistics(basis.statistics())));
        }
    }
}
