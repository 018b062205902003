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

/** The reports on a question with what is known of shorter proofs, which is noted by the report on each part. */
final class ShortProofs {
    final IdentityHashMap<Report, Shortest> shortened = new IdentityHashMap<>();

    /** Shorter than what the part's own proof multiplies out to. */
    final IdentityHashMap<Report, Derivation> flat = new IdentityHashMap<>();

    /** With the proofs that the driver has found. */
    Report asFound(Standing<?> standing, Results results) {
        return standing.report(results, this::asFound);
    }

    private Report asFound(Standing.Leaf leaf) {
        Report report = leaf.report();
        if (leaf.standing().answer() instanceof Membership.Member member) {
            member.flat().ifPresent(certificate -> flat.put(report, certificate));
        }
        return report;
    }

    /**
     * With each proof shortened while there is time. Its conditions can differ from those of the first.
     *
     * @param alone whether a certificate in the generators alone goes before a shorter proof in steps
     */
    Report shortest(Standing<?> standing, Results results, boolean alone, Job job) {
        return standing.report(results, leaf -> {
            if (!(leaf.standing().question() instanceof Claim claim
                    && leaf.standing().answer() instanceof Membership.Member member)) {
                return leaf.report();
            }
            Shortest found = job.attempt(() -> "shortening a proof", token -> Shortest.of(claim, member, token))
                    .orElse(null);
            if (found == null) {
                return asFound(leaf);
            }
            Derivation proof = alone ? Objects.requireNonNullElse(found.flat(), found.proof()) : found.proof();
            Report report = claim.report(new Membership.Member(proof, null), leaf.results());
            shortened.put(report, found);
            return report;
        });
    }
}
