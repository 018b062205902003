package org.ncideal.model.pasted;

import java.util.List;
import java.util.Optional;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Mistake;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/**
 * A stretch of pasted text.
 *
 * @param statement the one in which it begins
 * @param pieces the statements and entries that the grammar has cut it into
 */
public record Paste(Kind kind, Span span, Statement statement, List<Piece> pieces) {
    public enum Kind {
        PRESENTATION,
        LATEX
    }

    /** Of one paste. Far more than a paper prints, and little enough to translate at every keystroke. */
    private static final int LONGEST = 20_000;

    /** All of a piece that parses, if its error is at several letters that fill a subscript, as in {@code u_{ij}}. */
    public static Optional<Paste> aroundSubscript(Span error, Piece piece, Statement statement) {
        Span span = error.shift(-piece.start());
        Keyword keyword = statement.keyword();
        boolean found = keyword != null
                && !keyword.isHeader()
                && !(piece.syntax() instanceof Syntax.Broken)
                && span.end() > span.start() + 1
                && piece.text().startsWith("_{", span.start() - 2)
                && piece.text().startsWith("}", span.end())
                && Characters.isName(span.in(piece.text()));
        return found ? Optional.of(new Paste(Kind.LATEX, piece.span(), statement, List.of(piece))) : Optional.empty();
    }

    boolean isEntry() {
        return span.start() > statement.head().span().end();
    }

    /** The error, with its translations as repairs. Its span is in the file. */
    public Mistake explain(Surroundings surroundings, Declarations declarations) {
        String cause = kind == Kind.LATEX
                ? "This is LaTeX, which a worksheet does not read."
                : "A presentation is written as `group a, b` or `variables a, b`, and its relations in `ideal { }`.";
        try {
            if (span.end() - span.start() > LONGEST) {
                throw new Untranslatable("It is too long to translate.");
            }
            List<Mistake.Repair> repairs = kind == Kind.LATEX
                    ? new Formula(this, surroundings, declarations).repairs()
                    : new Presentation(this, surroundings, declarations).repairs();
            return new Mistake(Mistake.Kind.SYNTAX, span, cause + " A quick fix translates it.", repairs);
        } catch (Untranslatable reason) {
            return Mistake.of(span, cause + " " + reason.getMessage());
        }
    }
}
