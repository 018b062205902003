package org.ncideal.engine.binomials;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/** Finds minimal overlaps, and what is left when both sides of an equation are rewritten. An instance serves one thread. */
final class CriticalPairs {
    @FunctionalInterface
    interface Visitor {
        /** The second left side sticks out of the first by some letters. Returns true to end the search. */
        boolean visit(RewritingSystem.Entry second, int beyond, int degree);
    }

    private final Algebra algebra;
    private final Rewriter first;
    private final Rewriter second;
    /** The branches to come: a state each, then the length and the degree of the extension that leads there. */
    private int[] branches = new int[0];

    CriticalPairs(Algebra algebra) {
        this.algebra = algebra;
        this.first = new Rewriter(algebra.field().one());
        this.second = new Rewriter(algebra.field().one());
    }

    /** Extends a left side letter by letter, up to a degree, until another one ends. Returns what the visitor last did. */
    boolean overlaps(RewritingSystem system, int index, int bound, Visitor visitor, Cancellation cancellation) {
        Automaton automaton = system.automaton;
        MonomialOrder order = algebra.order();
        int top = push(0, automaton.afterSuffix(index), 0, system.entries[index].degree);
        while (top > 0) {
            cancellation.poll();
            int before = branches[--top];
            int beyond = branches[--top] + 1;
            int state = branches[--top];
            for (int letter = 0; letter < order.letters(); letter++) {
                int next = automaton.step(state, letter);
                int degree = before + order.weight(letter);
                if (next >= 0) {
                    top = degree < bound && automaton.length(next) > beyond ? push(top, next, beyond, degree) : top;
                } else if (degree <= bound
                        && system.entries[~next].rule.left().length() > beyond
                        && visitor.visit(system.entries[~next], beyond, degree)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int push(int top, int state, int length, int degree) {
        if (top == branches.length) {
            branches = Arrays.copyOf(branches, 2 * top + 48);
        }
        branches[top] = state;
        branches[top + 1] = length;
        branches[top + 2] = degree;
        return top + 3;
    }

    /** The S-polynomial's normal form; null if it is 0. */
    @Nullable
    Rule resolve(RewritingSystem system, Rule a, Rule b, int beyond, Cancellation cancellation) {
        int shared = b.left().length() - beyond;
        first.startAfter(a, 0);
        first.prepend(b.left(), shared, b.left().length());
        first.prepend(a.right());
        second.startAfter(b, a.left().length() - shared);
        second.prepend(b.right());
        second.prepend(a.left(), 0, a.left().length() - shared);
        Rule rest = difference(system, cancellation);
        return rest == null || second.path == null
                ? rest
                : traced(rest, a.left().times(b.left().from(shared)), first.path);
    }

    /** The equation's normal form; null if it follows from the rules. */
    @Nullable
    Rule reduce(RewritingSystem system, Rule rule, Cancellation cancellation) {
        first.start(algebra.field().one());
        first.prepend(rule.left());
        second.startAfter(rule, 0);
        second.prepend(rule.right());
        Rule rest = difference(system, cancellation);
        return rest == null ? null : traced(rest, rule.left(), first.path);
    }

    Rule withNormalRight(RewritingSystem system, Rule rule, Cancellation cancellation) {
        second.startAfter(rule, 0);
        second.prepend(rule.right());
        return second.normalize(system, cancellation)
                ? traced(new Rule(rule.left(), second.factor, second.word()), rule.left(), null)
                : rule;
    }

    /**
     * The rule with its lemma, if the second side was rewritten by rules that have them. Both sides began at the word.
     */
    private Rule traced(Rule rule, Word word, @Nullable Path firstPath) {
        Path secondPath = second.path;
        return secondPath == null
                ? rule
                : TracedRule.forking(rule, algebra, word, firstPath == null ? new Path() : firstPath, secondPath);
    }

    private @Nullable Rule difference(RewritingSystem system, Cancellation cancellation) {
        first.normalize(system, cancellation);
        second.normalize(system, cancellation);
        return first.hasSameResult(second)
                ? null
                : Rule.between(first.factor, first.word(), second.factor, second.word(), algebra, cancellation);
    }
}
