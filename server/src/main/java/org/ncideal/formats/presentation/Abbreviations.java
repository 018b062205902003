package org.ncideal.formats.presentation;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a name to each long part that several polynomials share. A loop that builds each polynomial from the two before
 * it doubles the text at every turn, and a worksheet would multiply out every copy.
 */
public final class Abbreviations {
    private static final int SHORTEST = 100;

    /** Ropes are compared by identity, and only the text of a whole value is ever used twice. */
    private final Map<Rope, String> names = new LinkedHashMap<>();

    /** The names are the stem with a number. */
    public Abbreviations(List<Written> polynomials, String stem, int line, WorkLimit limit) {
        Set<Rope> seen = new HashSet<>();
        Set<Rope> shared = new LinkedHashSet<>();
        Deque<Rope> pending = new ArrayDeque<>();
        polynomials.forEach(polynomial -> pending.add(polynomial.rope()));
        while (!pending.isEmpty()) {
            limit.spend(line, 1);
            Rope rope = pending.remove();
            if (rope.length() >= SHORTEST) {
                if (seen.add(rope)) {
                    pending.addAll(rope.parts());
                } else {
                    shared.add(rope);
                }
            }
        }
        // A part is shorter than the whole, so each name is defined before it is used.
        shared.stream()
                .sorted(Comparator.comparingLong(Rope::length))
                .forEach(rope -> names.put(rope, stem + (names.size() + 1)));
    }

    /** Each name with its text. */
    public Map<String, String> definitions() {
        Map<String, String> definitions = new LinkedHashMap<>();
        names.forEach((rope, name) -> definitions.put(name, rope.spelt(names)));
        return definitions;
    }

    public String text(Written polynomial) {
        String name = names.get(polynomial.rope());
        return name == null ? polynomial.rope().spelt(names) : name;
    }
}
