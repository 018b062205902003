package org.ncideal.engine.reasoning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.rules.Reason;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Rational;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/** Applies the rule of squares, and that of the trace, to some suspects. The theory learns what they give. */
final class SumsOfSquares {
    private final Theory theory;
    private final Algebra algebra;

    SumsOfSquares(Theory theory) {
        this.theory = theory;
        this.algebra = theory.algebra;
    }

    /** Each suspect whose own square reduces to 0. Multiples of one that was found are passed over. */
    void cancel(List<Operator> suspects, Cancellation cancellation) {
        List<Word> found = new ArrayList<>();
        for (Operator suspect : suspects) {
            Word word = suspect.polynomial().leadingWord();
            if (found.stream().noneMatch(known -> known.occursIn(word))) {
                theory.prove(suspect.square(cancellation), cancellation).ifPresent(premise -> {
                    conclude(List.of(new Reason.Square(Rational.ONE, suspect)), false, List.of(premise), cancellation);
                    found.add(word);
                });
            }
        }
    }

    /** A sum of several squares that reduces to 0. If they are mixed, they may be those of combinations of the suspects. */
    void sum(List<Operator> suspects, boolean mixed, Cancellation cancellation) {
        Map<Integer, List<Operator>> byDomain = suspects.stream()
                .collect(Collectors.groupingBy(suspect -> suspect.type().columns(), TreeMap::new, Collectors.toList()));
        for (List<Operator> alike : byDomain.values()) {
            List<Operator> roots = mixed ? independent(alike, cancellation) : alike;
            List<Reason.Square> squares =
                    squares(roots, products(roots, mixed, cancellation), Operator::polynomial, cancellation);
            if (!squares.isEmpty()) {
                Operator total = weighted(squares, cancellation).stream()
                        .reduce((a, b) -> a.with(a.polynomial().plus(b.polynomial())))
                        .orElseThrow();
                conclude(
                        squares,
                        false,
                        List.of(theory.prove(total, cancellation).orElseThrow()),
                        cancellation);
            }
        }
    }

    /** The same for a sum whose trace is 0. Its relations may have words that are longer by the slack. */
    void trace(List<Operator> suspects, boolean mixed, int slack, int mostRelations, Cancellation cancellation) {
        List<Operator> roots = mixed ? independent(suspects, cancellation) : suspects;
        Map<Gram.Pair, Operator> products = products(roots, mixed, cancellation);
        int degree = products.values().stream()
                .flatMap(product -> product.polynomial().words().stream())
                .mapToInt(Word::length)
                .max()
                .orElse(0);
        Traces traces = new Traces(theory, products.values(), degree + slack, mostRelations, cancellation);
        List<Reason.Square> squares =
                squares(roots, products, product -> traces.vector(product, cancellation), cancellation);
        if (!squares.isEmpty()) {
            conclude(squares, true, traces.facts(weighted(squares, cancellation), cancellation), cancellation);
        }
    }

    /** Or else some combination would be 0 already, and its square would say nothing. */
    private List<Operator> independent(List<Operator> suspects, Cancellation cancellation) {
        Map<Type, Span> spans = new HashMap<>();
        return suspects.stream()
                .filter(suspect -> !spans.computeIfAbsent(suspect.type(), type -> new Span(algebra))
                        .add(suspect.polynomial(), cancellation)
                        .rest()
                        .isZero())
                .toList();
    }

    private Map<Gram.Pair, Operator> products(List<Operator> roots, boolean mixed, Cancellation cancellation) {
        Map<Gram.Pair, Operator> products = new LinkedHashMap<>();
        for (int i = 0; i < roots.size(); i++) {
            Operator adjoint = roots.get(i).adjoint();
            for (int j = i; j < (mixed ? roots.size() : i + 1); j++) {
                if (roots.get(i).type().equals(roots.get(j).type())) {
                    Operator product = adjoint.times(roots.get(j), cancellation);
                    Polynomial p = product.polynomial();
                    products.put(
                            new Gram.Pair(i, j),
                            theory.normalForm(i == j ? product : product.with(p.plus(p.adjoint())), cancellation));
                }
            }
        }
        return products;
    }

    private List<Reason.Square> squares(
            List<Operator> roots,
            Map<Gram.Pair, Operator> products,
            Function<Operator, Polynomial> vector,
            Cancellation cancellation) {
        Map<Gram.Pair, Polynomial> vectors = new LinkedHashMap<>();
        products.forEach((pair, product) -> vectors.put(pair, vector.apply(product)));
        return new Gram(algebra, vectors, -1)
                .squares(cancellation).stream()
                        .map(square -> new Reason.Square(square.weight(), combine(square.combination(), roots)))
                        .filter(square -> !square.root().isZero())
                        .toList();
    }

    private Operator combine(Map<Integer, Rational> combination, List<Operator> roots) {
        Polynomial.Sum sum = new Polynomial.Sum(algebra);
        combination.forEach((i, c) ->
                sum.add(algebra.field().of(c), Word.EMPTY, roots.get(i).polynomial(), Word.EMPTY));
        return roots.get(combination.keySet().iterator().next()).with(sum.polynomial());
    }

    private List<Operator> weighted(List<Reason.Square> squares, Cancellation cancellation) {
        return squares.stream()
                .map(square -> {
                    Operator product = square.root().square(cancellation);
                    return product.with(
                            product.polynomial().times(algebra.field().of(square.weight())));
                })
                .toList();
    }

    private void conclude(List<Reason.Square> squares, boolean trace, List<Fact> premises, Cancellation cancellation) {
        Reason reason = new Reason.Squares(squares, trace);
        squares.forEach(square -> theory.learn(
                Fact.certify(theory.setting, square.root(), reason, premises, cancellation), cancellation));
    }
}
