package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Edit;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/** Puts a translation into the file, with each of its statements where the language wants it. */
public final class Surroundings {
    /** Entries that are longer together get a line each. */
    private static final int ONE_LINE = 70;

    final String text;
    private final List<Statement> header = new ArrayList<>();
    private final List<Statement> body = new ArrayList<>();

    public Surroundings(SyntaxTree tree) {
        this.text = tree.text();
        for (Statement statement : tree.statements()) {
            Keyword keyword = statement.keyword();
            if (keyword != null) {
                (keyword.isHeader() ? header : body).add(statement);
            }
        }
    }

    Optional<Statement> statement(Keyword keyword) {
        return header.stream().filter(found -> found.keyword() == keyword).findFirst();
    }

    /** For a file whose header cannot be read: throws unless that is just because it declares no variables. */
    void requireNoVariables(Paste paste) {
        for (Statement other : header) {
            boolean declares = other.keyword() != null && other.keyword().opensFile();
            if (declares && other.head().start() != paste.span().start()) {
                throw new Untranslatable("It can be translated once the header has no error.");
            }
        }
    }

    Optional<Statement> idealAbove(Paste paste) {
        return body.stream()
                .filter(found -> found.keyword() == Keyword.IDEAL
                        && found.head().start() < paste.span().start())
                .reduce((earlier, later) -> later);
    }

    /** The entries as they would stand in the place of the paste, which is in a block. */
    String entries(Paste paste, List<String> entries) {
        int start = paste.span().start();
        boolean lines = Characters.startsLine(text, start)
                && !Characters.isOnOneLine(text, start, paste.span().end());
        return String.join(lines ? ",\n" + text.substring(Characters.startOfLine(text, start), start) : ", ", entries);
    }

    static String ideal(String name, List<String> entries) {
        String head = name.isEmpty() ? "ideal" : "ideal " + name;
        String line = String.join(", ", entries);
        return line.length() > ONE_LINE
                ? head + " {\n  " + String.join("\n  ", entries) + "\n}"
                : head + (entries.isEmpty() ? " { }" : " { " + line + " }");
    }

    Edit addTo(Statement ideal, List<String> entries) {
        int brace = ideal.span().end() - 1;
        if (Characters.startsLine(text, brace) && entries.stream().noneMatch(entry -> entry.startsWith("-"))) {
            return Edit.insert(Characters.startOfLine(text, brace), "  " + String.join("\n  ", entries) + "\n");
        }
        List<Piece> present = ideal.entries();
        String line = String.join(", ", entries);
        return present.isEmpty()
                ? Edit.insert(brace, line)
                : Edit.insert(present.get(present.size() - 1).span().end(), ", " + line);
    }

    /** Whether the statements are free of syntax errors. */
    static boolean parse(String statements) {
        return SyntaxTree.of(statements).statements().stream()
                .allMatch(statement -> !(statement.head().syntax() instanceof Syntax.Broken)
                        && (statement.block() == null || statement.closed())
                        && statement.entries().stream().noneMatch(entry -> entry.syntax() instanceof Syntax.Broken));
    }

    /**
     * Replaces the paste, and keeps its comments.
     *
     * @param opening the statements that a file without a header needs
     */
    List<Edit> replace(Paste paste, List<String> opening, String translation) {
        Span span = paste.span();
        List<Edit> edits = new ArrayList<>();
        StringBuilder here = new StringBuilder();
        for (Lexer lexer = new Lexer(text, span.start(), span.end()); lexer.advance(); ) {
            if (lexer.isComment()) {
                here.append(text, lexer.start(), lexer.end()).append('\n');
            }
        }
        if (!opening.isEmpty()) {
            String lines = String.join("\n", opening) + "\n";
            int first = body.isEmpty() ? span.start() : body.get(0).head().start();
            if (first < span.start()) {
                edits.add(Edit.insert(first, lines));
            } else {
                here.append(lines);
            }
        }
        int endOfHeader =
                header.isEmpty() ? 0 : header.get(header.size() - 1).span().end();
        boolean aboveHeader = !paste.isEntry()
                && endOfHeader > span.end()
                && (body.isEmpty() || body.get(0).head().start() > endOfHeader);
        if (aboveHeader) {
            edits.add(new Edit(span, here.toString().stripTrailing()));
            int rest = Characters.skipBlanks(text, endOfHeader);
            edits.add(Edit.insert(
                    text.startsWith(";", rest) ? endOfHeader : Characters.endOfLine(text, rest), "\n" + translation));
        } else {
            edits.add(new Edit(span, here + translation).avoidingDecimalComma(text));
        }
        return edits;
    }
}
