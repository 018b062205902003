package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.models.Counterexample;
import org.ncideal.engine.models.CounterexampleSearch;
import org.ncideal.engine.models.Model;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;
import org.ncideal.model.Section;

/**
 * The demands for counterexamples under one ideal. Each model of its assumptions is tried on all of them.
 *
 * <p>In a {@code matrices} file, nothing else can refute a claim, so the search lasts as long as the budget. Elsewhere it
 * is a second string: it lets the basis go first, and soon ends.
 */
public final class Counterexamples {
    private static final long SECOND_STRING_MILLIS = 3_000;

    /** A degree bound asks for an answer that comes soon. A count of tries ends the search alike on every machine. */
    private static final long BOUNDED_TRIES = 400;

    /** It waits for this long, has an equal share for as long, and then only takes what is spare. */
    private static final long WAIT_MILLIS = 1_000;

    /** Programs read a command's normal forms, so there a counterexample leaves the basis this long to give one. */
    private static final long HOLD_MILLIS = 3_000;

    @FunctionalInterface
    public interface Receiver {
        /** Returns the action that settles the question. The letters are those that the counterexample has to name. */
        Runnable prepare(Counterexample found, List<Integer> letters, Cancellation cancellation);
    }

    /** It is urgent if no basis could settle it. */
    record Demand(Function<Cancellation, Goal> goal, boolean urgent, BooleanSupplier withdrawn, Receiver receiver) {}

    private final Section section;
    private final Tasks tasks;
    private final BooleanSupplier holdsBack;
    private final List<Demand> demands = new ArrayList<>();
    private final long created = System.nanoTime();

    /** The supplier says whether a command is waiting for a basis that is not finished. */
    Counterexamples(Section section, Tasks tasks, BooleanSupplier holdsBack) {
        this.section = section;
        this.tasks = tasks;
        this.holdsBack = holdsBack;
    }

    void demand(Demand demand) {
        demands.add(demand);
    }

    private long elapsedMillis() {
        return (System.nanoTime() - created) / 1_000_000;
    }

    /** After the other tasks, since a patient one only waits for those that are there. */
    void start() {
        if (demands.isEmpty()) {
            return;
        } else if (section.header().matrices()) {
            tasks.submit(turn -> search(demands, turn, Runnable::run));
            return;
        }

        Map<Boolean, List<Demand>> byUrgency = demands.stream().collect(Collectors.partitioningBy(Demand::urgent));
        List<Demand> urgent = requireNonNull(byUrgency.get(true));
        List<Demand> others = requireNonNull(byUrgency.get(false));
        if (!urgent.isEmpty()) {
            tasks.speculate(() -> false, turn -> search(urgent, turn, Runnable::run));
        }
        // The basis of a homogeneous ideal is sure to settle an equation, once it is taken to that degree.
        if (!others.isEmpty() && !section.ideal().isHomogeneous()) {
            tasks.speculate(
                    () -> elapsedMillis() < WAIT_MILLIS || elapsedMillis() > 2 * WAIT_MILLIS,
                    turn -> searchAndHold(others, turn));
        }
    }

    private boolean isBounded() {
        return section.header().degree() != Ideal.UNBOUNDED && !section.header().matrices();
    }

    private void searchAndHold(List<Demand> some, Turn turn) {
        BooleanSupplier early = () -> holdsBack.getAsBoolean() && elapsedMillis() < HOLD_MILLIS;
        List<Runnable> held = new ArrayList<>();
        try {
            search(some, turn, delivery -> {
                if (early.getAsBoolean()) {
                    held.add(delivery);
                } else {
                    delivery.run();
                }
            });
            while (early.getAsBoolean() && !some.stream().allMatch(demand -> demand.withdrawn.getAsBoolean())) {
                turn.poll();
                LockSupport.parkNanos(1_000_000);
            }
        } finally {
            held.forEach(Runnable::run);
        }
    }

    /** The consumer gets the work of handing over each counterexample, and may put that off. */
    private void search(List<Demand> some, Turn turn, Consumer<Runnable> deliveries) {
        Goals<Demand> goals = new Goals<>(some, demand -> demand.goal.apply(turn), demand -> demand.withdrawn, turn);
        if (goals.all().isEmpty()) {
            return;
        }
        Cancellation sampling =
                goals.whileWanted(section.header().matrices() ? turn : IdleLimits.limit(turn, SECOND_STRING_MILLIS));
        CounterexampleSearch search = new CounterexampleSearch(section.posing().setting(), goals.all(), sampling);
        long tries = isBounded() ? BOUNDED_TRIES : Long.MAX_VALUE;
        for (List<Goal> open = goals.all(); !open.isEmpty() && tries-- > 0; open = goals.all()) {
            Model model = search.sample(sampling).orElse(null);
            for (Goal goal : open) {
                Counterexample found = model != null && model.breaks(goal, sampling)
                        ? search.refute(goal, model, turn).orElse(null)
                        : null;
                for (Demand demand : found == null ? List.<Demand>of() : goals.close(goal)) {
                    deliveries.accept(demand.receiver.prepare(requireNonNull(found), search.chosenLetters(goal), turn));
                }
            }
        }
    }
}
