package org.ncideal.model.notation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Mistake.Repair;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** An anticommutator {@code {x, y}} in a block. It is a list here, so both {@code x} and {@code y} are entries. */
final class BracesAsAnticommutator {
    private BracesAsAnticommutator() {}

    static Optional<Misreading> in(
            String file, Statement statement, Statement.Braces braces, Function<Piece, Vocabulary> vocabulary) {
        if (braces.to() - braces.from() != 2) {
            return Optional.empty();
        }
        List<Passage> pair = statement.entries().subList(braces.from(), braces.to()).stream()
                .map(entry -> new Passage(file, null, entry, vocabulary.apply(entry)))
                .toList();
        Passage first = pair.get(0);
        Passage second = pair.get(1);
        Expr p = polynomial(first.piece()).orElse(null);
        Expr q = polynomial(second.piece()).orElse(null);
        Span span = braces.span();
        if (p == null || q == null || !isPair(file, span, first.piece(), second.piece())) {
            return Optional.empty();
        }
        // What follows on the line, as in `{x, y} - 1`, is an entry of its own, and shows that no list was meant.
        int after = Characters.skipBlanks(file, span.end());
        boolean followed = after < file.length()
                && Characters.skipTrivia(file, after) == after
                && ",;}".indexOf(file.charAt(after)) < 0;
        boolean mathematica = first.text().contains("**") || second.text().contains("**");
        boolean shorthand = isCall(p) || isCall(q);
        if (shorthand || (!followed && (mathematica || Relations.are(first, p, second, q)))) {
            return Optional.empty();
        }
        // Before an equation or alone, the braces are a polynomial. Before more terms, they need brackets for that.
        List<Edit> meant = followed
                ? List.of(Edit.insert(span.start(), "("), Edit.insert(span.end(), ")"))
                : List.of(Edit.insert(span.end(), " = 0").avoidingDecimalComma(file));
        return Optional.of(new Misreading(
                span,
                "`{p, q}` is read as a list of the two entries `p` and `q`, not as the anticommutator `p*q + q*p`.",
                List.of(
                        new Repair("Make it the anticommutator", meant),
                        new Repair("Keep the two entries", keep(file, first.piece(), second.piece())))));
    }

    /** Equations cannot be taken for the operands of an anticommutator. */
    private static List<Edit> keep(String file, Piece first, Piece second) {
        return List.of(
                Edit.insert(first.span().end(), " = 0").avoidingDecimalComma(file),
                Edit.insert(second.span().end(), " = 0"));
    }

    private static Optional<Expr> polynomial(Piece entry) {
        return entry.syntax() instanceof Syntax.Equation equation
                        && equation.isBare()
                        && equation.family() == null
                        && equation.left().span().start() == 0
                ? Optional.of(equation.left())
                : Optional.empty();
    }

    /** A shorthand such as {@code inverse(a, x)} is no operand. */
    private static boolean isCall(Expr expr) {
        return expr.children().stream()
                .anyMatch(factor ->
                        factor instanceof Expr.Group && factor.children().size() > 1);
    }

    /** Whether the braces hold nothing but the two entries and a comma, on one line. */
    private static boolean isPair(String file, Span braces, Piece first, Piece second) {
        int comma = Characters.skipBlanks(file, first.span().end());
        return Characters.skipBlanks(file, braces.start() + 1) == first.start()
                && file.charAt(comma) == ','
                && Characters.skipBlanks(file, comma + 1) == second.start()
                && Characters.skipBlanks(file, second.span().end()) == braces.end() - 1;
    }
}
