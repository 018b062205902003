package org.ncideal.engine.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * A proof that only rewrites one word into another, step by step.
 *
 * <p>If every generator and the claim are differences of two words, then the terms of any certificate are edges that
 * join the claim's two words. So a shortest path is a shortest certificate, and the optimum of the l1 program too.
 */
record RewritePath(List<Word> words, List<ModuleTerm> steps) {
    private record Arrival(Word previous, ModuleTerm step) {}

    static boolean isDifference(Polynomial polynomial) {
        return polynomial.size() == 2
                && polynomial.coefficient(0).plus(polynomial.coefficient(1)).isZero();
    }

    /** A shortest path by the given multiples alone. */
    static Optional<RewritePath> along(
            Multiples multiples, Set<ModuleTerm> allowed, Polynomial claim, Cancellation cancellation) {
        Map<Word, List<ModuleTerm>> edges = new HashMap<>();
        for (ModuleTerm step : allowed) {
            cancellation.poll();
            multiples
                    .polynomial(step)
                    .words()
                    .forEach(word ->
                            edges.computeIfAbsent(word, w -> new ArrayList<>()).add(step));
        }
        return search(multiples, word -> edges.getOrDefault(word, List.of()), claim, Integer.MAX_VALUE, cancellation);
    }

    /** A shortest path of all, unless finding it takes more than so many words. */
    static Optional<RewritePath> shortest(
            Multiples multiples, Polynomial claim, int maxWords, Cancellation cancellation) {
        return search(multiples, word -> multiples.touching(word, cancellation), claim, maxWords, cancellation);
    }

    /** Breadth first from both ends, a whole level at a time. */
    private static Optional<RewritePath> search(
            Multiples multiples,
            Function<Word, List<ModuleTerm>> edges,
            Polynomial claim,
            int maxWords,
            Cancellation cancellation) {
        int first = claim.leadingCoefficient().isNegative() ? 1 : 0;
        List<Word> ends = List.of(claim.word(first), claim.word(1 - first));
        List<Map<Word, Arrival>> reached = List.of(new HashMap<>(), new HashMap<>());
        List<List<Word>> levels = new ArrayList<>(List.of(List.of(ends.get(0)), List.of(ends.get(1))));
        while (!levels.get(0).isEmpty() && !levels.get(1).isEmpty()) {
            int side = levels.get(0).size() <= levels.get(1).size() ? 0 : 1;
            List<Word> next = new ArrayList<>();
            for (Word word : levels.get(side)) {
                cancellation.poll();
                if (reached.get(0).size() + reached.get(1).size() > maxWords) {
                    return Optional.empty();
                }
                for (ModuleTerm step : edges.apply(word)) {
                    cancellation.poll();
                    Polynomial edge = multiples.polynomial(step);
                    Word other = edge.word(edge.word(0).equals(word) ? 1 : 0);
                    if (other.equals(ends.get(side))
                            || reached.get(side).putIfAbsent(other, new Arrival(word, step)) != null) {
                        continue;
                    }
                    if (other.equals(ends.get(1 - side))
                            || reached.get(1 - side).containsKey(other)) {
                        return Optional.of(through(other, reached));
                    }
                    next.add(other);
                }
            }
            levels.set(side, next);
        }
        return Optional.empty();
    }

    private static RewritePath through(Word middle, List<Map<Word, Arrival>> reached) {
        Deque<Word> words = new ArrayDeque<>(List.of(middle));
        Deque<ModuleTerm> steps = new ArrayDeque<>();
        for (Arrival arrival; (arrival = reached.get(0).get(words.getFirst())) != null; ) {
            words.addFirst(arrival.previous);
            steps.addFirst(arrival.step);
        }
        for (Arrival arrival; (arrival = reached.get(1).get(words.getLast())) != null; ) {
            words.addLast(arrival.previous);
            steps.addLast(arrival.step);
        }
        return new RewritePath(List.copyOf(words), List.copyOf(steps));
    }

    ModuleElement certificate(Multiples multiples, Polynomial claim, Cancellation cancellation) {
        Scalar scale = claim.coefficient(claim.words().indexOf(words.get(0)));
        ModuleElement.Sum sum = new ModuleElement.Sum();
        for (int i = 0; i < steps.size(); i++) {
            cancellation.poll();
            Polynomial edge = multiples.polynomial(steps.get(i));
            sum.add(
                    steps.get(i),
                    scale.times(
                            edge.coefficient(edge.words().indexOf(words.get(i))).inverse(cancellation)));
        }
        return sum.element();
    }
}
