package org.ncideal.model.notation;

import java.util.List;
import java.util.Optional;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Syntax;

/** A list of two relations from Sage, GAP or Magma, such as {@code [x^3 - 1, y^2 - 1]}. It is one commutator here. */
final class BracketsAsList {
    private BracketsAsList() {}

    static Optional<Misreading> in(Passage passage) {
        Syntax.Equation body = passage.text().endsWith("]") ? passage.body().orElse(null) : null;
        if (body == null
                || (passage.piece().defines() != null && passage.keyword() != Keyword.LET)
                || !body.isBare()
                || !(body.left() instanceof Expr.Commutator pair)
                || !Relations.are(passage, pair.left(), passage, pair.right())) {
            return Optional.empty();
        }
        Edit list = passage.split(body, List.of(passage.standalone(pair.left()), passage.standalone(pair.right())));
        Edit commutator = passage.keyword() == null || passage.keyword() == Keyword.CLAIM
                ? Edit.insert(pair.span().end(), " = 0")
                : new Edit(pair.span(), "(" + passage.writtenOut(pair) + ")");
        return passage.warn(
                pair.span(),
                "`[p, q]` is read as the one polynomial `p*q - q*p`, not as a list of two. A list needs no brackets.",
                List.of(
                        passage.repair("Write the two polynomials separately", List.of(list)),
                        passage.repair("Keep the commutator", List.of(commutator))));
    }
}
