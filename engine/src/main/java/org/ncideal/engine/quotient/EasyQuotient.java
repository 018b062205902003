package org.ncideal.engine.quotient;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;

/**
 * A quotient of the quotient, whose basis is likely to be short: all letters commute, or some are 0 or 1. If that has an
 * infinite dimension, so has the original one.
 *
 * @param letters those that are set to a value
 */
public record EasyQuotient(Kind kind, List<Integer> letters, Ideal ideal) {
    /** With more letters, only so many are tried one by one, and not the commutators. */
    private static final int MOST_LETTERS = 24;

    public enum Kind {
        ZERO,
        ONE,
        COMMUTATIVE
    }

    /** Those that keep one variable come first, then the commutative one, and those that lose one. */
    public static List<EasyQuotient> of(Ideal ideal) {
        Algebra algebra = ideal.algebra();

        // An inverse follows its variable by itself.
        List<Integer> variables = algebra.variables().stream()
                .filter(letter ->
                        !algebra.compounds().containsKey(algebra.names().get(letter)))
                .toList();
        boolean free = algebra.order().quiver() == null;
        List<Integer> tried = variables.subList(0, Math.min(MOST_LETTERS, variables.size()));
        Set<List<Integer>> choices = new LinkedHashSet<>();
        tried.forEach(kept -> choices.add(
                variables.stream().filter(letter -> !letter.equals(kept)).toList()));
        int keepingOne = choices.size();
        tried.forEach(lost -> choices.add(List.of(lost)));
        List<EasyQuotient> all = new ArrayList<>();
        for (List<Integer> chosen : variables.size() > 1 ? choices : Set.<List<Integer>>of()) {
            all.add(with(Kind.ZERO, chosen, ideal, chosen.stream().map(letter -> algebra.word(Word.of(letter)))));
            if (free) {
                all.add(with(
                        Kind.ONE,
                        chosen,
                        ideal,
                        chosen.stream()
                                .map(letter -> algebra.word(Word.of(letter)).minus(algebra.one()))));
            }
        }
        if (free && variables.size() > 1 && variables.size() <= MOST_LETTERS) {
            all.add(
                    2 * keepingOne,
                    with(
                            Kind.COMMUTATIVE,
                            List.of(),
                            ideal,
                            variables.stream()
                                    .flatMap(a -> variables.stream()
                                            .filter(b -> b < a)
                                            .map(b ->
                                                    algebra.word(Word.of(a, b)).minus(algebra.word(Word.of(b, a)))))));
        }
        return all;
    }

    private static EasyQuotient with(Kind kind, List<Integer> letters, Ideal ideal, Stream<Polynomial> more) {
        return new EasyQuotient(
                kind,
                letters,
                new Ideal(
                        ideal.algebra(),
                        Stream.concat(ideal.generators().stream(), more).toList()));
    }
}
