package org.ncideal.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ncideal.grammar.Characters;
import org.ncideal.grammar.Keyword;
import org.ncideal.grammar.Statement;

/**
 * A statement that begins with no keyword, and what it looks like. It is taken to matter unless it is plainly a remark,
 * or plainly a slip in a keyword that does not.
 *
 * @param line its head, with a comment that follows: a stray {@code #} may have cut it short
 */
record Stray(Statement statement, String line) {
    private static final int LONGEST = 200;
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
    private static final Pattern MATHEMATICS = Pattern.compile("[=*^+<>\\[\\]{}]");
    private static final Pattern FIELD = Pattern.compile("GF|QQ|(?i:char\\p{L}*\\W*\\d)");
    private static final Pattern OPENS_BLOCK = Pattern.compile("(?<![\\^_])\\{");

    static Stray of(String text, Statement statement) {
        int start = statement.head().start();
        int end = Characters.skipBlanks(text, statement.head().span().end());
        end = end < text.length() && Characters.startsComment(text, end) ? Characters.endOfLine(text, end) : end;
        return new Stray(statement, text.substring(start, Math.min(end, start + LONGEST)));
    }

    /** Empty if it does not begin with a name. */
    String firstWord() {
        return Characters.normalise(line.substring(0, Characters.endOfName(line, 0)));
    }

    boolean isClosingBrace() {
        return line.startsWith("}");
    }

    boolean opensBlock() {
        return statement.block() != null
                || (!isClosingBrace() && OPENS_BLOCK.matcher(line).find());
    }

    /** Whether it is a slip in such a keyword: misspelt, split in two, run into the next word, or half typed. */
    boolean resembles(Predicate<Keyword> wanted) {
        String word = firstWord().toLowerCase(Locale.ROOT);
        String twoWords = String.join("", words().limit(2).toList());
        return !word.isEmpty()
                && Arrays.stream(Keyword.values())
                        .filter(wanted)
                        .filter(keyword -> !keyword.isCommonWord())
                        .map(Keyword::toString)
                        .anyMatch(keyword -> word.startsWith(keyword)
                                || isStartOf(keyword)
                                || Spelling.isNear(word, keyword)
                                || twoWords.equalsIgnoreCase(keyword));
    }

    /** Whether it is a half-typed or misspelt {@code using}. A certificate adds nothing to what a claim says. */
    boolean resemblesUsing() {
        return isStartOf("using") || (line.startsWith("u") && Spelling.isNear(firstWord(), "using"));
    }

    private boolean isStartOf(String keyword) {
        String head = statement.head().text();
        return !head.isEmpty() && keyword.regionMatches(true, 0, head, 0, head.length());
    }

    /** Whether it reads like a remark that lacks its {@code #}: several words, and no mathematics. */
    boolean isProse() {
        return !firstWord().isEmpty()
                && words().filter(word -> word.length() > 1).count() > 1
                && !MATHEMATICS.matcher(line).find();
    }

    /**
     * For one that stands before the first ideal: whether it may say something about the algebra.
     *
     * @param first whether no statement is above it, so that it continues none and may be a title
     */
    boolean mayDescribeAlgebra(boolean first) {
        if (resembles(HeaderStatements::changesAnswers)
                || HeaderStatements.mentionsAlgebra(String.join("", words().toList()))
                || FIELD.matcher(line).find()
                || Spelling.isNear(firstWord(), "quiver")) {
            return true;
        }
        // One letter may begin a keyword, but may as well be one more variable.
        return !first && !isProse() && !(firstWord().length() > 1 && resembles(keyword -> true));
    }

    private Stream<String> words() {
        return NO_LETTERS.splitAsStream(line).filter(word -> !word.isEmpty());
    }
}
