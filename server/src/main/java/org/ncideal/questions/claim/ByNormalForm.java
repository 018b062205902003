package org.ncideal.questions.claim;

import java.util.List;
import org.ncideal.driver.Decider;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.model.Section;

/** Shows non-membership by a normal form that is exact and not 0, in any order. A normal form of 0 leads to a proof.
 * For matrices, non-membership refutes nothing. */
record ByNormalForm(Polynomial polynomial) implements Decider<Membership> {
    @Override
    public void start(Inquiry<Membership> inquiry) {
        Section section = inquiry.section();
        // While the ideal has an error, no basis can refute anything.
        if (section.isDoubtful()) {
            return;
        }
        inquiry.watchAnyBasis((basis, order, token) -> {
            NormalForm form = basis.normalForm(order.apply(polynomial), token);
            Polynomial rest = order.undo(form.polynomial());
            if (form.showsNonMembership() && section.header().matrices()) {
                inquiry.note(new Membership.NotInEveryRing());
            } else if (form.showsNonMembership()) {
                // For special values of the parameters, the basis can change and the normal form can vanish.
                Provisos provisos = new Provisos(basis.assumedNonzero(), List.of())
                        .and(polynomial.provisos(token))
                        .and(rest.provisosOfBeingNonzero(token));
                inquiry.settle(new Membership.NotMember(rest, provisos.nonzero(), OtherOrder.of(order)));
            } else if (rest.isZero()) {
                inquiry.note(new Membership.Remainder(rest));
                inquiry.reducesToZero(polynomial, order);
            } else if (order.changesNothing()) {
                inquiry.note(new Membership.Remainder(rest));
            }
            return !form.exact();
        });
    }
}
