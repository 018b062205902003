package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Span;

/** The rows and the columns of a witness's arguments: how many there are, and with {@code maps} the space of each. */
final class Sides {
    /** The arguments, where a scalar has taken the size of the other. */
    final List<Block> arguments;

    /** The rows and then the columns of each argument. A side that two arguments share is one list. */
    private final List<List<@Nullable String>> spaces = new ArrayList<>();

    Sides(Witness kind, List<Block> written, BlockArithmetic blocks, Span span) {
        this(kind, written.size() == 1 ? written : fitted(kind.shared(), written, blocks, span));
    }

    /** Of any one block. */
    Sides(Block block) {
        this(Witness.INVERSE, List.of(block));
    }

    private Sides(Witness kind, List<Block> arguments) {
        this.arguments = arguments;
        for (int side = 0; side < 2 * arguments.size(); side++) {
            spaces.add(
                    side == kind.shared().columns()
                            ? spaces.get(kind.shared().rows())
                            : new ArrayList<@Nullable String>(Collections.nCopies(length(arguments, side), null)));
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = 0; i < arguments.size(); i++) {
                changed |= learnFrom(arguments.get(i), spaces.get(2 * i), spaces.get(2 * i + 1));
            }
        }
    }

    private static int length(List<Block> arguments, int side) {
        return side % 2 == 0
                ? arguments.get(side / 2).rows()
                : arguments.get(side / 2).columns();
    }

    private static List<Block> fitted(Witness.Pair shared, List<Block> written, BlockArithmetic blocks, Span span) {
        int size = Math.max(length(written, shared.rows()), length(written, shared.columns()));
        List<Block> fitted = written.stream()
                .map(block -> blocks.fit(block, size, size).orElse(block))
                .toList();
        if (length(fitted, shared.rows()) != length(fitted, shared.columns())) {
            throw blocks.wrongSize(
                    span, blocks.sized(written.get(0)) + " and " + blocks.sized(written.get(1)) + ", which do not fit");
        }
        return fitted;
    }

    /** Returns whether a space was found. A nonzero scalar has the same on both sides. */
    private static boolean learnFrom(Block block, List<@Nullable String> rows, List<@Nullable String> columns) {
        boolean changed = false;
        for (int at = 0; at < block.cells().size(); at++) {
            int row = at / block.columns();
            int column = at % block.columns();
            Arrow arrow = block.cells().get(at).arrow();
            if (!arrow.equals(Arrow.ZERO)) {
                changed |= learn(rows, row, arrow.isDefinite() ? arrow.codomain() : columns.get(column));
                changed |= learn(columns, column, arrow.isDefinite() ? arrow.domain() : rows.get(row));
            }
        }
        return changed;
    }

    private static boolean learn(List<@Nullable String> side, int index, @Nullable String space) {
        boolean news = side.get(index) == null && space != null;
        if (news) {
            side.set(index, space);
        }
        return news;
    }

    int length(int side) {
        return spaces.get(side).size();
    }

    /** Where only scalars stand, any space of the arguments serves. Empty if they have none. */
    Optional<String> space(int side, int index) {
        return Optional.ofNullable(spaces.get(side).get(index))
                .or(() -> spaces.stream()
                        .flatMap(List::stream)
                        .filter(Objects::nonNull)
                        .findFirst());
    }
}
