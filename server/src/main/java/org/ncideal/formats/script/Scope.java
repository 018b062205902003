package org.ncideal.formats.script;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of one call of a function, or the global ones, which have no scope around them. */
final class Scope {
    private final Map<String, Value> values = new HashMap<>();
    private final @Nullable Scope outer;

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** The innermost scope that has the name, or else the global one. */
    Scope holder(String name) {
        Scope scope = this;
        while (scope.outer != null && !scope.values.containsKey(name)) {
            scope = scope.outer;
        }
        return scope;
    }

    @Nullable
    Value get(String name) {
        return holder(name).values.get(name);
    }

    void declare(String name, Value value) {
        values.put(name, value);
    }

    /** The scope in which an assignment to this {@code NAME} or {@code LOCAL} takes place. */
    Scope of(Node target) {
        return target.kind() == Node.Kind.LOCAL ? this : holder(target.text());
    }
}
