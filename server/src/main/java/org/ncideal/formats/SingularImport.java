package org.ncideal.formats;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.SingularScript.Command;
import org.ncideal.grammar.Characters;
import org.ncideal.model.Excerpt;

/** Reads the ring and ideal declarations of a Letterplace script. It runs nothing, and refuses what it would have to run. */
final class SingularImport {
    private static final Pattern DECLARATION =
            Pattern.compile("(?:(ring|qring|def|int|poly|number|ideal) )?(\\w+) ?(\\[[^=]*\\])? ?= ?(?!=)(.*)");
    private static final Pattern LETTERPLACE = Pattern.compile("(freeAlgebra|makeLetterplaceRing) ?\\((.*)\\)");
    private static final Pattern CALL = Pattern.compile("(?<![\\w])([A-Za-z]\\w*) ?\\(");
    private static final Pattern INDEXED =
            Pattern.compile("([A-Za-z]\\w*) ?\\( ?([0-9]{1,5})(?: ?\\.\\. ?([0-9]{1,5}))? ?\\)");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern RENAMING = Pattern.compile("(?m)^// (\\w+) stands for (\\S+)$");

    private final String script;
    private final Map<String, Command> rings = new HashMap<>();
    private final Map<String, String> integers = new HashMap<>();
    private final Map<String, List<String>> ideals = new HashMap<>();
    /** Names that our own export changed, and that go back to what they were. */
    private final Map<String, String> originals = new HashMap<>();

    private final Set<String> known = new HashSet<>();
    private final Set<String> indexed = new HashSet<>();
    private final Draft draft = new Draft();
    private @Nullable Command lastRing;
    private boolean started;

    SingularImport(String script) {
        this.script = script;
        RENAMING.matcher(script)
                .results()
                .filter(m -> Characters.isName(m.group(2)))
                .forEach(m -> originals.put(m.group(1), m.group(2)));
    }

    String read() {
        for (Command command : SingularScript.commands(script)) {
            Matcher declaration = DECLARATION.matcher(command.text());
            if (!command.body().isEmpty()) {
                refuseChanges(command);
            } else if (command.text().startsWith("setring ") && !started) {
                lastRing = rings.getOrDefault(command.text().substring("setring ".length()), lastRing);
            } else if (declaration.matches()) {
                declare(
                        command,
                        Objects.toString(declaration.group(1), ""),
                        declaration.group(2),
                        declaration.group(4),
                        declaration.group(3) != null);
            }
        }
        if (ideals.isEmpty()) {
            throw new Unconvertible(
                    1,
                    started
                            ? "The script declares no ideal by its generators."
                            : "The script has no free algebra: neither `freeAlgebra` nor `makeLetterplaceRing`.");
        }
        return draft.finish();
    }

    private void refuseChanges(Command command) {
        if (!command.text().startsWith("proc")
                && ideals.keySet().stream()
                        .anyMatch(name -> Pattern.compile("\\b" + name + "\\s*(\\[[^=;]*\\])?\\s*=(?!=)")
                                .matcher(command.body())
                                .find())) {
            throw new Unconvertible(
                    command.line(),
                    "A loop or condition changes an ideal. Print the ideal in Singular, and paste it into an `ideal` block.");
        }
    }

    private void declare(Command command, String type, String name, String value, boolean element) {
        Matcher letterplace = LETTERPLACE.matcher(value);
        if (type.equals("qring") || (type.isEmpty() && name.equals("minpoly"))) {
            throw new Unconvertible(
                    command.line(),
                    "`" + (type.isEmpty() ? name : type)
                            + "` cannot be imported. Add its relations to the ideal instead.");
        } else if (letterplace.matches()) {
            header(command, letterplace.group(1), SingularScript.split(letterplace.group(2)));
        } else if (type.equals("ring")) {
            lastRing = new Command(value, command.line(), "");
            rings.put(name, lastRing);
        } else if (type.equals("int") || integers.containsKey(name)) {
            integers.put(name, value);
        } else if (type.isEmpty()
                && (ideals.containsKey(name) || known.contains(name))
                && (element || !isComputed(value))) {
            throw new Unconvertible(
                    command.line(), "`" + name + "` is changed after its declaration. Declare it in one statement.");
        } else if (started && (type.equals("poly") || type.equals("number")) && !isComputed(value)) {
            draft.statement(
                    command.line(),
                    "let " + Draft.name(command.line(), name) + " = "
                            + Draft.polynomial(command.line(), polynomial(value)));
            known.add(name);
        } else if (started && type.equals("ideal")) {
            ideal(command, name, value.replaceFirst("^ideal ?\\((.*)\\)$", "$1"));
        }
    }

    /** Whether the value is a call, such as {@code twostd(I)}, on something that was declared: a result, not an input. */
    private boolean isComputed(String value) {
        Matcher call = CALL.matcher(value);
        return call.lookingAt()
                && !known.contains(call.group(1))
                && !indexed.contains(call.group(1))
                && SingularScript.split(value).size() == 1;
    }

    private void ideal(Command command, String name, String value) {
        if (isComputed(value)) {
            return;
        }
        List<String> generators = new ArrayList<>();
        for (String item : SingularScript.split(value)) {
            List<String> summands =
                    Arrays.stream(item.split("\\+", -1)).map(String::strip).toList();
            if (summands.stream().allMatch(ideals::containsKey)) {
                summands.forEach(summand -> generators.addAll(requireNonNull(ideals.get(summand))));
            } else {
                generators.add(polynomial(item));
            }
        }
        ideals.put(name, generators);
        draft.statement(command.line(), "\nideal " + Draft.name(command.line(), name) + " {");
        generators.forEach(generator -> draft.entry(command.line(), generator));
        draft.statement(command.line(), "}");
    }

    /** Joins indexes to their variables, and drops the places of the old notation {@code x(1)*y(2)}. */
    private String polynomial(String text) {
        String joined = INDEXED.matcher(text)
                .replaceAll(m ->
                        indexed.contains(m.group(1)) && m.group(3) == null ? m.group(1) + "_" + m.group(2) : m.group());
        String unplaced = INDEXED.matcher(joined)
                .replaceAll(m -> known.contains(m.group(1)) && m.group(3) == null ? m.group(1) : m.group());
        return NAME.matcher(unplaced).replaceAll(m -> original(m.group()));
    }

    private String original(String name) {
        return originals.getOrDefault(name, name);
    }

    private void header(Command command, String maker, List<String> arguments) {
        boolean old = maker.equals("makeLetterplaceRing");
        Command ring = old ? lastRing : rings.get(arguments.get(0));
        List<String> parts = ring == null ? List.of() : SingularScript.split(ring.text());
        if (started || ring == null || parts.size() != 3 || arguments.size() < (old ? 1 : 2)) {
            throw new Unconvertible(
                    command.line(),
                    started
                            ? "The script has a second free algebra, but a worksheet has only one."
                            : "`" + maker + "` needs a ring above it, declared like `ring r = 0, (x, y), Dp;`.");
        }
        started = true;
        int line = ring.line();
        List<String> field = SingularScript.items(parts.get(0));
        draft.field(line, field.get(0).equals("QQ") ? "0" : field.get(0), names(line, field.subList(1, field.size())));
        List<String> variables = names(line, SingularScript.items(parts.get(1)));
        boolean placed = known.stream().anyMatch(name -> script.contains(name + "(1)"));
        String ordering = old && arguments.size() > 1 && arguments.get(1).equals("0") ? "Dp" : parts.get(2);
        if (old && arguments.size() > 1 && !arguments.get(1).matches("0|-1") && !ordering.matches("[dD]p")) {
            throw new Unconvertible(
                    command.line(),
                    "The ordering of `makeLetterplaceRing(d, " + Excerpt.of(arguments.get(1))
                            + ")` has no equal here.");
        }
        boolean left =
                old && (placed || (arguments.size() > 1 && arguments.get(1).matches("[12]")));
        order(
                line,
                variables,
                SingularOrdering.read(line, ordering, variables.size(), left),
                arguments.get(old ? 0 : 1),
                command.line());
    }

    private void order(int line, List<String> variables, SingularOrdering ordering, String bound, int boundLine) {
        StringBuilder chain = new StringBuilder("variables " + variables.get(0));
        StringJoiner weights = new StringJoiner(", ");
        for (int i = 0; i < variables.size(); i++) {
            chain.append(
                    i == 0
                            ? ""
                            : (ordering.blocks().get(i).equals(ordering.blocks().get(i - 1)) ? " > " : " >> ")
                                    + variables.get(i));
            if (ordering.weights().get(i) != 1) {
                weights.add(variables.get(i) + " = " + ordering.weights().get(i));
            }
        }
        draft.statement(line, chain.toString());
        String length = integers.getOrDefault(bound, bound);
        if (!length.matches("[0-9]+")) {
            throw new Unconvertible(boundLine, "The bound `" + Excerpt.of(length) + "` must be a plain number.");
        }
        if (weights.length() > 0) {
            draft.statement(line, "weights " + weights);
            draft.comment("Singular bounded the length of words by " + length
                    + ". With weights that is no degree, so none is set.");
        } else {
            draft.statement(boundLine, "degree " + length);
        }
    }

    /** Singular's {@code x(1..3)} becomes {@code x_1, x_2, x_3}. */
    private List<String> names(int line, List<String> items) {
        List<String> names = new ArrayList<>();
        for (String item : items) {
            Matcher range = INDEXED.matcher(item);
            if (range.matches()) {
                indexed.add(range.group(1));
                int from = Integer.parseInt(range.group(2));
                int to = range.group(3) == null ? from : Integer.parseInt(range.group(3));
                IntStream.rangeClosed(0, Math.abs(to - from))
                        .forEach(step -> names.add(range.group(1) + "_" + (from + step * Integer.signum(to - from))));
            } else {
                names.add(Draft.name(line, item));
            }
        }
        known.addAll(names);
        return names.stream().map(this::original).toList();
    }
}
