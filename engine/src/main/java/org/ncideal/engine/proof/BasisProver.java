package org.ncideal.engine.proof;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Reordering;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Reducer;
import org.ncideal.engine.rewriting.Steps;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;

/**
 * Proves whatever the basis reduces to 0. It computes that basis again, by the same tables or rounds, but this time
 * with a {@link Ledger}. The proof is the part of that work which the goal rests on.
 *
 * <p>That is as fast as the basis, but takes whole degrees, and gives more steps than {@link Prover} does. So it suits
 * a goal that is known to reduce to 0. All goals share the work, which goes on after a stop. One thread at a time may
 * use it.
 */
public final class BasisProver {
    private final Reordering order;
    private final Ledger ledger;
    private final DegreeLadder ladder;
    private final Certifier certifier;

    /** The basis at the last rung, once it is read out. */
    private @Nullable Basis basis;

    private boolean started;

    public BasisProver(Ideal ideal, Reordering order, int bound, Workers workers) {
        Ideal reordered = order.apply(ideal);
        this.order = order;
        this.ledger = Ledger.of(reordered);
        this.ladder = DegreeLadder.auto(reordered, bound, ledger, workers);
        this.certifier = new Certifier(ideal, order, workers);
    }

    /** Empty if the basis within the bound does not reduce the goal to 0. It may never end if there is no bound. */
    public Optional<Theorem> prove(Polynomial goal, Cancellation cancellation) {
        Polynomial negated = order.apply(goal).negate();
        if (!started) {
            climb(cancellation);
        }
        for (; ; climb(cancellation)) {
            Basis current = basis == null ? ladder.result(cancellation) : basis;
            basis = current;
            Steps steps = new Steps();
            Polynomial rest =
                    new Reducer(order.algebra()).reduce(negated, current.rules(cancellation), steps, cancellation);
            if (rest.isZero()) {
                return Optional.of(certifier.certify(goal, ledger.uses(steps), cancellation));
            }
            if (ladder.isFinished() || current.extent().covers(rest.degree())) {
                return Optional.empty();
            }
        }
    }

    private void climb(Cancellation cancellation) {
        ladder.advance(cancellation);
        started = true;
        basis = null;
    }
}
