package org.ncideal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Lexeme;
import org.ncideal.grammar.Piece;
import org.ncideal.grammar.Statement;
import org.ncideal.grammar.Syntax;

/**
 * Finds the entries of a block that read well, but may be only a part of something that does not. In
 * {@code commute a, b, c)} the commas cut out {@code b}, and nobody meant that {@code b} is 0.
 */
final class Fragments {
    private final String text;
    private final Statement statement;
    private final List<Piece> entries;
    private final BitSet found = new BitSet();

    /** How far the searches for partners of brackets have come, so that none goes over the same entries again. */
    private int lastUnopened;

    private int reachOfUnclosed;

    private Fragments(String text, Statement statement) {
        this.text = text;
        this.statement = statement;
        this.entries = statement.entries();
    }

    /**
     * None unless the block has an error.
     *
     * @param scope given for an ideal, to find a name that was cut in two
     */
    static List<Piece> in(String text, Statement statement, @Nullable Scope scope) {
        if (statement.entries().isEmpty()) {
            return List.of();
        }
        Fragments fragments = new Fragments(text, statement);
        for (int i = 0; i < statement.entries().size(); i++) {
            if (statement.entries().get(i).syntax() instanceof Syntax.Broken) {
                fragments.around(i);
            }
            if (i > 0 && scope != null && fragments.splitsName(i, scope)) {
                fragments.found.set(i - 1, i + 1);
            }
        }
        fragments.withTheirLists();
        List<Piece> pieces = new ArrayList<>(swallowed(statement));
        fragments.found.stream().forEach(i -> pieces.add(statement.entries().get(i)));
        if (!statement.closed()) {
            statement.entries().stream().filter(fragments::hidesClosingBrace).forEach(pieces::add);
        }
        return pieces;
    }

    /** In a block that is never closed, the entries from the first that begins with a keyword. They may be statements. */
    static List<Piece> swallowed(Statement statement) {
        return statement.closed() || statement.entries().isEmpty()
                ? List.of()
                : statement.entries().stream()
                        .dropWhile(entry -> Keyword.of(firstWord(entry)) == null)
                        .toList();
    }

    /** Whether the text begins with what can only follow something, such as {@code =}, {@code *} or a prime. */
    static boolean cannotBegin(String text) {
        if (text.isEmpty() || Characters.endOfName(text, 0) > 0) {
            return false;
        }
        char first = text.charAt(0);
        return !Characters.isDigit(first) && !Characters.isSign(first) && "([{@".indexOf(first) < 0;
    }

    private static String firstWord(Piece entry) {
        return entry.text().substring(0, Characters.endOfName(entry.text(), 0));
    }

    /** Marks what the entry with this index, which has a syntax error, may belong to. */
    private void around(int index) {
        Piece broken = entries.get(index);
        List<Lexeme> lexemes = Lexeme.of(null, broken.text());
        int depth = 0;
        int lowest = 0;
        for (Lexeme lexeme : lexemes) {
            depth += lexeme.kind().opens() ? 1 : lexeme.kind() == Lexeme.Kind.CLOSE ? -1 : 0;
            lowest = Math.min(lowest, depth);
        }
        boolean unfinished =
                lexemes.isEmpty() || !lexemes.get(lexemes.size() - 1).kind().endsOperand();
        int from = index;
        int to = index;
        // A comma without a space after it may have slipped into the middle of an entry.
        if (index > 0 && (cannotBegin(broken.text()) || touches(index) || mayRestrictFamily(index))) {
            from--;
        }
        if (isContinuedBy(index + 1, next -> touches(next) || (unfinished && isTied(next)))) {
            to++;
        }
        // An unmatched bracket may have its partner in any entry that is tied to this one.
        if (lowest < 0) {
            while (from > lastUnopened && isContinuedBy(from, this::isTied)) {
                from--;
            }
            lastUnopened = index;
        }
        if (depth > lowest && to >= reachOfUnclosed) {
            while (isContinuedBy(to + 1, this::isTied)) {
                to++;
            }
            reachOfUnclosed = to;
        }
        found.set(from, to + 1);
    }

    /** Whether it may be a condition of the family before it, which without that has too many members. */
    private boolean mayRestrictFamily(int index) {
        Piece entry = entries.get(index);
        return entries.get(index - 1).syntax().family() != null
                && !entry.text().contains("..")
                && isContinuedBy(index, this::isTied);
    }

    /** A label always begins an entry. */
    private boolean isContinuedBy(int index, IntPredicate link) {
        return index < entries.size() && entries.get(index).defines() == null && link.test(index);
    }

    /** Whether the entry follows its comma, or another separator, without a space. */
    private boolean touches(int index) {
        return ",;}".indexOf(text.charAt(entries.get(index).start() - 1)) >= 0;
    }

    /** Whether it would look like the rest of the entry before, if both stood inside brackets. */
    private boolean isTied(int index) {
        Piece before = entries.get(index - 1);
        Piece entry = entries.get(index);
        char last = before.text().charAt(before.text().length() - 1);
        return !Characters.startsLine(text, entry.start())
                || text.startsWith(
                        ",", Characters.skipBlanks(text, before.span().end()))
                || ",([{.@".indexOf(last) >= 0
                || cannotBegin(entry.text())
                || Characters.isSign(entry.text().charAt(0))
                || hangsBelow(text, entry, before)
                || (Characters.indentation(text, entry.start())
                                != Characters.indentation(text, entries.get(0).start())
                        && Characters.startsLine(text, entries.get(0).start()));
    }

    /** Whether it begins a line that is indented deeper than that of the other entry, as a continuation would. */
    static boolean hangsBelow(String text, Piece entry, Piece above) {
        return Characters.startsLine(text, entry.start())
                && Characters.indentation(text, entry.start()) > Characters.indentation(text, above.start());
    }

    /** A list that touches an error, as in {@code {x, y} = 0}, was no list. So all its entries are marked, or none. */
    private void withTheirLists() {
        for (Statement.Braces list : found.isEmpty() ? List.<Statement.Braces>of() : statement.lists()) {
            int after = list.to();
            if (after < entries.size()
                    && entries.get(after).syntax() instanceof Syntax.Broken
                    && (Characters.skipBlanks(text, list.span().end())
                                    == entries.get(after).start()
                            || cannotBegin(entries.get(after).text()))) {
                found.set(list.from(), after);
            }
        }
    }

    /** Whether one character separates two words that make a declared name, while one of them alone is an error. */
    private boolean splitsName(int index, Scope scope) {
        Piece before = entries.get(index - 1);
        Piece entry = entries.get(index);
        if (entry.start() != before.span().end() + 1 || !scope.symbols().hasLongNames()) {
            return false;
        }
        String left = lastWord(before.text());
        String right = firstWord(entry);
        boolean rightIsFactor = entry.syntax() instanceof Syntax.Equation equation
                && equation.left().span().start() == 0
                && (Builtin.named(right).isEmpty() || !entry.text().startsWith("(", right.length()));
        String whole = left + entry.text().substring(0, endOfWord(entry.text()));
        return Characters.isName(left)
                && whole.length() > left.length()
                && (!scope.canRead(left) || (rightIsFactor && !right.isEmpty() && !scope.canRead(right)))
                && (scope.canRead(whole) || isIndexed(whole, scope));
    }

    private static boolean isIndexed(String word, Scope scope) {
        return scope.symbols().family(word.substring(0, word.lastIndexOf('_') + 1)) != null;
    }

    /** Empty unless the text ends in a name. */
    static String lastWord(String text) {
        int start = text.length();
        while (start > 0 && isInName(text.charAt(start - 1))) {
            start--;
        }
        while (start < text.length() && Characters.isDigit(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    private static int endOfWord(String text) {
        int end = 0;
        while (end < text.length() && isInName(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isInName(char c) {
        return Character.isLetter(c) || c == '_' || Character.isSurrogate(c) || Characters.continuesName(c);
    }

    /** Whether a comment right after it holds a closing brace, and so perhaps the rest of the entry too. */
    private boolean hidesClosingBrace(Piece entry) {
        int end = Characters.skipBlanks(text, entry.span().end());
        return end < text.length()
                && Characters.startsComment(text, end)
                && text.substring(end, Characters.endOfLine(text, end)).contains("}");
    }
}
