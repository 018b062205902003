package org.ncideal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.Format;
import org.ncideal.formats.Unconvertible;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Span;
import org.ncideal.model.Code;
import org.ncideal.model.Header;
import org.ncideal.model.Problem;
import org.ncideal.model.Section;
import org.ncideal.model.Symbol;
import org.ncideal.model.Worksheet;
import org.ncideal.questions.Worksheets;
import org.ncideal.report.Obstacle;
import org.ncideal.text.Lines;
import org.ncideal.text.TextFile;

/** A file that a command works on. One in another system's format is converted first. */
record Input(String path, TextFile file, Format format, Worksheet worksheet) {
    private static final int LINE_SHOWN = 160;

    static Input of(String path, TextFile file, SharedOptions options, Cancellation cancellation) {
        try {
            Format format = options.from == null
                    ? Format.detect(path, file.text())
                    : Format.named(options.from).orElseThrow();
            Header.Overrides overrides = options.overrides();
            Worksheet worksheet = Worksheets.of(format.read(file.text(), cancellation), overrides, cancellation);
            Set<String> constants = worksheet.symbols().constants().keySet();
            for (String name : overrides.constants().keySet()) {
                SharedOptions.require(
                        constants.contains(name),
                        "--set: " + path + " has no constant called " + printable(name) + ". Its constants: "
                                + constants);
            }
            return new Input(path, file, format, worksheet);
        } catch (Unconvertible failure) {
            throw new Exit(Exit.WRONG, path + ":" + Math.max(1, failure.line()) + ":1: error: " + failure.getMessage());
        }
    }

    static TextFile text(String path, Terminal terminal) {
        try {
            return path.equals("-") ? TextFile.read(terminal.in) : TextFile.read(Path.of(path));
        } catch (IOException | InvalidPathException failure) {
            throw new Exit(Exit.USAGE, "ncideal: cannot read " + path + ": " + reason(failure));
        }
    }

    static String reason(Exception failure) {
        return failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    /** The paths, with each folder replaced by the worksheets below it. */
    static List<String> expand(List<String> paths) {
        List<String> files = new ArrayList<>();
        for (String path : paths) {
            if (!new java.io.File(path).isDirectory()) {
                files.add(path);
                continue;
            }
            try (Stream<Path> below = Files.walk(Path.of(path))) {
                List<String> found = below.filter(Files::isRegularFile)
                        .map(Path::toString)
                        .filter(p -> p.endsWith(Format.NCIDEAL.extension()))
                        .sorted()
                        .toList();
                SharedOptions.require(!found.isEmpty(), "there is no .ncideal file in " + path + ".");
                files.addAll(found);
            } catch (IOException | UncheckedIOException failure) {
                throw new Exit(Exit.USAGE, "ncideal: cannot read " + path + ": " + reason(failure));
            }
        }
        return files;
    }

    /** Says so if the encoding was guessed and that could matter. */
    List<Problem> withEncodingNote(List<Problem> problems) {
        OptionalInt first = IntStream.range(
                        0, file.isGuessed() ? worksheet.text().length() : 0)
                .filter(i -> worksheet.text().charAt(i) > 127)
                .findFirst();
        if (first.isEmpty() || problems.stream().noneMatch(Problem::isError)) {
            return problems;
        }
        Problem note = new Problem(
                Code.ENCODING, Span.at(first.getAsInt()), "This file is not UTF-8, so it was read as Windows-1252.");
        return Stream.concat(Stream.of(note), problems.stream()).toList();
    }

    /** The ideal that the options name, or the last. Errors and doubts about the text go to standard error. */
    Section section(SharedOptions options, Terminal terminal) {
        Section section = soundSection(options, terminal);
        // A generator that says nothing cannot make a result mislead.
        terminal.err.print(describe(withEncodingNote(worksheet.problems().stream()
                .filter(problem -> problem.code() != Code.ZERO_GENERATOR && problem.code() != Code.REPEATED_GENERATOR)
                .toList())));
        return section;
    }

    /** As {@link #section}, but silent unless errors leave that ideal in doubt, which ends the command. */
    Section soundSection(SharedOptions options, Terminal terminal) {
        List<Problem> errors = withEncodingNote(
                worksheet.problems().stream().filter(Problem::isError).toList());
        Optional<Section> section = worksheet.sections().stream()
                .filter(s -> options.ideal == null || s.name().map(Symbol::name).equals(Optional.of(options.ideal)))
                .reduce((first, last) -> last);
        if (section.isEmpty() && errors.isEmpty()) {
            List<String> names = worksheet.sections().stream()
                    .flatMap(s -> s.name().stream())
                    .map(Symbol::name)
                    .toList();
            SharedOptions.require(
                    options.ideal == null,
                    path + " has no ideal called " + options.ideal + ". Its named ideals: " + names);
            throw new Exit(Exit.WRONG, path + ":1:1: error: The file has no ideal.");
        }
        if (section.isEmpty() || section.get().isDoubtful()) {
            terminal.err.print(describe(errors));
            throw new Exit(Exit.WRONG, "ncideal: nothing was computed, because of the errors above.");
        }
        return section.get();
    }

    /** The status of a command whose own work ended so. */
    int status(boolean finished) {
        return worksheet.hasErrors() ? Exit.WRONG : finished ? Exit.DONE : Exit.UNDECIDED;
    }

    /** A control character from the file must not reach the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Counts characters from 1. */
    static int column(Lines lines, int offset) {
        return lines.text().codePointCount(offset - lines.column(offset), offset) + 1;
    }

    /** Each as {@code file:line:column: severity: message}, with the source line. */
    String describe(List<Problem> problems) {
        if (problems.isEmpty()) {
            return "";
        }
        Lines lines = new Lines(worksheet.text());
        StringBuilder text = new StringBuilder();
        for (Problem problem : problems) {
            int start = problem.span().start();
            text.append(path)
                    .append(format == Format.NCIDEAL ? "" : " (converted)")
                    .append(':')
                    .append(lines.line(start) + 1)
                    .append(':')
                    .append(column(lines, start))
                    .append(": ")
                    .append(problem.code().severity())
                    .append(": ")
                    .append(problem.message())
                    .append('\n');
            int from = start - Math.min(lines.column(start), LINE_SHOWN / 2);
            int to = Math.min(Characters.endOfLine(lines.text(), start), from + LINE_SHOWN);
            text.append("  ")
                    .append(printable(lines.text().substring(from, to)))
                    .append("\n  ")
                    .append(" ".repeat(lines.text().codePointCount(from, start)))
                    .append("^"
                            .repeat(Math.max(
                                    1,
                                    lines.text()
                                            .codePointCount(
                                                    start,
                                                    Math.max(
                                                            start,
                                                            Math.min(
                                                                    to,
                                                                    problem.span()
                                                                            .end()))))))
                    .append('\n');
        }
        if (problems.stream().anyMatch(problem -> problem.message().contains(Obstacle.OUT_OF_TIME))) {
            text.append("ncideal: --timeout allows more time.\n");
        }
        return text.toString();
    }
}
