package org.ncideal.formats.singular;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.formats.presentation.WorkLimit;

/** What the importer knows of a value in a script. */
sealed interface Value
        permits Value.Unknown, Value.Int, Value.Range, Value.Integers, Value.Ideal, Value.Several, Formula, Ring {
    /** A value that only Singular could work out, with the first place where the importer lost track of it. */
    record Unknown(int line, String reason) implements Value {}

    record Int(int value) implements Value {}

    /** {@code 1..3}, or {@code 3..1}. */
    record Range(int first, int last) implements Value {
        long size() {
            return Math.abs((long) last - first) + 1;
        }

        List<Integer> entries() {
            int step = Integer.compare(last, first);
            return IntStream.range(0, (int) size())
                    .mapToObj(i -> first + i * step)
                    .toList();
        }
    }

    /** An {@code intvec}. */
    record Integers(List<Integer> entries) implements Value {}

    /**
     * An ideal by generators. A basis of it, and a copy under another name, share the very same list.
     *
     * @param name the name that it was last assigned to, or the empty string
     */
    record Ideal(String name, List<Generator> generators, Form form) implements Value {
        enum Form {
            /** Singular holds just these generators, so {@code I[2]} is the second. */
            AS_LISTED,
            /** Singular may have dropped or scaled some, as it does in {@code I + J}. */
            TIDIED,
            /** Singular holds other generators of the same two-sided ideal, since some came from a basis. */
            REPLACED,
            /** Singular holds a Gröbner basis instead. */
            BASIS;

            /** The form of a list of this form, after one of the other has been appended. */
            Form with(Form other) {
                return other == BASIS ? REPLACED : compareTo(other) >= 0 ? this : other;
            }
        }

        Ideal tidied() {
            return form == Form.AS_LISTED ? in(Form.TIDIED) : this;
        }

        /** Whether Singular's generators are these up to scalars, so that they give the same right ideal too. */
        boolean hasKnownSpan() {
            return form == Form.AS_LISTED || form == Form.TIDIED;
        }

        Ideal in(Form other) {
            return new Ideal(name, generators, other);
        }

        @SuppressWarnings("ReferenceEquality")
        boolean isCopyOf(Ideal other) {
            return generators == other.generators;
        }

        boolean isZero() {
            return generators.stream().allMatch(g -> g.formula().text().is("0"));
        }

        boolean isHomogeneous() {
            return generators.stream().allMatch(g -> g.formula().isHomogeneous());
        }
    }

    record Generator(int line, Formula formula) {}

    /** What {@code (x, y)} and {@code x(1..3)} give: values that count one by one in any list around them. */
    record Several(List<Value> items) implements Value {}

    static Value of(List<Value> items) {
        return items.size() == 1 ? items.get(0) : new Several(items);
    }

    /** Pays for handing on a value, which may be copied or, in the end, written out. */
    static Value charge(WorkLimit limit, int line, Value value) {
        if (value instanceof Formula formula) {
            limit.admit(line, formula.text());
        }
        limit.spend(line, value.count());
        return value;
    }

    private int count() {
        if (this instanceof Ideal ideal) {
            return ideal.generators().size();
        }
        return this instanceof Several several
                ? several.items().size()
                : this instanceof Integers integers ? integers.entries().size() : 1;
    }

    default Stream<Value> each() {
        return this instanceof Several several ? several.items().stream() : Stream.of(this);
    }
}
