package org.ncideal.model;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Piece;

/**
 * A written generator. One that has an error keeps its place, as 0.
 *
 * @param draft its polynomial, which may hold hidden letters; {@link Section#cited} has it in the ideal's algebra
 * @param equality how it is stated; null if it has an error
 * @param piece its entry, which may have others
 * @param shorthand whether it is not all that its entry says, as in a shorthand, a chain, a family or an entry with an inverse
 */
public record Generator(
        Polynomial draft,
        @Nullable String label,
        Piece piece,
        boolean shorthand,
        boolean broken,
        boolean oneSided,
        @Nullable Arrow arrow,
        @Nullable Equality equality) {}
