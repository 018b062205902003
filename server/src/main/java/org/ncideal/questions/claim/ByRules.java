package org.ncideal.questions.claim;

import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.rules.Facts;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.model.Section;
import org.ncideal.report.Deduction;

/** Proves a claim about matrices, with the rules that hold for those if it takes any. */
record ByRules(Claim claim) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        Section section = inquiry.section();
        if (!section.header().matrices()) {
            return;
        }
        inquiry.seekArgument(token -> claim.goal(), claim::hypothesesByGenerators, (argument, token) -> {
            inquiry.improve(
                    answer(argument, claim, token),
                    earlier -> earlier instanceof Membership.Argued
                            || argument.rules().isEmpty());
        });
    }

    /** An argument without rules becomes a plain certificate, which can be shortened, and has a signature. */
    static Membership answer(Argument argument, Claim claim, Cancellation cancellation) {
        Section section = claim.section();
        return argument.rules().isEmpty()
                ? Membership.Member.by(
                        Facts.asTheorem(argument.facts().get(0), section.ideal(), cancellation),
                        claim,
                        section,
                        null,
                        cancellation)
                : new Membership.Argued(Deduction.of(argument, cancellation));
    }
}
