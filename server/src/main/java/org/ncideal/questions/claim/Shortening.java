package org.ncideal.questions.claim;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.proof.Shortener;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.report.Derivation;

/**
 * A search for a shorter proof of a claim, at one moment. It never changes: each step makes a new one.
 *
 * @param first the proof that it began with
 * @param proof the best so far, which may be in steps
 * @param flat the best certificate so far in the generators alone
 */
record Shortening(
        Derivation first, Derivation proof, @Nullable Derivation flat, Shortener search) {
    /** New terms only cite the generators that the predicate allows. */
    static Shortening of(Derivation found, IntPredicate allowed) {
        return new Shortening(found, found, found.steps() == 1 ? found : null, new Shortener(found.theorem(), allowed));
    }

    /**
     * After one more search.
     *
     * @param about makes what the search finds a theorem about the claim's ideal
     * @param acceptable whether a proof may take the place of the present one
     */
    Shortening next(
            Claim claim, UnaryOperator<Theorem> about, Predicate<Derivation> acceptable, Cancellation cancellation) {
        Shortener further = search.copy();
        further.advance(cancellation);
        Function<Theorem, Optional<Derivation>> typed =
                theorem -> Derivation.of(about.apply(theorem), claim.section(), claim.arrow(), cancellation)
                        .filter(acceptable);
        Optional<Theorem> newFlat =
                further.flat().filter(theorem -> !further.flat().equals(search.flat()));
        Optional<Derivation> typedFlat = newFlat.flatMap(typed);
        Optional<Theorem> best = Optional.of(further.result(cancellation))
                .filter(theorem -> !theorem.equals(search.result(cancellation)));
        return new Shortening(
                first,
                (best.equals(newFlat) ? typedFlat : best.flatMap(typed)).orElse(proof),
                typedFlat.orElse(flat),
                further);
    }
}
