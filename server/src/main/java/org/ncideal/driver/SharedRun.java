package org.ncideal.driver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;

/** A {@link Run} that outlives edits. Any task may read its newest result, or take it further. */
public final class SharedRun<R> {
    private final Resumable<Run<R>> run;
    private final boolean keptWhenFinished;
    private volatile @Nullable Milestone<R> latest;
    private volatile int degree;

    /** A finished run is only worth its memory if a run on an edited ideal can reuse its insides. */
    SharedRun(Supplier<Run<R>> starter, boolean keptWhenFinished) {
        this.run = new Resumable<>(starter);
        this.keptWhenFinished = keptWhenFinished;
    }

    @Nullable
    Milestone<R> latest() {
        return latest;
    }

    Optional<R> newest() {
        return Optional.ofNullable(latest).map(Milestone::result);
    }

    int degree() {
        return degree;
    }

    Resumable<Run<R>> holder() {
        return run;
    }

    /** A result that is further on than the one seen, unless that is final. */
    public Milestone<R> after(@Nullable Milestone<R> seen, Cancellation cancellation) {
        return after(seen, Duration.ZERO, cancellation);
    }

    /** Reading a result out takes time, so the run first goes on for at least this long. */
    Milestone<R> after(@Nullable Milestone<R> seen, Duration unread, Cancellation cancellation) {
        Milestone<R> known = latest;
        if (known != null && (!known.equals(seen) || known.finished())) {
            return known;
        }
        Milestone<R> next = run.use(cancellation, current -> {
            Milestone<R> meanwhile = latest;
            if (meanwhile != null && !meanwhile.equals(seen)) {
                return meanwhile;
            }
            try {
                advance(current, seen, unread, cancellation);
            } catch (Stopped stopped) {
                if (stopped.reason() == Stopped.Reason.MEMORY) {
                    salvage(current, cancellation);
                }
                throw stopped;
            } catch (OutOfMemoryError full) {
                salvage(current, cancellation);
                throw full;
            }
            return publish(current, cancellation);
        });
        if (next.finished() && !keptWhenFinished) {
            run.dropIfIdle();
        }
        return next;
    }

    private void advance(Run<R> current, @Nullable Milestone<R> seen, Duration unread, Cancellation cancellation) {
        long due = System.nanoTime() + unread.toNanos();
        while (!current.isFinished()) {
            current.advance(cancellation);
            degree = current.extent().degree();
            // A run that was dropped and started again has to catch up.
            if (System.nanoTime() - due >= 0 && (seen == null || degree >= seen.degree())) {
                return;
            }
        }
    }

    /** A run that filled the memory may be half updated. It is dropped, and with it all that was not read out. */
    private void salvage(Run<R> current, Cancellation cancellation) {
        try {
            publishIfFurther(current, cancellation);
        } catch (Stopped stopped) {
            // The caller must see the lack of memory, or it would keep the run.
        }
    }

    /** What a run that was stopped has found, without taking it further. */
    Milestone<R> readOut(Cancellation cancellation) {
        return run.use(cancellation, current -> publishIfFurther(current, cancellation));
    }

    private Milestone<R> publishIfFurther(Run<R> current, Cancellation cancellation) {
        Milestone<R> known = latest;
        return known != null
                        && (known.finished()
                                || known.degree() >= current.extent().degree())
                ? known
                : publish(current, cancellation);
    }

    private Milestone<R> publish(Run<R> current, Cancellation cancellation) {
        R result = current.result(cancellation);
        Milestone<R> milestone =
                new Milestone<>(result, current.isFinished(), current.extent().degree());
        latest = milestone;
        return milestone;
    }
}
