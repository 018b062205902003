package org.ncideal.questions.relations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.ncideal.driver.Inquiry;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Substitution;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Locks;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.structure.Evaluation;

/** Pools what the two searches find, and lets only checked relations into an answer. */
final class CheckedRelations {
    private final Substitution substitution;
    private final ReentrantLock lock = new ReentrantLock();
    private final Map<Polynomial, Boolean> verdicts = new HashMap<>();
    private Relations.Found known = new Relations.Found(List.of(), Extent.NONE, List.of());

    CheckedRelations(Substitution substitution) {
        this.substitution = substitution;
    }

    /** The rules are any of the ideal's. They only keep the check short. */
    void add(Basis found, RuleSet rules, Inquiry<Relations.Found> inquiry, Cancellation cancellation) {
        Locks.acquire(lock, cancellation);
        try {
            Relations.Found all = merged(found, cancellation);
            Evaluation evaluation = new Evaluation(
                    substitution, p -> rules.reduce(p, cancellation), zero -> inquiry.prove(zero, cancellation));
            List<Polynomial> checked = all.relations().stream()
                    .filter(relation ->
                            verdicts.computeIfAbsent(relation, unseen -> evaluation.vanishes(unseen, cancellation)))
                    .toList();
            known = checked.equals(all.relations())
                    ? all
                    : new Relations.Found(checked, Extent.NONE, all.assumedNonzero());
            if (known.extent().isComplete()) {
                inquiry.settle(known);
            } else {
                inquiry.note(known);
            }
        } finally {
            lock.unlock();
        }
    }

    /** In the degrees in which either is exact, the other's relations reduce to 0. */
    private Relations.Found merged(Basis found, Cancellation cancellation) {
        Extent extent = found.extent();
        if (extent.isComplete()) {
            return new Relations.Found(found.elements(), extent, found.assumedNonzero());
        }
        Divisors divisors = substitution.divisors();
        divisors.addAll(known.assumedNonzero());
        divisors.addAll(found.assumedNonzero());
        List<Polynomial> both = Stream.concat(known.relations().stream(), found.elements().stream())
                .toList();
        return new Relations.Found(
                Interreduction.modulo(substitution.source(), List.of(), both, divisors, Ledger.NONE, cancellation),
                known.extent().covers(0) && !extent.covers(known.extent().degree()) ? known.extent() : extent,
                divisors.factors(cancellation));
    }
}
