package org.ncideal.questions.claim;

import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.algebra.Polynomial;

/** Shows membership by a certificate that the prover finds and the checker multiplies out. */
record ByProofSearch(Claim claim, Polynomial polynomial) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        // Nothing could end this search if the claim is false. For matrices, ByRules makes a short one.
        if (inquiry.section().isDoubtful() && inquiry.section().header().matrices()) {
            return;
        }
        inquiry.seekProof(polynomial, (theorem, order, token) -> {
            Membership found = Membership.Member.by(theorem, claim, inquiry.section(), OtherOrder.of(order), token);
            // For matrices, the other deciders keep the spaces apart, and may yet succeed.
            if (found instanceof Membership.Member
                    || !inquiry.section().header().matrices()) {
                inquiry.settle(found);
            }
        });
    }
}
