package org.ncideal.model;

import java.util.List;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** The quick fixes that change the {@code field} statement. */
final class FieldEdits {
    private FieldEdits() {}

    static List<Edit> adjoin(Scope scope, String name, String equation) {
        return adjoin(scope.text(), scope.header(), name, equation);
    }

    /** Gives a name its equation. It is added to the field, unless it is a parameter there. */
    static List<Edit> adjoin(String text, Header header, String name, String equation) {
        Statement statement = header.statements().get(Keyword.FIELD);
        if (statement == null || !(statement.head().syntax() instanceof Syntax.FieldLine line)) {
            return List.of(header.addLine(text, "field QQ(" + name + ") where " + equation));
        }
        Piece piece = statement.head();
        String ending = (line.equations().isEmpty() ? " where " : ", ") + equation;
        if (line.parameters().isEmpty()) {
            return List.of(Edit.insert(piece.span().end(), "(" + name + ")" + ending));
        }
        Edit last = Edit.insert(piece.span().end(), ending);
        return line.parameters().stream().anyMatch(listed -> listed.text().equals(name))
                ? List.of(last)
                : List.of(listing(piece, line, name), last);
    }

    /** A name that commutes with everything, and has no equation. */
    static Edit addParameter(Scope scope, String name) {
        Statement statement = scope.header().statements().get(Keyword.FIELD);
        if (statement == null || !(statement.head().syntax() instanceof Syntax.FieldLine line)) {
            return scope.header().addLine(scope.text(), "field QQ(" + name + ")");
        }
        return listing(statement.head(), line, name);
    }

    private static Edit listing(Piece piece, Syntax.FieldLine line, String name) {
        List<Expr.Name> listed = line.parameters();
        return listed.isEmpty()
                ? Edit.insert(piece.span().end(), "(" + name + ")")
                : Edit.insert(piece.locate(listed.get(listed.size() - 1).span()).end(), ", " + name);
    }
}
