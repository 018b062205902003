package org.ncideal.engine.basis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;

/**
 * Completes an inhomogeneous ideal under an elimination order. {@link Buchberger} always gets on, but its coefficients can
 * swell without limit. The {@link Detour} has no such trouble, but may never end. So the detour gets turns from within the
 * other's polls, and the first to finish has the basis.
 *
 * <p>Without a degree bound, that is the same either way. With one, the detour's complete basis can take the place of a
 * partial one. So it starts only once the coefficients swell, and then has a long first turn.
 */
final class EliminationCompletion implements Completion {
    /** Small ideals are done within this many polls, and so take the same course on every machine. */
    private static final int HEAD_START = 2_000;

    private static final long FIRST_TURN_NANOS = 5_000_000;

    /** A detour that has had this long may well be endless, and gets a quarter of the time instead of half. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    /** Coefficients swell once they are this much longer than those of the generators. */
    private static final long SWELL_BITS = 4_000;

    private final Buchberger direct;
    private final boolean bounded;
    private final long swollenBits;
    private final Divisors divisors;
    private @Nullable Detour detour;
    private @Nullable List<Polynomial> found;
    private boolean swollen;
    private long polls;

    /** How many of the direct way's rules have been looked at for swell. */
    private int measured;

    private long directNanos;
    private long detourNanos;

    EliminationCompletion(Ideal ideal, boolean bounded, Divisors divisors, Workers workers) {
        this.bounded = bounded;
        this.swollenBits = SWELL_BITS + 8 * bits(ideal.generators());
        this.direct = new Buchberger(ideal.algebra(), true, divisors, Ledger.NONE);
        this.divisors = divisors;
        this.detour = new Detour(ideal, workers);
    }

    @Override
    public void assume(List<Polynomial> elements, int degree, Cancellation cancellation) {
        direct.assume(elements, degree, cancellation);
    }

    @Override
    public void add(Polynomial polynomial) {
        direct.add(polynomial);
    }

    @Override
    public void completeThrough(int degree, Cancellation cancellation) {
        race(token -> direct.completeThrough(degree, token), cancellation);
    }

    /** Does the direct work, unless the detour finishes first. */
    private void race(Consumer<Cancellation> work, Cancellation cancellation) {
        if (found != null) {
            return;
        }
        long[] resumed = {System.nanoTime()};
        try {
            work.accept(() -> {
                poll(cancellation);
                if (++polls % 8 == 0 && detour != null && hasStarted()) {
                    directNanos += System.nanoTime() - resumed[0];
                    giveTurn(detour, cancellation);
                    resumed[0] = System.nanoTime();
                }
            });
        } catch (Stopped stopped) {
            if (found == null) {
                throw stopped;
            }
        }
    }

    private boolean hasStarted() {
        List<Polynomial> rules = direct.rules().all();
        if (!bounded) {
            return polls > HEAD_START;
        } else if (!swollen && measured < rules.size()) {
            swollen = bits(rules.subList(measured, rules.size())) > swollenBits;
            measured = rules.size();
            directNanos = swollen ? PATIENCE_NANOS : 0;
        }
        return swollen;
    }

    private static long bits(List<Polynomial> polynomials) {
        return polynomials.stream()
                .flatMap(Polynomial::coefficients)
                .mapToLong(Scalar::bits)
                .max()
                .orElse(0);
    }

    /** When memory is short, the detour gives way first. */
    private void poll(Cancellation cancellation) {
        try {
            cancellation.poll();
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.MEMORY || detour == null) {
                throw stopped;
            }
            detour = null;
        }
    }

    /** Turns grow, since one that ends loses the step that was under way. */
    private void giveTurn(Detour other, Cancellation cancellation) {
        long owed = Math.min(directNanos, PATIENCE_NANOS) + Math.max(0, directNanos - PATIENCE_NANOS) / 3 - detourNanos;
        if (owed < FIRST_TURN_NANOS + detourNanos / 4) {
            return;
        }
        long start = System.nanoTime();
        try {
            List<Polynomial> elements = other.elements(cancellation.within(Duration.ofNanos(owed)));
            divisors.replaceBy(other.divisors.factors(cancellation));
            found = elements;
            detour = null;
        } catch (Stopped stopped) {
            if (stopped.reason() == Stopped.Reason.MEMORY) {
                detour = null;
            } else if (stopped.reason() != Stopped.Reason.TIME) {
                throw stopped;
            }
        } catch (OutOfMemoryError full) {
            detour = null;
        } finally {
            detourNanos += System.nanoTime() - start;
        }
        if (found != null) {
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
    }

    @Override
    public int version() {
        return direct.version() + (found == null ? 0 : 1);
    }

    @Override
    public boolean hasAmbiguitiesAbove(int degree, Cancellation cancellation) {
        return found == null && direct.hasAmbiguitiesAbove(degree, cancellation);
    }

    @Override
    public List<Polynomial> elements(int degree, Cancellation cancellation) {
        List<Polynomial> reduced = new ArrayList<>();
        race(token -> reduced.addAll(direct.elements(degree, token)), cancellation);
        return found == null
                ? reduced
                : found.stream().filter(g -> g.degree() <= degree).toList();
    }

    @Override
    public Statistics statistics() {
        return direct.statistics();
    }
}
