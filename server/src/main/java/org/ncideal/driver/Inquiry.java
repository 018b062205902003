package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.proof.Prover;
import org.ncideal.engine.proof.Theorem;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.statements.Goal;
import org.ncideal.model.Section;

/**
 * One question while it is being decided, and all that a {@link Decider} can ask of the driver. Whatever a decider
 * hands over runs in the background under the ideal's budget, and is ended once the question is settled.
 */
public final class Inquiry<A> {
    private static final long WINDING_DOWN_NANOS = 1_000_000_000;
    private final Decidable<A> question;
    private final IdealAnalysis ideal;
    private final List<Runnable> waiting = new ArrayList<>();
    private volatile @Nullable A answer;
    private volatile boolean settled;
    private @Nullable Object key;
    private volatile @Nullable Refiner<A> refiner;

    /** Once its answer no longer changes any verdict: the time, in nanoseconds, at which the work on it ends. */
    private volatile @Nullable Long deadline;

    Inquiry(Decidable<A> question, IdealAnalysis ideal) {
        this.question = question;
        this.ideal = ideal;
    }

    void start() {
        for (Decider<A> decider : question.deciders()) {
            if (!settled) {
                decider.start(this);
            }
        }
    }

    /** Work that is nearly done still gets a moment. */
    void windDown() {
        deadline = Objects.requireNonNullElse(deadline, System.nanoTime() + WINDING_DOWN_NANOS);
    }

    private boolean isOver() {
        Long end = deadline;
        return settled || (end != null && System.nanoTime() - end > 0);
    }

    Standing<A> standing() {
        return new Standing<>(question, answer);
    }

    public Section section() {
        return ideal.section;
    }

    /** False in the editor between an edit and the next save. */
    public boolean checksBlocks() {
        return ideal.plan.checkBlocks();
    }

    /** Gives the final answer, unless another decider was first. */
    public void settle(A found) {
        synchronized (this) {
            if (settled) {
                return;
            }
            answer = found;
            settled = true;
            if (key != null) {
                ideal.memory.remember(key, found);
            }
        }
        waiting.forEach(Runnable::run);
        refine();
        ideal.tasks.changed();
    }

    /** As {@link #settle}, but the answer also replaces a final one that the predicate finds worse. It has the same verdict. */
    public void improve(A found, Predicate<A> worse) {
        settle(found);
        if (replace(worse, found)) {
            refine();
        }
    }

    /** Returns whether the final answer was worse. */
    boolean replace(Predicate<A> worse, A found) {
        synchronized (this) {
            if (!worse.test(requireNonNull(answer))) {
                return false;
            }
            answer = found;
            if (key != null) {
                ideal.memory.remember(key, found);
            }
        }
        ideal.tasks.changed();
        return true;
    }

    /** Where the front end shows proofs, the final answer is refined for a few seconds. Ask for this before any {@link #recall}. */
    public void refineBy(Refiner<A> given) {
        refiner = ideal.refinements.isWanted() ? given : null;
    }

    private void refine() {
        Refiner<A> wanted = refiner;
        if (wanted != null && wanted.canImprove(finalAnswer())) {
            ideal.refinements.add(this, wanted);
        }
    }

    A finalAnswer() {
        return requireNonNull(answer);
    }

    /** Says what is known so far. More work may replace it. */
    public void note(A found) {
        synchronized (this) {
            answer = settled ? answer : found;
        }
        ideal.tasks.changed();
    }

    /**
     * Settles the question at once if the previous version of the file settled the same one about the same ideal.
     * Returns whether it did. The parts are all that the answer depends on, apart from the ideal and its types.
     */
    public boolean recall(@Nullable Object... parts) {
        return recallIf(known -> true, parts);
    }

    /** The same where some answers depend on more. */
    @SuppressWarnings("unchecked") // the key holds the question's class, which fixes the type of the answer
    public boolean recallIf(Predicate<A> usable, @Nullable Object... parts) {
        Object asked = List.of(question.getClass(), Arrays.asList(parts));
        synchronized (this) {
            key = asked;
        }
        ideal.memory.recall(asked).map(known -> (A) known).filter(usable).ifPresent(this::settle);
        return settled;
    }

    /** Shows the receiver the basis after each degree. This can only be asked for in {@link Decider#start}. */
    public void watchBasis(Reach reach, Feed.Receiver<Basis> receiver) {
        ideal.basis.demand(reach, this::isOver, receiver);
    }

    /**
     * As {@link #watchBasis}, and if that is slow, also shows it bases in other orders. Those come from another thread.
     */
    public void watchAnyBasis(OtherOrders.Receiver receiver) {
        ideal.anyOrder.demand(this::isOver, receiver);
    }

    /** Hands over a checked theorem if the polynomial lies in the ideal. Only in {@link Decider#start}. */
    public void seekProof(Polynomial polynomial, ProofSearch.Receiver found) {
        ideal.proofs.demand(polynomial, this::isOver, (theorem, order, token) -> {
            share(theorem);
            found.receive(theorem, order, token);
        });
    }

    /**
     * Hands over checked arguments for a goal in the section's setting: the first that is found, and then any that need
     * fewer rules or hypotheses. Each hypothesis is the indexes of its generators. Only in {@link Decider#start}.
     */
    public void seekArgument(
            Function<Cancellation, Goal> goal, Supplier<List<Set<Integer>>> hypotheses, ArgumentSearch.Receiver found) {
        ideal.arguments.demand(new ArgumentSearch.Demand(goal, hypotheses, this::isOver, found));
    }

    /**
     * Hands over a checked counterexample, unless the predicate finds that hopeless by what has been noted. It is urgent if
     * no basis could settle the question. Only in {@link Decider#start}.
     */
    public void seekCounterexample(
            Function<Cancellation, Goal> goal, boolean urgent, Predicate<A> hopeless, Counterexamples.Receiver found) {
        // While the ideal has an error, matrices that satisfy the rest of it refute nothing.
        if (!section().isDoubtful() && section().header().isFree()) {
            ideal.counterexamples.demand(new Counterexamples.Demand(
                    goal,
                    urgent,
                    () -> isOver()
                            || Optional.ofNullable(answer).filter(hopeless).isPresent(),
                    found));
        }
    }

    /** Tells the search that {@link #seekProof} began that a basis in this order reduces its polynomial to 0. */
    public void reducesToZero(Polynomial polynomial, Reordering order) {
        ideal.proofs.reducesToZero(polynomial, order);
    }

    /** Lets the other questions about the ideal learn from a theorem, such as that it is contradictory. */
    public void share(Theorem theorem) {
        ideal.consistency.learnFrom(theorem);
    }

    /** The run for the ideal's basis up to a degree bound, for a search to drive. Only in {@link Decider#start}. */
    public SharedRun<Basis> basisRun(int bound) {
        return ideal.cache.get(section().ideal(), bound).basis;
    }

    /**
     * Shows the receiver the basis in the degree order as it grows, on a task of its own, for work that may be long.
     * Nothing is shown while the ideal has an error, since no basis is then the right one.
     */
    public void searchGradedBases(Feed.Receiver<Basis> receiver) {
        SharedRun<Basis> run = gradedBasisRun();
        if (section().isDoubtful()) {
            return;
        }
        search(token -> {
            Milestone<Basis> milestone = run.after(null, token);
            while (receiver.receive(milestone.result(), token) && !milestone.finished()) {
                milestone = run.after(milestone, token);
            }
        });
    }

    /** The run that {@link #searchGradedBases} follows. */
    public SharedRun<Basis> gradedBasisRun() {
        return ideal.graded.basis;
    }

    /** A checked theorem, for a polynomial that a basis has reduced to 0. Empty if the degree bound is too low for one. */
    public Optional<Theorem> prove(Polynomial polynomial, Cancellation cancellation) {
        Algebra algebra = section().header().algebra();
        return ideal.computation
                .basisProver(ideal.computation.gradedOrder())
                .use(cancellation, prover -> prover.prove(polynomial.in(algebra), cancellation));
    }

    public Workers workers() {
        return ideal.cache.workers;
    }

    /** The prover that eliminates all other letters. Questions that keep the same ones share it. */
    public Resumable<Prover> elimination(Set<Integer> kept) {
        return ideal.computation.elimination(kept);
    }

    /** For work that may never end. It gets a task of its own, so that it holds up no other question. */
    public void search(Consumer<Cancellation> work) {
        ideal.tasks.submit(turn -> work.accept(() -> {
            turn.poll();
            if (settled) {
                throw Tasks.unwanted();
            }
        }));
    }

    /** For work that is sure to end, of which a file may hold thousands. All such work takes turns on one task. */
    public void enqueue(Consumer<Cancellation> work) {
        ideal.tasks.enqueue(work);
    }

    /** The final answer to another question under the same written ideal, if there is one by now. */
    public <B> Optional<B> answerTo(Decidable<B> other) {
        return ideal.inquiry(other)
                .filter(inquiry -> inquiry.settled)
                .flatMap(inquiry -> Optional.ofNullable(inquiry.answer));
    }

    /** Enqueues the work when another question is settled, which may be never. */
    public void after(Decidable<?> other, Consumer<Cancellation> work) {
        ideal.inquiry(other).ifPresent(inquiry -> inquiry.whenSettled(() -> enqueue(work)));
    }

    void whenSettled(Runnable action) {
        synchronized (this) {
            if (!settled) {
                waiting.add(action);
                return;
            }
        }
        action.run();
    }
}
