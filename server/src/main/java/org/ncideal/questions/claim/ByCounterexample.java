package org.ncideal.questions.claim;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.model.Section;
import org.ncideal.report.Refutation;

/** Refutes a claim by matrices that satisfy its assumptions, and for which its two sides differ. */
record ByCounterexample(Claim claim) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        Section section = inquiry.section();
        // With maps, even what reduces to 0 can be false, since the free algebra has one 1 for all spaces.
        Predicate<Membership> hopeless = noted -> !section.header().isTyped()
                && noted instanceof Membership.Remainder rest
                && rest.remainder().isZero();
        inquiry.seekCounterexample(token -> claim.goal(), false, hopeless, (found, letters, token) -> {
            Refutation shown = Refutation.of(
                    found,
                    letters,
                    section,
                    requireNonNull(claim.origin().equality()).condition(),
                    claim.statement().head(),
                    token);
            return () -> inquiry.settle(new Membership.Broken(shown));
        });
    }
}
