package org.ncideal.questions.basis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ncideal.driver.Milestone;
import org.ncideal.driver.Results;
import org.ncideal.driver.SharedRun;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.ModuleOrder;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.basis.Algorithm;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.Confluence;
import org.ncideal.engine.basis.NormalForm;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Provisos;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.model.Section;
import org.ncideal.report.Obstacle;

/** Checks a {@code basis} block. */
final class BlockCheck {
    /** A smaller block is compared whole, so that all its faults are listed together. */
    private static final int MANY_TERMS = 2_000;

    /** How many polls a look for a fault may take, where the block may well be right. */
    private static final long GLANCE = 200_000;

    /** After an entry outside the ideal, so many more are looked at, if they are within so many degrees. */
    private static final int NEXT_ENTRIES = 20;

    private static final int NEXT_DEGREES = 4;

    private final Section section;
    private final BasisBlock block;
    /** The places of the nonzero entries, and those entries made monic. */
    private final List<Integer> places;

    private final List<Polynomial> monic;
    private final SortedSet<Integer> unsettled;
    private final List<Finding> findings = new ArrayList<>();
    private Provisos used = Provisos.NONE;
    private boolean glanced;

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
        boolean isLarge = monic.stream().mapToLong(Polynomial::size).sum() > MANY_TERMS;
        long tooMany = 2L * monic.size() + section.ideal().generators().size() + 100;
        Milestone<Basis> milestone = reference.after(null, cancellation);
        while (!milestone.finished()
                && milestone.result().extent().degree() < enough
                && milestone.result().elements().size() < tooMany) {
            if (isLarge && block.whole() && findsFaultEarly(milestone.result(), cancellation)) {
                if (findings.get(0) instanceof Finding.NotInIdeal) {
                    testNextEntries(reference, milestone, cancellation);
                }
                return new BasisBlock.Checked(List.copyOf(findings), List.of());
            }
            milestone = reference.after(milestone, cancellation);
        }
        Basis ours = milestone.result();
        used = new Provisos(ours.assumedNonzero(), List.of());
        if ((ours.extent().isComplete() || (milestone.finished() && bound == block.degree()))
                && hasTheElementsOf(ours)) {
            return new BasisBlock.Checked(List.of(), assumedNonzero(cancellation));
        }
        testMembership(ours, Ideal.UNBOUNDED, cancellation);
        if (findings.isEmpty() && block.whole()) {
            testAsBasis(ours, block.degree(), cancellation);
            if (!findings.isEmpty() && isDirectTruncation(ours, cancellation)) {
                return new BasisBlock.Checked(List.of(), assumedNonzero(cancellation));
            }
        }
        if (findings.isEmpty() && block.whole()) {
            testReduced(Ideal.UNBOUNDED, cancellation);
        }
        if (findings.isEmpty()) {
            settleMembership(reference, main, cancellation);
        }
        return new BasisBlock.Checked(
                List.copyOf(findings), findings.isEmpty() ? assumedNonzero(cancellation) : List.of());
    }

    /**
     * Under an elimination order, a truncation depends on the path, and its own ambiguities need not resolve. The one on
     * the direct path is right, even where our run has found the complete basis by another.
     */
    private boolean isDirectTruncation(Basis ours, Cancellation cancellation) {
        Ideal ideal = section.ideal();
        if (!ours.extent().isComplete()
                || block.degree() == Ideal.UNBOUNDED
                || ideal.algebra().order().isGraded()
                || ideal.isHomogeneous()) {
            return false;
        }
        Run<Basis> direct =
                Algorithm.BUCHBERGER_CHAIN.start(ideal, ModuleOrder.Kind.TOP, block.degree(), new Workers(1));
        return hasTheElementsOf(direct.finish(cancellation));
    }

    private boolean hasTheElementsOf(Basis basis) {
        return block.entries().size() == basis.elements().size() && new HashSet<>(monic).containsAll(basis.elements());
    }

    /**
     * Whether the block is wrong in the degrees that our basis has reached. The rest of it then need not be waited for.
     */
    private boolean findsFaultEarly(Basis ours, Cancellation cancellation) {
        int degree = ours.extent().degree();
        if (ours.extent().status() == Extent.Status.EXACT_TO_DEGREE) {
            Set<Polynomial> elements =
                    ours.elements().stream().filter(g -> g.degree() <= degree).collect(Collectors.toSet());
            List<Polynomial> low =
                    monic.stream().filter(g -> g.degree() <= degree).toList();
            if (low.size() != elements.size() || !elements.equals(new HashSet<>(low))) {
                testMembership(ours, degree, cancellation);
                if (findings.isEmpty()) {
                    testAsBasis(ours, degree, cancellation);
                }
                if (findings.isEmpty()) {
                    testReduced(degree, cancellation);
                }
            }
        } else if (!glanced
                && ours.elements().size() > monic.size() / 8
                && section.header().algebra().order().isGraded()) {
            // No degree is final here, but a wrong entry leaves some ambiguity unresolved, and the low ones come first.
            glanced = true;
            cancellation
                    .attempt(GLANCE, token -> Confluence.firstFailure(section.ideal(), monic, 0, block.degree(), token))
                    .flatMap(failure -> failure)
                    .ifPresent(this::report);
        }
        return !findings.isEmpty();
    }

    /** An entry outside the ideal is a slip, or the first of a block that has gone stale. The next entries tell which. */
    private void testNextEntries(SharedRun<Basis> reference, Milestone<Basis> reached, Cancellation cancellation) {
        int limit = reached.result().extent().degree() + NEXT_DEGREES;
        int degree = unsettled.stream()
                .mapToInt(entry -> block.entries().get(entry).degree())
                .filter(next -> next <= limit)
                .sorted()
                .limit(NEXT_ENTRIES)
                .max()
                .orElse(0);
        Milestone<Basis> milestone = reached;
        try {
            while (!milestone.finished() && milestone.result().extent().degree() < degree) {
                milestone = reference.after(milestone, cancellation);
            }
            testMembership(milestone.result(), degree, cancellation);
        } catch (Stopped stopped) {
            // The block is wrong either way.
        }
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

    /** Of the entries up to a degree. */
    private void testMembership(Basis ours, int degree, Cancellation cancellation) {
        used = used.and(new Provisos(ours.assumedNonzero(), List.of()));
        Set<Polynomial> elements = new HashSet<>(ours.elements());
        unsettled.removeIf(entry -> {
            Polynomial polynomial = block.entries().get(entry);
            if (polynomial.degree() > degree) {
                return false;
            }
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

    /**
     * Reducing every ambiguity is slow, and our basis can spare most of that. Where it is exact and the entries lie in
     * the ideal, they are a Gröbner basis below the first of its leading words that they do not reduce.
     */
    private void testAsBasis(Basis ours, int bound, Cancellation cancellation) {
        int from = 0;
        boolean graded =
                section.header().algebra().order().isGraded() || section.ideal().isHomogeneous();
        boolean members =
                unsettled.stream().allMatch(entry -> block.entries().get(entry).degree() > bound);
        boolean sameShape = !section.ideal().isHomogeneous() || monic.stream().allMatch(Polynomial::isHomogeneous);
        if (graded && members && sameShape && ours.extent().covers(bound)) {
            WordIndex index = RuleSet.frozen(section.header().algebra(), monic, cancellation)
                    .index();
            OptionalInt lacking = ours.elements().stream()
                    .filter(g -> g.degree() <= bound && !index.occursIn(g.leadingWord()))
                    .mapToInt(Polynomial::degree)
                    .min();
            if (lacking.isEmpty()) {
                return;
            }
            from = lacking.getAsInt();
        }
        Confluence.firstFailure(section.ideal(), monic, from, bound, cancellation)
                .ifPresent(this::report);
    }

    private void report(Confluence.Failure failure) {
        findings.add(
                failure instanceof Confluence.FailedAmbiguity a
                        ? new Finding.Unresolved(places.get(a.first()), places.get(a.second()), a.word(), a.missing())
                        : new Finding.GeneratorLeft(((Confluence.FailedGenerator) failure).index(), failure.missing()));
    }

    /** Of the entries up to a degree, through which they are a Gröbner basis. */
    private void testReduced(int degree, Cancellation cancellation) {
        IntStream.range(0, block.entries().size())
                .filter(i -> block.entries().get(i).isZero())
                .forEach(i -> findings.add(new Finding.NotReduced(i, i, null, degree)));
        RuleSet rules = RuleSet.frozen(section.header().algebra(), monic, cancellation);
        for (int i = 0; i < monic.size(); i++) {
            cancellation.poll();
            if (monic.get(i).degree() > degree) {
                continue;
            }
            int self = i;
            // Of two entries with the same leading word, the later one is blamed.
            WordIndex.Visitor blames = (other, position) -> other < self
                    || !monic.get(other).leadingWord().equals(monic.get(self).leadingWord());
            monic.get(i).words().stream()
                    .flatMap(word -> Stream.ofNullable(rules.first(word, blames)))
                    .findFirst()
                    .ifPresent(rewrite -> findings.add(new Finding.NotReduced(
                            places.get(self), places.get(rewrite.id()), rewrite.word(), degree)));
        }
    }

    private void settleMembership(SharedRun<Basis> reference, SharedRun<Basis> main, Cancellation cancellation) {
        Obstacle why = Obstacle.DEGREE;
        try {
            for (SharedRun<Basis> run : List.of(reference, main)) {
                for (Milestone<Basis> milestone = null;
                        !unsettled.isEmpty() && findings.isEmpty() && (milestone == null || !milestone.finished()); ) {
                    milestone = run.after(milestone, cancellation);
                    testMembership(milestone.result(), Ideal.UNBOUNDED, cancellation);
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
