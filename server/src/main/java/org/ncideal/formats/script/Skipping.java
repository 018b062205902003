package org.ncideal.formats.script;

import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.script.Value.Builtin;
import org.ncideal.formats.script.Value.Closure;
import org.ncideal.formats.script.Value.Items;
import org.ncideal.formats.script.Value.Symbol;
import org.ncideal.formats.script.Value.Unknown;

/**
 * Looks through code that the real system may run any number of times, such as a loop over a basis. Whatever it could
 * assign or append to becomes unknown. If it could do more, the script is refused.
 */
final class Skipping {
    private final Interpreter interpreter;
    private final Language language;
    private final int cause;
    private final Set<Value> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The line is that of the condition, loop or call that the importer cannot follow. */
    Skipping(Interpreter interpreter, Language language, int line) {
        this.interpreter = interpreter;
        this.language = language;
        this.cause = line;
    }

    /** Returns their value. */
    Unknown over(List<Node> nodes, Scope scope) {
        // Twice, since a name may mean another list in the second turn of a loop.
        for (int turn = 0; turn < 2; turn++) {
            visited.clear();
            nodes.forEach(node -> visit(node, scope, Set.of()));
        }
        return unknown(cause);
    }

    /** For the arguments of a function that may call them. */
    void overFunctions(List<Value> arguments) {
        for (int turn = 0; turn < 2; turn++) {
            visited.clear();
            arguments.forEach(argument -> mention(cause, argument));
        }
    }

    /** The jumps are those that end within the skipped code. */
    private void visit(Node node, Scope scope, Set<String> jumps) {
        interpreter.limit().enter(node.line());
        switch (node.kind()) {
            case NAME -> mention(node.line(), interpreter.lookUp(node.text(), scope));
            case BINARY -> {
                Deque<Node> links = node.chain();
                Value left = named(links.element().part(0), scope);
                visit(links.element().part(0), scope, jumps);
                for (Node link : links) {
                    refuseIf(language.hasEffect(link.text(), left), link.line());
                    visit(link.part(1), scope, jumps);
                }
            }
            case CALL -> call(node, scope, jumps);
            case ASSIGN -> {
                visit(node.part(1), scope, jumps);
                assign(node.part(0), scope, jumps);
            }
            case FUNCTION -> function(node, scope);
            case FOR, WHILE -> {
                Set<String> within = new HashSet<>(jumps);
                within.addAll(List.of("break", "continue"));
                boolean counts = node.kind() == Node.Kind.FOR;
                Scope inner = counts && node.part(0).kind() == Node.Kind.LOCAL ? new Scope(scope) : scope;
                if (counts) {
                    assign(node.part(0), inner, jumps);
                }
                node.parts().forEach(part -> visit(part, inner, within));
            }
            default -> {
                refuseIf(node.kind() == Node.Kind.JUMP && !jumps.contains(node.text()), node.line());
                node.parts().forEach(part -> visit(part, scope, jumps));
            }
        }
        interpreter.limit().leave();
    }

    private void call(Node call, Scope scope, Set<String> jumps) {
        Value function = named(call.part(0), scope);
        if (function instanceof Symbol) {
            throw Interpreter.unknownFunction(call.line(), function);
        }
        refuseIf(call.part(0).kind() == Node.Kind.BINARY, call.line());
        boolean onList = function instanceof Builtin builtin
                && builtin.effect() == Value.Effect.ON_LIST
                && call.parts().size() > 1;
        if (onList) {
            lose(call.part(1), scope);
        }
        call.parts().stream().skip(onList ? 1 : 0).forEach(part -> visit(part, scope, jumps));
    }

    /** A function that is named may be called, and so may one in a list. */
    private void mention(int line, Value value) {
        refuseIf(value instanceof Builtin builtin && builtin.effect() != Value.Effect.NONE, line);
        if (value instanceof Closure closure && visited.add(closure)) {
            function(closure.function(), closure.scope());
        } else if (value instanceof Items list && visited.add(list)) {
            interpreter.limit().enter(line);
            list.values.forEach(item -> mention(line, item));
            interpreter.limit().leave();
        }
    }

    private void function(Node function, Scope outer) {
        Scope scope = new Scope(outer);
        function.part(0).parts().forEach(parameter -> scope.declare(parameter.text(), unknown(parameter.line())));
        visit(function.part(1), scope, Set.of("return"));
    }

    private void assign(Node target, Scope scope, Set<String> jumps) {
        if (target.kind() == Node.Kind.NAME || target.kind() == Node.Kind.LOCAL) {
            // It may keep its old value, and be called later.
            mention(
                    target.line(),
                    scope.of(target).equals(scope.holder(target.text()))
                            ? interpreter.lookUp(target.text(), scope)
                            : Interpreter.NOTHING);
            scope.of(target).declare(target.text(), unknown(target.line()));
        } else if (target.kind() == Node.Kind.SEQUENCE) {
            target.parts().forEach(part -> assign(part, scope, jumps));
        } else {
            refuseIf(target.kind() != Node.Kind.BINARY || !target.text().equals("[]"), target.line());
            lose(target.part(0), scope);
            visit(target.part(1), scope, jumps);
        }
    }

    /** A list that is not known could be any other, so it must not be changed. */
    private void lose(Node list, Scope scope) {
        if (named(list, scope) instanceof Items items) {
            items.lost = unknown(list.line());
        } else {
            refuseIf(true, list.line());
        }
    }

    private Value named(Node node, Scope scope) {
        return node.kind() == Node.Kind.NAME ? interpreter.lookUp(node.text(), scope) : unknown(node.line());
    }

    private void refuseIf(boolean condition, int line) {
        if (condition) {
            throw new Refusal(line, unknown(line).reason());
        }
    }

    private Unknown unknown(int line) {
        return new Unknown(
                line,
                "Whether this runs, or how often, is decided on line " + cause + ", which the importer cannot follow.");
    }
}
