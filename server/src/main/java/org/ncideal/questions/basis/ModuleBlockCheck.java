package org.ncideal.questions.basis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ncideal.driver.Milestone;
import org.ncideal.driver.SharedRun;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.run.Cancellation;

/**
 * Checks a {@code basis} block under a one-sided ideal. The block leaves out the basis of the algebra, so its own
 * ambiguities say little, and it is compared with ours.
 */
final class ModuleBlockCheck {
    private ModuleBlockCheck() {}

    /** The run goes up to the block's degree, or else the file's. */
    static BasisBlock.Checked against(BasisBlock block, SharedRun<Basis> reference, Cancellation cancellation) {
        Milestone<Basis> milestone = reference.after(null, cancellation);
        while (!milestone.finished()) {
            milestone = reference.after(milestone, cancellation);
        }
        Basis ours = milestone.result();
        boolean decisive = ours.extent().isComplete() || block.degree() != Ideal.UNBOUNDED;
        Set<Polynomial> missing = new LinkedHashSet<>(ours.shown());
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < block.entries().size(); i++) {
            if (!missing.remove(block.entries().get(i).monic(cancellation))) {
                NormalForm form = ours.normalForm(block.entries().get(i), cancellation);
                if (form.showsNonMembership()) {
                    findings.add(new Finding.NotInIdeal(i, form.polynomial()));
                } else if (decisive) {
                    findings.add(new Finding.Extra(i));
                }
            }
        }
        if (findings.isEmpty() && !decisive) {
            findings.add(new Finding.Open());
        } else if (findings.isEmpty() && block.whole() && !missing.isEmpty()) {
            findings.add(new Finding.Lacks(missing.iterator().next()));
        }
        return new BasisBlock.Checked(findings, findings.isEmpty() ? ours.assumedNonzero() : List.of());
    }
}
