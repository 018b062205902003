package org.ncideal.grammar;

import java.util.ArrayList;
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

    /** The {@code for} that repeats all of it. */
    default @Nullable Family family() {
        return null;
    }

    /**
     * {@code x}, {@code x'} or {@code x1..x5}. Each end is a {@link Name} or an {@link Expr.Subscripted}.
     *
     * @param family in a list of variables, the {@code for} after it
     */
    record NameRange(
            Expr first,
            @Nullable Expr last,
            boolean adjoint,
            @Nullable Family family) {
        public Span span() {
            return last == null ? first.span() : first.span().to(last.span());
        }

        public List<Expr> ends() {
            return last == null ? List.of(first) : List.of(first, last);
        }
    }

    /** The name may be an {@link Expr.Subscripted}. */
    record Assignment(Expr name, Expr value) {}

    enum Separator {
        COMMA,
        LESS,
        GREATER,
        MUCH_LESS,
        MUCH_GREATER
    }

    /** The names are parameters, unless one of the equations after {@code where} brings them in. */
    record FieldLine(Name name, @Nullable Expr characteristic, List<Name> parameters, List<Equation> equations)
            implements Syntax {
        @Override
        public List<Expr> expressions() {
            return equations.stream().flatMap(e -> e.expressions().stream()).toList();
        }
    }

    /** After {@code variables}, {@code matrices} or {@code group}. */
    record VariablesLine(List<NameRange> ranges, List<Separator> separators) implements Syntax {}

    /** {@code a, b: 1 -> 2}. Each end is an integer or a name. */
    record Arrows(List<NameRange> ranges, Expr source, Expr target) {}

    record QuiverLine(List<Arrows> arrows, @Nullable Family family) implements Syntax {
        @Override
        public List<NameRange> ranges() {
            return arrows.stream().flatMap(group -> group.ranges.stream()).toList();
        }
    }

    record ConstantLine(List<Assignment> constants) implements Syntax {}

    record WeightsLine(List<Assignment> weights, @Nullable Family family) implements Syntax {}

    /** After {@code degree}, {@code centre} or {@code betti}. */
    record DegreeLine(Expr degree) implements Syntax {}

    /** After {@code signatures} or {@code ties}. */
    record ChoiceLine(Name choice) implements Syntax {}

    /** {@code involution}, or the head of a {@code syzygies} block. */
    record KeywordLine() implements Syntax {}

    record MapsLine(
            List<NameRange> ranges,
            Expr domain,
            Expr codomain,
            @Nullable Family family) implements Syntax {}

    record IdealLine(@Nullable Name name, @Nullable Name parent) implements Syntax {}

    record BasisLine(@Nullable Numeral degree) implements Syntax {}

    record LetLine(Expr name, Expr value, @Nullable Family family) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    record ReduceLine(Expr value, @Nullable Family family) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return List.of(value);
        }
    }

    /** The letters to keep are the ranges, and the others, such as {@code a^-1}. */
    record ExpressLine(
            Expr value,
            List<NameRange> ranges,
            List<Expr> others,
            @Nullable Family family) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return Stream.concat(Stream.of(value), others.stream()).toList();
        }
    }

    /** {@code express p in q1, q2}. */
    record CombinationLine(
            Expr value, List<Expr> elements, @Nullable Family family) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return Stream.concat(Stream.of(value), elements.stream()).toList();
        }
    }

    /** Its family repeats the elements, not the question. */
    record RelationsLine(
            List<Assignment> elements, @Nullable Family family) implements Syntax {
        @Override
        public List<Expr> expressions() {
            return elements.stream().map(Assignment::value).toList();
        }
    }

    /**
     * An entry of a block, or one statement of a claim: {@code p}, {@code p = q}, or a longer chain.
     *
     * @param expressions its sides
     * @param relations the signs between them
     */
    record Equation(
            @Nullable Name label,
            List<Expr> expressions,
            List<Relation> relations,
            @Nullable Family family) implements Syntax {
        public static Equation of(Expr side) {
            return new Equation(null, List.of(side), List.of(), null);
        }

        public static Equation of(Expr left, Expr right) {
            return new Equation(null, List.of(left, right), List.of(Relation.EQUAL), null);
        }

        public Expr left() {
            return expressions.get(0);
        }

        /** Whether it has just one side. */
        public boolean isBare() {
            return relations.isEmpty();
        }

        /** Whether it is {@code p} or {@code p = q}. */
        public boolean isPlain() {
            return family == null && (isBare() || (relations.size() == 1 && relations.get(0) == Relation.EQUAL));
        }

        public Span sides() {
            return left().span().to(expressions.get(expressions.size() - 1).span());
        }
    }

    /** Statements with commas between them, perhaps after {@code exists X, Y:}. */
    record Side(List<Name> witnesses, List<Equation> statements, Span span) {}

    /**
     * {@code claim C}, {@code claim H => C} or {@code claim H <=> C}.
     *
     * @param certificates one for each equation: of every member, or of the whole family if they follow its {@code for}
     */
    record ClaimLine(
            @Nullable Name label,
            @Nullable Side hypotheses,
            boolean bothWays,
            Side conclusions,
            List<Expr> certificates,
            @Nullable Family family)
            implements Syntax {
        public List<Side> parts() {
            return hypotheses == null ? List.of(conclusions) : List.of(hypotheses, conclusions);
        }

        /** From its first statement to its last. */
        public Span sides() {
            return hypotheses == null ? conclusions.span : hypotheses.span.to(conclusions.span);
        }

        public boolean certifiesEachMember() {
            return family == null
                    || (!certificates.isEmpty()
                            && certificates.get(0).span().start()
                                    < family.span().start());
        }

        @Override
        public List<Expr> expressions() {
            List<Expr> all = new ArrayList<>();
            for (Side side : parts()) {
                side.statements.forEach(statement -> all.addAll(statement.expressions));
            }
            all.addAll(certificates);
            return all;
        }
    }

    /**
     * Text that could not be read.
     *
     * @param defines the label or name that it was about to define, so that its uses raise no further errors
     */
    record Broken(Mistake mistake, @Nullable Name defines) implements Syntax {}
}
