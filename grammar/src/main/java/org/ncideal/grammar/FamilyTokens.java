package org.ncideal.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.generated.NcidealParser;

/**
 * Finds the words and commas of {@code for i, j in 1..n if i < j, j < 4} among the tokens of a piece. They are keywords
 * only before the two dots, which no polynomial holds, so {@code for} can still be a name or a product of letters.
 */
final class FamilyTokens {
    /** How far a family has got, inside one pair of brackets. */
    private enum Place {
        OUTSIDE,
        BOUNDS,
        CONDITIONS
    }

    private final Tokens tokens;
    private final @Nullable Keyword keyword;

    FamilyTokens(Tokens tokens, @Nullable Keyword keyword) {
        this.tokens = tokens;
        this.keyword = keyword;
    }

    void retype() {
        Deque<Place> outer = new ArrayDeque<>();
        Place place = Place.OUTSIDE;
        for (int i = keyword == null ? 1 : 2; i < tokens.list.size(); i++) {
            tokens.step();
            Lexeme.Kind kind = Tokens.kind(tokens.type(i));
            boolean comma = tokens.type(i) == NcidealParser.COMMA;
            if (kind.opens()) {
                outer.push(place);
                place = Place.OUTSIDE;
            } else if (kind == Lexeme.Kind.CLOSE || tokens.type(i) == NcidealParser.USING) {
                place = outer.isEmpty() ? Place.OUTSIDE : outer.pop();
            } else if (tokens.endsOperand(i - 1) && tokens.isWord(i, "for") && retypeIndices(i + 1)) {
                tokens.retype(i, NcidealParser.FOR);
                place = Place.BOUNDS;
            } else if (place != Place.OUTSIDE && tokens.endsOperand(i - 1) && tokens.isWord(i, "if")) {
                tokens.retype(i, NcidealParser.IF);
                place = Place.CONDITIONS;
            } else if (place != Place.OUTSIDE && comma) {
                if (retypeIndices(i + 1) || (place == Place.CONDITIONS && compares(i + 1))) {
                    tokens.retype(i, NcidealParser.AND);
                } else {
                    place = Place.OUTSIDE;
                }
            }
        }
    }

    /** Returns whether {@code i, j in 1..} starts here. */
    private boolean retypeIndices(int start) {
        int in = tokens.endOfNames(start);
        if (in < 0 || !tokens.isWord(in, "in") || !meets(in + 1, type -> type == NcidealParser.DOTS)) {
            return false;
        }
        for (int i = start; i < in; i++) {
            tokens.retype(i, (i - start) % 2 == 0 ? NcidealParser.INDEX : NcidealParser.AND);
        }
        tokens.retype(in, NcidealParser.IN);
        return true;
    }

    /** In a list of variables, a comma after a condition may also lead to the next variable. */
    private boolean compares(int start) {
        return meets(
                start,
                type -> Tokens.kind(type) == Lexeme.Kind.RELATION
                        && type != NcidealParser.MUCH_LESS
                        && type != NcidealParser.MUCH_GREATER);
    }

    /** Whether such a token comes before the clause that starts here ends. */
    private boolean meets(int start, IntPredicate wanted) {
        for (int i = start, depth = 0; i < tokens.list.size() && depth >= 0; i++) {
            int type = tokens.type(i);
            Lexeme.Kind kind = Tokens.kind(type);
            if (wanted.test(type)) {
                return true;
            } else if (type == NcidealParser.USING
                    || tokens.isWord(i, "for")
                    || (depth == 0 && type == NcidealParser.COMMA)) {
                return false;
            }
            depth += kind.opens() ? 1 : kind == Lexeme.Kind.CLOSE ? -1 : 0;
        }
        return false;
    }
}
