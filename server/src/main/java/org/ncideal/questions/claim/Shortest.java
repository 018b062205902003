package org.ncideal.questions.claim;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Proof;
import org.ncideal.engine.proof.RelativeProof;
import org.ncideal.engine.proof.Shortener;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Limits;
import org.ncideal.report.Derivation;
import org.ncideal.report.Phrases;

/**
 * The shortest proof of a claim that can be found within a budget, when a user asks for it.
 *
 * @param terms those of its steps, without the lemmas that were taken as known
 * @param flat the same in the generators and the known lemmas alone, if it can be written out
 * @param shortest whether it is proved that no certificate in those has fewer terms than the flat one
 */
public record Shortest(
        Derivation proof,
        long terms,
        @Nullable Derivation flat,
        long termsBefore,
        boolean shortest,
        boolean interrupted) {
    /** For the command line, where a certificate counts as it is in the generators alone. */
    public static Shortest of(Claim claim, Membership.Member member, Cancellation cancellation) {
        Shortening begun = Objects.requireNonNullElseGet(
                member.shortening(), () -> Shortening.of(member.proof(), generator -> true));
        long before = Proof.of(begun.first().theorem(), cancellation)
                .expanded(Proof.EXPANDED_TERMS, cancellation)
                .map(flat -> (long) flat.size())
                .orElse(begun.first().terms());
        return finish(
                new Shortening(
                        begun.first(),
                        begun.proof(),
                        begun.flat(),
                        begun.search().unrestricted()),
                claim,
                theorem -> theorem,
                begun.proof().terms(),
                before,
                cancellation);
    }

    /** Lemmas that are known cost nothing. */
    static Shortest of(Claim claim, Derivation found, Predicate<Polynomial> isKnown, Cancellation cancellation) {
        RelativeProof relative = RelativeProof.of(found.theorem(), isKnown, cancellation);
        long terms = Proof.of(relative.theorem(), cancellation).terms();
        Shortening start = new Shortening(
                found,
                found,
                relative.theorem().lemmas().isEmpty() ? found : null,
                new Shortener(relative.theorem(), generator -> true));
        return finish(start, claim, theorem -> relative.absolute(theorem, cancellation), terms, terms, cancellation);
    }

    /** When the token fires, the best so far is returned. */
    private static Shortest finish(
            Shortening start,
            Claim claim,
            UnaryOperator<Theorem> about,
            long termsAtStart,
            long before,
            Cancellation cancellation) {
        Shortening state = start;
        long terms = termsAtStart;
        boolean interrupted = false;
        try {
            while (!state.search().isFinished()) {
                Shortening next = state.next(claim, about, any -> true, cancellation);
                terms = next.proof().theorem().equals(state.proof().theorem())
                        ? terms
                        : Proof.of(next.search().result(cancellation), cancellation)
                                .terms();
                state = next;
            }
        } catch (Stopped stopped) {
            interrupted = true;
        }
        // A proof that mixes up spaces was not taken, and then the shortest is not the one at hand.
        long least =
                state.search().flat().map(flat -> flat.certificate().size()).orElse(0);
        Derivation flat = state.flat();
        boolean shortest = state.search().isShortest()
                && flat != null
                && flat.theorem().certificate().size() == least;
        return new Shortest(state.proof(), terms, flat, before, shortest, interrupted);
    }

    /** Whether no proof without lemmas of its own is shorter, and this one has none. */
    boolean cannotBeBeaten() {
        return shortest && flat != null && flat.theorem().equals(proof.theorem());
    }

    /** Of the proofs for all equations of a claim. */
    public static String summary(List<Shortest> all) {
        return summary(
                all.stream().mapToLong(Shortest::terms).sum(),
                all.stream().mapToLong(Shortest::termsBefore).sum(),
                all.stream().allMatch(Shortest::cannotBeBeaten),
                all.stream().anyMatch(Shortest::interrupted));
    }

    static String summary(long terms, long before, boolean shortest, boolean stopped) {
        return Phrases.count(terms, "term")
                + (terms < before ? ", down from " + Limits.count(before) : terms == before ? ", as before" : "")
                + (shortest
                        ? "; no proof is shorter"
                        : stopped ? "; the search was stopped" : "; a shorter proof may exist");
    }
}
