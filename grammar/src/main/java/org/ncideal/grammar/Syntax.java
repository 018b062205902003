package org.ncideal.grammar;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Expr.Name;
import org.ncideal.grammar.Expr.Numeral;

/** What one statement or entry says. Spans count from the start of its {@link Piece}. */
public sealed interface Syntax {
    /** The polynomials and certificates in it, from left to right. */
    default List<Expr> expressions() {
        return List.of();
    }

    /** The variables that it lists. */
    default List<NameRange> ranges() {
        return List.of();
    }

    /** {@code x}, {@code x'} or {@code x1..x5}. */
    record NameRange(Name first, @Nullable Name last, boolean adjoint) {
        public Span span() {
            return last == null ? first.span() : first.span().to(last.span());
        }
    }

    enum Separator {
        COMMA,
        LESS,
        GREATER,
        MUCH_LESS,
        MUCH_GREATER
    }

    record FieldLine(Name name, @Nullable Numeral characteristic, List<Name> parameters) implements Syntax {}

    record VariablesLine(List<NameRange> ranges, List<Separator> separators) implements Syntax {}

    record WeightsLine(List<Name> names, List<Numeral> weights) implements Syntax {}

    record DegreeLine(Numeral degree) implements Syntax {}

    record SignaturesLine(Name order) implements Syntax {}

    /** {@code involution}, or the head of a {@code syzygies} block. */
    record KeywordLine() implements Syntax {}

    record MapsLine(List<NameRange> ranges, Name domain, Name codomain) implements Syntax {}

    record IdealLine(@Nullable Name name, @Nullable Name parent) implements Syntax {}

    record BasisLine(@Nullable Numeral degree) implements Syntax {}

    record LetLine(Name name, Expr value) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    record ReduceLine(Expr value) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    record ExpressLine(Expr value, List<NameRange> ranges) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    /** An entry of a block, or the first part of a claim. */
    record Equation(
            @Nullable Name label, Expr left, @Nullable Expr right) implements Syntax {
        public Span sides() {
            return right == null ? left.span() : left.span().to(right.span());
        }

        @Override
        public List<Expr> expressions() {
            return right == null ? List.of(left) : List.of(left, right);
        }
    }

    record ClaimLine(
            Equation equation, boolean negated, @Nullable Expr certificate) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return Stream.concat(equation.expressions().stream(), Stream.ofNullable(certificate))
                    .toList();
        }
    }

    /**
     * Text that could not be read.
     *
     * @param defines the label or name that it was about to define, so that its uses raise no further errors
     */
    record Broken(Mistake mistake, @Nullable Name defines) implements Syntax {}
}
