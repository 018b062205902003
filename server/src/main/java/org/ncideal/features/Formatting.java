package org.ncideal.features;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Lexeme;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.SyntaxTree;
import org.ncideal.model.Code;
import org.ncideal.model.Worksheet;
import org.ncideal.model.notation.Misreadings;
import org.ncideal.text.Lines;

/**
 * One entry on a line, indented by two, with regular spaces. Comments, single blank lines and the breaks inside a long
 * entry stay. A statement with a warning about its notation stays as it is: its spaces and braces are all that shows
 * what was meant, as in {@code a* - a}.
 *
 * <pre>
 * ideal{x*y=y*x,x^2 # nilpotent      ideal {
 * }                                    x*y = y*x
 *                                      x^2 # nilpotent
 *                                    }
 * </pre>
 */
public final class Formatting {
    private static final String INDENT = "  ";
    private static final String CONTINUED = "    ";

    private final String text;
    /** By their starts. */
    private final NavigableMap<Integer, Span> misreadings = new TreeMap<>();

    private final StringBuilder out = new StringBuilder();
    private int done;

    private Formatting(Worksheet worksheet) {
        this.text = worksheet.text();
        worksheet.problems().stream()
                .filter(problem -> problem.code() == Code.MISREADING)
                .forEach(problem -> misreadings.put(problem.span().start(), problem.span()));
    }

    /** Empty if the file has an error. The line ends are the file's. */
    public static Optional<String> of(Worksheet worksheet) {
        if (worksheet.hasErrors()) {
            return Optional.empty();
        }
        Formatting formatting = new Formatting(worksheet);
        worksheet.tree().statements().forEach(formatting::statement);
        formatting.gap(worksheet.text().length(), "", true, false);
        String formatted = new Lines(worksheet.text()).adapt(formatting.out.toString());
        // A variable that is spelt like a keyword can begin a statement once the lines are broken elsewhere.
        return Optional.of(
                outline(worksheet.tree().update(formatted, () -> {})).equals(outline(worksheet.tree()))
                        ? formatted
                        : worksheet.text());
    }

    private static List<String> outline(SyntaxTree tree) {
        return tree.statements().stream()
                .map(statement -> statement.head().syntax().getClass() + " "
                        + statement.entries().size())
                .toList();
    }

    private void statement(Statement statement) {
        gap(statement.head().start(), "", true, true);
        Span span = statement.span();
        // The rest of `2//3` is a comment, and so lies after its statement.
        Collection<Span> warned = misreadings
                .subMap(span.start(), true, Characters.skipBlanks(text, span.end()), true)
                .values();
        if (!warned.isEmpty()) {
            copy(span.start(), warned.stream().mapToInt(Span::end).reduce(span.end(), Math::max));
            return;
        }
        piece(statement.keyword(), statement.head(), "");
        Span block = statement.block();
        if (block == null) {
            return;
        }
        out.append(" {");
        boolean first = true;
        for (Piece entry : statement.entries()) {
            gap(entry.start(), INDENT, !first, true);
            out.append(INDENT);
            piece(null, entry, INDENT);
            first = false;
        }
        gap(block.end(), INDENT, !first, false);
        out.append('}');
    }

    /** With the indentation of its first line, against which that of the others counts. */
    private void copy(int start, int end) {
        int line = Characters.startOfLine(text, start);
        out.append(text, line, Characters.skipBlanks(text, line))
                .append(text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n'));
        done = end;
    }

    /** Ends the current line, and writes the comments up to the offset. Blank lines are allowed at its start or its end. */
    private void gap(int end, String indent, boolean blankAtStart, boolean blankAtEnd) {
        String[] lines = text.substring(done, end).split("\r\n|\r|\n", -1);
        boolean blank = false;
        boolean allowed = blankAtStart && !out.isEmpty();
        for (int i = 0; i < lines.length; i++) {
            String comment = comment(lines[i]);
            if (i == 0 && !out.isEmpty()) {
                boolean wide = lines[0].length() - lines[0].stripLeading().length() > 1
                        || Misreadings.looksLikeDenominator(comment);
                out.append(comment.isEmpty() ? "" : wide ? "  " : " ")
                        .append(comment)
                        .append('\n');
            } else if (!comment.isEmpty()) {
                out.append(blank && allowed ? "\n" : "")
                        .append(indent)
                        .append(comment)
                        .append('\n');
                blank = false;
                allowed = true;
            } else {
                blank |= i < lines.length - 1 && Characters.skipBlanks(lines[i], 0) == lines[i].length();
            }
        }
        out.append(blank && allowed && blankAtEnd ? "\n" : "");
        done = end;
    }

    private static String comment(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (Characters.startsComment(line, i)) {
                return line.substring(i).stripTrailing();
            }
        }
        return "";
    }

    private void piece(@Nullable Keyword keyword, Piece piece, String indent) {
        List<Lexeme> lexemes = Lexeme.of(keyword, piece.text());
        BitSet tight = tight(piece.text(), lexemes);
        for (int i = 0; i < lexemes.size(); i++) {
            Span span = piece.locate(lexemes.get(i).span());
            if (Characters.endOfLine(text.substring(done, span.start()), 0) < span.start() - done && i > 0) {
                gap(span.start(), indent + CONTINUED, false, false);
                out.append(indent).append(CONTINUED);
            } else if (i > 0 && !tight.get(i) && isSpaced(keyword, piece.text(), lexemes, i)) {
                out.append(' ');
            }
            out.append(span.in(text));
            done = span.end();
        }
    }

    /** The lexemes in and after the signs and commas of subscripts and bounds, which get no space: {@code x_{i,j+1}}, {@code 1..n-1}. */
    private static BitSet tight(String piece, List<Lexeme> lexemes) {
        BitSet tight = new BitSet();
        int depth = 0;
        // The depth at which the subscript or the bounds began, or -1.
        int from = -1;
        boolean bounds = false;
        boolean family = false;
        // `i mod n+1` would look like a remainder modulo n + 1.
        boolean remainders = piece.contains("mod");
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme.Kind kind = lexemes.get(i).kind();
            boolean separates =
                    kind == Lexeme.Kind.KEYWORD || kind == Lexeme.Kind.PUNCTUATION || kind == Lexeme.Kind.RELATION;
            depth += kind.opens() ? 1 : kind == Lexeme.Kind.CLOSE ? -1 : 0;
            if (depth < from || (bounds && depth == from && separates)) {
                from = -1;
            }
            String word = kind == Lexeme.Kind.KEYWORD ? lexemes.get(i).span().in(piece) : "";
            family |= word.equalsIgnoreCase("for");
            boolean in = family && word.equalsIgnoreCase("in");
            if (from < 0
                    && (in
                            || kind == Lexeme.Kind.SUBSCRIPT
                            || (kind == Lexeme.Kind.OPEN
                                    && i > 0
                                    && lexemes.get(i - 1).kind() == Lexeme.Kind.CARET))) {
                from = depth;
                bounds = in;
            } else if (from >= 0
                    && ((kind == Lexeme.Kind.SIGN && !remainders)
                            || (kind == Lexeme.Kind.PUNCTUATION && depth == from))) {
                tight.set(lexemes.get(i - 1).kind() == Lexeme.Kind.KEYWORD ? i + 1 : i, i + 2);
            }
        }
        return tight;
    }

    /** Whether a space goes before this lexeme. */
    private static boolean isSpaced(@Nullable Keyword keyword, String piece, List<Lexeme> lexemes, int index) {
        Lexeme before = lexemes.get(index - 1);
        Lexeme after = lexemes.get(index);
        if ((keyword != null && index == 1) || before.kind() == Lexeme.Kind.PUNCTUATION) {
            return true;
        }
        if (isInfix(keyword, piece, lexemes, index - 1) || isInfix(keyword, piece, lexemes, index)) {
            return true;
        }
        boolean factor = List.of(Lexeme.Kind.NAME, Lexeme.Kind.NUMBER, Lexeme.Kind.REFERENCE, Lexeme.Kind.OPEN)
                .contains(after.kind());
        return factor
                && before.kind().endsOperand()
                && before.span().end() < after.span().start();
    }

    private static boolean isInfix(@Nullable Keyword keyword, String piece, List<Lexeme> lexemes, int index) {
        Lexeme lexeme = lexemes.get(index);
        return switch (lexeme.kind()) {
            case RELATION, KEYWORD -> true;
            case SIGN ->
                index > (keyword == null ? 0 : 1)
                        && lexemes.get(index - 1).kind().endsOperand();
            case TIMES -> lexeme.span().in(piece).equals("**") || isApartBeforeSign(piece, lexemes, index);
            default -> false;
        };
    }

    /** {@code a * -b} keeps its spaces, since {@code a*-b} looks like an adjoint. */
    private static boolean isApartBeforeSign(String piece, List<Lexeme> lexemes, int index) {
        int start = lexemes.get(index).span().start();
        return Characters.isStar(piece.charAt(start))
                && lexemes.get(index + 1).kind() == Lexeme.Kind.SIGN
                && lexemes.get(index - 1).span().end() < start;
    }
}
