package org.ncideal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ncideal.engine.statements.Definition;
import org.ncideal.grammar.Span;

/** The kinds of things that are assumed to exist, each with the shapes of its unknowns and the relations that they satisfy. */
enum Witness {
    INVERSE(Builtin.INV),
    PSEUDO_INVERSE(Builtin.PINV),
    LEFT_INVERSE(Builtin.LINV),
    RIGHT_INVERSE(Builtin.RINV),
    /** Of p: a z with {@code p = z'*z}. */
    FACTOR(Builtin.FACTOR),
    /** Of q and p: a z with {@code p = q*z}. */
    LEFT_QUOTIENT(Builtin.LDIV),
    /** Of p and q: a z with {@code p = z*q}. */
    RIGHT_QUOTIENT(Builtin.RDIV),
    /** Of f and g: s and t with {@code f*s + t*g = 1}. */
    HOMOTOPY(Builtin.LIFT),
    /** A name after {@code exists} in a hypothesis. It has no arguments, and no relations but the hypotheses. */
    NAMED(Builtin.WITNESS);

    /** The sides of the arguments, in the order in which {@link Sides} numbers them. */
    static final int FIRST_ROWS = 0;

    static final int FIRST_COLUMNS = 1;
    static final int SECOND_ROWS = 2;
    static final int SECOND_COLUMNS = 3;

    /** Two sides: of an unknown, those that its rows and its columns match. */
    record Pair(int rows, int columns) {}

    private final Builtin function;

    Witness(Builtin function) {
        this.function = function;
    }

    static Optional<Witness> of(Builtin builtin) {
        return Arrays.stream(values())
                .filter(kind -> kind != NAMED && kind.function == (builtin == Builtin.COLIFT ? Builtin.LIFT : builtin))
                .findFirst();
    }

    /** The function that stands for the unknown with this index. */
    Builtin function(int unknown) {
        return unknown == 0 ? function : Builtin.COLIFT;
    }

    /** The same for the engine. */
    Definition.Kind forEngine() {
        return Definition.Kind.valueOf(name());
    }

    boolean isInverse() {
        return this == INVERSE || this == PSEUDO_INVERSE;
    }

    List<Pair> shapes() {
        return switch (this) {
            case INVERSE, PSEUDO_INVERSE, LEFT_INVERSE, RIGHT_INVERSE -> List.of(new Pair(FIRST_COLUMNS, FIRST_ROWS));
            case NAMED -> List.of();
            case FACTOR -> List.of(new Pair(FIRST_COLUMNS, FIRST_COLUMNS));
            case LEFT_QUOTIENT -> List.of(new Pair(FIRST_COLUMNS, SECOND_COLUMNS));
            case RIGHT_QUOTIENT -> List.of(new Pair(FIRST_ROWS, SECOND_ROWS));
            case HOMOTOPY -> List.of(new Pair(FIRST_COLUMNS, FIRST_ROWS), new Pair(SECOND_COLUMNS, SECOND_ROWS));
        };
    }

    /** For two arguments: the side of the first and the side of the second that are the same. */
    Pair shared() {
        return this == RIGHT_QUOTIENT
                ? new Pair(FIRST_COLUMNS, SECOND_COLUMNS)
                : new Pair(FIRST_ROWS, this == HOMOTOPY ? SECOND_COLUMNS : SECOND_ROWS);
    }

    /** Each block is 0. */
    List<Block> relations(List<Block> arguments, List<Block> unknowns, BlockArithmetic blocks, Span span) {
        Block a = arguments.get(0);
        Block b = arguments.get(arguments.size() - 1);
        Block z = unknowns.get(0);
        Block one = blocks.integer(1, span);
        BinaryOperator<Block> times = (left, right) -> blocks.times(left, right, span);
        BinaryOperator<Block> equal = (left, right) -> blocks.difference(left, right, span);
        return switch (this) {
            case INVERSE -> List.of(equal.apply(times.apply(a, z), one), equal.apply(times.apply(z, a), one));
            case PSEUDO_INVERSE -> {
                Block az = times.apply(a, z);
                Block za = times.apply(z, a);
                yield List.of(
                        equal.apply(times.apply(az, a), a),
                        equal.apply(times.apply(za, z), z),
                        equal.apply(blocks.adjoint(az, span), az),
                        equal.apply(blocks.adjoint(za, span), za));
            }
            case NAMED -> List.of();
            case LEFT_INVERSE -> List.of(equal.apply(times.apply(z, a), one));
            case RIGHT_INVERSE -> List.of(equal.apply(times.apply(a, z), one));
            case FACTOR -> List.of(equal.apply(a, times.apply(blocks.adjoint(z, span), z)));
            case LEFT_QUOTIENT -> List.of(equal.apply(b, times.apply(a, z)));
            case RIGHT_QUOTIENT -> List.of(equal.apply(a, times.apply(z, b)));
            case HOMOTOPY ->
                List.of(equal.apply(
                        blocks.sum(
                                List.of(times.apply(a, z), times.apply(unknowns.get(1), b)), i -> false, span, "added"),
                        one));
        };
    }
}
