package org.ncideal.grammar;

import org.jspecify.annotations.Nullable;

/**
 * One statement without its block, or one entry, with any continuation lines. Its syntax does not depend on where it
 * stands, so an edit elsewhere reuses it.
 */
public record Piece(int start, String text, Syntax syntax) {
    public Span span() {
        return new Span(start, start + text.length());
    }

    /** Turns a span in the syntax into one in the file. */
    public Span locate(Span relative) {
        return relative.shift(start);
    }

    /** The label or name that it defines, even if the rest of it cannot be read. */
    public Expr.@Nullable Name defines() {
        if (syntax instanceof Syntax.Equation equation) {
            return equation.label();
        } else if (syntax instanceof Syntax.ClaimLine claim) {
            return claim.label();
        } else if (syntax instanceof Syntax.LetLine let) {
            return let.name() instanceof Expr.Subscripted member ? member.stem() : (Expr.Name) let.name();
        } else if (syntax instanceof Syntax.IdealLine ideal) {
            return ideal.name();
        }
        return syntax instanceof Syntax.Broken broken ? broken.defines() : null;
    }
}
