package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Finds where the names stand in a word such as {@code xy}. */
public final class Juxtaposition {
    private Juxtaposition() {}

    /** The declared names in a word that splits in one way, each with its own span. */
    public static List<Expr.Name> parts(Expr.Name name, Scope scope) {
        String written = name.span().in(scope.piece().text());
        List<Expr.Name> parts = new ArrayList<>();
        int start = 0;
        for (Symbol symbol : scope.resolve(name, true)) {
            int end = written.equals(name.text())
                    ? start + symbol.name().length()
                    : endOfPart(written, start, symbol.name());
            parts.add(new Expr.Name(
                    symbol.name(), new Span(start, end).shift(name.span().start())));
            start = end;
        }
        return parts;
    }

    /** As written, a name may be longer by decomposed accents and invisible characters. */
    private static int endOfPart(String written, int start, String part) {
        int end = Math.min(written.length(), start + part.length());
        while (end < written.length()
                && !Characters.normalise(written.substring(start, end)).equals(part)) {
            end++;
        }
        return end;
    }
}
