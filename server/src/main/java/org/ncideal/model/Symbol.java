package org.ncideal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Span;

/**
 * Something that has a name in the file.
 *
 * @param declaration its name where it is declared; for a variable of a range, the range
 * @param index the letter of a variable, the value of an integer, or else its place among its kind, from 0
 * @param value what an abbreviation or witness stands for; null if its definition has an error
 */
public record Symbol(
        Kind kind,
        String name,
        Span declaration,
        int index,
        @Nullable Expansion value,
        @Nullable Arrow arrow) {
    public enum Kind {
        VARIABLE,
        /** The idempotent of a vertex, such as {@code e_2}. */
        VERTEX,
        PARAMETER,
        /** An algebraic number of the field. */
        NUMBER,
        CONSTANT,
        /** The {@code i} of {@code for i in 1..n}, with the value that it has at the moment. */
        INDEX,
        /** The {@code X} of {@code exists X:}. */
        WITNESS,
        ABBREVIATION,
        /** All variables and abbreviations with one stem, such as {@code s_}. No word resolves to it. */
        FAMILY,
        GENERATOR,
        /** The label of an entry with several generators, which are named by it and a number. */
        SHORTHAND,
        CLAIM,
        /** The same for a claim with several equations. */
        CLAIMS,
        IDEAL,
        SPACE;

        public boolean isLabel() {
            return this == GENERATOR || this == SHORTHAND || this == CLAIM || this == CLAIMS;
        }

        public boolean isInteger() {
            return this == CONSTANT || this == INDEX;
        }

        @Override
        public String toString() {
            return isLabel() ? "label" : name().toLowerCase(Locale.ROOT);
        }
    }

    static Symbol of(Kind kind, String name, Span declaration, int index) {
        return new Symbol(kind, name, declaration, index, null, null);
    }

    /** The {@code s_} of {@code s_1} or {@code u_{1,2}}; empty unless the name ends in such a subscript. */
    public static String stem(String name) {
        int underscore = name.lastIndexOf('_');
        boolean subscripted = underscore > 0
                && underscore + 1 < name.length()
                && name.chars().skip(underscore + 1L).allMatch(c -> Characters.isDigit(c) || "{-,}".indexOf(c) >= 0);
        return subscripted ? name.substring(0, underscore + 1) : "";
    }
}
