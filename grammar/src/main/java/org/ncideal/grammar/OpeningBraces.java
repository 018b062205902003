package org.ncideal.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Tells a list from an anticommutator, where an entry begins with a brace. {@code {x, y}} is a list of two entries, and
 * stays one wherever the rest of the line can be read as further entries, as in {@code {x, y} - 1}. Otherwise, as in
 * {@code {x, y} = 1}, the brace begins a polynomial.
 */
final class OpeningBraces {
    private final String text;
    private final Scanner scanner;
    private final Predicate<String> parses;

    /** For each brace that has been followed, the offset after its partner, or -1. This keeps nested lists linear. */
    private final Map<Integer, Integer> ends = new HashMap<>();

    /** The end of the last run of lists that was followed. */
    private int endOfRun;

    private int nextInRun = -1;

    OpeningBraces(String text, Scanner scanner, Predicate<String> parses) {
        this.text = text;
        this.scanner = scanner;
        this.parses = parses;
    }

    boolean opensList(int brace) {
        int rest = brace;
        if (brace == nextInRun && brace < endOfRun) {
            nextInRun = Characters.skipBlanks(text, end(brace));
            return true;
        }
        while (text.startsWith("{", rest)) {
            if (end(rest) < 0) {
                return true;
            }
            rest = Characters.skipBlanks(text, end(rest));
        }
        boolean list = isNothingOrEntry(rest);
        if (list && brace >= endOfRun) {
            endOfRun = rest;
            nextInRun = Characters.skipBlanks(text, end(brace));
        }
        return list;
    }

    private boolean isNothingOrEntry(int rest) {
        if (rest == text.length() || ",;}".indexOf(text.charAt(rest)) >= 0 || scanner.startsStatement(rest)) {
            return true;
        }
        int next = Characters.skipTrivia(text, rest);
        if (next > rest) {
            return !FamilyTail.startsAt(text, next);
        }
        String entry = text.substring(rest, Math.max(rest + 1, scanner.endOfPiece(rest, Scanner.Place.ENTRY)));
        return isPlain(entry) && parses.test(entry);
    }

    /** Whether it has no family, and no braces but those of exponents. Any trivia may follow a caret. */
    private static boolean isPlain(String entry) {
        char before = ' ';
        for (int at = 0; at < entry.length(); at = Characters.skipTrivia(entry, at + 1)) {
            if (entry.startsWith("..", at) || (entry.charAt(at) == '{' && before != '^')) {
                return false;
            }
            before = entry.charAt(at);
        }
        return true;
    }

    private int end(int brace) {
        if (!ends.containsKey(brace)) {
            follow(brace);
        }
        return ends.getOrDefault(brace, -1);
    }

    private void follow(int brace) {
        Deque<Integer> open = new ArrayDeque<>(List.of(brace));
        for (int at = brace + 1; at < text.length() && !open.isEmpty(); at++) {
            if (Characters.startsComment(text, at)) {
                at = Characters.endOfLine(text, at);
            } else if (text.charAt(at) == '{') {
                open.push(at);
            } else if (text.charAt(at) == '}') {
                ends.put(open.pop(), at + 1);
            }
        }
        open.forEach(unclosed -> ends.put(unclosed, -1));
    }
}
