package org.ncideal.engine.reasoning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.statements.Definition;
import org.ncideal.engine.statements.Grid;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/** Looks for a z with {@code p = z'*z}, where p may be a block matrix. Its rows are found as a sum of squares that equals p. */
final class Factors {
    private final Theory theory;
    private final Algebra algebra;
    private final Grid p;

    Factors(Theory theory, Grid p) {
        this.theory = theory;
        this.algebra = theory.algebra;
        this.p = p;
    }

    /** From at most so many words. It has as many rows as it takes, so it need not be square. */
    Optional<Grid> find(List<Operator> words, BitSet letters, int most, Cancellation cancellation) {
        List<Grid> rows = candidates(words, letters, most, cancellation);
        Map<Gram.Pair, Polynomial> products = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = i; j < rows.size(); j++) {
                if (rows.get(i).rows().equals(rows.get(j).rows())) {
                    Grid product = rows.get(i).adjoint().times(rows.get(j), cancellation);
                    Grid both = i == j ? product : product.plus(product.adjoint());
                    products.put(new Gram.Pair(i, j), vector(both, cancellation));
                }
            }
        }
        int total = rows.size();
        products.put(new Gram.Pair(total, total), vector(p, cancellation).negate());
        List<Gram.Square> squares = new ArrayList<>(new Gram(algebra, products, total).squares(cancellation));
        Gram.Square whole = squares.stream()
                .filter(square -> square.combination().containsKey(total))
                .findFirst()
                .orElse(null);
        if (whole == null) {
            return Optional.empty();
        }
        squares.remove(whole);
        List<Grid> found = new ArrayList<>();
        for (Gram.Square square : squares) {
            Grid row = combine(square.combination(), rows);
            for (Rational root : roots(square.weight().times(whole.weight().inverse(cancellation)))) {
                found.add(row.map(entry -> entry.times(algebra.field().of(root))));
            }
        }
        // Rows of zeros make it square, where it has too few.
        List<Integer> spaces =
                new ArrayList<>(found.stream().map(row -> row.rows().get(0)).toList());
        if (spaces.size() < p.rows().size() && spaces.equals(p.rows().subList(0, spaces.size()))) {
            spaces = p.rows();
        }
        return Optional.of(Grid.of(
                spaces, p.columns(), (i, j) -> i < found.size() ? found.get(i).entry(0, j) : algebra.zero()));
    }

    private Polynomial vector(Grid square, Cancellation cancellation) {
        return Span.joined(
                algebra,
                square.operators().stream()
                        .map(entry -> theory.normalForm(entry, cancellation).polynomial())
                        .toList());
    }

    /**
     * Rows with one entry. First come the ends of the words of p, and of those that p equals by an assumption. Then those
     * times a letter, the factors of positive maps first, and then any short words.
     */
    private List<Grid> candidates(List<Operator> words, BitSet letters, int most, Cancellation cancellation) {
        List<Grid> rows = new ArrayList<>();
        for (int column = 0; column < p.columns().size(); column++) {
            Polynomial diagonal = p.entry(column, column);
            int space = p.columns().get(column);
            List<Operator> ends = new ArrayList<>(List.of(theory.setting.identity(space)));
            Stream<Polynomial> related = theory.setting.assumptions().stream()
                    .map(Operator::polynomial)
                    .filter(assumption -> diagonal.words().stream()
                            .anyMatch(word ->
                                    !word.isEmpty() && assumption.words().contains(word)));
            for (Word word : Stream.concat(Stream.of(diagonal), related)
                    .flatMap(one -> one.words().stream())
                    .distinct()
                    .toList()) {
                for (int length = 1; length <= word.length() / 2 + 1 && length <= word.length(); length++) {
                    Word end = word.from(word.length() - length);
                    ends.add(new Operator(algebra.word(end), theory.setting.typeOf(end)));
                }
            }
            IntStream factors = theory.setting.definitions().stream()
                    .filter(definition -> definition.kind() == Definition.Kind.FACTOR)
                    .flatMapToInt(Definition::letters);
            Stream<Operator> longer = IntStream.concat(factors, letters.stream())
                    .mapToObj(theory.setting::letter)
                    .flatMap(letter -> ends.stream()
                            .distinct()
                            .filter(end -> letter.type().columns() == end.type().rows())
                            .map(end -> letter.times(end, cancellation)));
            Map<Type, Span> spans = new HashMap<>();
            int place = column;
            Stream.of(
                            ends.stream(),
                            longer,
                            words.stream().filter(word -> word.type().columns() == space))
                    .flatMap(some -> some)
                    .filter(word -> !spans.computeIfAbsent(word.type(), type -> new Span(algebra))
                            .add(theory.normalForm(word, cancellation).polynomial(), cancellation)
                            .rest()
                            .isZero())
                    .limit(Math.max(2, most / p.columns().size()))
                    .forEach(word -> rows.add(Grid.of(
                            List.of(word.type().rows()),
                            p.columns(),
                            (i, j) -> j == place ? word.polynomial() : algebra.zero())));
        }
        return rows;
    }

    private Grid combine(Map<Integer, Rational> combination, List<Grid> rows) {
        return combination.entrySet().stream()
                .map(term -> rows.get(term.getKey())
                        .map(entry -> entry.times(algebra.field().of(term.getValue()))))
                .reduce(Grid::plus)
                .orElseThrow();
    }

    /** Rationals whose squares add up to a positive one. */
    private static List<Rational> roots(Rational weight) {
        List<Rational> roots = new ArrayList<>();
        for (BigInteger rest = weight.numerator().multiply(weight.denominator()); rest.signum() > 0; ) {
            BigInteger root = rest.sqrt();
            roots.add(Rational.of(root, weight.denominator()));
            rest = rest.subtract(root.multiply(root));
        }
        return roots;
    }
}
