package org.ncideal.formats.script;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.script.Value.Builtin;
import org.ncideal.formats.script.Value.Symbol;
import org.ncideal.formats.script.Value.Truth;

/** The names that a system gives a meaning. Where several are given at once, they are separated by spaces. */
public final class Library {
    private final Map<String, Value> values = new HashMap<>(Map.of("true", new Truth(true), "false", new Truth(false)));

    public Library constant(String name, Value value) {
        values.put(name, value);
        return this;
    }

    public Library function(String names, Function<Call, Value> body) {
        return function(names, Value.Effect.NONE, body);
    }

    public Library function(String names, Value.Effect effect, Function<Call, Value> body) {
        for (String name : names.strip().split("\\s+", -1)) {
            values.put(name, new Builtin(name, effect, body));
        }
        return this;
    }

    /** Functions that print or return something, and change nothing. */
    public Library queries(String names) {
        return function(names, call -> {
            throw call.beyond();
        });
    }

    /** The function with which a script gives up. Under a condition that is not known, the check is taken to pass. */
    public Library error(String names) {
        return function(names, call -> {
            throw new Refusal(call.line(), "The script stops with an error here.");
        });
    }

    Value get(String name) {
        return values.getOrDefault(name, new Symbol(name));
    }
}
