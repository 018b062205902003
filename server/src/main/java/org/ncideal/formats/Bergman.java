package org.ncideal.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.presentation.Ordering;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Excerpt;
import org.ncideal.text.Lines;

/**
 * The input files of Bergman: commands of Lisp in brackets, and after {@code (algforminput)} the variables and the
 * relations. Of the variables the last is the largest.
 */
final class Bergman {
    private static final Pattern COMMAND = Pattern.compile("\\(\\s*+([^()\\s]++)([^()]*+)\\)");
    private static final Pattern VARIABLES = Pattern.compile("(?:vars|VARS|Vars|setinvars|SETINVARS)\\s([^;]*+);");
    private static final Pattern UP_TO_SEMICOLON = Pattern.compile("([^;]*+);");
    private static final Pattern SPACE = Pattern.compile("\\s*+");

    /** The commands that choose the usual order, a strategy or what is printed. */
    private static final Set<String> HARMLESS = Set.of("""
            degleftlexify setalgoutmode setitemwise setdegreewise stabilise destabilise setsafelowtermshandling
            setquicklowtermshandling setimmediatefullreduction setoddprimesmoduli setdefaultstrategy setrabbit
            getinvars getweights printweights getmaxdeg getmodulus getorder getsetup printsetup""".split("\\s+"));

    private final Lines lines;
    private int at;

    private boolean isNoncommutative;
    private Entry characteristic = new Entry(1, "0");
    private @Nullable Entry weights;
    private @Nullable Entry degree;
    private @Nullable Entry variables;
    private final List<Entry> relations = new ArrayList<>();

    private Bergman(String text) {
        lines = new Lines(text.lines().map(line -> line.replaceFirst("%.*", "")).collect(Collectors.joining("\n")));
    }

    static Draft read(String text, Cancellation cancellation) {
        Bergman file = new Bergman(text);
        while (file.hasMore()) {
            cancellation.poll();
            file.statement();
        }
        return file.draft();
    }

    private boolean hasMore() {
        take(SPACE);
        return at < lines.text().length();
    }

    private int line() {
        return lines.line(at) + 1;
    }

    private @Nullable MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(lines.text()).region(at, lines.text().length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private void statement() {
        int line = line();
        MatchResult command = take(COMMAND);
        if (command != null) {
            run(
                    command.group(1).toLowerCase(Locale.ROOT),
                    new Entry(line, command.group(2).strip()));
        } else if (lines.text().regionMatches(true, at, "vars", 0, 4)) {
            // This is what one types at Bergman's prompt.
            input(false);
        } else {
            String rest = lines.text().substring(at, Characters.endOfLine(lines.text(), at));
            throw new Unconvertible(
                    line,
                    "`" + Excerpt.of(rest)
                            + "` is no command such as `(setmaxdeg 6)`. Relations come after `(algforminput)`.");
        }
    }

    private void run(String command, Entry arguments) {
        boolean isSetting =
                Set.of("noncommify", "setmodulus", "setweights", "clearweights").contains(command);
        if (isSetting && variables != null) {
            throw new Unconvertible(
                    arguments.line(),
                    "`" + command
                            + "` must come before the relations: Bergman does not apply it to those that it has read.");
        }
        boolean isNil = arguments.text().isEmpty() || arguments.text().equalsIgnoreCase("nil");
        switch (command) {
            case "noncommify" -> isNoncommutative = true;
            case "setmodulus" -> characteristic = isNil ? new Entry(arguments.line(), "0") : arguments;
            case "setweights", "clearweights" -> weights = isNil ? null : arguments;
            case "setmaxdeg" -> degree = isNil ? null : arguments;
            case "algforminput", "addalgforminput" -> input(command.startsWith("add"));
            case "quit" -> at = lines.text().length();
            case "commify" ->
                throw new Unconvertible(
                        arguments.line(), "`commify` makes the variables commute. Add their commutators instead.");
            case "elimorder", "invelimorder", "homogelimorder" ->
                throw new Unconvertible(arguments.line(), "The order of `" + command + "` has no equal here.");
            default -> {
                // Without the names of files, `simple` reads what follows it.
                if (!HARMLESS.contains(command) && !(command.equals("simple") && isNil)) {
                    throw new Unconvertible(
                            arguments.line(),
                            "The importer does not know what `" + Excerpt.of(command)
                                    + "` does here, so it could change the ideal. If it does not, remove it.");
                }
            }
        }
    }

    private void input(boolean adds) {
        take(SPACE);
        int line = line();
        MatchResult declared = take(VARIABLES);
        if (declared == null ? variables == null : adds && variables != null) {
            throw new Unconvertible(
                    line, "The variables are declared once, before the first relations, as in `vars x, y;`.");
        } else if (declared != null) {
            variables = new Entry(line, declared.group(1));
        }
        take(SPACE);
        line = line();
        MatchResult listed = take(UP_TO_SEMICOLON);
        if (listed == null) {
            throw new Unconvertible(line, "The relations must end with `;`.");
        } else if (!adds) {
            relations.clear();
        }
        relations.addAll(Entry.split(line, listed.group(1)));
    }

    private Draft draft() {
        if (variables == null) {
            throw new Unconvertible(1, "The file has no `(algforminput)`, with `vars x, y;` and the relations.");
        }
        Draft draft = new Draft();
        if (!isNoncommutative) {
            draft.comment("The file is read as Bergman reads it after (noncommify).");
        }
        draft.field(characteristic.line(), characteristic.text(), List.of());
        List<String> names = Draft.names(variables.line(), variables.text());
        Ordering ordering = Ordering.byLength(names, Ordering.First.SMALLEST);
        draft.variables(
                variables.line(),
                weights == null
                        ? ordering
                        : ordering.withWeights(Draft.weights(
                                weights.line(), List.of(weights.text().split("\\s+")), names.size())));
        if (degree != null) {
            if (!degree.text().matches("[0-9]+")) {
                throw new Unconvertible(degree.line(), "`setmaxdeg` takes a whole number, or `nil`.");
            }
            draft.statement(degree.line(), "degree " + degree.text());
        }
        draft.beginIdeal(variables.line(), "ideal");
        Set<String> known = new HashSet<>(names);
        for (Entry relation : relations) {
            draft.generator(
                    relation.line(),
                    PolynomialSyntax.INTEGER_TERMS.check(
                            relation.line(), relation.text().replace("**", "^"), known));
        }
        draft.endIdeal();
        return draft;
    }
}
