package org.ncideal.grammar;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a statement or entry ends. */
final class Scanner {
    private final String text;
    /** Names that the file has declared so far. A keyword among them is taken as that name in a polynomial. */
    private final Set<String> declared = new HashSet<>();

    private final Set<String> constants = new HashSet<>();

    /** Opening brackets that are known never to close. */
    private final BitSet unclosed = new BitSet();

    Scanner(String text) {
        this.text = text;
    }

    void declare(String name) {
        declared.add(name);
    }

    void declareConstant(String name) {
        constants.add(name);
    }

    /** Where a piece stands, which decides what commas and braces do. */
    enum Place {
        /** An entry of a block. A comma ends it. */
        ENTRY,
        /** A statement with polynomials, in which braces are brackets. */
        FORMULA,
        /** A statement of the header. Only the braces of a subscript or an exponent belong to it. */
        HEADER,
        /** Any other statement. Even after an underscore, a brace opens its block. */
        HEAD;

        static Place of(@Nullable Keyword keyword) {
            return keyword == null || keyword.hasBlock() ? HEAD : keyword.hasPolynomials() ? FORMULA : HEADER;
        }

        boolean takesBraceAfter(char before) {
            return this == ENTRY || this == FORMULA || before == '^' || (this == HEADER && before == '_');
        }
    }

    /** The offset after the last character of the piece that starts here. */
    int endOfPiece(int start, Place place) {
        Deque<Integer> open = new ArrayDeque<>();
        int end = scan(start, place, open);
        if (open.isEmpty()) {
            return end;
        }
        // The bracket would swallow the lines that follow, so the piece is scanned again without it.
        open.forEach(unclosed::set);
        return scan(start, place, new ArrayDeque<>());
    }

    /** Leaves the brackets that are still open at the end in {@code open}. */
    private int scan(int start, Place place, Deque<Integer> open) {
        int end = start;
        boolean afterUnclosed = false;
        FamilyTail family = null;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((c == 'f' || c == 'F')
                    && family == null
                    && at > start
                    && open.isEmpty()
                    && FamilyTail.startsAt(text, at)) {
                family = new FamilyTail(text, at, constants);
            }
            // Every keystroke scans the whole file, and most of a long polynomial is these characters.
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '*' || c == '^') {
                end = at + 1;
                continue;
            }
            if (Characters.isLineEnd(c) || Characters.startsComment(text, at)) {
                int next = Characters.skipTrivia(text, at);
                boolean inFamily =
                        family != null && (text.charAt(end - 1) == ',' || Characters.isWord(text, next, "if"));
                if (!continues(start, end, next, !open.isEmpty() || inFamily, afterUnclosed, place)) {
                    break;
                }
                at = next - 1;
                continue;
            }
            if ((c == ';' && !isInside(open, '['))
                    || (c == '}' && !isInside(open, '{'))
                    || (c == '{' && !place.takesBraceAfter(end > start ? text.charAt(end - 1) : ' '))) {
                break;
            } else if (c == ','
                    && place == Place.ENTRY
                    && open.isEmpty()
                    && !afterUnclosed
                    && !Characters.mayBeDecimalComma(text, at)
                    && (family == null || !family.goesOnAfter(at))) {
                break;
            } else if ((c == '(' || c == '[' || c == '{') && unclosed.get(at)) {
                afterUnclosed = true;
            } else if (c == '(' || c == '[' || c == '{') {
                open.push(at);
            } else if (c == ')' || c == ']' || c == '}') {
                open.poll();
            }
            end = Characters.isBlank(c) ? end : at + 1;
        }
        return end;
    }

    private boolean isInside(Deque<Integer> open, char bracket) {
        return !open.isEmpty() && text.charAt(open.element()) == bracket;
    }

    /** Whether the piece from {@code start} to {@code end} goes on with the line whose text begins at {@code next}. */
    private boolean continues(int start, int end, int next, boolean unfinished, boolean afterUnclosed, Place place) {
        if (next == text.length() || startsStatement(next) || startsLabel(next)) {
            return false;
        }
        if (unfinished
                || Characters.endsInOperator(text, end)
                || (afterUnclosed && Characters.isOperator(text.charAt(next)))
                || FamilyTail.startsAt(text, next)) {
            return true;
        }
        char last = text.charAt(end - 1);
        return place != Place.ENTRY
                && (last == ','
                        || isUsing(next)
                        || endsInUsing(start, end)
                        || (place == Place.FORMULA && (last == ':' || startsImplication(next)))
                        || (place == Place.HEADER && last == ')' && Characters.isWord(text, next, "where")));
    }

    private boolean startsImplication(int offset) {
        return "⇒⟹⇔⟺".indexOf(text.charAt(offset)) >= 0
                || text.startsWith("=>", offset)
                || text.startsWith("<=>", offset);
    }

    private boolean endsInUsing(int start, int end) {
        int word = end - "using".length();
        return word > start && Characters.isBlank(text.charAt(word - 1)) && isUsing(word);
    }

    private boolean isUsing(int offset) {
        return Characters.isWord(text, offset, "using");
    }

    private boolean startsLabel(int offset) {
        int end = Characters.endOfName(text, offset);
        return end > offset && text.startsWith(":", Characters.skipBlanks(text, end));
    }

    /** Whether a line that could also belong to a polynomial is rather a new statement. */
    boolean startsStatement(int offset) {
        int end = Characters.endOfName(text, offset);
        String word = end - offset < 3 ? "" : text.substring(offset, end);
        Keyword keyword = word.isEmpty() ? null : Keyword.of(word);
        if (keyword == null || !keyword.interrupts() || declared.contains(word)) {
            return false;
        }
        int next = Characters.skipBlanks(text, end);
        char c = next < text.length() ? text.charAt(next) : '\n';
        if (Characters.isLineEnd(c)) {
            return keyword == Keyword.INVOLUTION;
        }
        return c == '{' || (next > end && (Character.isLetterOrDigit(text.codePointAt(next)) || "([_".indexOf(c) >= 0));
    }
}
