package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ncideal.driver.Results;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.reasoning.Reasoner;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.model.Section;
import org.ncideal.report.Report;

/** A search for a proof of a claim whose own certificate is wrong. It only starts when the user asks for one. */
final class SecondSearch {
    /** For so long, what it finds is shortened. */
    private static final Duration SHORTENING = Duration.ofSeconds(2);

    private SecondSearch() {}

    /** The report that the claim would have with a new proof. Empty if the search ends without one. */
    static Optional<Report> of(Claim claim, Results results, Cancellation cancellation) {
        return find(claim, results, cancellation)
                .map(answer ->
                        answer instanceof Membership.Member member ? shortened(claim, member, cancellation) : answer)
                .map(answer -> claim.report(answer, results))
                .filter(Report::isCertified);
    }

    private static Optional<Membership> find(Claim claim, Results results, Cancellation cancellation) {
        Section section = claim.section();
        Polynomial polynomial = requireNonNull(claim.polynomial());
        int bound = section.header().bound();
        if (section.header().matrices()) {
            List<Argument> found = new ArrayList<>();
            Reasoner reasoner = new Reasoner(section.posing().setting(), List.of(claim.goal()), bound);
            while (found.isEmpty() && reasoner.advance(goal -> true, (goal, one) -> found.add(one), cancellation)) {
                cancellation.poll();
            }
            return found.stream().findFirst().map(argument -> ByRules.answer(argument, claim, cancellation));
        }
        Basis basis = results.basis();
        if (basis != null && basis.normalForm(polynomial, cancellation).showsNonMembership()) {
            return Optional.empty();
        }
        return Prover.of(section.ideal()).proving(List.of(polynomial), bound).finish(cancellation).stream()
                .findFirst()
                .map(theorem -> Membership.Member.by(theorem, claim, section, null, cancellation));
    }

    private static Membership shortened(Claim claim, Membership.Member member, Cancellation cancellation) {
        try {
            return new Membership.Member(
                    Shortest.of(claim, member.proof(), lemma -> false, cancellation.within(SHORTENING))
                            .proof(),
                    null);
        } catch (Stopped tooLong) {
            return member;
        }
    }
}
