package org.ncideal.formats.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.formats.presentation.Written;

/** What the importer knows of a value in a script. A language may add kinds of its own. */
public interface Value {
    /** A value that only the real system could work out, with the first place where the importer lost track of it. */
    record Unknown(int line, String reason) implements Value {}

    /** A name that has no value. */
    record Symbol(String name) implements Value {}

    record Int(long value) implements Value {}

    record Truth(boolean holds) implements Value {}

    record Text(String text) implements Value {}

    /** A polynomial or a word of its home, or a scalar, which has none. Variable 1 is written {@code #1}. */
    record Element(
            int line,
            Written text,
            Scalars scalars,
            @Nullable Structure home) implements Value {}

    /** A field, or a commutative ring on the way to one. */
    record Domain(Scalars scalars, List<Element> generators, boolean isField) implements Value {}

    record Ideal(List<Element> generators) implements Value {}

    /** A function that the script defines. */
    record Closure(Node function, Scope scope) implements Value {}

    /** A function of the system. */
    record Builtin(String name, Effect effect, Function<Call, Value> body) implements Value {}

    /** What a builtin does besides returning a value. */
    enum Effect {
        NONE,
        /** It changes the list that is its first argument. */
        ON_LIST,
        /** It binds names, or gives the script an ideal. */
        OTHER
    }

    /** A list. In GAP it can be changed, and all its names see that. */
    final class Items implements Value {
        final List<Value> values;
        final boolean isSequence;
        /** Set once it may have been changed in a way that the importer cannot follow. */
        @Nullable
        Unknown lost;

        public Items(List<? extends Value> values, boolean isSequence) {
            this.values = new ArrayList<>(values);
            this.isSequence = isSequence;
        }

        public boolean isSequence() {
            return isSequence;
        }
    }

    static Items list(List<? extends Value> values) {
        return new Items(values, false);
    }
}
