package org.ncideal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Cuts a file into statements and entries by its line ends and brackets, and has each parsed on its own. */
final class Layout {
    private final String text;
    private final BiFunction<@Nullable Keyword, String, Syntax> parser;
    private final Scanner scanner;
    private final OpeningBraces braces;
    private int at;

    Layout(String text, BiFunction<@Nullable Keyword, String, Syntax> parser) {
        this.text = text;
        this.parser = parser;
        this.scanner = new Scanner(text);
        this.braces = new OpeningBraces(text, scanner, entry -> !(parser.apply(null, entry) instanceof Syntax.Broken));
    }

    List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (skip(";")) {
            statements.add(statement());
        }
        return statements;
    }

    /** Skips trivia and these separators; false at the end of the text. */
    private boolean skip(String separators) {
        at = Characters.skipTrivia(text, at);
        while (at < text.length() && separators.indexOf(text.charAt(at)) >= 0) {
            at = Characters.skipTrivia(text, at + 1);
        }
        return at < text.length();
    }

    private Statement statement() {
        int start = at;
        Keyword keyword = Keyword.at(text, start);
        at = Math.max(
                scanner.endOfPiece(start, Scanner.Place.of(keyword)), text.charAt(start) == '}' ? start + 1 : start);
        Piece head = keyword == null ? unknown(start) : withSignedLines(keyword, new Span(start, at));
        if (keyword != null && keyword.opensFile()) {
            head.syntax().ranges().forEach(range -> names(range.first()).forEach(scanner::declare));
        } else if (head.syntax() instanceof Syntax.LetLine line) {
            names(line.name()).forEach(scanner::declare);
        } else if (head.syntax() instanceof Syntax.ConstantLine line) {
            line.constants().forEach(constant -> names(constant.name()).forEach(scanner::declareConstant));
        }
        int brace = Characters.skipTrivia(text, at);
        if (!text.startsWith("{", brace) || (keyword != null && !keyword.hasBlock())) {
            return new Statement(keyword, head, null, false, List.of(), List.of());
        }
        return block(keyword, head, brace);
    }

    private static List<String> names(Expr declared) {
        return declared instanceof Expr.Name name ? List.of(name.text()) : List.of();
    }

    private Piece unknown(int start) {
        String piece = text.substring(start, at);
        String first = piece.substring(0, Characters.endOfName(piece, 0));
        String message = piece.isEmpty() || piece.equals("}")
                ? "This brace belongs to no block. Blocks follow `ideal`, `basis` or `syzygies`."
                : (first.isEmpty() || first.length() > 40 ? "This line" : "`" + first + "`")
                        + " starts no statement. A title or remark needs `#` before it; a generator belongs inside `ideal { }`.";
        Span span = new Span(0, Math.max(1, first.isEmpty() ? Characters.endOfLine(piece, 0) : first.length()));
        List<Mistake.Repair> repairs =
                List.of(new Mistake.Repair("Make this line a comment", List.of(Edit.insert(0, "# "))));
        return new Piece(
                start,
                piece,
                new Syntax.Broken(new Mistake(Mistake.Kind.UNKNOWN_STATEMENT, span, message, repairs), null));
    }

    /** No statement begins with a sign, so such lines were meant to go on with the one above. They join its piece. */
    private Piece withSignedLines(Keyword keyword, Span first) {
        List<Span> lines = new ArrayList<>(List.of(first));
        for (int next;
                (next = Characters.skipTrivia(text, at)) < text.length() && Characters.isSign(text.charAt(next)); ) {
            at = scanner.endOfPiece(next, Scanner.Place.of(keyword));
            lines.add(new Span(next, at));
        }
        return piece(keyword, lines);
    }

    private Statement block(@Nullable Keyword keyword, Piece head, int brace) {
        List<Span> entries = new ArrayList<>();
        at = brace + 1;
        int end = at;
        Deque<Integer> open = new ArrayDeque<>(List.of(brace));
        List<Span> lists = new ArrayList<>();
        while (!open.isEmpty() && skip(",;") && !scanner.startsStatement(at)) {
            int start = at++;
            if (text.charAt(start) == '{' && braces.opensList(start)) {
                open.push(start);
            } else if (text.charAt(start) != '}') {
                at = Math.max(at, scanner.endOfPiece(start, Scanner.Place.ENTRY));
                entries.add(new Span(start, at));
            } else if (open.size() > 1) {
                lists.add(new Span(open.pop(), at));
            } else {
                open.pop();
            }
            end = at;
        }
        List<Piece> pieces = keyword == null ? List.of() : entries(entries);
        return new Statement(keyword, head, new Span(brace, end), open.isEmpty(), pieces, lists(lists, pieces));
    }

    private static List<Statement.Braces> lists(List<Span> lists, List<Piece> entries) {
        if (lists.isEmpty()) {
            return List.of();
        }
        // No entry starts at a brace, so each search yields the place where one would be inserted.
        int[] starts = entries.stream().mapToInt(Piece::start).toArray();
        return lists.stream()
                .map(list -> new Statement.Braces(
                        list, ~Arrays.binarySearch(starts, list.start()), ~Arrays.binarySearch(starts, list.end() - 1)))
                .toList();
    }

    /**
     * A line that begins with a sign may be a new entry or the rest of the one above. Where the indentation or the
     * commas suggest the latter, the two become one piece, with an error that offers both readings.
     */
    private List<Piece> entries(List<Span> spans) {
        boolean commas = spans.stream().anyMatch(this::endsLineWithComma);
        List<Piece> pieces = new ArrayList<>();
        int column = 0;
        for (int i = 0, next; i < spans.size(); i = next) {
            column = i == 0 || Characters.startsLine(text, spans.get(i).start()) ? column(spans.get(i)) : column;
            next = i + 1;
            while (next < spans.size()
                    && Characters.isSign(text.charAt(spans.get(next).start()))
                    && Characters.skipTrivia(text, spans.get(next - 1).end())
                            == spans.get(next).start()
                    && (commas || column(spans.get(next)) > column)) {
                next++;
            }
            pieces.add(piece(null, spans.subList(i, next)));
        }
        return pieces;
    }

    private boolean endsLineWithComma(Span entry) {
        int comma = Characters.skipBlanks(text, entry.end());
        int after = Characters.skipBlanks(text, comma + 1);
        return text.startsWith(",", comma)
                && (after == text.length()
                        || Characters.isLineEnd(text.charAt(after))
                        || Characters.startsComment(text, after));
    }

    private int column(Span entry) {
        return Characters.column(text, entry.start());
    }

    /** Several lines are a piece and the signed lines after it, which is an error. */
    private Piece piece(@Nullable Keyword keyword, List<Span> lines) {
        int start = lines.get(0).start();
        String whole = text.substring(start, lines.get(lines.size() - 1).end());
        Syntax syntax = parser.apply(keyword, whole);
        if (lines.size() == 1) {
            return new Piece(start, whole, syntax);
        }
        List<Edit> join = new ArrayList<>();
        List<Edit> separate = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            int above = lines.get(i - 1).end() - start;
            int sign = lines.get(i).start() - start;
            join.add(Edit.insert(above, " " + whole.charAt(sign)));
            join.add(new Edit(new Span(sign, Characters.skipBlanks(whole, sign + 1)), ""));
            separate.add(Edit.insert(above, ","));
        }
        List<Mistake.Repair> repairs = new ArrayList<>(List.of(new Mistake.Repair("Join with the line above", join)));
        String message = "To go on with the line above, end that line with the sign.";
        if (keyword == null) {
            repairs.add(new Mistake.Repair("Keep as a separate entry", separate));
            message = "This line could be a new entry or the rest of the one above. " + message
                    + " For a new entry, end that line with a comma.";
        }
        Mistake mistake = new Mistake(Mistake.Kind.CONTINUED_LINE, lines.get(1).shift(-start), message, repairs);
        return new Piece(start, whole, new Syntax.Broken(mistake, PieceParser.definedBy(keyword, whole)));
    }
}
