package org.ncideal.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The text of an entry from its {@code for} on. It tells the commas of the family from the one that ends the entry:
 *
 * <pre>
 * ideal { x_i*x_j for i, j in 1..n if i &lt; j, j != 3, y^2 = 1 }
 * </pre>
 */
final class FamilyTail {
    private final String text;
    private final Set<String> constants;
    private final Set<String> indices = new HashSet<>();

    /** The end of the last list of indices. The commas before it are the family's. */
    private int known;

    FamilyTail(String text, int start, Set<String> constants) {
        this.text = text;
        this.constants = constants;
        this.known = start;
    }

    /** Whether {@code for i, j in 1..} stands here. Without the dots, it may be a product of declared letters. */
    static boolean startsAt(String text, int offset) {
        return Characters.isWord(text, offset, "for")
                && !Character.isLetter(text.charAt(offset - 1))
                && endOfIndices(text, Characters.skipBlanks(text, offset + "for".length()), name -> {}) >= 0;
    }

    /** The offset of the {@code in} of {@code i, j in 1..}; -1 if that does not start here. */
    private static int endOfIndices(String text, int start, Consumer<String> found) {
        List<String> names = new ArrayList<>();
        int at = start;
        for (int end; (end = Characters.endOfName(text, at)) > at; at = Characters.skipBlanks(text, at + 1)) {
            names.add(text.substring(at, end));
            at = Characters.skipBlanks(text, end);
            if (Characters.isWord(text, at, "in")
                    && text.substring(at, endOfClause(text, at)).contains("..")) {
                names.forEach(found);
                return at;
            } else if (!text.startsWith(",", at)) {
                break;
            }
        }
        return -1;
    }

    /** At the next separator outside brackets, or where the line ends. */
    private static int endOfClause(String text, int start) {
        int at = start;
        for (int depth = 0; at < text.length() && !Characters.startsComment(text, at); at++) {
            char c = text.charAt(at);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (depth < 0 || Characters.isLineEnd(c) || (depth == 0 && (c == ',' || c == ';'))) {
                break;
            }
        }
        return at;
    }

    /** Whether more indices or another condition follow this comma. Commas are asked about from left to right. */
    boolean goesOnAfter(int comma) {
        for (; known < comma; known++) {
            if (startsAt(text, known)) {
                known = endOfIndices(text, Characters.skipBlanks(text, known + "for".length()), indices::add);
            }
        }
        if (comma < known) {
            return true;
        }
        int next = Characters.skipTrivia(text, comma + 1);
        known = Math.max(known, endOfIndices(text, next, indices::add));
        return comma < known || isCondition(next);
    }

    /** A comparison of indices and constants. With other names it must be no equation or inclusion, so a slip is kept in its family. */
    private boolean isCondition(int start) {
        String clause = text.substring(start, endOfClause(text, start));
        boolean integers = true;
        for (int at = 0; at < clause.length(); at++) {
            String name = clause.substring(at, Characters.endOfName(clause, at));
            if (name.equalsIgnoreCase("for") || name.equalsIgnoreCase("range") || name.equalsIgnoreCase("kernel")) {
                return false;
            }
            integers &= name.isEmpty()
                    || indices.contains(name)
                    || constants.contains(name)
                    || name.equalsIgnoreCase("mod");
            at += Math.max(0, name.length() - 1);
        }
        return clause.replace("->", "").chars().anyMatch(c -> "<>!≠≤≥".indexOf(c) >= 0)
                || (integers && clause.contains("="));
    }
}
