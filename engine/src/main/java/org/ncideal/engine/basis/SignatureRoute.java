package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Ambiguities;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.engine.signature.SignatureRun;

/**
 * A reduced basis by way of a signature basis, whose polynomials form a Gröbner basis (Proposition 25). The signature
 * basis may be infinite when the reduced basis is finite (Example 31), so completeness is decided on the reduced
 * elements, by their own ambiguities.
 */
final class SignatureRoute implements Run<Basis> {
    /** A smaller signature basis that still finds new leading words is cheaper to go on with than to test. */
    private static final int WORTH_A_TEST = 256;
    /** A {@link Basis} takes the degree from its elements. */
    private static final Extent COMPLETE = new Extent(Extent.Status.COMPLETE, 0);

    private final Ideal ideal;
    private final SignatureRun run;
    private final int bound;
    private final boolean homogeneous;
    private final Divisors divisors;
    private final MinimalElements minimal;
    private Extent reached;
    private @Nullable Basis result;
    /** Takes over where the signatures cannot tell the answer: after skipped pairs, and for elimination orders. */
    private @Nullable DegreeLadder ladder;

    private boolean started;
    /** Whether the run has finished a stage that has not been looked at yet. */
    private boolean newStage;

    private int testedAt;

    SignatureRoute(Ideal ideal, SignatureRun run, int bound) {
        this.ideal = ideal;
        this.run = run;
        this.bound = bound;
        this.homogeneous = ideal.isHomogeneous();
        this.divisors = ideal.divisors();
        this.minimal = new MinimalElements(ideal.algebra().order().graded());
        this.reached = run.extent();
    }

    @Override
    public boolean isFinished() {
        return ladder != null ? ladder.isFinished() : result != null;
    }

    @Override
    public Extent extent() {
        if (ladder != null) {
            return ladder.extent();
        }
        if (result != null) {
            return result.extent();
        }
        return homogeneous && signaturesGiveElements() ? Extent.truncated(true, reached.degree()) : Extent.NONE;
    }

    /** Under an elimination order they do not, since the signature run uses the degree order. */
    private boolean signaturesGiveElements() {
        return started && ideal.algebra().order().isGraded();
    }

    @Override
    public void advance(Cancellation cancellation) {
        if (ladder != null) {
            ladder.advance(cancellation);
            return;
        }
        if (!newStage && !run.isFinished()) {
            run.advance(cancellation);
            newStage = true;
        }
        minimal.catchUp(run.polynomials(), cancellation);
        reached = run.extent();
        started = true;
        if (run.isFinished()) {
            conclude(cancellation);
        } else if (bound == Ideal.UNBOUNDED && isTimeToTest()) {
            testCompleteness(cancellation);
        }
        newStage = false;
    }

    /** When new leading words have stopped coming, or the basis has doubled. So the tests are a small part of the work. */
    private boolean isTimeToTest() {
        int size = run.polynomials().size();
        boolean settled = 8 * Math.min(minimal.redundantInARow(), size - testedAt) > size;
        return settled || size >= Math.max(WORTH_A_TEST, 2 * testedAt);
    }

    private void testCompleteness(Cancellation cancellation) {
        if (!ideal.algebra().order().isGraded()) {
            // The basis in the degree order may be infinite although the one that is wanted is finite.
            handOver(List.of(), 0);
            return;
        }
        List<Polynomial> reduced = reduced(cancellation);
        if (Confluence.firstFailure(ideal, reduced, 0, bound, cancellation).isEmpty()) {
            result = basisOf(reduced, COMPLETE, cancellation);
        }
        testedAt = run.polynomials().size();
    }

    private void conclude(Cancellation cancellation) {
        Extent extent = reached;
        if (extent.isComplete()
                && (homogeneous || bound == Ideal.UNBOUNDED)
                && ideal.algebra().order().isGraded()) {
            result = basisOf(reduced(cancellation), COMPLETE, cancellation);
        } else if (homogeneous && ideal.algebra().order().isGraded()) {
            List<Polynomial> reduced = reduced(cancellation);
            boolean complete = reduced.stream().allMatch(g -> g.size() == 1)
                    || (ideal.degree() <= bound
                            && !Ambiguities.minimalAmong(ideal.algebra().order(), reduced, cancellation)
                                    .anyAbove(bound, cancellation));
            result = basisOf(reduced, complete ? COMPLETE : extent, cancellation);
        } else {
            // Elements derived from generators above the bound would lead to another truncation than the ladder's.
            boolean usable = ideal.degree() <= bound && ideal.algebra().order().isGraded();
            handOver(usable ? run.polynomials() : List.of(), usable ? bound : 0);
        }
    }

    private void handOver(List<Polynomial> members, int rung) {
        ladder = DegreeLadder.auto(ideal, bound, new Workers(1));
        ladder.startAt(rung, members);
    }

    private List<Polynomial> reduced(Cancellation cancellation) {
        Algebra algebra = ideal.algebra();
        int exact = homogeneous && !reached.isComplete() ? reached.degree() : Ideal.UNBOUNDED;
        // In a Gröbner basis, an element whose leading word contains another's reduces to 0.
        boolean groebner = homogeneous || reached.isComplete();
        List<Polynomial> members = (groebner ? minimal.list(cancellation) : run.polynomials())
                .stream().filter(g -> g.degree() <= exact).toList();
        if (!groebner) {
            List<Polynomial> all = new ArrayList<>(members);
            all.addAll(ideal.generators());
            return Interreduction.modulo(algebra, List.of(), all, divisors, Ledger.NONE, cancellation);
        }
        List<Polynomial> elements = new ArrayList<>(Interreduction.ofMinimal(algebra, members, cancellation));
        List<Polynomial> above =
                ideal.generators().stream().filter(f -> f.degree() > exact).toList();
        elements.addAll(
                Interreduction.modulo(algebra, List.copyOf(elements), above, divisors, Ledger.NONE, cancellation));
        return elements;
    }

    private Basis basisOf(List<Polynomial> elements, Extent extent, Cancellation cancellation) {
        SignatureBasis found = run.result(cancellation);
        divisors.addAll(found.assumedNonzero());
        return new Basis(ideal, elements, extent, found.statistics(), divisors.factors(cancellation));
    }

    @Override
    public Basis result(Cancellation cancellation) {
        if (ladder != null) {
            Basis basis = ladder.result(cancellation);
            SignatureBasis found = run.result(cancellation);
            divisors.addAll(found.assumedNonzero());
            divisors.addAll(basis.assumedNonzero());
            return new Basis(
                    ideal,
                    basis.elements(),
                    basis.extent(),
                    found.statistics().plus(basis.statistics()),
                    divisors.factors(cancellation));
        }
        if (result != null) {
            return result;
        }
        if (!signaturesGiveElements()) {
            return Basis.untouched(ideal, cancellation);
        }
        return basisOf(reduced(cancellation), extent(), cancellation);
    }
}
