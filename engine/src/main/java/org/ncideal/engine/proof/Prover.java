package org.ncideal.engine.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.basis.Buchberger;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Lemma;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.RuleSet;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Provisos;

/**
 * Searches for certificates. It completes the ideal one element at a time, reduces its goals by each new element, and
 * stops the moment that they are reached.
 *
 * <p>All runs of one prover share its completion, so a later one starts where the others have got to. One thread at a
 * time may use a prover and its runs.
 */
public final class Prover {
    /** After an expression is found, this many more steps may still simplify it. */
    private static final int TIDYING_STEPS = 300;

    private final Ideal ideal;
    private final boolean homogeneous;

    private final Reordering order;
    private final Divisors divisors;
    private final Ledger ledger;
    private final Buchberger completion;
    private final Reducer reducer;
    private final Certifier certifier;

    private Prover(Ideal ideal, Reordering order) {
        Ideal reordered = order.apply(ideal);
        this.ideal = ideal;
        this.homogeneous = ideal.isHomogeneous();
        this.order = order;
        this.divisors = ideal.divisors();
        this.ledger = Ledger.of(reordered);
        this.completion = new Buchberger(order.algebra(), true, divisors, ledger);
        this.reducer = new Reducer(order.algebra());
        this.certifier = new Certifier(ideal, order, new Workers(1));
        reordered.generators().forEach(completion::add);
    }

    /** For claims, where the degree order serves best. */
    public static Prover of(Ideal ideal) {
        return new Prover(ideal, Reordering.graded(ideal.algebra()));
    }

    /** For {@link #expressing} in these letters. */
    public static Prover keeping(Ideal ideal, Set<Integer> kept) {
        return new Prover(ideal, Reordering.eliminating(ideal.algebra(), letter -> !kept.contains(letter)));
    }

    /** A polynomial, with how far the rules so far reduce it. */
    private final class Goal {
        final Polynomial polynomial;
        final Steps steps = new Steps();
        Polynomial remainder;
        int rulesSeen;

        Goal(Polynomial polynomial) {
            this.polynomial = polynomial;
            this.remainder = order.apply(polynomial);
        }

        void reduce(Cancellation cancellation) {
            RuleSet rules = completion.rules();
            if (rulesSeen < rules.size() && remainder.words().stream().anyMatch(rules.index()::occursIn)) {
                // A reduction that is stopped must leave no steps behind, since it starts again from the remainder.
                Steps more = new Steps();
                remainder = reducer.reduce(remainder, rules, more, cancellation);
                more.list().forEach(step -> steps.added(step.coefficient(), step.rewrite()));
            }
            rulesSeen = rules.size();
        }

        /** That the polynomial minus its remainder lies in the ideal. */
        Theorem theorem(Cancellation cancellation) {
            List<Lemma.Use> uses = Lemma.Use.times(ideal.algebra().field().of(-1), ledger.uses(steps), cancellation);
            return certifier.certify(polynomial.minus(order.undo(remainder)), uses, cancellation);
        }
    }

    /** What the two kinds of run share: the completion, as far as it can help them. */
    private abstract class Search<R> implements Run<R> {
        final int usefulDegree;
        private @Nullable Extent exhausted;

        Search(Collection<Polynomial> goals, int bound) {
            // In a homogeneous ideal, nothing above the goals' degree can help.
            this.usefulDegree = homogeneous
                    ? Math.min(
                            bound,
                            goals.stream().mapToInt(Polynomial::degree).max().orElse(0))
                    : bound;
        }

        void step(Cancellation cancellation) {
            if (!completion.step(usefulDegree, cancellation)) {
                exhausted = completion.hasAmbiguitiesAbove(usefulDegree, cancellation)
                        ? Extent.truncated(homogeneous, usefulDegree)
                        : new Extent(Extent.Status.COMPLETE, 0);
            }
        }

        boolean isExhausted() {
            return exhausted != null;
        }

        /** Until the completion has run out it says nothing. Then it covers a goal only if the search for it was exact. */
        @Override
        public Extent extent() {
            return exhausted == null ? Extent.truncated(false, 0) : exhausted;
        }
    }

    /**
     * Looks for a theorem for each goal. The result lists them in the order in which they were found, and takes no work.
     * The run is finished when every goal is proved, or no ambiguity within the bound is left.
     */
    public Run<List<Theorem>> proving(Collection<Polynomial> goals, int bound) {
        return proving(goals, bound, goal -> true, theorem -> {});
    }

    /**
     * The same for goals that different parties wait for. One that is no longer wanted is dropped, and each theorem is
     * handed over as soon as it is checked, since the next goal's reduction may be long.
     */
    public Run<List<Theorem>> proving(
            Collection<Polynomial> goals, int bound, Predicate<Polynomial> wanted, Consumer<Theorem> receiver) {
        return new Proving(goals, bound, wanted, receiver);
    }

    private final class Proving extends Search<List<Theorem>> {
        private final Set<Goal> open = new LinkedHashSet<>();
        private final Predicate<Polynomial> wanted;
        private final Consumer<Theorem> receiver;
        private final List<Theorem> found = new ArrayList<>();
        private List<Theorem> snapshot = List.of();

        Proving(Collection<Polynomial> goals, int bound, Predicate<Polynomial> wanted, Consumer<Theorem> receiver) {
            super(goals, bound);
            this.receiver = receiver;
            this.wanted = wanted;
            goals.forEach(polynomial -> open.add(new Goal(polynomial)));
        }

        @Override
        public boolean isFinished() {
            return open.isEmpty() || isExhausted();
        }

        @Override
        public void advance(Cancellation cancellation) {
            int before = found.size();
            open.removeIf(goal -> !wanted.test(goal.polynomial));
            for (Iterator<Goal> goals = open.iterator(); goals.hasNext(); ) {
                Goal goal = goals.next();
                goal.reduce(cancellation);
                if (goal.remainder.isZero()) {
                    Theorem theorem = goal.theorem(cancellation);
                    found.add(theorem);
                    goals.remove();
                    receiver.accept(theorem);
                }
            }
            // A new theorem goes to the caller first, since the next step of the completion may be long.
            if (!open.isEmpty() && found.size() == before) {
                step(cancellation);
            }
        }

        @Override
        public List<Theorem> result(Cancellation cancellation) {
            if (snapshot.size() < found.size()) {
                snapshot = List.copyOf(found);
            }
            return snapshot;
        }
    }

    /** The answer to {@link #expressing}. */
    public sealed interface Expression {}

    /** The theorem is about the polynomial minus this value. */
    public record Expressed(Polynomial value, Theorem theorem) implements Expression {}

    /**
     * No expression was found.
     *
     * @param certain whether the elimination ran far enough to show that there is none
     * @param provisos if certain, there is none either at any values of the parameters that meet these
     */
    public record NotFound(Polynomial remainder, boolean certain, Provisos provisos) implements Expression {}

    /**
     * Looks for an equal polynomial in the letters that this prover keeps. The result can be read at any time; until the
     * run is finished, a value may still get simpler, and a failure is not certain.
     */
    public Run<Expression> expressing(Polynomial polynomial, Set<Integer> kept, int bound) {
        return new Expressing(polynomial, kept, bound);
    }

    private final class Expressing extends Search<Expression> {
        private final Goal goal;
        private final Set<Integer> kept;
        private int tidyingDegree = -1;
        private int tidyingSteps = TIDYING_STEPS;

        Expressing(Polynomial polynomial, Set<Integer> kept, int bound) {
            super(List.of(polynomial), bound);
            this.goal = new Goal(polynomial);
            this.kept = kept;
        }

        @Override
        public boolean isFinished() {
            return tidyingSteps == 0 || isExhausted();
        }

        @Override
        public void advance(Cancellation cancellation) {
            goal.reduce(cancellation);
            if (!usesOnly(goal.remainder, kept)) {
                step(cancellation);
                return;
            }
            if (tidyingDegree < 0) {
                tidyingDegree = Math.min(usefulDegree, Math.max(goal.remainder.degree(), ideal.degree()));
            }
            tidyingSteps = tidyingSteps > 1 && completion.step(tidyingDegree, cancellation) ? tidyingSteps - 1 : 0;
        }

        @Override
        public Expression result(Cancellation cancellation) {
            Polynomial remainder = order.undo(goal.remainder);
            if (usesOnly(goal.remainder, kept)) {
                return new Expressed(remainder, goal.theorem(cancellation));
            }
            return extent().covers(goal.polynomial.degree())
                    ? new NotFound(remainder, true, provisosOfFailure(goal, kept, cancellation))
                    : new NotFound(remainder, false, Provisos.NONE);
        }
    }

    private boolean usesOnly(Polynomial remainder, Set<Integer> kept) {
        return remainder.isZero() || usesOnly(remainder.leadingWord(), kept);
    }

    private boolean usesOnly(Word word, Set<Integer> kept) {
        return order.undo(word).letters().allMatch(kept::contains);
    }

    /** That the elimination takes the same course, and leaves some word with an eliminated letter in the remainder. */
    private Provisos provisosOfFailure(Goal goal, Set<Integer> kept, Cancellation cancellation) {

        Polynomial.Sum obstacle = new Polynomial.Sum(order.algebra());
        for (int i = 0; i < goal.remainder.size() && !usesOnly(goal.remainder.word(i), kept); i++) {
            obstacle.add(goal.remainder.coefficient(i), goal.remainder.word(i));
        }
        return new Provisos(divisors.factors(cancellation), List.of())
                .and(new Provisos(goal.polynomial.provisos(cancellation).nonzero(), List.of()))
                .and(obstacle.polynomial().provisosOfBeingNonzero(cancellation));
    }
}
