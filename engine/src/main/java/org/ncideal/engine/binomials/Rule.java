package org.ncideal.engine.binomials;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** The equation {@code left = factor * right}, where the left word is the larger one or the factor is 0. */
class Rule {
    private final Word left;
    private final Scalar factor;
    private final Word right;

    Rule(Word left, Scalar factor, Word right) {
        this.left = left;
        this.factor = factor;
        this.right = right;
    }

    final Word left() {
        return left;
    }

    final Scalar factor() {
        return factor;
    }

    final Word right() {
        return right;
    }

    /** The equation {@code a*u = b*v}; null if it always holds. */
    static @Nullable Rule between(Scalar a, Word u, Scalar b, Word v, Algebra algebra, Cancellation cancellation) {
        if (a.isZero() && b.isZero()) {
            return null;
        }
        int side = a.isZero() ? -1 : b.isZero() ? 1 : algebra.order().compare(u, v);
        if (side == 0) {
            return a.equals(b) ? null : new Rule(u, algebra.field().of(0), Word.EMPTY);
        }
        return side > 0 ? solved(a, u, b, v, cancellation) : solved(b, v, a, u, cancellation);
    }

    private static Rule solved(Scalar a, Word larger, Scalar b, Word smaller, Cancellation cancellation) {
        return new Rule(larger, a.isOne() ? b : b.times(a.inverse(cancellation)), b.isZero() ? Word.EMPTY : smaller);
    }

    /** The polynomial has one term or two. */
    static Rule of(Polynomial binomial, Cancellation cancellation) {
        return binomial.size() == 1
                ? new Rule(binomial.word(0), binomial.algebra().field().of(0), Word.EMPTY)
                : solved(
                        binomial.coefficient(0),
                        binomial.word(0),
                        binomial.coefficient(1).negate(),
                        binomial.word(1),
                        cancellation);
    }

    /** Gaussian elimination: two equations for one word give an equation between their right sides. */
    static Collection<Rule> withDistinctLeftSides(List<Rule> equations, Algebra algebra, Cancellation cancellation) {
        Map<Word, Rule> byLeft = new Object2ObjectLinkedOpenHashMap<>(equations.size());
        for (Rule equation : equations) {
            cancellation.poll();
            Rule rule = equation;
            for (Rule known; rule != null && (known = byLeft.putIfAbsent(rule.left, rule)) != null; ) {
                // Keeping the smaller right side keeps these chains short.
                if (algebra.order().compare(rule.right, known.right) < 0) {
                    byLeft.put(rule.left, rule);
                }
                Rule next = between(rule.factor, rule.right, known.factor, known.right, algebra, cancellation);
                rule = next != null && rule instanceof TracedRule first && known instanceof TracedRule second
                        ? TracedRule.forking(next, algebra, rule.left, Path.of(first), Path.of(second))
                        : next;
            }
        }
        return byLeft.values();
    }

    final Polynomial polynomial(Algebra algebra) {
        return factor.isZero()
                ? algebra.word(left)
                : Polynomial.ofDescending(algebra, new Word[] {left, right}, new Scalar[] {
                    algebra.field().one(), factor.negate()
                });
    }
}
