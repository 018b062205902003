package org.ncideal.questions.claim;

import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Refiner;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.report.Derivation;

/**
 * Shortens the proof that a search has found, without being asked. So nothing that was said of the claim may become
 * false: the proof takes no new conditions, and no hypothesis that it did not need.
 */
record InBackground(Claim claim) implements Decider<Membership>, Refiner<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        inquiry.refineBy(this);
    }

    @Override
    public boolean canImprove(Membership answer) {
        return answer instanceof Membership.Member member
                ? !member.isFinal() && member.proof().terms() > 1
                : answer instanceof Membership.Argued argued
                        && argued.deduction().canBeShortened();
    }

    @Override
    public Membership next(Membership answer, Cancellation cancellation) {
        if (answer instanceof Membership.Argued argued) {
            return new Membership.Argued(claim.shortened(argued.deduction(), cancellation));
        }
        Membership.Member member = (Membership.Member) answer;
        Derivation present = member.proof();
        Shortening begun = member.shortening();
        Shortening further = begun == null ? Shortening.of(present, claim.allowedAfter(present.assumptions())) : begun;
        if (!further.search().isFinished()) {
            further = further.next(
                    claim, theorem -> theorem, other -> present.provisos().includes(other.provisos()), cancellation);
        }
        return new Membership.Member(
                further.proof(), member.order(), further, further.search().isFinished());
    }

    @Override
    public Membership finished(Membership answer) {
        if (answer instanceof Membership.Argued argued) {
            return new Membership.Argued(argued.deduction().finished());
        }
        Membership.Member member = (Membership.Member) answer;
        return new Membership.Member(member.proof(), member.order(), member.shortening(), true);
    }
}
