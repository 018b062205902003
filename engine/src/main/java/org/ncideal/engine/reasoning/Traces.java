package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.rules.Fact;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/**
 * The traces of some square maps, as vectors that are equal if a theory shows the traces to be.
 *
 * <p>A trace depends only on words up to rotation. Rewriting such cyclic words is not confluent, so this takes the span of
 * {@code rule*word} for all the multiples that are connected to the given words, up to a degree.
 */
final class Traces {
    private record Multiple(Operator rule, Word rest) {}

    private final Theory theory;
    private final Algebra algebra;
    private final Span span;
    private final List<Multiple> multiples = new ArrayList<>();

    /** The maps are in normal form. At most so many multiples are taken, the nearest first. */
    Traces(Theory theory, Collection<Operator> maps, int degree, int most, Cancellation cancellation) {
        this.theory = theory;
        this.algebra = theory.algebra;
        this.span = new Span(algebra);
        Map<Word, List<Operator>> rulesWith = new HashMap<>();
        for (Operator rule : theory.rules()) {
            cancellation.poll();
            if (rule.polynomial().leadingWord().length() <= degree) {
                rule.polynomial()
                        .words()
                        .forEach(word -> rulesWith
                                .computeIfAbsent(word, first -> new ArrayList<>())
                                .add(rule));
            }
        }
        Set<Word> reached = new HashSet<>();
        Queue<Word> open = new ArrayDeque<>();
        Consumer<Polynomial> reach =
                vector -> vector.words().stream().filter(reached::add).forEach(open::add);
        maps.forEach(map -> reach.accept(cyclic(map, cancellation)));
        Set<Multiple> taken = new HashSet<>();
        while (!open.isEmpty() && multiples.size() < most) {
            for (Multiple multiple : containing(open.remove(), rulesWith, degree, cancellation)) {
                if (taken.add(multiple)) {
                    Polynomial vector = cyclic(product(multiple), cancellation);
                    reach.accept(vector);
                    span.add(vector, cancellation);
                    multiples.add(multiple);
                }
            }
        }
    }

    private static Operator product(Multiple multiple) {
        return new Operator(
                multiple.rule.polynomial().between(Word.EMPTY, multiple.rest),
                Type.on(multiple.rule.type().rows()));
    }

    /** The multiples that have the cyclic word among their terms. */
    private List<Multiple> containing(
            Word cyclic, Map<Word, List<Operator>> rulesWith, int degree, Cancellation cancellation) {
        boolean identity = cyclic.letter(0) >= algebra.letters();
        int length = identity ? 0 : cyclic.length();
        List<Multiple> found = new ArrayList<>();
        for (int at = 0; at < cyclic.length(); at++) {
            Word turned = identity ? Word.EMPTY : cyclic.from(at).times(cyclic.prefix(at));
            int space = identity
                    ? cyclic.letter(0) - algebra.letters()
                    : theory.setting.typeOf(turned).rows();
            for (int end = 0; end <= length; end++) {
                cancellation.poll();
                for (Operator rule : rulesWith.getOrDefault(turned.prefix(end), List.of())) {
                    if (rule.type().rows() == space
                            && rule.polynomial().leadingWord().length() + length - end <= degree) {
                        found.add(new Multiple(rule, turned.from(end)));
                    }
                }
            }
        }
        return found;
    }

    /** Each word is turned to come first in the order. An identity becomes a letter that the algebra lacks. */
    private Polynomial cyclic(Operator map, Cancellation cancellation) {
        return map.polynomial().map(algebra, word -> {
            cancellation.poll();
            Word twice = word.times(word);
            return IntStream.range(0, word.length())
                    .mapToObj(at -> twice.slice(at, at + word.length()))
                    .min(algebra.order())
                    .orElse(Word.of(algebra.letters() + map.type().rows()));
        });
    }

    Polynomial vector(Operator map, Cancellation cancellation) {
        return span.reduce(cyclic(map, cancellation), cancellation).rest();
    }

    /** For square maps whose normal forms' vectors add up to 0: facts that differ from them by commutators, all together. */
    List<Fact> facts(List<Operator> maps, Cancellation cancellation) {
        Map<Type, Polynomial> sums = new LinkedHashMap<>();
        Map<Type, List<Lemma.Use>> uses = new HashMap<>();
        Polynomial rest = algebra.zero();
        for (Operator map : maps) {
            Operator form = theory.normalForm(map, cancellation);
            rest = rest.plus(cyclic(form, cancellation));
            sums.merge(map.type(), map.polynomial().minus(form.polynomial()), Polynomial::plus);
            uses.computeIfAbsent(map.type(), first -> new ArrayList<>()).addAll(theory.reduction(map, cancellation));
        }
        span.inVectors(span.reduce(rest, cancellation), cancellation).forEach((number, coefficient) -> {
            Multiple multiple = multiples.get(number);
            Operator product = product(multiple);
            sums.merge(product.type(), product.polynomial().times(coefficient), Polynomial::plus);
            uses.computeIfAbsent(product.type(), first -> new ArrayList<>())
                    .add(theory.multiple(coefficient, multiple.rule.polynomial(), multiple.rest));
        });
        return sums.entrySet().stream()
                .filter(sum -> !sum.getValue().isZero())
                .map(sum -> theory.sum(
                        new Operator(sum.getValue(), sum.getKey()),
                        requireNonNull(uses.get(sum.getKey())),
                        cancellation))
                .toList();
    }
}
