package org.ncideal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.grammar.Expr;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Span;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/** Reads the statements that ask about an ideal. */
final class QuestionReader {
    private final Header header;
    private final Symbols symbols;
    private final PieceReader reader;

    QuestionReader(Header header, Symbols symbols, PieceReader reader) {
        this.header = header;
        this.symbols = symbols;
        this.reader = reader;
    }

    void read(Statement statement, Keyword keyword, Section section) {
        if (keyword == Keyword.CLAIM) {
            claim(statement, section);
            return;
        }
        Piece head = statement.head();
        reader.<Question>attempt(head, () -> switch (keyword) {
                    case REDUCE ->
                        new Question.Reduce(
                                statement,
                                reader.expression(
                                                head,
                                                head.syntax().expressions().get(0))
                                        .polynomial());
                    case EXPRESS -> express(statement);
                    case BASIS -> basis(statement);
                    default -> syzygies(statement, section);
                })
                .ifPresent(section::add);
    }

    /** A claim with an error is kept, so that it is listed as undecided and its label stays known. */
    private void claim(Statement statement, Section section) {
        Piece head = statement.head();
        Expr.Name label = head.defines();
        String name = label == null ? null : label.text();
        Question.Claim claim = reader.attempt(head, () -> {
                    Syntax.ClaimLine line = (Syntax.ClaimLine) head.syntax();
                    PieceReader.Typed sides = reader.equation(head, line.equation());
                    Expr using = line.certificate();
                    ModuleElement certificate =
                            using == null ? null : citing(head, new Syntax.Equation(null, using, null), section);
                    return new Question.Claim(
                            statement, name, sides.polynomial(), line.negated(), certificate, sides.arrow());
                })
                .orElse(new Question.Claim(statement, name, null, false, null, null));
        if (label != null) {
            reader.declare(
                    section,
                    new Symbol(
                            Symbol.Kind.CLAIM,
                            label.text(),
                            head.locate(label.span()),
                            section.claims().size(),
                            null,
                            claim.arrow()));
        }
        section.add(claim);
    }

    private ModuleElement citing(Piece piece, Syntax.Equation equation, Section section) {
        ModuleElement certificate = reader.certificate(piece, equation, section);
        for (int index :
                certificate.indexes().tailSet(section.ideal().generators().size())) {
            if (section.claimAt(index).negated()) {
                throw new Invalid(
                        Code.CERTIFICATE,
                        piece.locate(equation.sides()),
                        "`" + section.claimAt(index).label() + "` says that two sides differ, so it cannot be cited.");
            }
        }
        return certificate;
    }

    private Question express(Statement statement) {
        Piece head = statement.head();
        Syntax.ExpressLine line = (Syntax.ExpressLine) head.syntax();
        Set<Integer> letters = new TreeSet<>();
        for (Syntax.NameRange range : line.ranges()) {
            Span span = head.locate(range.span());
            if (range.adjoint() && !header.algebra().involution()) {
                throw Evaluator.noInvolution(reader.scope(head), range.span());
            }
            NameRanges.expand(head, range)
                    .forEach(name -> letters.add(symbols.variable(name, span).index() + (range.adjoint() ? 1 : 0)));
        }
        PieceReader.Typed value = reader.expression(head, line.value());
        return new Question.Express(statement, value.polynomial(), letters, value.arrow());
    }

    private Question basis(Statement statement) {
        Expr.Numeral numeral = ((Syntax.BasisLine) statement.head().syntax()).degree();
        int degree = numeral == null
                ? Ideal.UNBOUNDED
                : Limits.whole(statement.head(), numeral, 0, Limits.DEGREE, "The degree");
        Map<Piece, Polynomial> entries = entries(
                statement, (piece, equation) -> reader.equation(piece, equation).polynomial());
        boolean whole =
                statement.closed() && entries.size() == statement.entries().size();
        return new Question.BasisBlock(
                statement, degree, List.copyOf(entries.keySet()), List.copyOf(entries.values()), whole);
    }

    private Question syzygies(Statement statement, Section section) {
        Map<Piece, ModuleElement> entries = entries(statement, (piece, equation) -> citing(piece, equation, section));
        return new Question.SyzygyBlock(statement, List.copyOf(entries.keySet()), List.copyOf(entries.values()));
    }

    private <T> Map<Piece, T> entries(Statement statement, BiFunction<Piece, Syntax.Equation, T> read) {
        Map<Piece, T> entries = new TreeMap<>(Comparator.comparingInt(Piece::start));
        for (Piece piece : statement.entries()) {
            reader.attempt(piece, () -> read.apply(piece, (Syntax.Equation) piece.syntax()))
                    .ifPresent(value -> entries.put(piece, value));
        }
        return entries;
    }
}
