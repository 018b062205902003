package org.ncideal.model;

import java.util.ArrayList;
import java.util.List;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Span;

/** Rewrites a word such as {@code xy^2} as the factors that it stands for, here {@code x} and {@code y^2}. */
public final class Juxtaposition {
    private Juxtaposition() {}

    /** The factors of an expression that is a name with any powers and primes; otherwise just the expression. */
    public static List<Expr> factors(Expr expr, Scope scope) {
        Expr base = expr;
        while (base instanceof Expr.Power || base instanceof Expr.Adjoint) {
            base = base.children().get(0);
        }
        if (!(base instanceof Expr.Name name) || scope.lookUp(name.text()) != null) {
            return List.of(expr);
        }
        List<Expr> factors = new ArrayList<>(parts(name, scope));
        factors.add(rebase(expr, factors.remove(factors.size() - 1)));
        return factors;
    }

    /** The declared names in a name, each with its own span. */
    public static List<Expr.Name> parts(Expr.Name name, Scope scope) {
        String written = name.span().in(scope.piece().text());
        List<Expr.Name> parts = new ArrayList<>();
        int start = 0;
        for (Symbol symbol : scope.resolve(name)) {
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

    private static Expr rebase(Expr expr, Expr last) {
        Span span = last.span().to(expr.span());
        if (expr instanceof Expr.Power power) {
            return new Expr.Power(rebase(power.base(), last), power.exponent(), span);
        }
        return expr instanceof Expr.Adjoint adjoint ? new Expr.Adjoint(rebase(adjoint.base(), last), span) : last;
    }
}
