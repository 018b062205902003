package org.ncideal.model;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;

/**
 * One equation of a statement, entry by entry, or that something exists. A statement such as {@code p = q = r} or {@code
 * unitary(p)} has several.
 */
public final class Condition {
    private static final int MOST_VARIANTS = 32;
    /**
     * A map that it speaks of: a side, or an argument.
     *
     * @param written where that stands in the piece, if it does
     */
    record Term(Block value, @Nullable Span written) {}

    /** A name after {@code exists}, with its letter in the drafts. */
    record Unknown(String name, int letter, Arrow arrow) {}

    /** Each is 0, or if it is negated, one is not. */
    final List<Cell> cells;

    /** What it says to exist, if it is a statement such as {@code invertible(p)}. */
    final @Nullable Hidden witness;

    /** What it says to exist, if it is all the equations after {@code exists}. */
    final List<Unknown> unknowns;

    final List<Term> terms;
    final int columns;

    private final boolean negated;
    private final Span span;

    /** What it is called, where that is less than all the text of its span. */
    private final @Nullable String title;

    private Condition(
            List<Cell> cells,
            int columns,
            @Nullable Hidden witness,
            List<Unknown> unknowns,
            List<Term> terms,
            boolean negated,
            Span span,
            @Nullable String title) {
        this.cells = cells;
        this.columns = columns;
        this.witness = witness;
        this.unknowns = unknowns;
        this.terms = terms;
        this.negated = negated;
        this.span = span;
        this.title = title;
    }

    /** The block is the difference of the two sides, or the only one. */
    static Condition equation(Block zero, List<Term> sides, boolean negated, @Nullable String title) {
        return new Condition(zero.cells(), zero.columns(), null, List.of(), sides, negated, zero.span(), title);
    }

    static Condition existence(Hidden witness, List<Term> arguments, Span span, @Nullable String title) {
        return new Condition(witness.relations, 1, witness, List.of(), arguments, false, span, title);
    }

    /** It is negated if one of the statements is. */
    static Condition existence(List<Unknown> unknowns, List<Cell> equations, boolean negated, Span span) {
        return new Condition(equations, 1, null, unknowns, List.of(), negated, span, null);
    }

    /** The same with other cells, which have the same shape. */
    Condition with(List<Cell> others) {
        return new Condition(others, columns, witness, unknowns, terms, negated, span, title);
    }

    /** The same for each way to choose the spaces of its unknowns that nothing settles, among those of the file. */
    public List<Condition> variants(Header header) {
        List<String> open = unknowns.stream()
                .flatMap(unknown -> Stream.of(unknown.arrow.domain(), unknown.arrow.codomain()))
                .filter(TypeChecker::isOpen)
                .map(Objects::requireNonNull)
                .distinct()
                .toList();
        List<Condition> variants = List.of(this);
        for (String space : open) {
            variants = variants.stream()
                    .flatMap(variant -> header.spaces().stream().map(choice -> variant.with(space, choice)))
                    .limit(MOST_VARIANTS)
                    .toList();
        }
        return variants;
    }

    private Condition with(String space, String choice) {
        UnaryOperator<Arrow> chosen = arrow -> new Arrow(
                space.equals(arrow.domain()) ? choice : arrow.domain(),
                space.equals(arrow.codomain()) ? choice : arrow.codomain());
        return existence(
                unknowns.stream()
                        .map(unknown -> new Unknown(unknown.name, unknown.letter, chosen.apply(unknown.arrow)))
                        .toList(),
                cells.stream()
                        .map(cell -> new Cell(cell.value(), chosen.apply(cell.arrow())))
                        .toList(),
                negated,
                span);
    }

    public int size() {
        return cells.size();
    }

    public String place(int entry) {
        return PolynomialMatrix.place(entry, columns);
    }

    public boolean needsWitness() {
        return witness != null || !unknowns.isEmpty();
    }

    public boolean isNegated() {
        return negated;
    }

    /** In its piece. */
    public Span span() {
        return span;
    }

    /** The statement that it comes from, or for {@code hermitian(A, B)} the part of it, such as {@code hermitian(B)}. */
    public String title(Piece piece) {
        return Excerpt.of(title == null ? span.in(piece.text()) : title);
    }

    /** The section assumes all the inverses in it. */
    public Polynomial polynomial(int entry, Section section) {
        return section.alphabet().of(cells.get(entry).polynomial());
    }

    /** Null in a file without maps. */
    public @Nullable Arrow arrow(int entry, Section section) {
        return section.header().isTyped() ? cells.get(entry).arrow() : null;
    }
}
