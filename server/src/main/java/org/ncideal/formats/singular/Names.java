package org.ncideal.formats.singular;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Refusal;
import org.ncideal.formats.singular.Value.Unknown;
import org.ncideal.model.Excerpt;

/**
 * What each name means at this point of the script. Singular looks among the names of the running procedure, then
 * those of the basering, then the global ones, and last at the ring's variables, so {@code int x = 2;} hides {@code x}.
 */
final class Names {
    /** A declared name. Its type is {@code def} until a name that was declared so is first assigned to. */
    record Slot(String type, Value value, Statement.@Nullable Procedure procedure) {}

    private record Call(Map<String, Slot> locals, boolean mayChangeGlobals) {}

    private final Map<String, Slot> globals = new HashMap<>();
    private final Deque<Call> calls = new ArrayDeque<>();
    /** The {@code f} of each {@code f(1)} that was ever declared. */
    private final Set<String> indexed = new HashSet<>();

    private @Nullable Ring basering;

    static String stem(String name) {
        return name.contains("(") ? name.substring(0, name.indexOf('(')) : name;
    }

    @Nullable
    Ring basering() {
        return basering;
    }

    void setBasering(Ring ring) {
        basering = ring;
    }

    /** A call stands alone if it is a whole statement. */
    void enterProcedure(boolean standsAlone) {
        calls.push(new Call(new HashMap<>(), standsAlone && mayChangeGlobals()));
    }

    void leaveProcedure() {
        calls.pop();
    }

    boolean inProcedure() {
        return !calls.isEmpty();
    }

    boolean isLocal(String name) {
        return inProcedure() && calls.element().locals.containsKey(name);
    }

    private boolean mayChangeGlobals() {
        return !inProcedure() || calls.element().mayChangeGlobals;
    }

    /** In {@code f + p()}, Singular reads {@code f} only after the call, so a {@code p} that changes it is refused. */
    void checkChange(int line, String name) {
        if (!isLocal(name) && !mayChangeGlobals()) {
            throw new Refusal(
                    line, "A procedure that is called inside an expression changes `" + Excerpt.of(name) + "`.");
        }
    }

    /** Whether {@code stem(1)} is a name, as opposed to a call. */
    boolean takesIndex(String stem) {
        return indexed.contains(stem) || (basering != null && basering.hasStem(stem));
    }

    private List<Map<String, Slot>> scopes() {
        Map<String, Slot> none = Map.of();
        return List.of(
                inProcedure() ? calls.element().locals : none, basering == null ? none : basering.scope, globals);
    }

    /** The first scope that has the name, or else the global one. */
    private Map<String, Slot> holder(String name) {
        if (isLocal(name)) {
            return calls.element().locals;
        }
        return basering != null && basering.scope.containsKey(name) ? basering.scope : globals;
    }

    @Nullable
    Slot slot(String name) {
        return holder(name).get(name);
    }

    Value value(int line, String name) {
        Slot slot = slot(name);
        if (slot != null) {
            return slot.value;
        }
        Value symbol = basering == null ? null : name.equals("basering") ? basering : basering.symbol(name);
        return symbol != null
                ? symbol
                : new Unknown(
                        line,
                        "`" + Excerpt.of(name) + "` is not a variable, a parameter or a declared name."
                                + (name.matches("\\d*[A-Za-z][A-Za-z0-9]+")
                                        ? " In a free algebra, Singular needs the `*` and `^` in `x^2*y`."
                                        : ""));
    }

    /** Singular lets a declaration replace one of the same type, and {@code def} one of any type. */
    void declare(int line, String name, Slot slot) {
        Slot earlier = inProcedure() && !isLocal(name) ? null : slot(name);
        if (earlier != null) {
            if (!slot.type.equals("def") && !earlier.type.equals("value") && !earlier.type.equals(slot.type)) {
                throw new Refusal(line, "`" + Excerpt.of(name) + "` is already declared, as `" + earlier.type + "`.");
            }
            remove(name);
        }
        if (name.contains("(")) {
            indexed.add(stem(name));
        }
        home(line, slot.type, inProcedure()).put(name, slot);
    }

    /** Gives a declared name a new value. A name that has just learnt its type may move into the ring. */
    void update(int line, String name, Slot slot) {
        boolean local = isLocal(name);
        remove(name);
        home(line, slot.type, local).put(name, slot);
    }

    private Map<String, Slot> home(int line, String type, boolean local) {
        if (!Whitelist.RING_TYPES.contains(type)) {
            return local ? calls.element().locals : globals;
        } else if (basering == null) {
            throw new Refusal(line, "This `" + type + "` needs a ring above it.");
        }
        return local ? calls.element().locals : basering.scope;
    }

    void kill(String name) {
        Slot slot = slot(name);
        remove(name);
        if (slot != null && slot.value.equals(basering)) {
            basering = null;
        }
    }

    private void remove(String name) {
        holder(name).remove(name);
    }

    /** For a name that may or may not have been declared or killed: it could mean any of its declarations. */
    void forget(String name, Unknown why) {
        for (Map<String, Slot> scope : scopes()) {
            Slot slot = scope.get(name);
            if (slot != null && slot.procedure != null) {
                throw new Refusal(why.line(), why.reason());
            } else if (slot != null) {
                scope.put(name, new Slot(slot.type, why, null));
            }
        }
    }
}
