package org.ncideal.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.ModuleElement;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * Puts the terms of a certificate in the order of a calculation by hand. Each term turns one line of the calculation into
 * the next. It works from both sides towards the middle, and always takes a term that replaces something that is there,
 * keeps the line short, and if possible goes on with what the last one brought in.
 */
final class Route {
    /** Only so many of the newest words of a side are looked at, or a long line would cost a search at every step. */
    private static final int IN_VIEW = 24;

    /** One end of the calculation. Going on from the left subtracts a term's polynomial, and from the right adds it. */
    private final class Side {
        final Map<Word, Scalar> line = new HashMap<>();
        final Deque<Word> newest = new ArrayDeque<>();
        final List<Chain.Link> taken = new ArrayList<>();
        final boolean left;

        Side(Polynomial start, boolean left) {
            this.left = left;
            for (int i = 0; i < start.size(); i++) {
                line.put(start.word(i), start.coefficient(i));
                newest.add(start.word(i));
            }
        }

        Scalar change(Chain.Link link, int term) {
            Scalar coefficient = link.polynomial().coefficient(term);
            return left ? coefficient.negate() : coefficient;
        }

        Optional<Move> best() {
            Move best = null;
            int seen = 0;
            for (Iterator<Word> words = newest.iterator(); words.hasNext() && seen < IN_VIEW; seen++) {
                cancellation.poll();
                Word word = words.next();
                Set<Chain.Link> links = line.containsKey(word) ? touching.getOrDefault(word, Set.of()) : Set.of();
                if (links.isEmpty()) {
                    words.remove();
                    seen--;
                }
                for (Chain.Link link : links) {
                    Move move = new Move(this, link, cost(link));
                    best = best == null || move.cost < best.cost ? move : best;
                }
            }
            return Optional.ofNullable(best);
        }

        /** By how many terms the line grows, and far more if none of them goes. */
        int cost(Chain.Link link) {
            int comes = 0;
            int goes = 0;
            for (int i = 0; i < link.polynomial().size(); i++) {
                Scalar present = line.get(link.polynomial().word(i));
                comes += present == null ? 1 : 0;
                goes += present != null && present.plus(change(link, i)).isZero() ? 1 : 0;
            }
            return comes - goes + (goes == 0 ? Short.MAX_VALUE : 0);
        }

        void take(Chain.Link link) {
            taken.add(link);
            open.remove(link);
            for (int i = link.polynomial().size() - 1; i >= 0; i--) {
                cancellation.poll();
                Word word = link.polynomial().word(i);
                requireNonNull(touching.get(word)).remove(link);
                if (line.merge(word, change(link, i), Scalar::plus).isZero()) {
                    line.remove(word);
                } else {
                    newest.push(word);
                }
            }
        }
    }

    private record Move(Side side, Chain.Link link, int cost) {}

    private final Set<Chain.Link> open = new LinkedHashSet<>();
    private final Map<Word, Set<Chain.Link>> touching = new HashMap<>();
    private final Cancellation cancellation;

    private Route(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** The certificate expands to the left side minus the right. The function gives what it cites. */
    static List<Chain.Link> of(
            TwoSides sides, ModuleElement certificate, IntFunction<Polynomial> cited, Cancellation cancellation) {
        Route route = new Route(cancellation);
        MonomialOrder order = sides.left().algebra().order();
        // The order settles ties, so that every run gives the same chain.
        Comparator<ModuleTerm> fixed = Comparator.comparingInt(ModuleTerm::split)
                .thenComparingInt(ModuleTerm::index)
                .thenComparing(ModuleTerm::word, order);
        for (ModuleTerm term : certificate.terms().keySet().stream()
                .sorted(cancellation.polling(fixed))
                .toList()) {
            cancellation.poll();
            Scalar coefficient = requireNonNull(certificate.terms().get(term));
            route.add(new Chain.Link(
                    coefficient,
                    term,
                    cited.apply(term.index()).between(term.left(), term.right()).times(coefficient, cancellation)));
        }
        return route.between(sides);
    }

    private void add(Chain.Link link) {
        if (!link.polynomial().isZero()) {
            open.add(link);
        }
        link.polynomial()
                .words()
                .forEach(word -> touching.computeIfAbsent(word, first -> new LinkedHashSet<>())
                        .add(link));
    }

    private List<Chain.Link> between(TwoSides sides) {
        Side left = new Side(sides.left(), true);
        Side right = new Side(sides.right(), false);
        // Once the two ends have met, the terms that remain add up to 0.
        while (!open.isEmpty() && !left.line.equals(right.line)) {
            Move move = Stream.of(left, right)
                    .flatMap(side -> side.best().stream())
                    .reduce((first, second) -> second.cost < first.cost ? second : first)
                    .orElseGet(() -> new Move(left, open.iterator().next(), 0));
            move.side.take(move.link);
        }
        if (!left.line.equals(right.line)) {
            throw new IllegalStateException("a chain of equalities does not reach its other side");
        }
        Collections.reverse(right.taken);
        return Stream.concat(left.taken.stream(), right.taken.stream()).toList();
    }
}
