package org.ncideal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Family;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Syntax;

/** The letters that a {@code variables} or {@code group} statement lists, and their order. */
final class VariableList {
    /** The name of an adjoint ends in a prime, and that of a group's inverse in {@code ^-1}. */
    record Letter(String name, String variable, Span span, int block) {
        boolean isVariable() {
            return name.equals(variable);
        }
    }

    private final Piece piece;
    private final Syntax.VariablesLine line;
    private final Indices indices;
    private final Map<String, Letter> listed = new LinkedHashMap<>();

    private int variables;

    VariableList(Piece piece, Indices indices) {
        this.piece = piece;
        this.line = (Syntax.VariablesLine) piece.syntax();
        this.indices = indices;
    }

    /** Ascending, with the blocks counted from 0. An adjoint that is not placed by hand comes just above its variable. */
    List<Letter> letters(boolean involution, boolean group) {
        long falling = line.separators().stream()
                .filter(s -> s == Syntax.Separator.GREATER || s == Syntax.Separator.MUCH_GREATER)
                .count();
        if (falling > 0 && falling < line.separators().size()) {
            throw new Invalid(
                    Code.HEADER,
                    piece.span(),
                    "List the variables in one direction: all with `<` or commas, or all with `>`.");
        }
        readLists();
        List<Letter> ascending = new ArrayList<>(listed.values());
        if (falling > 0) {
            Collections.reverse(ascending);
        }
        if (ascending.isEmpty()) {
            throw new Invalid(Code.HEADER, piece.span(), "This lists no variable.");
        }
        List<Letter> letters = new ArrayList<>();
        int block = 0;
        for (int i = 0; i < ascending.size(); i++) {
            Letter letter = ascending.get(i);
            block += i > 0 && letter.block != ascending.get(i - 1).block ? 1 : 0;
            letters.add(new Letter(letter.name, letter.variable, letter.span, block));
            if (!letter.isVariable()) {
                checkAdjoint(letter, involution, group);
            } else if (group || (involution && !listed.containsKey(letter.name + "'"))) {
                letters.add(new Letter(letter.name + (group ? "^-1" : "'"), letter.name, letter.span, block));
            }
        }
        return letters;
    }

    private void checkAdjoint(Letter adjoint, boolean involution, boolean group) {
        if (group) {
            throw new Invalid(
                    Code.HEADER,
                    adjoint.span,
                    "In a group the adjoint is the inverse, which comes just above its generator.");
        } else if (!involution) {
            throw new Invalid(
                    new Problem(Code.NO_INVOLUTION, adjoint.span, "Adjoints need the line `involution` in the header.")
                            .withRepair("Add `involution`", Edit.insert(piece.start(), "involution\n")));
        } else if (!listed.containsKey(adjoint.variable)) {
            throw new Invalid(
                    Code.HEADER,
                    adjoint.span,
                    "`" + adjoint.name + "` is listed, but `" + adjoint.variable + "` is not.");
        }
    }

    /** A {@code for} repeats the names back to the last {@code for} or {@code <<}. */
    private void readLists() {
        int block = 0;
        for (int from = 0, to = 1; to <= line.ranges().size(); to++) {
            Syntax.Separator next =
                    to < line.ranges().size() ? line.separators().get(to - 1) : Syntax.Separator.MUCH_LESS;
            boolean endsBlock = next == Syntax.Separator.MUCH_LESS || next == Syntax.Separator.MUCH_GREATER;
            Family family = line.ranges().get(to - 1).family();
            if (endsBlock || family != null) {
                readList(line.ranges().subList(from, to), family, block);
                from = to;
            }
            block += endsBlock ? 1 : 0;
        }
    }

    /** Names at either end that have no index stand outside the family, as {@code t} does in {@code t, x_i for i in 1..n}. */
    private void readList(List<Syntax.NameRange> ranges, @Nullable Family family, int block) {
        Predicate<Syntax.NameRange> indexed = range -> family != null
                && family.indices().stream()
                        .anyMatch(index ->
                                Indices.mentions(range.ends(), index.name().text()));
        int[] members = IntStream.range(0, ranges.size())
                .filter(i -> indexed.test(ranges.get(i)))
                .toArray();
        if (family != null && members.length == 0) {
            throw new Invalid(
                    Code.HEADER,
                    piece.locate(family.span()),
                    "No name before this `for` has its index, as in `x_i for i in 1..n`.");
        }
        int from = members.length == 0 ? 0 : members[0];
        int to = members.length == 0 ? 0 : members[members.length - 1] + 1;
        add(ranges.subList(0, from), block);
        indices.forEachMember(family, () -> add(ranges.subList(from, to), block));
        add(ranges.subList(to, ranges.size()), block);
    }

    private void add(List<Syntax.NameRange> ranges, int block) {
        for (Syntax.NameRange range : ranges) {
            Span span = piece.locate(range.span());
            for (String variable : NameRanges.expand(piece, range, indices)) {
                String name = Symbols.plain(variable, span) + (range.adjoint() ? "'" : "");
                if (listed.put(name, new Letter(name, variable, span, block)) != null) {
                    throw new Invalid(Code.DUPLICATE_NAME, span, "`" + name + "` is listed twice.");
                }
                variables += range.adjoint() ? 0 : 1;
            }
            if (Math.max(variables, listed.size() - variables) > Limits.VARIABLES) {
                throw NameRanges.tooMany(span);
            }
        }
    }
}
