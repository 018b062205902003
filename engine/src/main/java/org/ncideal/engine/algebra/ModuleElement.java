package org.ncideal.engine.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.LongArithmetic;
import org.ncideal.engine.scalars.Scalar;

/** An immutable sum of terms {@code c*a*@i*b}: cofactors, a syzygy or a certificate. */
public final class ModuleElement {
    public static final ModuleElement ZERO = new ModuleElement(Map.of());

    private final Map<ModuleTerm, Scalar> terms;

    private ModuleElement(Map<ModuleTerm, Scalar> terms) {
        this.terms = terms;
    }

    public static ModuleElement of(Scalar coefficient, ModuleTerm term) {
        return coefficient.isZero() ? ZERO : new ModuleElement(Map.of(term, coefficient));
    }

    /** Takes over a map that has no coefficient 0. */
    public static ModuleElement of(Map<ModuleTerm, Scalar> terms) {
        return new ModuleElement(terms);
    }

    public Map<ModuleTerm, Scalar> terms() {
        return Collections.unmodifiableMap(terms);
    }

    public int size() {
        return terms.size();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public ModuleTerm signature(ModuleOrder order) {
        return Collections.max(terms.keySet(), order);
    }

    /** The generators and lemmas that it cites, ascending. */
    public SortedSet<Integer> indexes() {
        SortedSet<Integer> indexes = new TreeSet<>();
        terms.keySet().forEach(term -> indexes.add(term.index()));
        return indexes;
    }

    public ModuleElement plus(ModuleElement other) {
        Sum sum = new Sum();
        terms.forEach(sum::add);
        other.terms.forEach(sum::add);
        return sum.element();
    }

    public ModuleElement times(Scalar factor) {
        return multiple(factor, Word.EMPTY, Word.EMPTY);
    }

    /** The product {@code factor * left * this * right}. */
    public ModuleElement multiple(Scalar factor, Word left, Word right) {
        Sum sum = new Sum();
        sum.add(factor, left, this, right);
        return sum.element();
    }

    public ModuleElement renumbered(IntUnaryOperator numbering) {
        Sum sum = new Sum();
        terms.forEach((term, c) -> sum.add(term.withIndex(numbering.applyAsInt(term.index())), c));
        return sum.element();
    }

    /** Replaces each {@code @i} for which the function has a value. */
    public ModuleElement substitute(IntFunction<@Nullable ModuleElement> values, Cancellation cancellation) {
        Sum sum = new Sum();
        terms.forEach((term, coefficient) -> {
            cancellation.poll();
            ModuleElement value = values.apply(term.index());
            if (value == null) {
                sum.add(term, coefficient);
            } else {
                sum.add(coefficient, term.left(), value, term.right(), cancellation);
            }
        });
        return sum.element();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ModuleElement other && terms.equals(other.terms);
    }

    @Override
    public int hashCode() {
        return terms.keySet().hashCode();
    }

    /** Collects terms in any order. It must not be used after {@link #element}. */
    public static final class Sum {
        private final Map<ModuleTerm, Scalar> terms = new HashMap<>();

        public void add(ModuleTerm term, Scalar coefficient) {
            terms.merge(term, coefficient, Scalar::plus);
        }

        /** Adds {@code factor * left * element * right}. */
        public void add(Scalar factor, Word left, ModuleElement element, Word right) {
            element.terms.forEach((term, c) -> add(term.between(left, right), factor.times(c)));
        }

        /** As without the token, where the element or its coefficients may be long. */
        public void add(Scalar factor, Word left, ModuleElement element, Word right, Cancellation cancellation) {
            Pace pace = new Pace(cancellation);
            element.terms.forEach((term, c) -> {
                pace.step();
                terms.merge(
                        term.between(left, right),
                        LongArithmetic.times(factor, c, cancellation),
                        (a, b) -> LongArithmetic.plus(a, b, cancellation));
            });
        }

        public ModuleElement element() {
            terms.values().removeIf(Scalar::isZero);
            return new ModuleElement(terms);
        }
    }
}
