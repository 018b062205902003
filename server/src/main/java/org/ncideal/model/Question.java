package org.ncideal.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;

/** A statement that asks about the ideal above it. Questions are told apart by identity. */
public sealed interface Question {
    Statement statement();

    record Reduce(Statement statement, Polynomial polynomial) implements Question {}

    /**
     * That a polynomial is 0, or that it is not.
     *
     * @param polynomial null if the claim has an error
     * @param certificate what follows {@code using}; see {@link Section#indexOfClaim}
     */
    record Claim(
            Statement statement,
            @Nullable String label,
            @Nullable Polynomial polynomial,
            boolean negated,
            @Nullable ModuleElement certificate,
            @Nullable Arrow arrow)
            implements Question {}

    record Express(
            Statement statement,
            Polynomial polynomial,
            Set<Integer> letters,
            @Nullable Arrow arrow) implements Question {}

    /**
     * A {@code basis} block, with the entries that could be read.
     *
     * @param whole whether that is all of them
     */
    record BasisBlock(Statement statement, int degree, List<Piece> pieces, List<Polynomial> entries, boolean whole)
            implements Question {}

    record SyzygyBlock(Statement statement, List<Piece> pieces, List<ModuleElement> entries) implements Question {}
}
