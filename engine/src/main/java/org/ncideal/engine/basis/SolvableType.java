package org.ncideal.engine.basis;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Markers;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.WordGraph;
import org.ncideal.engine.run.Cancellation;

/**
 * Knows the normal words of a module in all degrees from a basis that never ends, if the variables commute up to smaller
 * terms, as in a Weyl algebra or an enveloping algebra. Over the Weyl algebra with {@code x < d}, the left ideal of x has
 * the leading words x, {@code x*d}, {@code x*d^2}, and so on. As commutative monomials, those are just the multiples of x.
 *
 * <p>Such an algebra is of solvable type, and Buchberger's criterion holds in it with commutative least common multiples,
 * as Kandri-Rody and Weispfenning showed. So once a basis is done through the degree of all those, the minimal leading
 * monomials are final. docs/algorithms.md has the argument.
 */
final class SolvableType {
    /** The test looks at all triples of letters. */
    private static final int MOST_LETTERS = 64;

    /** A monomial that is being extended by letters from this one on, and what it must then not be multiplied by. */
    private record State(int letter, Set<List<Integer>> forbidden) {}

    private final MonomialOrder order;
    private final List<Integer> variables;

    /** The exponents of the minimal leading monomials. */
    private final Set<List<Integer>> minimal;

    private SolvableType(Algebra algebra, Set<List<Integer>> minimal) {
        this.order = algebra.order();
        this.variables = algebra.variables();
        this.minimal = minimal;
    }

    /** Empty unless all that holds, for reduced elements whose ambiguities are resolved through the degree. */
    static Optional<SolvableType> of(Ideal ideal, List<Polynomial> elements, int degree, Cancellation cancellation) {
        Algebra algebra = ideal.algebra();
        MonomialOrder order = algebra.order();
        Markers markers = algebra.markers();
        List<Integer> variables = algebra.variables();
        int count = variables.size();
        if (markers == null
                || order.quiver() != null
                || !order.isGraded()
                || count > MOST_LETTERS
                || ideal.degree() >= degree) {
            return Optional.empty();
        }
        Map<Boolean, List<Polynomial>> swapping =
                elements.stream().collect(Collectors.partitioningBy(g -> !markers.marks(g) && swapsLetters(g)));
        List<Polynomial> swaps = requireNonNull(swapping.get(true));
        List<Polynomial> others = requireNonNull(swapping.get(false));
        if (swaps.size() < count * (count - 1) / 2) {
            return Optional.empty();
        }
        Function<Stream<Polynomial>, Set<List<Integer>>> leading = some ->
                minimal(some.map(g -> exponents(g.leadingWord(), variables)).toList(), cancellation);
        SolvableType found = new SolvableType(algebra, leading.apply(others.stream()));
        // The two-sided elements, times any letter, must have come up too.
        int heaviest = variables.stream().mapToInt(order::weight).max().orElse(0);
        boolean closed = leading.apply(others.stream().filter(g -> !markers.marks(g))).stream()
                .allMatch(one -> found.degreeOfMultiple(one, one) + heaviest < degree);
        boolean paired = found.minimal.stream().allMatch(one -> {
            cancellation.poll();
            return found.minimal.stream().allMatch(other -> found.degreeOfMultiple(one, other) < degree);
        });
        return Optional.of(found)
                .filter(sure -> closed
                        && paired
                        && Confluence.firstFailure(
                                        new Ideal(algebra, List.of()), swaps, 0, Ideal.UNBOUNDED, cancellation)
                                .isEmpty());
    }

    /** Whether it begins with {@code y*x} and {@code x*y}. */
    private static boolean swapsLetters(Polynomial element) {
        return element.size() > 1
                && element.leadingWord().length() == 2
                && element.word(1).equals(element.leadingWord().reversed());
    }

    private static List<Integer> exponents(Word word, List<Integer> variables) {
        return variables.stream()
                .map(variable -> (int) word.letters().filter(variable::equals).count())
                .toList();
    }

    private static Set<List<Integer>> minimal(List<List<Integer>> monomials, Cancellation cancellation) {
        Set<List<Integer>> minimal = new HashSet<>();
        for (List<Integer> monomial : monomials) {
            cancellation.poll();
            if (minimal.stream().noneMatch(known -> divides(known, monomial))) {
                minimal.removeIf(known -> divides(monomial, known));
                minimal.add(monomial);
            }
        }
        return minimal;
    }

    private static boolean divides(List<Integer> a, List<Integer> b) {
        return IntStream.range(0, a.size()).allMatch(i -> a.get(i) <= b.get(i));
    }

    /** That of the least common multiple. */
    private long degreeOfMultiple(List<Integer> a, List<Integer> b) {
        return IntStream.range(0, a.size())
                .mapToLong(i -> (long) Math.max(a.get(i), b.get(i)) * order.weight(variables.get(i)))
                .sum();
    }

    /** Its paths are the monomials that no leading one divides, with their letters in ascending order. */
    WordGraph graph(Cancellation cancellation) {
        State start = new State(0, minimal);
        return WordGraph.explore(
                isNormal(start) ? List.of(start) : List.of(),
                (state, edge) -> {
                    for (int letter = state.letter; letter < variables.size(); letter++) {
                        State next = times(state, letter, cancellation);
                        if (isNormal(next)) {
                            edge.accept(next, order.weight(variables.get(letter)));
                        }
                    }
                },
                state -> Word.ANYWHERE,
                cancellation);
    }

    private static boolean isNormal(State state) {
        return state.forbidden.stream().noneMatch(rest -> rest.stream().allMatch(exponent -> exponent == 0));
    }

    /** What needs more of an earlier letter can no longer divide. */
    private static State times(State state, int letter, Cancellation cancellation) {
        return new State(
                letter,
                minimal(
                        state.forbidden.stream()
                                .filter(rest -> rest.subList(0, letter).stream().allMatch(exponent -> exponent == 0))
                                .map(rest -> IntStream.range(0, rest.size())
                                        .mapToObj(i -> Math.max(0, rest.get(i) - (i == letter ? 1 : 0)))
                                        .toList())
                                .toList(),
                        cancellation));
    }
}
