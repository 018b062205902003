package org.ncideal.cli;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.ncideal.driver.Results;
import org.ncideal.driver.Standing;
import org.ncideal.questions.claim.Claim;
import org.ncideal.questions.claim.Membership;
import org.ncideal.questions.claim.Shortest;
import org.ncideal.report.Derivation;
import org.ncideal.report.Report;

/** The reports on a question with other proofs than the driver's best. Their conditions can differ. */
final class ShortProofs {
    private ShortProofs() {}

    /** With the shortest certificates in the generators alone that the driver has found. */
    static Report flat(Standing<?> standing, Results results) {
        return standing.report(
                results,
                leaf -> leaf.standing().question() instanceof Claim claim
                                && leaf.standing().answer() instanceof Membership.Member member
                        ? claim.report(member.flat(), leaf.results())
                        : leaf.report());
    }

    /**
     * With each proof shortened while there is time. Those are noted by their reports.
     *
     * @param flat whether a certificate in the generators alone goes before a shorter proof in steps
     */
    static Report shortest(
            Standing<?> standing, Results results, boolean flat, Job job, IdentityHashMap<Report, Shortest> shortened) {
        return standing.report(results, leaf -> {
            if (!(leaf.standing().question() instanceof Claim claim
                    && leaf.standing().answer() instanceof Membership.Member member)) {
                return leaf.report();
            }
            Shortest found = job.attempt(() -> "shortening a proof", token -> Shortest.of(claim, member, token))
                    .orElse(null);
            if (found == null) {
                return flat ? claim.report(member.flat(), leaf.results()) : leaf.report();
            }
            Derivation proof = flat ? Objects.requireNonNullElse(found.flat(), found.proof()) : found.proof();
            Report report = claim.report(new Membership.Member(proof, null), leaf.results());
            shortened.put(report, found);
            return report;
        });
    }
}
