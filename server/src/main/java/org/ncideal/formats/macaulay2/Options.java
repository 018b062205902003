package org.ncideal.formats.macaulay2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ncideal.formats.script.Call;
import org.ncideal.formats.script.Value;
import org.ncideal.model.Excerpt;

/** The arguments of a call, with those such as {@code Degrees => {1, 2}} set apart. */
record Options(List<Value> others, Map<String, Value> given) {
    record Option(String name, Value value) implements Value {}

    /** An option that is not among the known ones could change the ideal or the order. */
    static Options of(Call call, List<Value> arguments, String... known) {
        List<Value> others = new ArrayList<>();
        Map<String, Value> given = new HashMap<>();
        for (Value argument : arguments) {
            if (!(argument instanceof Option option)) {
                others.add(argument);
            } else if (List.of(known).contains(option.name)) {
                given.put(option.name, option.value);
            } else {
                throw call.unclear("The option `" + Excerpt.of(option.name) + "` cannot be imported.");
            }
        }
        return new Options(others, given);
    }

    Value get(String name, Value otherwise) {
        return given.getOrDefault(name, otherwise);
    }
}
