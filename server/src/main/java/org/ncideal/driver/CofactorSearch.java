package org.ncideal.driver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.proof.Representation;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Extent;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.signature.SignatureBasis;
import org.ncideal.model.Section;
import org.ncideal.report.Obstacle;

/**
 * Finds the cofactors of elements of one ideal when a view asks for them. The work goes on in the background, for one
 * budget, and a view that asks again gets further.
 *
 * <p>The signature basis gives the least signature, but can be far larger than the reduced basis, or never get there.
 * So when it is slow, a proof from the reduced basis stands in.
 */
public final class CofactorSearch {
    private static final Duration BEFORE_A_PROOF = Duration.ofMillis(700);
    private static final long WAIT_MILLIS = 5;

    /**
     * How the search for one element stands.
     *
     * @param found the best so far
     * @param obstacle why nothing better will come; null while the work goes on, and after a signature basis has served
     */
    public record Progress(
            @Nullable Representation found, @Nullable Obstacle obstacle) {}

    private record Job(List<Polynomial> elements, Budget budget, CompletableFuture<Boolean> done) {}

    private final Section section;
    private final Computation computation;
    private final Budget budget;
    private final Tasks tasks;
    private @Nullable Job job;

    CofactorSearch(Section section, Computation computation, Budget budget, Tasks tasks) {
        this.section = section;
        this.computation = computation;
        this.budget = budget;
        this.tasks = tasks;
    }

    /** Ends the work on any other elements. It waits for these until the token stops, and then says how they stand. */
    public List<Progress> of(List<Polynomial> elements, Cancellation patience) {
        Obstacle obstacle = elements.stream().allMatch(this::isFinal) ? null : await(begin(elements), patience);
        return elements.stream()
                .map(element -> new Progress(known().get(element), isFinal(element) ? null : obstacle))
                .toList();
    }

    private Map<Polynomial, Representation> known() {
        return computation.representations(section.header().signatures());
    }

    private boolean isFinal(Polynomial element) {
        Representation found = known().get(element);
        return found != null && found.source() == Representation.Source.SIGNATURE_BASIS;
    }

    private synchronized Job begin(List<Polynomial> elements) {
        Job current = job;
        if (current != null && current.elements.equals(elements) && !current.done.isCompletedExceptionally()) {
            return current;
        }
        if (current != null) {
            current.budget.cancel();
        }
        // A patient task may hold the signature run.
        tasks.hurry();
        Budget own = budget.another();
        job = new Job(elements, own, tasks.submitAside(own, turn -> search(elements, turn)));
        return job;
    }

    private static @Nullable Obstacle await(Job job, Cancellation patience) {
        try {
            while (true) {
                try {
                    job.done.get(WAIT_MILLIS, TimeUnit.MILLISECONDS);
                    return Obstacle.DEGREE;
                } catch (TimeoutException stillRunning) {
                    patience.poll();
                }
            }
        } catch (ExecutionException ended) {
            return ended.getCause() instanceof Stopped stopped ? Obstacle.of(stopped) : Obstacle.FAILURE;
        } catch (Stopped impatient) {
            return null;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private void search(List<Polynomial> elements, Turn turn) {
        try {
            bySignatures(elements, turn.within(BEFORE_A_PROOF));
        } catch (Stopped stopped) {
            // If the signature basis ran out of time or memory, a proof may still be had. The search's own end ends it.
            turn.poll();
        }
        for (Polynomial element : elements) {
            if (!known().containsKey(element)) {
                computation
                        .basisProver(computation.ownOrder())
                        .use(turn, prover -> prover.prove(element, turn))
                        .ifPresent(theorem -> known().put(element, Representation.of(theorem, section.order(), turn)));
            }
        }
        bySignatures(elements, turn);
    }

    private void bySignatures(List<Polynomial> elements, Cancellation cancellation) {
        SharedRun<SignatureBasis> run = computation.signatures(section.header().signatures());
        Milestone<SignatureBasis> milestone = null;
        while (!elements.stream().allMatch(this::isFinal) && (milestone == null || !milestone.finished())) {
            milestone = run.after(milestone, cancellation);
            SignatureBasis basis = milestone.result();
            for (Polynomial element : elements) {
                boolean tooEarly = basis.extent().status() == Extent.Status.EXACT_TO_DEGREE
                        && !basis.extent().covers(element.degree())
                        && !milestone.finished();
                if (!tooEarly && !isFinal(element)) {
                    Representation.of(element, basis, cancellation).ifPresent(found -> known().put(element, found));
                }
            }
        }
    }
}
