package org.ncideal.formats.script;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.formats.presentation.Presentation;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.presentation.WorkLimit;
import org.ncideal.formats.script.Value.Builtin;
import org.ncideal.formats.script.Value.Closure;
import org.ncideal.formats.script.Value.Int;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Symbol;
import org.ncideal.formats.script.Value.Text;
import org.ncideal.formats.script.Value.Truth;
import org.ncideal.formats.script.Value.Unknown;
import org.ncideal.model.Excerpt;

/** Runs a script: its assignments, conditions, loops and functions. */
public final class Interpreter {
    /** The value of a statement that has none. */
    public static final Value NOTHING = new Symbol("null");

    /** A {@code return}, {@code break}, {@code continue} or {@code quit} on its way out to what it ends. */
    private static final class Jump extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Node node;
        final transient Value value;

        Jump(Node node, Value value) {
            super(node.text(), null, false, false);
            this.node = node;
            this.value = value;
        }

        boolean is(String keyword) {
            return node.text().equals(keyword);
        }
    }

    private final Language language;
    private final Library library;
    private final WorkLimit limit;
    private final Computations computations = new Computations();
    private final Scope globals = new Scope(null);

    private Interpreter(Language language, WorkLimit limit) {
        this.language = language;
        this.library = language.library();
        this.limit = limit;
    }

    /** The supplier gives one statement after another, and at the end {@code quit}. Throws {@link Refusal}. */
    public static Presentation read(
            Language language, Supplier<Node> statements, int characters, Cancellation cancellation) {
        Interpreter interpreter = new Interpreter(language, new WorkLimit(language.system(), characters, cancellation));
        Scope file = new Scope(interpreter.globals);
        try {
            while (true) {
                interpreter.value(statements.get(), file);
            }
        } catch (Jump jump) {
            if (!jump.is("quit")) {
                throw new Refusal(jump.node.line(), "This stands outside the loop or function that it would end.");
            }
            return interpreter.computations.presentation();
        }
    }

    public Computations computations() {
        return computations;
    }

    public void bind(String name, Value value) {
        globals.declare(name, value);
    }

    /** The symbol itself if it has no value. */
    public Value global(String name) {
        return lookUp(name, globals);
    }

    WorkLimit limit() {
        return limit;
    }

    String system() {
        return language.system();
    }

    Value lookUp(String name, Scope scope) {
        Value value = scope.get(name);
        return value == null ? library.get(name) : value;
    }

    /** For something on this line that cannot do without the value. */
    static Refusal dependence(String what, int line, Unknown value) {
        return new Refusal(value.line(), (value.line() == line ? "" : what + " depends on this. ") + value.reason());
    }

    private Value value(Node node, Scope scope) {
        limit.enter(node.line());
        try {
            return evaluate(node, scope);
        } finally {
            limit.leave();
        }
    }

    private List<Value> values(List<Node> nodes, Scope scope) {
        List<Value> values = new ArrayList<>();
        for (Node node : nodes) {
            values.add(value(node, scope));
        }
        return values;
    }

    private Value evaluate(Node node, Scope scope) {
        return switch (node.kind()) {
            case NAME, LOCAL -> lookUp(node.text(), scope);
            case INTEGER ->
                node.text().length() < 19
                        ? new Int(Long.parseLong(node.text()))
                        : at(node).scalar(node.text(), Scalars.ANY);
            case STRING -> new Text(node.text());
            case LIST, SEQUENCE -> new Items(values(node.parts(), scope), node.kind() == Node.Kind.SEQUENCE);
            case PREFIX -> operate(at(node, value(node.part(0), scope)));
            case BINARY -> chain(node.chain(), scope);
            case CALL -> {
                List<Value> parts = values(node.parts(), scope);
                yield call(node.line(), parts.get(0), parts.subList(1, parts.size()));
            }
            case ASSIGN -> assign(node.part(0), value(node.part(1), scope), scope);
            case FUNCTION -> new Closure(node, scope);
            case BLOCK -> values(node.parts(), scope).stream().reduce(NOTHING, (earlier, last) -> last);
            case IF ->
                value(node.part(0), scope) instanceof Truth truth
                        ? value(node.part(truth.holds() ? 1 : 2), scope)
                        : skipping(node.line()).over(node.parts().subList(1, 3), scope);
            case FOR, WHILE -> loop(node, scope);
            case JUMP -> throw new Jump(node, value(node.part(0), scope));
        };
    }

    private Call at(Node node, Value... operands) {
        return new Call(node.line(), node.text(), List.of(operands), this);
    }

    private Skipping skipping(int line) {
        return new Skipping(this, language, line);
    }

    private Value chain(Deque<Node> links, Scope scope) {
        Value result = value(links.element().part(0), scope);
        for (Node link : links) {
            if (!link.text().equals("and") && !link.text().equals("or")) {
                result = operate(at(link, result, value(link.part(1), scope)));
            } else if (!(result instanceof Truth truth)) {
                result = skipping(link.line()).over(List.of(link.part(1)), scope);
            } else if (truth.holds() == link.text().equals("and")) {
                result = value(link.part(1), scope);
            }
        }
        return result;
    }

    private Value operate(Call operation) {
        try {
            return language.operate(operation);
        } catch (Unclear unclear) {
            skipping(operation.line()).overFunctions(operation.arguments());
            return unclear.cause;
        }
    }

    private Value assign(Node target, Value value, Scope scope) {
        if (target.kind() == Node.Kind.NAME || target.kind() == Node.Kind.LOCAL) {
            Scope holder = scope.of(target);
            holder.declare(target.text(), value);
            if (holder.equals(globals)) {
                language.assignedGlobally(at(target, value));
            }
        } else if (target.kind() == Node.Kind.SEQUENCE) {
            Call call = at(target).with("=");
            for (int i = 0; i < target.parts().size(); i++) {
                int position = i;
                assign(target.part(i), call.attempt(() -> Lists.item(call, value, position)), scope);
            }
        } else if (target.kind() == Node.Kind.BINARY && target.text().equals("[]")) {
            Call call = at(target, value(target.part(0), scope), value(target.part(1), scope), value);
            call.insist(() -> Lists.set(call));
        } else {
            throw new Refusal(
                    target.line(), "The importer does not follow this assignment, which could change the ideal.");
        }
        return value;
    }

    /** Both kinds end with the same three parts. From a turn whose condition is not known, the rest is skipped. */
    private Value loop(Node loop, Scope outer) {
        boolean counts = loop.kind() == Node.Kind.FOR;
        Value range = counts ? value(loop.part(1), outer) : NOTHING;
        List<Node> rest = loop.parts().subList(counts ? 2 : 0, loop.parts().size());
        List<Value> collected = new ArrayList<>();
        for (int turn = 0; ; turn++) {
            Scope scope = counts && loop.part(0).kind() == Node.Kind.LOCAL ? new Scope(outer) : outer;
            if (counts) {
                if (!(range instanceof Items items) || items.lost != null) {
                    return skipping(loop.line()).over(List.of(loop), scope);
                } else if (turn >= items.values.size()) {
                    return Value.list(collected);
                }
                assign(loop.part(0), items.values.get(turn), scope);
            }
            try {
                if (!(value(rest.get(0), scope) instanceof Truth goesOn)) {
                    return skipping(loop.line()).over(List.of(loop), scope);
                } else if (!goesOn.holds()) {
                    return Value.list(collected);
                }
                collected.add(value(rest.get(1), scope));
                value(rest.get(2), scope);
            } catch (Jump jump) {
                if (jump.is("break")) {
                    return Value.list(collected);
                } else if (!jump.is("continue")) {
                    throw jump;
                }
            }
        }
    }

    Value call(int line, Value function, List<Value> given) {
        limit.spend(line, 1);
        // A function of Macaulay2 has one argument, which may be a sequence.
        List<Value> arguments =
                given.size() == 1 && given.get(0) instanceof Items items && items.isSequence ? items.values : given;
        if (function instanceof Closure closure) {
            return run(
                    line,
                    closure,
                    closure.function().part(0).parts().size() == 1 && arguments.size() != 1 ? given : arguments);
        } else if (function instanceof Builtin builtin) {
            Call call = new Call(line, builtin.name(), arguments, this);
            if (builtin.effect() != Value.Effect.NONE) {
                return call.insist(() -> builtin.body().apply(call));
            }
            try {
                return builtin.body().apply(call);
            } catch (Unclear unclear) {
                skipping(line).overFunctions(arguments);
                return unclear.cause;
            }
        } else if (function instanceof Unknown) {
            // It came from a query, as a homomorphism does.
            return function;
        }
        throw unknownFunction(line, function);
    }

    static Refusal unknownFunction(int line, Value function) {
        return new Refusal(
                line,
                function instanceof Symbol symbol
                        ? "The importer does not know what `" + Excerpt.of(symbol.name())
                                + "` does, so it could change the ideal. If it does not, remove it."
                        : "The importer cannot tell what is called here. A product needs its `*`.");
    }

    private Value run(int line, Closure closure, List<Value> arguments) {
        List<Node> parameters = closure.function().part(0).parts();
        if (parameters.size() != arguments.size()) {
            throw new Refusal(
                    line, "This function takes " + parameters.size() + " arguments, not " + arguments.size() + ".");
        }
        Scope scope = new Scope(closure.scope());
        for (int i = 0; i < parameters.size(); i++) {
            scope.declare(parameters.get(i).text(), arguments.get(i));
        }
        try {
            return value(closure.function().part(1), scope);
        } catch (Jump jump) {
            if (jump.is("return")) {
                return jump.value;
            }
            throw jump.is("quit")
                    ? jump
                    : new Refusal(jump.node.line(), "This stands outside the loop that it would end.");
        }
    }
}
