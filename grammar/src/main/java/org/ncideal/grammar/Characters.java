package org.ncideal.grammar;

import java.text.Normalizer;

/** Classes of characters, in agreement with the lexer. */
public final class Characters {
    private static final String INVISIBLE = "\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF";
    private static final String SIGNS = "+-\u2010\u2011\u2012\u2013\u2014\u2212";
    private static final String OPERATORS =
            SIGNS + "*\u00B7\u22C5\u00D7\u2217/^=\u2260\u0338<>\u227A\u227B\u226A\u226B\u2192"
                    + "\u21D2\u27F9\u21D4\u27FA\u2264\u2265\u2286\u2287";

    private static final int TAB = 4;

    private Characters() {}

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** White space within a line. */
    public static boolean isBlank(char c) {
        return c < 128 ? c == ' ' || c == '\t' || c == '\f' || c == 11 : Character.isSpaceChar(c) || isInvisible(c);
    }

    static boolean isInvisible(int c) {
        return c >= 128 && INVISIBLE.indexOf(c) >= 0;
    }

    public static boolean isSign(char c) {
        return SIGNS.indexOf(c) >= 0;
    }

    /** The signs of multiplication that also look like the mark of an adjoint. */
    public static boolean isStar(char c) {
        return c == '*' || c == '\u2217';
    }

    /** Whether a line that ends in it goes on. */
    public static boolean isOperator(char c) {
        return OPERATORS.indexOf(c) >= 0;
    }

    /** Whether the text up to the offset ends in an operator. The last character of {@code a^*} or {@code a^+} is none. */
    static boolean endsInOperator(String text, int end) {
        char last = text.charAt(end - 1);
        return isOperator(last) && !((last == '+' || isStar(last)) && end > 1 && text.charAt(end - 2) == '^');
    }

    /** Whether this whole word, in any case, stands at the offset. */
    static boolean isWord(String text, int offset, String word) {
        return text.regionMatches(true, offset, word, 0, word.length())
                && endOfName(text, offset) == offset + word.length();
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean startsComment(String text, int offset) {
        return text.charAt(offset) == '#' || (text.charAt(offset) == '/' && text.startsWith("//", offset));
    }

    public static int startOfLine(String text, int offset) {
        int start = offset;
        while (start > 0 && !isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    public static int endOfLine(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether only blanks stand before the offset on its line. */
    public static boolean startsLine(String text, int offset) {
        int before = offset;
        while (before > 0 && isBlank(text.charAt(before - 1))) {
            before--;
        }
        return before == 0 || isLineEnd(text.charAt(before - 1));
    }

    public static boolean isOnOneLine(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (isLineEnd(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** How far from the margin the offset appears, with a tab stop at every fourth column. */
    static int column(String text, int offset) {
        int column = 0;
        for (int i = startOfLine(text, offset); i < offset; i++) {
            column += text.charAt(i) == '\t' ? TAB - column % TAB : isInvisible(text.charAt(i)) ? 0 : 1;
        }
        return column;
    }

    /** The column at which the text of the offset's line begins. */
    public static int indentation(String text, int offset) {
        return column(text, skipBlanks(text, startOfLine(text, offset)));
    }

    public static int skipBlanks(String text, int offset) {
        int end = offset;
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Skips white space, line ends and comments. */
    public static int skipTrivia(String text, int offset) {
        int end = skipBlanks(text, offset);
        while (end < text.length() && (isLineEnd(text.charAt(end)) || startsComment(text, end))) {
            end = skipBlanks(text, isLineEnd(text.charAt(end)) ? end + 1 : endOfLine(text, end));
        }
        return end;
    }

    /** The offset itself if no name starts there. */
    public static int endOfName(String text, int offset) {
        int end = offset;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!(Character.isLetter(c) || c == '_' || (end > offset && continuesName(c)))) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    /** Whether it can be part of a name, but not its start. */
    public static boolean continuesName(int c) {
        int type = Character.getType(c);
        return isDigit(c)
                || isInvisible(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    public static boolean isName(String text) {
        return !text.isEmpty() && endOfName(text, 0) == text.length();
    }

    /** The same name or number, however an editor chose to encode it. */
    public static String normalise(String token) {
        for (int i = 0; i < token.length(); i++) {
            if (token.charAt(i) >= 128) {
                StringBuilder visible = new StringBuilder();
                token.codePoints().filter(c -> !isInvisible(c)).forEach(visible::appendCodePoint);
                return Normalizer.normalize(visible, Normalizer.Form.NFC);
            }
        }
        return token;
    }

    /** Whether a comma stands, without spaces, between a constant term and a digit. */
    static boolean mayBeDecimalComma(String text, int comma) {
        if (comma == 0
                || comma + 1 == text.length()
                || !isDigit(text.charAt(comma - 1))
                || !isDigit(text.charAt(comma + 1))) {
            return false;
        }
        int start = comma;
        while (start > 0 && (isDigit(text.charAt(start - 1)) || "./".indexOf(text.charAt(start - 1)) >= 0)) {
            start--;
        }
        int before = start;
        while (before > 0 && isBlank(text.charAt(before - 1))) {
            before--;
        }
        char c = before == 0 ? '\n' : text.charAt(before - 1);
        return isDigit(text.charAt(start)) && (isSign(c) || "\r\n=>\u2192([{,;:".indexOf(c) >= 0);
    }
}
