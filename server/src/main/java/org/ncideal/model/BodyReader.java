package org.ncideal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;
import org.ncideal.grammar.SyntaxTree;
import org.ncideal.model.notation.Misreading;
import org.ncideal.model.notation.Misreadings;
import org.ncideal.model.notation.Vocabulary;

/**
 * Reads the ideals, abbreviations and questions from top to bottom. An error spoils its own piece, whatever uses that,
 * and what {@link Doubts} finds that it may have changed.
 */
final class BodyReader {
    private final SyntaxTree tree;
    private final Header header;
    private final Symbols symbols;
    private final List<Problem> problems;
    private final PieceReader reader;

    BodyReader(SyntaxTree tree, Header header, Symbols symbols, List<Problem> problems, PieceReader reader) {
        this.tree = tree;
        this.header = header;
        this.symbols = symbols;
        this.problems = problems;
        this.reader = reader;
    }

    void read(QuestionReader questions) {
        IdealReader ideals = new IdealReader(tree.text(), header, symbols, reader, problems);
        Doubts doubts = new Doubts(tree.text(), tree.statements(), reader, symbols.lost);

        // Until there is an ideal, this one gathers the doubts. It joins the file at its first question.
        Section zero = zeroIdeal(0);
        Section section = zero;
        Section twoSided = zero;
        for (int i = 0; i < tree.statements().size(); i++) {
            reader.poll();
            twoSided = section.side == null ? section : twoSided;
            Statement statement = tree.statements().get(i);
            Keyword keyword = statement.keyword();
            if (keyword == null) {
                // Questions under a misspelt `ideal` must not be answered for the ideal before it.
                section = doubts.stray(i, section) ? ideals.read(statement, twoSided) : section;
                continue;
            }
            doubts.beforeReading(i, keyword);
            int known = problems.size();
            if (keyword == Keyword.IDEAL) {
                section = ideals.read(statement, twoSided);
            } else if (keyword == Keyword.LET) {
                new LetReader(statement.head(), section, reader, problems).read();
            } else if (!keyword.isHeader()) {
                if (section == zero) {
                    section = zeroIdeal(statement.head().start());
                    symbols.sections.add(section);
                    if (zero.isDoubtful()) {
                        section.doubt();
                    }
                }
                questions.read(statement, section, reader).ifPresent(section::add);
            }
            doubts.afterReading(i, !keyword.hasBlock() && problems.size() > known, section);
            if (!keyword.isHeader()) {
                reportMisreadings(statement);
            }
        }
        // A quiver with no relations is an algebra worth asking about.
        if (symbols.sections.isEmpty() && header.isQuiver() && !zero.isDoubtful()) {
            symbols.sections.add(zeroIdeal(requireNonNull(header.statements().get(Keyword.VARIABLES))
                    .head()
                    .start()));
        }
    }

    private Section zeroIdeal(int offset) {
        Piece empty = new Piece(offset, "", new Syntax.IdealLine(null, null));
        Section section =
                new Section(header, new Statement(Keyword.IDEAL, empty, null, true, List.of(), List.of()), null, null);
        section.close(reader.scope(empty), reader.cancellation);
        return section;
    }

    private void reportMisreadings(Statement statement) {
        String text = tree.text();
        Function<Piece, Vocabulary> vocabulary = piece -> new ScopeVocabulary(reader.scope(piece));
        List<Misreading> found = new ArrayList<>();
        if (statement.block() == null) {
            found.addAll(
                    Misreadings.in(text, statement.keyword(), statement.head(), vocabulary.apply(statement.head())));
            problems.addAll(ShadowedWords.in(statement.head(), reader));
        }
        for (Piece entry : statement.entries()) {
            reader.poll();
            found.addAll(Misreadings.in(text, null, entry, vocabulary.apply(entry)));
            problems.addAll(ShadowedWords.in(entry, reader));
        }
        for (Statement.Braces braces : statement.lists()) {
            Misreadings.in(text, statement, braces, vocabulary).ifPresent(found::add);
        }
        found.forEach(m -> problems.add(new Problem(Code.MISREADING, m.span(), m.message(), m.repairs())));
    }
}
