package org.ncideal.engine.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;

/** Cuts a long chain into stretches that make good lemmas: those whose net effect takes few words to state. */
final class Stretches {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 10;

    /** Links in a row, which together take the polynomial away from their line. */
    record Stretch(List<Chain.Link> links, Polynomial polynomial) {
        /** What stands to the left of every equation that it cites, and so is no part of its lemma. */
        int commonLeft() {
            return common(term -> term.left());
        }

        int commonRight() {
            return common(term -> term.right().reversed());
        }

        private int common(Function<ModuleTerm, Word> cofactor) {
            Word first = cofactor.apply(links.get(0).term());
            int length = first.length();
            for (Chain.Link link : links) {
                Word other = cofactor.apply(link.term());
                int same = 0;
                while (same < Math.min(length, other.length()) && other.letter(same) == first.letter(same)) {
                    same++;
                }
                length = same;
            }
            return length;
        }

        /** About how long its lemma is to read. One between scalars would not say in which space it holds. */
        double cost() {
            int outside = commonLeft() + commonRight();
            if (!polynomial.isZero() && polynomial.leadingWord().length() == outside) {
                return Double.POSITIVE_INFINITY;
            }
            return polynomial.words().stream()
                    .mapToDouble(word -> 2 + (word.length() - outside) / 3.0)
                    .sum();
        }
    }

    private Stretches() {}

    /** Single links and stretches, in order: at most the given number, or a third as many as there are links, if that can be done. */
    static List<Stretch> of(List<Chain.Link> links, int wanted, Cancellation cancellation) {
        double[][] costs = new double[links.size()][LONGEST + 1];
        for (int from = 0; from < links.size(); from++) {
            Polynomial sum = links.get(from).polynomial();
            for (int length = 2; length <= LONGEST && from + length <= links.size(); length++) {
                cancellation.poll();
                sum = sum.plus(links.get(from + length - 1).polynomial());
                costs[from][length] = length < SHORTEST
                        ? Double.POSITIVE_INFINITY
                        : new Stretch(links.subList(from, from + length), sum).cost();
            }
        }
        // The price of a piece rises until few enough are left.
        List<Integer> lengths = List.of();
        for (double price = 1; price < 1e6; price *= 1.5) {
            lengths = cheapest(costs, price, cancellation);
            if (lengths.size() <= Math.max(wanted, links.size() / SHORTEST)) {
                break;
            }
        }
        List<Stretch> stretches = new ArrayList<>();
        int from = 0;
        for (int length : lengths) {
            List<Chain.Link> some = links.subList(from, from + length);
            stretches.add(new Stretch(
                    some,
                    some.stream()
                            .map(Chain.Link::polynomial)
                            .reduce(Polynomial::plus)
                            .orElseThrow()));
            from += length;
        }
        return stretches;
    }

    /** The lengths of the pieces with the least sum of costs and prices, by dynamic programming from the end. */
    private static List<Integer> cheapest(double[][] costs, double price, Cancellation cancellation) {
        int links = costs.length;
        double[] rest = new double[links + 1];
        int[] best = new int[links];
        for (int from = links - 1; from >= 0; from--) {
            cancellation.poll();
            rest[from] = Double.POSITIVE_INFINITY;
            for (int length = 1; length <= LONGEST && from + length <= links; length++) {
                double total = price + costs[from][length] + rest[from + length];
                if (total < rest[from]) {
                    rest[from] = total;
                    best[from] = length;
                }
            }
        }
        List<Integer> lengths = new ArrayList<>();
        for (int from = 0; from < links; from += best[from]) {
            lengths.add(best[from]);
        }
        return lengths;
    }
}
