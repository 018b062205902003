package org.ncideal.formats.macaulay2;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Lists;
import org.ncideal.formats.script.Value;
import org.ncideal.formats.script.Value.Builtin;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Symbol;

/** The names of variables. {@code x_(1,2)} is spelt {@code x_1_2}, which is no other name in Macaulay2. */
final class Symbols {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** A variable may be named again, though its name now means an element of an earlier ring. */
    private final Map<Written, String> names = new HashMap<>();

    void bind(Call call, String name, Element variable) {
        names.put(variable.text(), name);
        call.interpreter().bind(name, variable);
    }

    String name(Call call, Value value) {
        if (value instanceof Symbol symbol) {
            return symbol.name();
        } else if (value instanceof Builtin function) {
            return function.name();
        }
        String name = value instanceof Element element ? names.get(element.text()) : null;
        if (name == null) {
            throw call.unclear("A variable here has no name, or one that already means something else.");
        }
        return name;
    }

    /** {@code x_1} or {@code x_(1,2)}: the variable, or else its name. */
    Value indexed(Call call, Symbol stem, Value index) {
        List<Integer> indexes = index instanceof Items ? call.integers(index) : List.of(call.integer(index));
        call.require(!indexes.isEmpty() && Collections.min(indexes) >= 0);
        return call.interpreter()
                .global(stem.name() + indexes.stream().map(i -> "_" + i).collect(Collectors.joining()));
    }

    /** {@code a..d}, {@code x_1..x_3} or {@code x_(1,1)..x_(2,2)}, the last index running fastest. */
    List<Value> range(Call call) {
        List<String> first = List.of(name(call, call.get(0)).split("_", -1));
        List<String> last = List.of(name(call, call.get(1)).split("_", -1));
        call.require(call.name().equals("..") && first.size() == last.size());
        if (first.size() == 1) {
            int from = ALPHABET.indexOf(first.get(0));
            int to = ALPHABET.indexOf(last.get(0));
            call.require(first.get(0).length() == 1 && last.get(0).length() == 1 && from >= 0 && to >= from);
            return IntStream.rangeClosed(from, to)
                    .mapToObj(i -> call.interpreter().global(ALPHABET.substring(i, i + 1)))
                    .toList();
        }
        call.require(first.get(0).equals(last.get(0)));
        List<Value> ranges = IntStream.range(1, first.size())
                .<Value>mapToObj(i ->
                        Value.list(Lists.range(call, Long.parseLong(first.get(i)), Long.parseLong(last.get(i)), 1)))
                .toList();
        return Lists.cartesian(call, ranges).stream()
                .map(indexes -> indexed(call, new Symbol(first.get(0)), Value.list(indexes)))
                .toList();
    }
}
