package org.ncideal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Span;

/**
 * Something that has a name in the file.
 *
 * @param declaration its name where it is declared; for a variable of a range, the range
 * @param index the letter of a variable, or the number of a parameter, generator or claim, from 0
 * @param value what an abbreviation stands for; null if its definition has an error
 */
public record Symbol(
        Kind kind,
        String name,
        Span declaration,
        int index,
        @Nullable Polynomial value,
        @Nullable Arrow arrow) {
    public enum Kind {
        VARIABLE,
        PARAMETER,
        ABBREVIATION,
        GENERATOR,
        /** The label of a shorthand; its generators are named by it and a number. */
        SHORTHAND,
        CLAIM,
        IDEAL,
        SPACE;

        public boolean isLabel() {
            return this == GENERATOR || this == SHORTHAND || this == CLAIM;
        }

        @Override
        public String toString() {
            return isLabel() ? "label" : name().toLowerCase(Locale.ROOT);
        }
    }

    static Symbol of(Kind kind, String name, Span declaration, int index) {
        return new Symbol(kind, name, declaration, index, null, null);
    }
}
