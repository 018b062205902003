package org.ncideal.questions.claim;

import java.util.Objects;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.driver.Refiner;
import org.ncideal.engine.proof.Arrangement;
import org.ncideal.engine.proof.Shortener;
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
        Shortening further = shortening(member);
        if (!further.search().isFinished()) {
            further = further.next(
                    claim, theorem -> theorem, other -> present.provisos().includes(other.provisos()), cancellation);
        }
        // A proof that makes one chain is short enough not to be worth seconds.
        boolean done = further.search().isFinished()
                || (further.proof().terms() <= Arrangement.LINKS
                        && further.search().isPastCheapSearches());
        return new Membership.Member(further.proof(), member.order(), further, done);
    }

    @Override
    public Membership skipping(Membership answer) {
        if (answer instanceof Membership.Argued argued) {
            return new Membership.Argued(argued.deduction().finished());
        }
        Membership.Member member = (Membership.Member) answer;
        Shortening begun = shortening(member);
        Shortener later = begun.search().skipping();
        return new Membership.Member(
                member.proof(),
                member.order(),
                new Shortening(begun.first(), begun.proof(), begun.flat(), later),
                later.isFinished());
    }

    private Shortening shortening(Membership.Member member) {
        return Objects.requireNonNullElseGet(
                member.shortening(),
                () -> Shortening.of(
                        member.proof(), claim.allowedAfter(member.proof().assumptions())));
    }
}
