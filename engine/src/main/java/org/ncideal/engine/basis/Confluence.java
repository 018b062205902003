package org.ncideal.engine.basis;

import java.util.List;
import java.util.Optional;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Ambiguities;
import org.ncideal.engine.rewriting.Overlap;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.run.Cancellation;

/**
 * Tests whether given rules form a Gröbner basis of an ideal that holds the generators. By the diamond lemma (Bergman
 * 1978, Theorem 1.2), they do if every generator and the S-polynomial of every ambiguity reduce to 0.
 */
public final class Confluence {
    /** Something that should reduce to 0, but leaves a monic remainder: an element that the rules lack. */
    public sealed interface Failure {
        Polynomial missing();
    }

    public record FailedGenerator(int index, Polynomial missing) implements Failure {}

    /** Two rules, by their places in the list, that rewrite one word in ways that do not meet. */
    public record FailedAmbiguity(int first, int second, Word word, Polynomial missing) implements Failure {}

    private Confluence() {}

    /**
     * Generators and ambiguities above the bound are skipped. The rules are monic, and need not be reduced.
     *
     * @param from the ambiguities below this degree are known to resolve
     */
    public static Optional<Failure> firstFailure(
            Ideal ideal, List<Polynomial> monic, int from, int bound, Cancellation cancellation) {
        Algebra algebra = ideal.algebra();
        RuleSet rules = RuleSet.frozen(algebra, monic, cancellation);
        Reducer reducer = new Reducer(algebra);
        for (int i = 0; i < ideal.generators().size(); i++) {
            Polynomial generator = ideal.generators().get(i);
            Polynomial rest = generator.degree() > bound
                    ? algebra.zero()
                    : reducer.reduce(generator, rules, Reducer.Trace.NONE, cancellation);
            if (!rest.isZero()) {
                return Optional.of(new FailedGenerator(i, rest.monic(cancellation)));
            }
        }
        Ambiguities ambiguities = Ambiguities.minimalAmong(algebra.order(), monic, cancellation);
        ambiguities.addInclusions(cancellation);
        for (Overlap overlap; (overlap = ambiguities.peek(bound, cancellation)) != null; ambiguities.pop()) {
            if (overlap.degree() < from) {
                cancellation.poll();
                continue;
            }
            Polynomial rest = reducer.reduce(overlap.sPolynomial(rules), rules, Reducer.Trace.NONE, cancellation);
            if (!rest.isZero()) {
                Word word = overlap.rewrites(rules).get(0).word();
                return Optional.of(
                        new FailedAmbiguity(overlap.first(), overlap.second(), word, rest.monic(cancellation)));
            }
        }
        return Optional.empty();
    }
}
