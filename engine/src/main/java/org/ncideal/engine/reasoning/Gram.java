package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.scalars.Scalar;

/**
 * Looks for a sum of squares of combinations of some maps {@code k_i} that is 0. Such a sum is {@code sum G_ij*k_i'*k_j} for a
 * positive semidefinite G, and it is 0 if G solves a linear system.
 *
 * <p>The system is solved exactly. A positive point among its solutions is found in floating point, and rounded. If it is
 * singular, rounding would leave the cone, so its range is rounded instead and the search is repeated there.
 */
final class Gram {
    /** The place of {@code k_i'*k_j + k_j'*k_i} for {@code i < j}, or of {@code k_i'*k_i}. */
    record Pair(int i, int j) {
        boolean isDiagonal() {
            return i == j;
        }
    }

    /** The weight times the square of this combination, by index. */
    record Square(Rational weight, Map<Integer, Rational> combination) {}

    /** With more solutions than this, a step of Newton's method is too slow. */
    private static final int MOST_SOLUTIONS = 250;

    private static final List<Integer> SCALES = List.of(1, 2, 3, 4, 6, 12, 60, 2520, 1_000_000);

    private final Algebra algebra;
    private final Map<Pair, Polynomial> products;
    private final int required;

    /**
     * @param products a vector for each pair that may occur, and at least for the diagonal
     * @param required an index that must occur and has no pairs off the diagonal, or -1
     */
    Gram(Algebra algebra, Map<Pair, Polynomial> products, int required) {
        this.algebra = algebra;
        this.products = new LinkedHashMap<>(products);
        this.required = required;
    }

    /** Empty if none is found. */
    List<Square> squares(Cancellation cancellation) {
        prune(cancellation);
        List<Integer> indexes =
                products.keySet().stream().filter(Pair::isDiagonal).map(Pair::i).toList();
        List<Map<Pair, Rational>> solutions =
                required < 0 || indexes.contains(required) ? solutions(cancellation) : List.of();
        for (Map<Pair, Rational> solution : solutions) {
            List<Square> found = decompose(solution, cancellation);
            if (!found.isEmpty()) {
                return found;
            }
        }
        if (solutions.isEmpty() || solutions.size() > MOST_SOLUTIONS) {
            return List.of();
        }
        List<List<Barrier.Entry>> basis = solutions.stream()
                .map(solution -> approximate(solution, indexes))
                .toList();
        Barrier.Point point =
                Barrier.deepest(indexes.size(), basis, cancellation).orElse(null);
        if (point == null) {
            return List.of();
        }
        for (int scale : SCALES) {
            List<Square> found = decompose(rounded(point.coordinates(), scale, solutions), cancellation);
            if (!found.isEmpty()) {
                return found;
            }
        }
        List<Map<Integer, Rational>> range = Range.of(point.matrix(), indexes);
        return range.size() < indexes.size() ? within(range, cancellation) : List.of();
    }

    /** A square cannot occur if it has a word that only squares have, all with the same sign. */
    private void prune(Cancellation cancellation) {
        for (int before = -1; before != products.size(); ) {
            before = products.size();
            Span mixed = new Span(algebra);
            products.forEach((pair, vector) -> {
                if (!pair.isDiagonal()) {
                    mixed.add(vector, cancellation);
                }
            });
            Map<Integer, Polynomial> rests = new HashMap<>();
            products.forEach((pair, vector) -> {
                if (pair.isDiagonal()) {
                    rests.put(pair.i, mixed.reduce(vector, cancellation).rest());
                }
            });
            while (dropUncancelled(rests.values())) {
                cancellation.poll();
            }
            products.keySet().removeIf(pair -> !rests.containsKey(pair.i) || !rests.containsKey(pair.j));
        }
    }

    private boolean dropUncancelled(Collection<Polynomial> vectors) {
        // For each word, 1 stands for a positive coefficient and 2 for a negative one.
        Map<Word, Integer> signs = new HashMap<>();
        for (Polynomial vector : vectors) {
            for (int i = 0; i < vector.size(); i++) {
                signs.merge(vector.word(i), vector.coefficient(i).isNegative() ? 2 : 1, (a, b) -> a | b);
            }
        }
        return vectors.removeIf(vector -> vector.words().stream().anyMatch(word -> signs.getOrDefault(word, 0) != 3));
    }

    /** A basis of the rational solutions, less those that have nothing to do with the diagonal. */
    private List<Map<Pair, Rational>> solutions(Cancellation cancellation) {
        List<Pair> pairs = products.keySet().stream()
                .sorted(Comparator.comparing(pair -> !pair.isDiagonal()))
                .toList();
        Span span = new Span(algebra);
        List<Map<Pair, Rational>> all = new ArrayList<>();
        for (Pair pair : pairs) {
            Span.Reduced reduced = span.add(requireNonNull(products.get(pair)), cancellation);
            if (reduced.rest().isZero()) {
                Map<Pair, Rational> solution = new LinkedHashMap<>(Map.of(pair, Rational.ONE));
                Map<Integer, Scalar> others = span.inVectors(reduced, cancellation);
                others.forEach(
                        (k, c) -> algebra.field().asRational(c).ifPresent(r -> solution.put(pairs.get(k), r.negate())));
                if (solution.size() == others.size() + 1) {
                    all.add(solution);
                }
            }
        }
        Set<Pair> tied = pairs.stream().filter(Pair::isDiagonal).collect(Collectors.toCollection(HashSet::new));
        Predicate<Map<Pair, Rational>> isTied =
                solution -> solution.keySet().stream().anyMatch(tied::contains);
        for (int before = -1; before != tied.size(); ) {
            cancellation.poll();
            before = tied.size();
            all.stream().filter(isTied).forEach(solution -> tied.addAll(solution.keySet()));
        }
        return all.stream().filter(isTied).toList();
    }

    private static List<Barrier.Entry> approximate(Map<Pair, Rational> matrix, List<Integer> indexes) {
        List<Barrier.Entry> entries = new ArrayList<>();
        matrix.forEach((pair, c) -> {
            double value = c.numerator().doubleValue() / c.denominator().doubleValue();
            entries.add(new Barrier.Entry(indexes.indexOf(pair.i), indexes.indexOf(pair.j), value));
            if (!pair.isDiagonal()) {
                entries.add(new Barrier.Entry(indexes.indexOf(pair.j), indexes.indexOf(pair.i), value));
            }
        });
        return entries;
    }

    private static Map<Pair, Rational> rounded(double[] coordinates, int scale, List<Map<Pair, Rational>> basis) {
        double largest = Arrays.stream(coordinates).map(Math::abs).max().orElseThrow();
        Map<Pair, Rational> sum = new HashMap<>();
        for (int k = 0; k < coordinates.length; k++) {
            Rational factor = Rational.of(Math.round(coordinates[k] / largest * scale));
            basis.get(k).forEach((pair, c) -> sum.merge(pair, c.times(factor), Rational::plus));
        }
        return sum;
    }

    /** Completes the squares. Empty unless the matrix is positive semidefinite, and has the required index. */
    private List<Square> decompose(Map<Pair, Rational> matrix, Cancellation cancellation) {
        NavigableMap<Pair, Rational> rest =
                new TreeMap<>(Comparator.comparingInt(Pair::i).thenComparingInt(Pair::j));
        rest.putAll(matrix);
        List<Square> squares = new ArrayList<>();
        for (rest.values().removeIf(Rational::isZero);
                !rest.isEmpty();
                rest.values().removeIf(Rational::isZero)) {
            Pair corner = rest.firstKey();
            Rational weight = requireNonNull(rest.get(corner));
            if (!corner.isDiagonal() || weight.isNegative()) {
                return List.of();
            }
            Map<Integer, Rational> row = new TreeMap<>();
            rest.headMap(new Pair(corner.i + 1, 0))
                    .forEach((pair, c) -> row.put(pair.j, c.times(weight.inverse(cancellation))));
            row.forEach((i, a) -> row.forEach((j, b) -> {
                if (i <= j) {
                    cancellation.poll();
                    rest.merge(new Pair(i, j), weight.times(a).times(b).negate(), Rational::plus);
                }
            }));
            squares.add(new Square(weight, row));
        }
        return required < 0 || squares.stream().anyMatch(square -> square.combination.containsKey(required))
                ? squares
                : List.of();
    }

    /** The same search among these combinations. */
    private List<Square> within(List<Map<Integer, Rational>> range, Cancellation cancellation) {
        Map<Pair, Polynomial> smaller = new LinkedHashMap<>();
        for (int a = 0; a < range.size(); a++) {
            for (int b = a; b < range.size(); b++) {
                Pair place = new Pair(a, b);
                product(range.get(a), range.get(b), a == b, cancellation)
                        .ifPresent(vector -> smaller.put(place, vector));
            }
        }
        smaller.keySet()
                .removeIf(pair -> !smaller.containsKey(new Pair(pair.i, pair.i))
                        || !smaller.containsKey(new Pair(pair.j, pair.j)));
        int place = range.indexOf(Map.of(required, Rational.ONE));
        List<Square> squares = new ArrayList<>();
        for (Square square : required >= 0 && place < 0
                ? List.<Square>of()
                : new Gram(algebra, smaller, place).squares(cancellation)) {
            Map<Integer, Rational> combination = new TreeMap<>();
            square.combination.forEach((a, factor) ->
                    range.get(a).forEach((i, c) -> combination.merge(i, c.times(factor), Rational::plus)));
            squares.add(new Square(square.weight, combination));
        }
        return squares;
    }

    /** The vector for a pair of combinations. Empty if it needs a pair that may not occur. */
    private Optional<Polynomial> product(
            Map<Integer, Rational> left, Map<Integer, Rational> right, boolean diagonal, Cancellation cancellation) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        for (Map.Entry<Integer, Rational> a : left.entrySet()) {
            for (Map.Entry<Integer, Rational> b : right.entrySet()) {
                int i = a.getKey();
                int j = b.getKey();
                Polynomial vector = products.get(new Pair(Math.min(i, j), Math.max(i, j)));
                if (vector == null) {
                    return Optional.empty();
                }
                Rational share = Rational.of(i == j ? 2 : 1, diagonal ? 2 : 1);
                sum.add(
                        algebra.field().of(a.getValue().times(b.getValue()).times(share)),
                        Word.EMPTY,
                        vector,
                        Word.EMPTY,
                        cancellation);
            }
        }
        return Optional.of(sum.polynomial(cancellation));
    }
}
