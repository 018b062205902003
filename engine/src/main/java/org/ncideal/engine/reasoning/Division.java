package org.ncideal.engine.reasoning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.UnaryOperator;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.statements.Operator;
import org.ncideal.engine.statements.Type;

/**
 * Solves {@code q*z = p} for z modulo a theory, by completing the right ideal of q. Unlike a linear system over all words,
 * this only looks at the multiples of q in which something cancels, so it reaches long witnesses.
 */
final class Division {
    /** The value is {@code q*cofactor}. */
    private record Multiple(Operator value, Polynomial cofactor) {}

    private final Theory theory;
    private final Algebra algebra;

    /** Whether it solves {@code z*q = p} instead. Each "prefix" is then a suffix. */
    private final boolean mirrored;

    private final Map<Word, Multiple> byLeadingWord = new LinkedHashMap<>();

    /** For each proper prefix of a rule's leading word, what completes it. */
    private final Map<Word, List<Word>> completions = new HashMap<>();

    private final Queue<Multiple> pending;

    private Division(Theory theory, boolean mirrored, Cancellation cancellation) {
        this.theory = theory;
        this.algebra = theory.algebra;
        this.mirrored = mirrored;
        this.pending = new PriorityQueue<>(
                Comparator.comparing(multiple -> multiple.value.polynomial().leadingWord(), algebra.order()));
        for (Operator rule : theory.rules()) {
            Word word = rule.polynomial().leadingWord();
            for (int length = 1; length < word.length(); length++) {
                cancellation.poll();
                completions
                        .computeIfAbsent(prefix(word, length), first -> new ArrayList<>())
                        .add(after(word, length));
            }
        }
    }

    /** Empty if the completion ends without a quotient. It need not end. */
    static Optional<Polynomial> of(Theory theory, Operator p, Operator q, boolean mirrored, Cancellation cancellation) {
        return new Division(theory, mirrored, cancellation).divide(p, q, cancellation);
    }

    private Optional<Polynomial> divide(Operator p, Operator q, Cancellation cancellation) {
        if (!q.isZero()) {
            pending.add(new Multiple(q, algebra.one()));
        }
        // Here the value is p + q*cofactor.
        Multiple goal = reduce(new Multiple(p, algebra.zero()), cancellation);
        while (!goal.value.isZero() && !pending.isEmpty()) {
            Multiple next = reduce(pending.remove(), cancellation);
            if (!next.value.isZero()) {
                insert(next, cancellation);
                goal = reduce(goal, cancellation);
            }
        }
        return goal.value.isZero() ? Optional.of(goal.cofactor.negate()) : Optional.empty();
    }

    private void insert(Multiple multiple, Cancellation cancellation) {
        Polynomial value = multiple.value.polynomial();
        Scalar factor = value.leadingCoefficient().inverse(cancellation);
        Multiple monic = new Multiple(multiple.value.with(value.times(factor)), multiple.cofactor.times(factor));
        Word word = value.leadingWord();
        for (Word other : List.copyOf(byLeadingWord.keySet())) {
            cancellation.poll();
            if (other.length() > word.length() && prefix(other, word.length()).equals(word)) {
                pending.add(requireNonNull(byLeadingWord.remove(other)));
            }
        }
        byLeadingWord.put(word, monic);
        for (int length = 0; length < word.length(); length++) {
            for (Word rest : completions.getOrDefault(after(word, length), List.of())) {
                cancellation.poll();
                pending.add(times(monic, rest));
            }
        }
    }

    /** Until its leading word is irreducible, and has none of the others as a prefix. */
    private Multiple reduce(Multiple multiple, Cancellation cancellation) {
        Operator value = theory.normalForm(multiple.value, cancellation);
        Polynomial cofactor = multiple.cofactor;
        for (int length = 0;
                !value.isZero() && length <= value.polynomial().leadingWord().length();
                length++) {
            Word word = value.polynomial().leadingWord();
            Multiple divisor = byLeadingWord.get(prefix(word, length));
            if (divisor != null) {
                Scalar factor = value.polynomial().leadingCoefficient();
                Multiple step = times(divisor, after(word, length));
                value = theory.normalForm(
                        value.with(
                                value.polynomial().minus(step.value.polynomial().times(factor))),
                        cancellation);
                cofactor = cofactor.minus(step.cofactor.times(factor));
                length = -1;
            }
        }
        if (!cofactor.isConstant()) {
            Operator typed = new Operator(cofactor, theory.setting.typeOf(cofactor.leadingWord()));
            cofactor = theory.normalForm(typed, cancellation).polynomial();
        }
        return new Multiple(value, cofactor);
    }

    private Multiple times(Multiple multiple, Word word) {
        if (word.isEmpty()) {
            return multiple;
        }
        Type inner = multiple.value.type();
        Type outer = theory.setting.typeOf(word);
        UnaryOperator<Polynomial> product = p -> mirrored ? p.between(word, Word.EMPTY) : p.between(Word.EMPTY, word);
        return new Multiple(
                new Operator(
                        product.apply(multiple.value.polynomial()),
                        mirrored ? new Type(outer.rows(), inner.columns()) : new Type(inner.rows(), outer.columns())),
                product.apply(multiple.cofactor));
    }

    private Word prefix(Word word, int length) {
        return mirrored ? word.from(word.length() - length) : word.prefix(length);
    }

    private Word after(Word word, int length) {
        return mirrored ? word.prefix(word.length() - length) : word.from(length);
    }
}
