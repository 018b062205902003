package org.ncideal.model.pasted;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/** Finds the pastes of a file. Each begins in a piece with a syntax error, and its end is read off the text. */
public final class Pastes {
    private static final Set<String> GOES_ON =
            Set.of(Lexer.ROW_END, Lexer.TIMES, "*", "+", "-", "=", "!=", "=>", "<=>", "<=", ">=");
    private static final Set<String> IN_GENERATORS =
            Set.of(Lexer.NOTHING, Lexer.LINE_END, ",", "_", "{", "}", "..", "...");

    private final String text;
    private final Runnable poll;
    private final List<Paste> found = new ArrayList<>();

    /** The end of the last paste. */
    private int done;

    /** How far the searches that found nothing have come, so that none goes over the same text again. */
    private int withoutLatex;

    private int withoutClosing;

    /** Whether the piece at hand is in a block, where a comma ends it. */
    private boolean entry;

    private Pastes(String text, Runnable poll) {
        this.text = text;
        this.poll = poll;
    }

    /** From top to bottom. They do not overlap, and none begins with a {@code misspelt} keyword. */
    public static List<Paste> in(SyntaxTree tree, Predicate<Statement> misspelt, Runnable poll) {
        Pastes pastes = new Pastes(tree.text(), poll);
        List<Statement> statements = tree.statements();
        for (int i = 0, next = 0; i < statements.size(); i++) {
            // No paste reaches into a statement that has a keyword.
            while (next <= i
                    || (next < statements.size() && statements.get(next).keyword() == null)) {
                next++;
            }
            int limit = next < statements.size()
                    ? statements.get(next).head().start()
                    : tree.text().length();
            Statement statement = statements.get(i);
            Keyword keyword = statement.keyword();
            if (keyword == null
                    ? !misspelt.test(statement)
                    : keyword == Keyword.GROUP || !(keyword.isHeader() || statement.block() != null)) {
                pastes.search(statement, statement.head(), limit);
            }
            statement.entries().forEach(entry -> pastes.search(statement, entry, limit));
        }
        return pastes.found;
    }

    private void search(Statement statement, Piece piece, int limit) {
        int end = piece.span().end();
        if (piece.start() < done) {
            found.get(found.size() - 1).pieces().add(piece);
        }
        Keyword keyword = statement.keyword();
        entry = piece.start() > statement.head().start();
        // A line that ends in `>` goes on, so one piece can hold the starts of several pastes.
        while (piece.syntax() instanceof Syntax.Broken && done < end) {
            poll.run();
            int start = Math.max(piece.start(), done == 0 ? 0 : Characters.skipTrivia(text, done));
            Paste.Kind kind = Paste.Kind.PRESENTATION;
            int reach = keyword == null || keyword == Keyword.GROUP || keyword == Keyword.IDEAL
                    ? endOfPresentation(start, end, limit)
                    : -1;
            boolean hasFormula = entry || keyword == null || !(keyword.isHeader() || keyword.hasBlock());
            if (reach < 0 && hasFormula && isLatex(start, end, keyword == null, limit)) {
                kind = Paste.Kind.LATEX;
                reach = endOfLatex(start, end, limit);
            }
            if (reach <= start) {
                return;
            }
            found.add(new Paste(kind, new Span(start, reach), statement, new ArrayList<>(List.of(piece))));
            done = reach;
        }
    }

    /** A stray is cut at its first brace, so the rest of its line counts too. */
    private boolean isLatex(int start, int end, boolean stray, int limit) {
        if (start < withoutLatex) {
            return false;
        }
        Lexer lexer = new Lexer(text, start, limit);
        int dollars = 0;
        boolean sentence = stray && Characters.endOfName(text, start) > start;
        while (advance(lexer) && (lexer.start() < end || (stray && !endsStray(lexer)))) {
            dollars += lexer.token().equals("$") ? 1 : 0;
            boolean command = text.charAt(lexer.start()) == '\\' && lexer.end() > lexer.start() + 1;
            boolean aligned =
                    lexer.token().equals("&") && text.startsWith("=", Characters.skipBlanks(text, lexer.end()));
            // Words with a formula among them are a remark that lacks its `#`.
            if (!(sentence && dollars > 0)
                    && (command || aligned || dollars == 2 || (dollars == 1 && lexer.start() == start))) {
                return true;
            }
        }
        withoutLatex = stray ? lexer.start() : end;
        return false;
    }

    private static boolean endsStray(Lexer lexer) {
        return lexer.token().equals(Lexer.LINE_END) || lexer.token().equals(";");
    }

    /** Past the piece, it goes on where the grammar took {@code \,} for a comma, and inside dollars or an environment. */
    private int endOfLatex(int start, int endOfPiece, int limit) {
        int end = start;
        int formulas = 0;
        int braces = 0;
        int brackets = 0;
        boolean dollar = false;
        String last = Lexer.NOTHING;
        for (Lexer lexer = new Lexer(text, start, limit); advance(lexer); ) {
            String token = lexer.token();
            boolean lineEnd = token.equals(Lexer.LINE_END);
            boolean separates = lineEnd
                    ? !GOES_ON.contains(last) && !text.startsWith("&", Characters.skipBlanks(text, lexer.end()))
                    : brackets <= 0
                            && braces == 0
                            && (token.equals(";") || (entry && text.charAt(lexer.start()) == ','));
            if (lexer.start() >= endOfPiece
                    && (lexer.endsParagraph()
                            || (token.equals("}") && braces == 0)
                            || (separates && formulas <= 0 && !dollar))) {
                break;
            }
            dollar ^= token.equals("$");
            formulas += Lexer.opensFormula(token) ? 1 : Lexer.closesFormula(token) ? -1 : 0;
            braces += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            brackets += depthChange(token);
            if (!lineEnd && !lexer.isComment()) {
                end = lexer.end();
                last = token.equals(Lexer.NOTHING) ? last : token;
            }
        }
        return end;
    }

    private static int depthChange(String token) {
        return switch (token) {
            case "(", "[", "{", "\\{", "<" -> 1;
            case ")", "]", "}", "\\}", ">" -> -1;
            default -> 0;
        };
    }

    /** -1 unless the piece has an angle bracket with generators after it, and then a bar or a quotient. */
    private int endOfPresentation(int start, int endOfPiece, int limit) {
        Lexer lexer = new Lexer(text, start, limit);
        int braces = 0;
        do {
            // The grammar cuts a stray at a brace, as in `\mathbb{Q}<x, y>`.
            if (!advance(lexer)
                    || (lexer.start() >= endOfPiece && (start < withoutLatex || !text.startsWith("{", endOfPiece)))
                    || (lexer.start() >= endOfPiece && endsStray(lexer))) {
                return -1;
            }
        } while (!lexer.token().equals("<"));
        do {
            if (!advance(lexer) || lexer.endsParagraph()) {
                return -1;
            }
            braces += lexer.token().equals("{") ? 1 : lexer.token().equals("}") ? -1 : 0;
        } while (braces >= 0 && mayBeInGenerators(lexer.token()));
        return switch (lexer.token()) {
            case "|" -> afterBracket(lexer, true);
            // Without a closing bracket, these are more likely a condition or an order.
            case ":", ";" -> lexer.start() < withoutClosing ? -1 : afterBracket(lexer, false);
            case ">" -> afterQuotient(lexer);
            default -> -1;
        };
    }

    private static boolean mayBeInGenerators(String token) {
        return IN_GENERATORS.contains(token) || Lexer.isWord(token) || Lexer.isNumber(token) || token.startsWith("\\");
    }

    private int afterQuotient(Lexer lexer) {
        return skipSpace(lexer) && lexer.token().equals("/") && skipSpace(lexer) && depthChange(lexer.token()) > 0
                ? afterBracket(lexer, true)
                : -1;
    }

    /** Follows the bracket that is open. If it is never closed, a paste that is {@code certain} fills its paragraph. */
    private int afterBracket(Lexer lexer, boolean certain) {
        int end = lexer.end();
        int braces = 0;
        for (int depth = 1; advance(lexer) && !lexer.endsParagraph(); ) {
            braces += lexer.token().equals("{") ? 1 : lexer.token().equals("}") ? -1 : 0;
            if (braces < 0) {
                break;
            }
            depth += depthChange(lexer.token());
            end = lexer.token().equals(Lexer.LINE_END) || lexer.isComment() ? end : lexer.end();
            if (depth == 0) {
                return afterPunctuation(lexer);
            }
        }
        withoutClosing = end;
        return certain ? end : -1;
    }

    /** Takes in what ends the formula and its sentence, and anything else that is left on the line. */
    private int afterPunctuation(Lexer lexer) {
        int end = lexer.end();
        boolean sameLine = true;
        while (advance(lexer) && !lexer.endsParagraph() && !lexer.isComment()) {
            String token = lexer.token();
            boolean closes = Lexer.closesFormula(token) || (token.equals("$") && (sameLine || endsLine(lexer.end())));
            if (token.equals(Lexer.LINE_END)) {
                sameLine = false;
            } else if (closes
                    || (sameLine && !(entry && token.equals(",")) && !token.equals(";") && !token.equals("}"))) {
                end = lexer.end();
            } else {
                break;
            }
        }
        return end;
    }

    private boolean endsLine(int offset) {
        int next = Characters.skipBlanks(text, offset);
        return next == text.length() || Characters.isLineEnd(text.charAt(next));
    }

    private boolean skipSpace(Lexer lexer) {
        while (advance(lexer)) {
            if (!lexer.token().equals(Lexer.NOTHING) && !lexer.token().equals(Lexer.LINE_END)) {
                return true;
            }
        }
        return false;
    }

    private boolean advance(Lexer lexer) {
        poll.run();
        return lexer.advance();
    }
}
