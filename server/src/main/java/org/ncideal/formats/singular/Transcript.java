package org.ncideal.formats.singular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Presentation.Block;
import org.ncideal.formats.presentation.Presentation.Definition;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.singular.Value.Ideal;

/**
 * The named polynomials and ideals of one ring, as they will stand in the worksheet. No name there has two meanings: a
 * polynomial {@code f} that is assigned again becomes {@code f_2}, so the ideals can follow in any order.
 */
final class Transcript {
    private record Named(String name, int line, Formula formula) {}

    private final Map<String, String> originals;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<Named> polynomials = new ArrayList<>();
    private final Map<String, Ideal> ideals = new LinkedHashMap<>();

    /** The originals are the names that our own export replaced, by their replacements. */
    Transcript(Ring.Declaration ring, Map<String, String> originals) {
        this.originals = originals;
        Stream.concat(ring.parameters().stream(), ring.variables().stream()).forEach(name -> taken.add(spelling(name)));
    }

    /** Of a variable or a parameter. {@code x(1)} becomes {@code x_1}. */
    String spelling(String name) {
        return originals.getOrDefault(name, name.replace('(', '_').replace(")", ""));
    }

    private String fresh(String name) {
        String stem = name.replace(")", "").replaceAll("\\W", "_");
        String candidate = stem;
        while (!taken.add(candidate)) {
            candidate = stem + "_" + (uses.merge(stem, 1, Integer::sum) + 1);
        }
        return candidate;
    }

    /** Takes note of an assignment, and returns the value as later uses of the name should write it. */
    Value assigned(int line, String name, Value value) {
        Ideal earlier = ideals.remove(name);
        if (value instanceof Formula formula) {
            String spelling = fresh(name);
            polynomials.add(new Named(spelling, line, formula));
            return formula.named(spelling);
        } else if (value instanceof Ideal ideal) {
            // A basis is a result, which the worksheet computes itself. After `I = twostd(I)`, I stays as it was.
            if (ideal.form() == Ideal.Form.BASIS && (earlier == null || !earlier.isCopyOf(ideal))) {
                return ideal;
            }
            Ideal named = new Ideal(name, ideal.generators(), ideal.form());
            ideals.put(name, named);
            return named;
        }
        return value;
    }

    boolean isEmpty() {
        return polynomials.isEmpty() && ideals.isEmpty();
    }

    List<Definition> definitions(WorkLimit limit) {
        return polynomials.stream()
                .map(named -> new Definition(named.name, limit.write(named.line, named.formula.text())))
                .toList();
    }

    /** All ideals as they were left, and at the end the computed one, under its own name if that still means it. */
    List<Block> idealsEndingWith(Ideal computed, WorkLimit limit) {
        Ideal namesake = ideals.get(computed.name());
        boolean unchanged = namesake != null && namesake.isCopyOf(computed);
        List<Block> all = new ArrayList<>();
        ideals.forEach((name, ideal) -> {
            if (!(unchanged && name.equals(computed.name()))) {
                all.add(block("ideal " + fresh(name), ideal, limit));
            }
        });
        all.add(block("ideal " + fresh(unchanged ? computed.name() : "computed"), computed, limit));
        return all;
    }

    /** A right ideal, or an ideal of a quotient. It refers to the ideal above it, so no other is listed. */
    List<Block> within(Ring.@Nullable Quotient quotient, Ideal computed, boolean isRight, WorkLimit limit) {
        List<Block> all = new ArrayList<>();
        String head =
                (isRight ? "right ideal " : "ideal ") + fresh(computed.name().isEmpty() ? "computed" : computed.name());
        if (quotient != null) {
            String name = fresh(quotient.name());
            all.add(block("ideal " + name, quotient.relations(), limit));
            head += isRight ? "" : " extends " + name;
        }
        all.add(block(head, computed, limit));
        return all;
    }

    private static Block block(String head, Ideal ideal, WorkLimit limit) {
        return new Block(
                ideal.generators().get(0).line(),
                head,
                ideal.generators().stream()
                        .map(generator -> limit.write(
                                generator.line(), generator.formula().text()))
                        .toList());
    }
}
