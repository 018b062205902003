package org.ncideal.questions.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.driver.Milestone;
import org.ncideal.driver.Results;
import org.ncideal.driver.SharedRun;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Confluence;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Section;
import org.ncideal.report.Obstacle;

/** Checks a {@code basis} block. */
final class BlockCheck {
    private final Section section;
    private final BasisBlock block;
    /** The places of the nonzero entries, and those entries made monic. */
    private final List<Integer> places;

    private final List<Polynomial> monic;
    private final SortedSet<Integer> unsettled;
    private final List<Finding> findings = new ArrayList<>();
    private Provisos used = Provisos.NONE;

    BlockCheck(Section section, BasisBlock block, Cancellation cancellation) {
        this.section = section;
        this.block = block;
        this.places = IntStream.range(0, block.entries().size())
                .filter(i -> !block.entries().get(i).isZero())
                .boxed()
                .toList();
        this.monic = places.stream()
                .map(i -> block.entries().get(i).monic(cancellation))
                .toList();
        this.unsettled = new TreeSet<>(places);
    }

    /**
     * Compares the block with our own basis, and if they differ, finds out why.
     *
     * @param reference the run up to the bound, which is the block's degree or else the file's
     * @param main the run up to the file's degree, which may settle more memberships
     */
    BasisBlock.Checked against(
            SharedRun<Basis> reference, int bound, SharedRun<Basis> main, Cancellation cancellation) {
        // No ambiguity of the block reaches twice its degree, so a right block is found by then.
        long enough = 2L
                * Math.max(
                        new Ideal(section.header().algebra(), monic).degree(),
                        section.ideal().degree());
        long tooMany = 2L * monic.size() + section.ideal().generators().size() + 100;
        Milestone<Basis> milestone = reference.after(null, cancellation);
        while (!milestone.finished()
                && milestone.result().extent().degree() < enough
                && milestone.result().elements().size() < tooMany) {
            milestone = reference.after(milestone, cancellation);
        }
        Basis ours = milestone.result();
        used = new Provisos(ours.assumedNonzero(), List.of());
        if ((ours.extent().isComplete() || (milestone.finished() && bound == block.degree()))
                && block.entries().size() == ours.elements().size()
                && new HashSet<>(monic).containsAll(ours.elements())) {
            return new BasisBlock.Checked(List.of(), assumedNonzero(cancellation));
        }
        testMembership(ours, cancellation);
        if (findings.isEmpty() && block.whole()) {
            testAsBasis(cancellation);
        }
        if (findings.isEmpty()) {
            settleMembership(reference, main, cancellation);
        }
        return new BasisBlock.Checked(
                List.copyOf(findings), findings.isEmpty() ? assumedNonzero(cancellation) : List.of());
    }

    /** The bases that were used must keep their shape, and so must the entries. */
    private List<Scalar> assumedNonzero(Cancellation cancellation) {
        Algebra algebra = section.header().algebra();
        Provisos all = used;
        for (int place : algebra.field().parameters().isEmpty() ? List.<Integer>of() : places) {
            all = all.and(algebra.constant(block.entries().get(place).leadingCoefficient())
                    .provisosOfBeingNonzero(cancellation));
        }
        return all.nonzero();
    }

    private void testMembership(Basis ours, Cancellation cancellation) {
        used = used.and(new Provisos(ours.assumedNonzero(), List.of()));
        Set<Polynomial> elements = new HashSet<>(ours.elements());
        unsettled.removeIf(entry -> {
            Polynomial polynomial = block.entries().get(entry);
            if (elements.contains(monic.get(Collections.binarySearch(places, entry)))) {
                return true;
            }
            NormalForm form = Results.normalForm(section, ours, polynomial, cancellation);
            if (form.showsNonMembership()) {
                findings.add(new Finding.NotInIdeal(entry, form.polynomial()));
            }
            return form.exact();
        });
    }

    private void testAsBasis(Cancellation cancellation) {
        Optional<Confluence.Failure> failure =
                Confluence.firstFailure(section.ideal(), monic, block.degree(), cancellation);
        if (failure.isPresent()) {
            findings.add(
                    failure.get() instanceof Confluence.FailedAmbiguity a
                            ? new Finding.Unresolved(
                                    places.get(a.first()), places.get(a.second()), a.word(), a.missing())
                            : new Finding.GeneratorLeft(
                                    ((Confluence.FailedGenerator) failure.get()).index(),
                                    failure.get().missing()));
            return;
        }
        IntStream.range(0, block.entries().size())
                .filter(i -> block.entries().get(i).isZero())
                .forEach(i -> findings.add(new Finding.NotReduced(i, i, null)));
        RuleSet rules = RuleSet.frozen(section.header().algebra(), monic, cancellation);
        for (int i = 0; i < monic.size(); i++) {
            cancellation.poll();
            int self = i;
            // Of two entries with the same leading word, the later one is blamed.
            WordIndex.Visitor blames = (other, position) -> other < self
                    || !monic.get(other).leadingWord().equals(monic.get(self).leadingWord());
            monic.get(i).words().stream()
                    .flatMap(word -> Stream.ofNullable(rules.first(word, blames)))
                    .findFirst()
                    .ifPresent(rewrite -> findings.add(
                            new Finding.NotReduced(places.get(self), places.get(rewrite.id()), rewrite.word())));
        }
    }

    private void settleMembership(SharedRun<Basis> reference, SharedRun<Basis> main, Cancellation cancellation) {
        Obstacle why = Obstacle.DEGREE;
        try {
            for (SharedRun<Basis> run : List.of(reference, main)) {
                for (Milestone<Basis> milestone = null;
                        !unsettled.isEmpty() && findings.isEmpty() && (milestone == null || !milestone.finished()); ) {
                    milestone = run.after(milestone, cancellation);
                    testMembership(milestone.result(), cancellation);
                }
            }
        } catch (Stopped stopped) {
            why = Obstacle.of(stopped);
        }
        for (int entry : findings.isEmpty() ? unsettled : List.<Integer>of()) {
            findings.add(new Finding.Unsettled(entry, why));
        }
    }
}
