package org.ncideal.questions.claim;

import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.algebra.Polynomial;

/** Shows membership by a certificate that the prover finds and the checker multiplies out. */
record ByProofSearch(Claim claim, Polynomial polynomial) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        inquiry.seekProof(
                polynomial,
                (theorem, order, token) -> inquiry.settle(
                        Membership.Member.by(theorem, claim, inquiry.section(), OtherOrder.of(order), token)));
    }
}
