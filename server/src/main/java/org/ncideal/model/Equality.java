package org.ncideal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.TwoSides;
import org.ncideal.grammar.Piece;

/**
 * One entry of an equation that a piece states, with the two sides that its polynomial is the difference of.
 *
 * @param inAlgebra whether it is about the algebra, even where the section has a module
 */
public record Equality(Condition condition, int entry, Piece piece, boolean inAlgebra) {
    public Equality(Condition condition, int entry, Piece piece) {
        this(condition, entry, piece, false);
    }

    /** The difference of its sides. The section assumes all the inverses in it. */
    public Polynomial polynomial(Section section) {
        return posed(cell().polynomial(), section);
    }

    private Polynomial posed(Polynomial draft, Section section) {
        return inAlgebra
                ? section.alphabet().inAlgebra(draft)
                : section.alphabet().of(draft);
    }

    /** As they are written where there are two. The section assumes all the inverses in them. */
    public TwoSides sides(Section section) {
        Polynomial zero = polynomial(section);
        if (!hasSides()) {
            return TwoSides.of(zero);
        }
        Polynomial left = posed(draft(0), section);
        return new TwoSides(left, left.minus(zero));
    }

    /** The text of the left side (0) or the right (1), if that says it all: not in a family or a block matrix. */
    public Optional<String> written(int side) {
        boolean whole = hasSides()
                && condition.size() == 1
                && side < condition.terms.size()
                && piece.syntax().family() == null;
        return Optional.ofNullable(whole ? condition.terms.get(side).written() : null)
                .map(span -> span.in(piece.text()));
    }

    /** A shorthand such as {@code pinv(a, x)} has none, and nor has an equation into which a witness was put. */
    private boolean hasSides() {
        List<Condition.Term> terms = condition.terms;
        if (condition.needsWitness()
                || terms.isEmpty()
                || (terms.size() == 1 && terms.get(0).written() == null)
                || terms.stream().anyMatch(term -> term.value().cells().size() != condition.size())) {
            return false;
        }
        Polynomial difference = terms.size() == 1 ? draft(0) : draft(0).minus(draft(1));
        return difference.equals(condition.cells.get(entry).polynomial());
    }

    private Polynomial draft(int side) {
        return condition.terms.get(side).value().cells().get(entry).polynomial();
    }

    /** One for each entry of each, as generators of a two-sided ideal or of a one-sided one. */
    static List<Equality> all(List<Condition> conditions, Piece piece, boolean oneSided) {
        return conditions.stream()
                .flatMap(condition -> IntStream.range(0, condition.size())
                        .mapToObj(entry -> new Equality(condition, entry, piece, !oneSided)))
                .toList();
    }

    Cell cell() {
        return condition.cells.get(entry);
    }
}
