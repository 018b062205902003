package org.ncideal.engine.binomials;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/** A rule with its lemma. A run that keeps a ledger has only these, and any other run has none. */
final class TracedRule extends Rule {
    private final Lemma lemma;

    /** The lemma is about the rule's polynomial. */
    TracedRule(Rule rule, Lemma lemma) {
        super(rule.left(), rule.factor(), rule.right());
        this.lemma = lemma;
    }

    /** The rule equates the ends of two paths from one word. */
    static TracedRule forking(Rule rule, Algebra algebra, Word word, Path first, Path second) {
        return new TracedRule(rule, new Lemma() {
            @Override
            public Polynomial polynomial(Cancellation cancellation) {
                return rule.polynomial(algebra);
            }

            @Override
            public List<Use> uses(Cancellation cancellation) {
                Scalar one = algebra.field().one();
                List<Use> uses = new ArrayList<>();
                Polynomial minusSum = first.replay(algebra, one.negate(), word, uses, cancellation)
                        .plus(second.replay(algebra, one, word, uses, cancellation));
                return Use.times(minusSum.leadingCoefficient().negate().inverse(cancellation), uses, cancellation);
            }

            @Override
            public List<Lemma> premises() {
                return Stream.concat(first.lemmas(), second.lemmas()).toList();
            }
        });
    }

    Lemma lemma() {
        return lemma;
    }
}
