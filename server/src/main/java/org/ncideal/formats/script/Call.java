package org.ncideal.formats.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.presentation.Written;
import org.ncideal.formats.script.Value.Element;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Symbol;
import org.ncideal.formats.script.Value.Unknown;
import org.ncideal.model.Excerpt;

/**
 * A call of a builtin, or the use of an operator. Each method that asks for a kind of value throws if the value is of
 * another. That ends the call, with an unknown result.
 */
public record Call(int line, String name, List<Value> arguments, Interpreter interpreter) {
    public int count() {
        return arguments.size();
    }

    /** Gives up unless the number of arguments is in this range. */
    public Call taking(int least, int most) {
        require(count() >= least && count() <= most);
        return this;
    }

    /** The argument, from 0. */
    public Value get(int index) {
        require(index < count());
        return arguments.get(index);
    }

    public <T extends Value> T get(int index, Class<T> kind) {
        return as(get(index), kind);
    }

    public <T extends Value> T as(Value value, Class<T> kind) {
        if (kind.isInstance(value)) {
            return kind.cast(value);
        }
        throw value instanceof Unknown unknown
                ? new Unclear(unknown)
                : value instanceof Symbol symbol
                        ? unclear("`" + Excerpt.of(symbol.name()) + "` has no value here.")
                        : beyond();
    }

    public int integer(Value value) {
        long number = as(value, Int.class).value();
        require(number == (int) number);
        return (int) number;
    }

    public List<Integer> integers(Value list) {
        return items(list).stream().map(this::integer).toList();
    }

    /** An integer counts as a scalar. */
    public Element element(Value value) {
        return value instanceof Int n ? scalar(Long.toString(n.value()), Scalars.ANY) : as(value, Element.class);
    }

    public Element scalar(String text, Scalars scalars) {
        return new Element(line, Written.number(text), scalars, null);
    }

    /** The text of a scalar. */
    public String spell(Element scalar) {
        return interpreter.limit().write(line, scalar.text()).text();
    }

    /** A copy of the list as it is now. */
    public List<Value> items(Value list) {
        List<Value> items = changeable(list);
        spend(items.size());
        return List.copyOf(items);
    }

    /** The list itself. */
    public List<Value> changeable(Value list) {
        Items items = as(list, Items.class);
        if (items.lost != null) {
            throw new Unclear(items.lost);
        }
        return items.values;
    }

    /** What is in the list and in all lists within it, or else the value alone. */
    public List<Value> leaves(Value value) {
        List<Value> leaves = new ArrayList<>();
        Deque<Value> pending = new ArrayDeque<>(List.of(value));
        while (!pending.isEmpty()) {
            Value next = pending.pop();
            if (next instanceof Items) {
                List<Value> items = items(next);
                for (int i = items.size() - 1; i >= 0; i--) {
                    pending.push(items.get(i));
                }
            } else {
                leaves.add(next);
            }
        }
        return leaves;
    }

    public Value apply(Value function, Value... values) {
        return interpreter.call(line, function, List.of(values));
    }

    /** The same call, with another operator or other operands. */
    public Call with(String operator, Value... operands) {
        return new Call(line, operator, List.of(operands), interpreter);
    }

    public void spend(long steps) {
        interpreter.limit().spend(line, steps);
    }

    /** The result of the work, which is unknown if the work gives up. */
    public Value attempt(Supplier<Value> work) {
        try {
            return work.get();
        } catch (Unclear unclear) {
            return unclear.cause;
        }
    }

    /** Refuses the script if the work gives up. */
    public Value insist(Supplier<Value> work) {
        try {
            return work.get();
        } catch (Unclear unclear) {
            throw Interpreter.dependence("What happens on line " + line, line, unclear.cause);
        }
    }

    public void require(boolean condition) {
        if (!condition) {
            throw beyond();
        }
    }

    /** To be thrown where the importer does not work something out. */
    public RuntimeException beyond() {
        String system = interpreter.system();
        return unclear("Only " + system + " can work out this `" + name + "`." + WorkLimit.advice(system));
    }

    public RuntimeException unclear(String reason) {
        return new Unclear(new Unknown(line, reason));
    }
}
