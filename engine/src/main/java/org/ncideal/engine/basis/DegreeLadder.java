package org.ncideal.engine.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.binomials.BinomialCompletion;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Interreduction;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.tables.TableCompletion;

/**
 * Drives a {@link Completion} one whole degree at a time; each degree is a rung. The basis at each rung is the one that
 * a run bounded by that degree ends with, whatever the completion, which is why a truncated basis can be inserted and
 * checked again.
 *
 * <p>Generators above the rung are withheld, since reducing them is not confluent and would make the result depend on
 * the strategy. They are reduced in one fixed way, and join the completion when that brings them down to the rung.
 */
public final class DegreeLadder implements Run<Basis> {
    /** Tables number every subword of a word, which does not pay for generators longer than this. */
    private static final int LONG_WORD = 128;

    /** Reduced elements whose ambiguities up to the degree resolve. */
    private record Resumption(List<Polynomial> elements, int degree) {}

    private final Ideal ideal;
    private final int bound;
    private final boolean homogeneous;
    private final Divisors divisors;
    private final Ledger ledger;
    private final Completion completion;
    private final PriorityQueue<Polynomial> withheld = new PriorityQueue<>(Comparator.comparingInt(Polynomial::degree));
    /** What {@link #resumeFrom} accepted, until the first step has handed it to the completion. */
    private @Nullable Resumption resumption;

    /** The last rung that is done. */
    private int degree = -1;
    /** The rung that the next step goes to. */
    private int target;
    /** Whether an ambiguity or a generator is left above the last rung. */
    private boolean unresolved = true;
    /** The completion's version when {@link #low} was read out; -1 if that must be done again. */
    private int version = -1;
    // The basis at the last rung: the completion's elements, and the withheld generators reduced by them.
    // For a homogeneous ideal it is only read out on request.
    private List<Polynomial> low = List.of();
    private List<Polynomial> high = List.of();

    DegreeLadder(Ideal ideal, int bound, Ledger ledger, Function<Divisors, Completion> completion) {
        this.ledger = ledger;
        this.ideal = ideal;
        this.bound = bound;
        this.homogeneous = ideal.isHomogeneous();
        this.divisors = ideal.divisors();
        this.completion = completion.apply(divisors);
        ideal.generators().stream().filter(f -> !f.isZero()).forEach(withheld::add);
        // Nothing happens below the lowest generator.
        this.target =
                withheld.isEmpty() ? 0 : Math.min(bound, withheld.element().degree());
    }

    /** Picks the completion from the shape of the input. */
    public static DegreeLadder auto(Ideal ideal, int bound, Workers workers) {
        return auto(ideal, bound, Ledger.NONE, workers);
    }

    /** The same, with a lemma in the ledger for each element of a result. Such a ladder cannot {@link #resumeFrom}. */
    public static DegreeLadder auto(Ideal ideal, int bound, Ledger ledger, Workers workers) {
        // Under an elimination order, reducing an inhomogeneous polynomial can raise its degree.
        boolean byDegree = ideal.algebra().order().isGraded() || ideal.isHomogeneous();
        boolean free = ideal.algebra().roots().contains(Word.EMPTY);
        if (byDegree && !ideal.hasVertices() && BinomialCompletion.suits(ideal)) {
            return new DegreeLadder(
                    ideal, bound, ledger, divisors -> new BinomialCompletion(ideal.algebra(), ledger, workers));
        }
        if (byDegree
                && ideal.generators().stream()
                        .flatMap(f -> f.words().stream())
                        .allMatch(w -> w.length() <= LONG_WORD)) {
            return new DegreeLadder(
                    ideal, bound, ledger, divisors -> new TableCompletion(ideal, bound, divisors, ledger, workers));
        }
        if (!byDegree && free && !ledger.isKept()) {
            return new DegreeLadder(
                    ideal,
                    bound,
                    ledger,
                    divisors -> new EliminationCompletion(ideal, bound != Ideal.UNBOUNDED, divisors, workers));
        }
        return new DegreeLadder(
                ideal, bound, ledger, divisors -> new Buchberger(ideal.algebra(), true, divisors, ledger));
    }

    /**
     * Before the first step, continues from a ladder's basis for some of the generators, where that gives the same
     * result as a fresh start. Returns whether it did.
     */
    public boolean resumeFrom(Basis earlier) {
        Ideal before = earlier.ideal();
        Extent extent = earlier.extent();
        if (ledger.isKept()
                || !before.algebra().equals(ideal.algebra())
                || (extent.degree() == 0 && !extent.isComplete())
                || !new HashSet<>(ideal.generators()).containsAll(before.generators())) {
            return false;
        }
        boolean same = before.generators().equals(ideal.generators());
        boolean graded = ideal.algebra().order().isGraded();
        // A complete basis may owe its elements to ambiguities above a bound, unless degrees never fall.
        boolean mayOvershoot = !homogeneous && extent.isComplete() && bound != Ideal.UNBOUNDED;
        int start = homogeneous || same ? extent.degree() : Math.max(extent.degree(), ideal.degree());
        if (start > bound || mayOvershoot || (!homogeneous && !graded && !same)) {
            return false;
        }
        int kept = homogeneous || graded ? extent.degree() : Ideal.UNBOUNDED;
        resumption = new Resumption(
                earlier.elements().stream().filter(g -> g.degree() <= kept).toList(), extent.degree());
        divisors.addAll(earlier.assumedNonzero());
        Set<Polynomial> accounted = new HashSet<>(before.generators());
        withheld.removeIf(f -> f.degree() <= kept && accounted.contains(f));
        target = Math.max(target, start);
        return true;
    }

    /** Adds known members of the ideal, and goes straight to the rung of their degree bound. */
    void startAt(int rung, List<Polynomial> members) {
        members.forEach(completion::add);
        target = rung;
    }

    @Override
    public boolean isFinished() {
        return degree >= bound || !unresolved;
    }

    @Override
    public Extent extent() {
        if (degree < 0) {
            return Extent.NONE;
        }
        return unresolved ? Extent.truncated(homogeneous, degree) : new Extent(Extent.Status.COMPLETE, degree);
    }

    @Override
    public void advance(Cancellation cancellation) {
        // With large weights, most rungs are empty and would not poll.
        cancellation.poll();
        if (resumption != null) {
            completion.assume(resumption.elements, resumption.degree, cancellation);
            resumption = null;
        }
        // Under an elimination order a reduction can raise the degree, so withholding would settle nothing.
        int release = homogeneous || ideal.algebra().order().isGraded() ? target : Ideal.UNBOUNDED;
        while (!withheld.isEmpty() && withheld.element().degree() <= release) {
            cancellation.poll();
            completion.add(withheld.remove());
            version = -1;
        }
        completion.completeThrough(target, cancellation);
        List<Polynomial> newLow = low;
        List<Polynomial> newHigh = high;
        while (!homogeneous
                && (version != completion.version() || newHigh.stream().anyMatch(this::hasComeDown))) {
            version = -1;
            newLow = completion.elements(Ideal.UNBOUNDED, cancellation);
            newHigh = reducedWithheld(newLow, cancellation);
            if (newHigh.stream().noneMatch(this::hasComeDown)) {
                break;
            }
            newHigh.stream().filter(this::hasComeDown).forEach(completion::add);
            completion.completeThrough(target, cancellation);
        }
        boolean waiting = homogeneous ? !withheld.isEmpty() : !newHigh.isEmpty();
        unresolved = waiting || completion.hasAmbiguitiesAbove(target, cancellation);
        version = completion.version();
        low = newLow;
        high = newHigh;
        degree = target++;
    }

    private boolean hasComeDown(Polynomial polynomial) {
        return polynomial.degree() <= target;
    }

    private List<Polynomial> reducedWithheld(List<Polynomial> elements, Cancellation cancellation) {
        int rung = homogeneous ? degree : target;
        List<Polynomial> above =
                ideal.generators().stream().filter(f -> f.degree() > rung).toList();
        return withheld.isEmpty() && !homogeneous
                ? List.of()
                : Interreduction.modulo(ideal.algebra(), elements, above, divisors, ledger, cancellation);
    }

    @Override
    public Basis result(Cancellation cancellation) {
        if (degree < 0) {
            return Basis.untouched(ideal, cancellation);
        }
        if (homogeneous) {
            low = completion.elements(degree, cancellation);
            high = reducedWithheld(low, cancellation);
        }
        List<Polynomial> elements = new ArrayList<>(low);
        elements.addAll(high);
        if (!ideal.algebra().order().isGraded()) {
            elements.sort(Interreduction.ascending(ideal.algebra(), cancellation));
        }
        // Ambiguities between single words always resolve.
        unresolved &= !elements.stream().allMatch(g -> g.size() == 1);
        return new Basis(ideal, elements, extent(), completion.statistics(), divisors.factors(cancellation))
                .sharpened(cancellation);
    }
}
