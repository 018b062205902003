package org.ncideal.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/**
 * Follows the statements from top to bottom, and keeps an error in one from supporting a verdict through another. A
 * statement that cannot be read may have been:
 *
 * <ul>
 *   <li>the rest of the one above, which is then withheld: checked for errors, but not used;
 *   <li>a generator, so that nothing can be refuted in its ideal;
 *   <li>the start of another ideal, so that the questions below are not about the ideal above;
 *   <li>a {@code let}, so that a name may have another value from there on (see {@link LostNames}).
 * </ul>
 *
 * {@link Fragments} does the like among the entries of a block, and {@link HeaderStatements} for the header.
 */
final class Doubts {
    private static final Pattern SIDE = Pattern.compile("(?i)\\b(left|right)\\b");
    private static final Pattern BLANK_LINE = Pattern.compile("(\\r\\n|\\r(?!\\n)|\\n)\\h*[\\r\\n]");

    private final String text;
    private final List<Statement> statements;
    private final PieceReader reader;
    private final LostNames names;

    /** Whether an ideal may have begun since the last one that was read. */
    private boolean idealLost;

    /** The last statement that has a keyword or a block. */
    private @Nullable Statement owner;

    /** Whether a stray since then may be an entry. */
    private boolean looseEntries;

    /** Whether a comment since then holds an opening brace, which may be the head of an ideal. */
    private boolean hiddenBrace;

    Doubts(String text, List<Statement> statements, PieceReader reader, LostNames names) {
        this.text = text;
        this.statements = statements;
        this.reader = reader;
        this.names = names;
    }

    /** Withholds what cannot be trusted of the statement with this index, which has a keyword and is read next. */
    void beforeReading(int index, Keyword keyword) {
        Statement statement = statements.get(index);
        idealLost &= keyword != Keyword.IDEAL;
        Stray next = strayAt(index + 1);
        boolean continued = next != null && (mayBeMathematics(next) || endsName(statement.head(), next));
        if (keyword == Keyword.IDEAL) {
            Fragments.in(text, statement, reader.scope(statement.head())).forEach(reader::withhold);
            if (mayHaveLostSide(index)) {
                statement.entries().forEach(reader::withhold);
            }
            if (next != null && continued && cutsLastEntry(statement, next)) {
                reader.withhold(statement.entries().get(statement.entries().size() - 1));
            }
        } else {
            Fragments.in(text, statement, null).forEach(reader::withhold);
            if ((next != null && continued && follows(statement, next))
                    || (idealLost && keyword != Keyword.LET)
                    || (keyword == Keyword.CLAIM && reader.hasValueAsLabel(statement.head()))) {
                reader.withhold(statement.head());
            }
        }
    }

    /** Whether a {@code left} or {@code right} stands in the wrong place. Its generators would then prove too much. */
    private boolean mayHaveLostSide(int index) {
        Statement ideal = statements.get(index);
        Stray before = index == 0 ? null : strayAt(index - 1);
        return ideal.side().isEmpty()
                && ((before != null && SIDE.matcher(before.line().strip()).matches())
                        || (ideal.head().syntax() instanceof Syntax.Broken
                                && SIDE.matcher(ideal.head().text()).find()));
    }

    /**
     * A statement with an error may have swallowed the next one, as when a line break is lost.
     *
     * @param section the ideal that it belongs to
     */
    void afterReading(int index, boolean headFailed, Section section) {
        Statement statement = statements.get(index);
        Piece head = statement.head();
        startAt(statement);
        if (headFailed || head.syntax() instanceof Syntax.Broken) {
            swallowed(head.text().substring(Characters.endOfName(head.text(), 0)), head, section);
        }
        if (statement.keyword() == Keyword.LET && head.syntax() instanceof Syntax.Broken) {
            Stray next = strayAt(index + 1);
            Stray own = Stray.of(text, statement);
            names.contest(own.line() + (next == null ? "" : " " + next.line()), reader.scope(head));
        }
        Fragments.swallowed(statement).forEach(entry -> swallowed(entry.text(), entry, section));
    }

    private void swallowed(String words, Piece piece, Section section) {
        String lower = words.toLowerCase(Locale.ROOT);
        if (lower.contains(Keyword.IDEAL.toString())) {
            loseIdeal(section);
        }
        names.contestWithin(words, reader.scope(piece));
    }

    /** Takes note of the stray with this index. True if it is to be read as an ideal whose generators are unknown. */
    boolean stray(int index, Section section) {
        Statement statement = statements.get(index);
        Stray stray = Stray.of(text, statement);
        int gap = index == 0 ? 0 : statements.get(index - 1).span().end();
        boolean sameLine =
                index > 0 && Characters.isOnOneLine(text, gap, statement.head().start());
        hiddenBrace |= text.substring(gap, statement.head().start()).contains("{");
        boolean mathematics = mayBeMathematics(stray);
        if (mathematics || !stray.resembles(keyword -> keyword != Keyword.LET)) {
            boolean inBlock = statement.block() != null;
            names.contest(inBlock ? statement.span().in(text) : stray.line(), reader.scope(statement.head()));
        }
        if (stray.isClosingBrace()) {
            boolean ownerHasBlock =
                    owner != null && (owner.keyword() == null || owner.keyword().hasBlock());
            if (hiddenBrace || (looseEntries && !ownerHasBlock)) {
                loseIdeal(section);
            }
            return false;
        }
        boolean bracesInLine = sameLine && statement.head().text().isEmpty();
        // What begins with an operator after a question is its rest, and no generator.
        boolean restOfQuestion = owner != null
                && owner.keyword() != Keyword.IDEAL
                && (bracesInLine || Fragments.cannotBegin(stray.line()));
        if (mathematics && !restOfQuestion) {
            section.doubt();
        }
        looseEntries |= mathematics;
        boolean ideal = stray.opensBlock()
                ? !stray.resembles(keyword -> keyword == Keyword.BASIS || keyword == Keyword.SYZYGIES) && !bracesInLine
                : Spelling.keywordNear(statement).orElse(null) == Keyword.IDEAL;
        if (ideal || stray.opensBlock()) {
            startAt(statement);
        }
        idealLost &= !ideal;
        if (statement.block() != null && !statement.closed()) {
            swallowed(statement.block().in(text), statement.head(), section);
        }
        return ideal;
    }

    private void startAt(Statement statement) {
        owner = statement;
        looseEntries = false;
        hiddenBrace = false;
    }

    private void loseIdeal(Section section) {
        idealLost = true;
        section.doubt();
    }

    private @Nullable Stray strayAt(int index) {
        return index < statements.size() && statements.get(index).keyword() == null
                ? Stray.of(text, statements.get(index))
                : null;
    }

    /** Whether it may be a polynomial or a part of one. */
    private boolean mayBeMathematics(Stray stray) {
        String word = stray.firstWord();
        return word.isEmpty()
                || reader.scope(stray.statement().head()).canRead(word)
                || !(stray.opensBlock()
                        || stray.isProse()
                        || stray.resemblesUsing()
                        || stray.resembles(keyword -> true));
    }

    /** Whether one character cuts it off from the piece's last word, with which it would make a known name. */
    private boolean endsName(Piece piece, Stray stray) {
        return stray.statement().head().start() == piece.span().end() + 1
                && reader.scope(piece).canRead(Fragments.lastWord(piece.text()) + stray.firstWord());
    }

    /** Whether it stands where the rest of the statement would. */
    private boolean follows(Statement statement, Stray stray) {
        int end = statement.span().end();
        int start = stray.statement().head().start();
        if (stray.isClosingBrace()) {
            return Characters.isOnOneLine(text, end, start);
        }
        return Fragments.cannotBegin(stray.line())
                || Characters.isSign(text.charAt(start))
                || !BLANK_LINE.matcher(text).region(end, start).find();
    }

    /** Whether the brace that ends the block may be a slip in the middle of its last entry, or belong to an exponent. */
    private boolean cutsLastEntry(Statement ideal, Stray stray) {
        if (ideal.entries().isEmpty()) {
            return false;
        }
        Piece last = ideal.entries().get(ideal.entries().size() - 1);
        int end = ideal.span().end();
        boolean goesOn =
                Characters.isOnOneLine(text, end, stray.statement().head().start())
                        && !stray.isClosingBrace()
                        && !stray.line().startsWith(",");
        return Characters.isOnOneLine(text, last.span().end(), end)
                && (goesOn || last.text().contains("^{"));
    }
}
