package org.ncideal.engine.structure;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Substitution;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;

/**
 * Checks relations among elements without multiplying them out, which would take 2^20 terms for {@code u^20} with {@code u
 * = x + y}. Each word gets a short value, a letter at a time, and each such step is a theorem. So is the sum of the values.
 * How the short values were found does not matter.
 */
public final class Evaluation {
    private final Substitution substitution;
    private final UnaryOperator<Polynomial> shorten;
    private final Function<Polynomial, Optional<Theorem>> prover;

    /** Each is proved to equal the image of its word. */
    private final Map<Word, Polynomial> values = new HashMap<>();

    public Evaluation(
            Substitution substitution,
            UnaryOperator<Polynomial> shorten,
            Function<Polynomial, Optional<Theorem>> prover) {
        this.substitution = substitution;
        this.shorten = shorten;
        this.prover = prover;
    }

    /** Whether the image of the relation is proved to lie in the ideal. */
    public boolean vanishes(Polynomial relation, Cancellation cancellation) {
        Polynomial.Sum sum = new Polynomial.Sum(substitution.target());
        for (int i = 0; i < relation.size(); i++) {
            Polynomial value = value(relation.word(i), cancellation);
            if (value == null) {
                return false;
            }
            sum.add(relation.coefficient(i), Word.EMPTY, value, Word.EMPTY, cancellation);
        }
        return isProved(sum.polynomial(cancellation));
    }

    private @Nullable Polynomial value(Word word, Cancellation cancellation) {
        Polynomial value = substitution.one();
        for (int length = 1; length <= word.length(); length++) {
            cancellation.poll();
            Polynomial known = values.get(word.prefix(length));
            if (known == null) {
                Polynomial product = value.times(substitution.images().get(word.letter(length - 1)), cancellation);
                known = shorten.apply(product);
                if (!isProved(product.minus(known))) {
                    return null;
                }
                values.put(word.prefix(length), known);
            }
            value = known;
        }
        return value;
    }

    private boolean isProved(Polynomial zero) {
        return zero.isZero()
                || prover.apply(zero)
                        .filter(theorem ->
                                theorem.polynomial().in(zero.algebra()).equals(zero))
                        .isPresent();
    }
}
