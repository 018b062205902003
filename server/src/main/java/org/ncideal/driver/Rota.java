package org.ncideal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.basis.Basis;
import org.ncideal.engine.basis.DegreeLadder;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Run;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;

/** Bases that share one task, in turns that get longer and longer. So one that is quick is found early, whichever it is. */
final class Rota {
    /** How long the file's order has to itself. Until then, answers do not depend on the speed of the machine. */
    static final long HEAD_START_MILLIS = 500;

    private static final long FIRST_TURN_MILLIS = 40;

    private final List<Attempt> attempts = new ArrayList<>();
    private final int bound;

    Rota(int bound) {
        this.bound = bound;
    }

    /** The run for one basis. */
    private final class Attempt {
        final Supplier<Ideal> ideal;
        final BooleanSupplier wanted;
        final Feed.Receiver<Basis> receiver;

        @Nullable
        Run<Basis> run;

        boolean undelivered;
        boolean ended;

        Attempt(Supplier<Ideal> ideal, BooleanSupplier wanted, Feed.Receiver<Basis> receiver) {
            this.ideal = ideal;
            this.wanted = wanted;
            this.receiver = receiver;
        }

        boolean finish(Cancellation cancellation) {
            Run<Basis> current = run != null ? run : DegreeLadder.auto(ideal.get(), bound, new Workers(1));
            run = current;
            for (boolean more = true; more && (undelivered || !current.isFinished()); undelivered = false) {
                if (!undelivered) {
                    current.advance(cancellation);
                    undelivered = true;
                }
                more = receiver.receive(current.result(cancellation), cancellation);
            }
            return true;
        }
    }

    /** The receiver sees the basis after each degree, for as long as it is wanted. */
    void add(Supplier<Ideal> ideal, BooleanSupplier wanted, Feed.Receiver<Basis> receiver) {
        attempts.add(new Attempt(ideal, wanted, receiver));
    }

    /** Until each is finished or unwanted. */
    void run(Turn turn) {
        for (long millis = FIRST_TURN_MILLIS; !attempts.isEmpty(); millis *= 2) {
            for (Attempt attempt : attempts) {
                takeTurn(attempt, turn.workedMillis() + millis, turn);
            }
            attempts.removeIf(attempt -> attempt.ended || !attempt.wanted.getAsBoolean());
        }
    }

    private static void takeTurn(Attempt attempt, long until, Turn turn) {
        Cancellation inTurn = () -> {
            if (turn.workedMillis() > until || !attempt.wanted.getAsBoolean()) {
                throw Tasks.unwanted();
            }
        };
        try {
            attempt.ended = turn.checking(inTurn, () -> attempt.finish(turn));
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.SIZE) {
                throw stopped;
            }
        }
    }
}
