package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;

/**
 * What a file says: its algebra, its ideals with their questions, and its errors.
 *
 * @param header null if the variables or the field are missing or wrong; there are then no sections
 */
public record Worksheet(
        SyntaxTree tree,
        @Nullable Header header,
        Symbols symbols,
        List<Section> sections,
        List<Problem> problems,
        Memo memo) {

    public static Worksheet of(
            String text, Header.Overrides overrides, QuestionReader questions, Cancellation cancellation) {
        return new WorksheetReader(SyntaxTree.of(readable(text), cancellation::poll), null, questions, cancellation)
                .read(overrides, isTooLong(text));
    }

    /** Stands in for a text that could not be read at all. It has an error, so nothing is offered that would rewrite the text. */
    public static Worksheet failed(String message) {
        return new Worksheet(
                SyntaxTree.of(""),
                null,
                new Symbols(),
                List.of(),
                List.of(new Problem(Code.INTERNAL, Span.at(0), message)),
                new Memo(List.of(), null));
    }

    /** The worksheet of a later version, which reuses the work on unchanged pieces. */
    public Worksheet update(String text, QuestionReader questions, Cancellation cancellation) {
        return new WorksheetReader(tree.update(readable(text), cancellation::poll), this, questions, cancellation)
                .read(Header.Overrides.NONE, isTooLong(text));
    }

    private static boolean isTooLong(String text) {
        return text.length() > Limits.FILE_CHARACTERS;
    }

    private static String readable(String text) {
        return isTooLong(text) ? "" : text;
    }

    public String text() {
        return tree.text();
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The first that begins in the span. */
    public Optional<Problem> errorIn(Span span) {
        return problems.subList(countBefore(span.start()), countBefore(span.end() + 1)).stream()
                .filter(Problem::isError)
                .findFirst();
    }

    /** Of the problems, which are in the order of the text. */
    private int countBefore(int offset) {
        return countAtOrBefore(problems, problem -> problem.span().start(), offset - 1);
    }

    /** The nearest ideal that begins at or above the offset. */
    public Optional<Section> sectionAt(int offset) {
        return lastAtOrBefore(sections, section -> section.statement().span().start(), offset);
    }

    public Optional<Statement> statementAt(int offset) {
        return lastAtOrBefore(tree.statements(), s -> s.span().start(), offset)
                .filter(s -> s.span().touches(offset));
    }

    public Optional<Piece> pieceAt(int offset) {
        return statementAt(offset)
                .map(statement -> lastAtOrBefore(statement.entries(), Piece::start, offset)
                        .orElse(statement.head()))
                .filter(piece -> piece.span().touches(offset));
    }

    private static <T> Optional<T> lastAtOrBefore(List<T> ascending, ToIntFunction<T> start, int offset) {
        int count = countAtOrBefore(ascending, start, offset);
        return count == 0 ? Optional.empty() : Optional.of(ascending.get(count - 1));
    }

    private static <T> int countAtOrBefore(List<T> ascending, ToIntFunction<T> start, int offset) {
        int low = 0;
        for (int high = ascending.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (start.applyAsInt(ascending.get(middle)) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The names that a piece can use outside certificates. There must be a header. */
    public Scope scope(Piece piece) {
        return new Scope(text(), requireNonNull(header), symbols, piece);
    }

    /** The names that one of a piece's own expressions can use. */
    public Scope scope(Statement statement, Piece piece, Expr expr) {
        boolean certificate = statement.keyword() == Keyword.SYZYGIES
                || (piece.syntax() instanceof Syntax.ClaimLine claim
                        && expr.span().start() >= claim.sides().end());
        return scope(piece).withLabels(certificate ? sectionAt(piece.start()).orElse(null) : null);
    }

    /** Reads a polynomial or an equation as if it stood at the end of the file, under this ideal. Throws {@link Invalid}. */
    public Reading.Posed pose(String text, Section ideal, Cancellation cancellation) {
        Piece piece =
                new Piece(text().length(), text, SyntaxTree.piece(null, text).syntax());
        if (piece.syntax() instanceof Syntax.Broken broken) {
            throw new Invalid(Problem.of(piece, broken.mistake()));
        }
        return Arithmetic.interruptibly(
                ideal.header().algebra().field(),
                cancellation,
                token -> new Reading(scope(piece), new Allowance(), new Memo(List.of(), null), token)
                        .difference((Syntax.Equation) piece.syntax(), ideal));
    }
}
