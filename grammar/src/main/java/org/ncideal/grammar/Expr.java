package org.ncideal.grammar;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A polynomial or certificate as it was written. Spans count from the start of the {@link Piece}. */
public sealed interface Expr {
    Span span();

    default List<Expr> children() {
        return List.of();
    }

    /** What its powers, primes and other marks are attached to: {@code x} in {@code x'^2}. */
    default Expr core() {
        return isMarked() ? children().get(0).core() : this;
    }

    /** Whether it is its first child with a mark after it. */
    default boolean isMarked() {
        return this instanceof Power
                || this instanceof Adjoint
                || this instanceof Raised
                || this instanceof PseudoInverse
                || this instanceof Entry;
    }

    /** Visits this expression and then all inside it, from left to right. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        children().forEach(child -> child.walk(visitor));
    }

    /** The text is in composed Unicode, without invisible characters. */
    record Name(String text, Span span) implements Expr {}

    /** {@code u_{i, j + 1}}. The stem ends in its underscore. */
    record Subscripted(Name stem, List<Expr> children, Span span) implements Expr {}

    /** Digits, perhaps with a decimal point. */
    record Numeral(String text, Span span) implements Expr {}

    /** {@code @3}. */
    record Reference(String digits, Span span) implements Expr {}

    /**
     * An operand of a sum or product. The operator before it may negate it, and in a product may invert it.
     *
     * @param juxtaposed whether no operator stands between it and the factor before, as in {@code 2 x}
     */
    record Operand(Expr expr, boolean negated, boolean inverted, boolean juxtaposed) {}

    record Addition(List<Operand> terms, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return terms.stream().map(Operand::expr).toList();
        }
    }

    record Multiplication(List<Operand> factors, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return factors.stream().map(Operand::expr).toList();
        }
    }

    /** The exponent is as written, perhaps with a sign or a decimal point. */
    record Power(Expr base, String exponent, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base);
        }
    }

    record Adjoint(Expr base, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base);
        }
    }

    /** A caret before anything but a number. What {@code x^n}, {@code x^T} or {@code a^b} is depends on the names. */
    record Raised(Expr base, Expr exponent, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base, exponent);
        }
    }

    /** {@code p^+}. */
    record PseudoInverse(Expr base, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base);
        }
    }

    /** {@code (M)_{1,2}}, an entry of a block matrix. */
    record Entry(Expr base, List<Expr> place, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.concat(Stream.of(base), place.stream()).toList();
        }
    }

    /** {@code [a, b; c, d]}. */
    record Matrix(List<List<Expr>> rows, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** The brackets of {@code sum(x_i for i in 1..n)}, with what is in them. */
    record Comprehension(Expr member, Family family, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.concat(Stream.of(member), family.expressions().stream())
                    .toList();
        }
    }

    record Anticommutator(Expr left, Expr right, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    /** Round brackets. Only the arguments of a function or property may have more than one item. */
    record Group(List<Expr> children, Span span) implements Expr {}

    record Commutator(Expr left, Expr right, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }
}
