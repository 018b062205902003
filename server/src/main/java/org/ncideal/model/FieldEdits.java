package org.ncideal.model;

import java.util.List;
import org.ncideal.grammar.Edit;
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
                : List.of(
                        Edit.insert(
                                piece.locate(line.parameters()
                                                .get(line.parameters().size() - 1)
                                                .span())
                                        .end(),
                                ", " + name),
                        last);
    }
}
