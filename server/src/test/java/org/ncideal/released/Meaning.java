package org.ncideal.released;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a worksheet says, as text. It works by reflection, so that the same code describes a worksheet of this version
 * and one of the released jar, whose classes have the same names.
 */
public final class Meaning {
    /** For each kind of question, the components that say what it asks. */
    private static final Map<String, List<String>> QUESTIONS = Map.of(
            "Claim", List.of("label", "polynomial", "negated", "certificate", "arrow"),
            "Reduce", List.of("polynomial"),
            "Express", List.of("polynomial", "letters", "arrow"),
            "BasisBlock", List.of("degree", "entries"),
            "SyzygyBlock", List.of("entries"));

    private final List<String> lines = new ArrayList<>();

    private Meaning() {}

    /** Empty if it has an error. */
    public static Optional<String> of(Object worksheet) {
        if ((Boolean) get(worksheet, "hasErrors")) {
            return Optional.empty();
        }
        Meaning meaning = new Meaning();
        meaning.header(get(worksheet, "header"));
        ((List<?>) get(worksheet, "sections")).forEach(meaning::section);
        return Optional.of(String.join("\n", meaning.lines));
    }

    private void header(Object header) {
        Object algebra = get(header, "algebra");
        Object order = get(algebra, "order");
        List<?> names = (List<?>) get(algebra, "names");
        lines.add(components(algebra, List.of("field", "involution")) + " "
                + components(header, List.of("degree", "signatures", "arrows", "doubtful")));
        lines.add(IntStream.range(0, names.size())
                .mapToObj(i ->
                        names.get(i) + unless(1, "*", at(order, "weight", i)) + unless(0, "/", at(order, "block", i)))
                .collect(joining(" ")));
    }

    private static String unless(int usual, String sign, Object value) {
        return value.equals(usual) ? "" : sign + value;
    }

    private void section(Object section) {
        lines.add("ideal "
                + ((Optional<?>) get(section, "name"))
                        .map(name -> get(name, "name") + " ")
                        .orElse("")
                + components(section, List.of("inherited", "isDoubtful")));
        List<?> generators = (List<?>) get(get(section, "ideal"), "generators");
        for (int i = 0; i < generators.size(); i++) {
            Object number = at(section, "numberOf", i);
            Object name = at(section, "nameOf", i);
            // Zero fits between any two spaces, so no answer depends on its type.
            Object arrow = (Boolean) get(generators.get(i), "isZero") ? null : call(section, "arrowOf", i);
            lines.add(number + (name.equals(number) ? "" : " " + name) + ": " + generators.get(i)
                    + (arrow == null ? "" : " : " + show(arrow)));
        }
        for (Object question : (List<?>) get(section, "questions")) {
            String kind = question.getClass().getSimpleName();
            lines.add(kind + " " + components(question, QUESTIONS.getOrDefault(kind, List.of())));
        }
    }

    /** Leaves out those that are absent, false, empty or unbounded, to keep the stored cases small. */
    private static String components(Object owner, List<String> names) {
        List<String> shown = new ArrayList<>();
        for (String name : names) {
            Object value = call(owner, name);
            if (value != null && !List.of(false, Map.of(), Integer.MAX_VALUE).contains(value)) {
                shown.add(value.equals(true) ? name : show(value));
            }
        }
        return String.join(" | ", shown);
    }

    private static String show(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, String> sorted = new TreeMap<>();
            map.forEach((key, entry) -> sorted.put(show(key), show(entry)));
            return sorted.toString();
        } else if (value instanceof Collection<?> all) {
            List<String> shown = all.stream().map(Meaning::show).toList();
            return (all instanceof Set ? shown.stream().sorted().toList() : shown).toString();
        }
        return switch (value.getClass().getSimpleName()) {
            case "ModuleElement" -> show(get(value, "terms"));
            case "ModuleTerm" -> get(value, "left") + "#" + get(value, "index") + get(value, "right");
            case "Arrow" -> call(value, "domain") + ">" + call(value, "codomain");
            default -> value.toString();
        };
    }

    private static Object get(Object owner, String method) {
        return requireNonNull(call(owner, method));
    }

    private static Object at(Object owner, String method, int index) {
        return requireNonNull(call(owner, method, index));
    }

    private static @Nullable Object call(Object owner, String name, Integer... index) {
        try {
            var method = index.length == 0
                    ? owner.getClass().getDeclaredMethod(name)
                    : owner.getClass().getDeclaredMethod(name, int.class);
            method.setAccessible(true);
            return method.invoke(owner, (Object[]) index);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot call " + name + " on " + owner.getClass(), failure);
        }
    }
}
