package org.ncideal.engine.binomials;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * Rewrites one term to its normal form, from left to right. An instance holds the result, and serves one thread.
 *
 * <p>Layout: the term is {@code factor}, times the first {@code length} of {@code letters}, which are normal, times the
 * stack {@code unread}, whose top is the next letter. {@code states[i]} is the automaton's state before letter i, so
 * that after a rule has applied, reading goes on from where its left side began.
 */
final class Rewriter {
    Scalar factor;

    /** The {@link TracedRule}s that have applied since the start. */
    @Nullable
    Path path;

    private int[] letters = new int[16];

    private int[] states = new int[17];
    private int length;
    private int[] unread = new int[16];

    private int unreadCount;

    Rewriter(Scalar one) {
        this.factor = one;
    }

    void start(Scalar coefficient) {
        factor = coefficient;
        path = null;
        length = 0;
        unreadCount = 0;
    }

    /** Starts from the right side of a rule, as if that had applied at the position. */
    void startAfter(Rule rule, int position) {
        start(rule.factor());
        applied(rule, position);
    }

    private void applied(Rule rule, int position) {
        if (rule instanceof TracedRule traced) {
            path = path == null ? new Path() : path;
            path.add(traced, position);
        }
    }

    /** Puts letters in front of those that are unread. */
    void prepend(Word word, int from, int to) {
        if (unreadCount + to - from > unread.length) {
            unread = Arrays.copyOf(unread, 2 * (unreadCount + to - from));
        }
        for (int i = to - 1; i >= from; i--) {
            unread[unreadCount++] = word.letter(i);
        }
    }

    void prepend(Word word) {
        prepend(word, 0, word.length());
    }

    /** Returns whether any rule applied. */
    boolean normalize(RewritingSystem system, Cancellation cancellation) {
        boolean changed = false;
        for (int index; !factor.isZero() && (index = readToMatch(system.automaton)) >= 0; changed = true) {
            cancellation.poll();
            Rule rule = system.entries[index].rule;
            length -= rule.left().length() - 1;
            applied(rule, length);
            factor = rule.factor().isOne() ? factor : factor.times(rule.factor());
            prepend(rule.right());
        }
        length = factor.isZero() ? 0 : length;
        return changed;
    }

    /** The rule whose left side ends with the last letter read, which is not kept; -1 at the end of the word. */
    private int readToMatch(Automaton automaton) {
        if (length + unreadCount > letters.length) {
            letters = Arrays.copyOf(letters, 2 * (length + unreadCount));
            states = Arrays.copyOf(states, letters.length + 1);
        }
        for (int state = states[length]; unreadCount > 0; ) {
            int letter = unread[--unreadCount];
            state = automaton.step(state, letter);
            if (state < 0) {
                return ~state;
            }
            letters[length++] = letter;
            states[length] = state;
        }
        return -1;
    }

    Word word() {
        return Word.of(Arrays.copyOf(letters, length));
    }

    boolean hasSameResult(Rewriter other) {
        return Arrays.equals(letters, 0, length, other.letters, 0, other.length) && factor.equals(other.factor);
    }
}
