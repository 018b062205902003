package org.ncideal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.grammar.Span;

/** The inverses and other witnesses that one piece writes, and so assumes to exist. */
final class Inverses {
    private final Scope scope;
    private final BlockArithmetic blocks;

    /** In the order of first use, which has inner ones first. */
    private final Map<Hidden, Assumption> met = new LinkedHashMap<>(0);

    /** Those that stand in a polynomial. The others belong to statements, which may be conclusions. */
    private final Set<Hidden> written = new HashSet<>(0);

    private final IdentityHashMap<Polynomial, List<Block>> summands = new IdentityHashMap<>(0);

    /** How often one was asked for. */
    int uses;

    Inverses(Scope scope, BlockArithmetic blocks) {
        this.scope = scope;
        this.blocks = blocks;
    }

    /** Forgets what was assumed, for the next member of a family. */
    void clear() {
        met.clear();
        written.clear();
        summands.clear();
    }

    /** Notes the terms of a sum in brackets, and returns it. */
    Block writtenAs(Block sum, List<Block> terms) {
        if (sum.isSingle()) {
            summands.put(sum.first().polynomial(), terms);
        }
        return sum;
    }

    /** The unknown with this index. A scalar, and a word of a group, have an inverse without any assumption. */
    Block unknown(Witness kind, List<Block> arguments, int index, Span span) {
        Block first = arguments.get(0);
        if (kind == Witness.PSEUDO_INVERSE && first.isScalar() && first.first().isZero()) {
            return Block.of(
                    new Cell(first.first().value(), first.first().arrow().adjoint()), span);
        } else if (kind.isInverse() && first.isScalar()) {
            return Block.of(
                    Cell.of(
                            blocks.arithmetic.inverse(first.first().polynomial(), span),
                            first.first().arrow()),
                    span);
        } else if (kind == Witness.INVERSE && scope.header().isGroupElement(first)) {
            blocks.arithmetic.chargeCopy(first.first().value(), span);
            return HiddenLetters.groupInverse(first, span, blocks.arithmetic.cancellation);
        }
        return assume(kind, arguments, span).unknowns.get(index).at(span);
    }

    Hidden assume(Witness kind, List<Block> arguments, Span span) {
        Hidden hidden = witness(kind, arguments, span);
        written.add(hidden.owner());
        return hidden;
    }

    /** As {@link #assume}, for a statement. It is assumed only where that statement is; see {@link #assumptions}. */
    Hidden witness(Witness kind, List<Block> arguments, Span span) {
        uses++;
        if (scope.header().isQuiver()) {
            throw blocks.invalid(
                    Code.TYPE,
                    span,
                    "In a quiver, nothing can be assumed to exist. Declare an arrow for it, with relations such as `a*b = e_1`.");
        }
        List<Cell> cells =
                arguments.stream().flatMap(block -> block.cells().stream()).toList();
        if (!cells.stream().allMatch(cell -> cell.value().cited().isZero())) {
            throw blocks.invalid(Code.CERTIFICATE, span, "What cites a generator or claim cannot be inverted.");
        }
        cells.forEach(cell -> blocks.arithmetic.chargeCopy(cell.value(), span));
        Hidden hidden = scope.symbols().hidden.of(kind, arguments, scope.header(), blocks, span);
        if (!(kind == Witness.INVERSE && scope.header().isGroupElement(arguments.get(0)))) {
            met.computeIfAbsent(
                    hidden.owner(),
                    owner -> new Assumption(
                            owner,
                            scope.piece().locate(span),
                            owner.arguments.stream()
                                    .flatMap(block -> block.cells().stream())
                                    .map(cell -> termOrder(cell, cells))
                                    .toList()));
        }
        return hidden;
    }

    /** The cell is one of those that were written, or equal to one. */
    private List<Word> termOrder(Cell cell, List<Cell> writtenCells) {
        List<Word> words = new ArrayList<>();
        if (cell.polynomial().size() > 1) {
            int place = writtenCells.indexOf(cell);
            for (Block term : summands.getOrDefault(writtenCells.get(place).polynomial(), List.of())) {
                Polynomial summand = term.first().polynomial();
                IntStream.range(0, summand.size()).forEach(i -> words.add(summand.word(summand.size() - 1 - i)));
            }
        }
        return words;
    }

    /** What an abbreviation or a cited claim assumes is assumed here too. */
    void inherit(List<Assumption> assumptions, Span span) {
        for (Assumption assumption : assumptions) {
            blocks.arithmetic.charge(1, span);
            written.add(assumption.hidden());
            met.computeIfAbsent(
                    assumption.hidden(),
                    hidden -> new Assumption(hidden, scope.piece().locate(span), assumption.termOrders()));
        }
    }

    /** Those that are written in polynomials, and the witnesses of these statements. */
    List<Assumption> assumptions(List<Condition> assumed) {
        if (met.isEmpty()) {
            return List.of();
        }
        Set<Hidden> wanted = new HashSet<>(written);
        assumed.stream()
                .flatMap(condition -> Stream.ofNullable(condition.witness))
                .map(Hidden::owner)
                .forEach(wanted::add);
        return met.values().stream()
                .filter(assumption -> wanted.contains(assumption.hidden()))
                .toList();
    }

    /** Runs the work, and then forgets what it assumed. */
    <T> T aside(Supplier<T> work) {
        Set<Hidden> before = Set.copyOf(written);
        try {
            return work.get();
        } finally {
            written.retainAll(before);
        }
    }
}
