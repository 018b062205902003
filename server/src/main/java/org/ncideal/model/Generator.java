package org.ncideal.model;

import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Piece;

/**
 * A written generator. One that has an error keeps its place, as 0.
 *
 * @param piece its entry, which a shorthand's generators share
 */
public record Generator(
        Polynomial polynomial,
        @Nullable String label,
        Piece piece,
        boolean shorthand,
        boolean broken,
        @Nullable Arrow arrow) {}
