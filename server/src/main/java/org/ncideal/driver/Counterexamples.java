package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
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

    /** It waits for this long, has an equal share for as long, and then only takes what is spare. */
    private static final long WAIT_MILLIS = 1_000;

    /** A degree bound asks for an answer that comes soon. */
    private static final long BOUNDED_MILLIS = 300;

    @FunctionalInterface
    public interface Receiver {
        /** The letters are those whose matrices it takes to state the counterexample. */
        void receive(Counterexample found, List<Integer> letters, Cancellation cancellation);
    }

    /** It is urgent if no basis could settle it. */
    record Demand(Function<Cancellation, Goal> goal, boolean urgent, BooleanSupplier withdrawn, Receiver receiver) {}

    private final Section section;
    private final Tasks tasks;
    private final List<Demand> demands = new ArrayList<>();

    Counterexamples(Section section, Tasks tasks) {
        this.section = section;
        this.tasks = tasks;
    }

    void demand(Demand demand) {
        demands.add(demand);
    }

    /** After the other tasks, since a patient one only waits for those that are there. */
    void start() {
        if (demands.isEmpty()) {
            return;
        } else if (section.header().matrices()) {
            tasks.submit(turn -> search(demands, Long.MAX_VALUE, turn));
            return;
        }
        boolean bounded = section.header().degree() != Ideal.UNBOUNDED;
        // The basis of a homogeneous ideal is sure to reach any degree.
        boolean basisSuffices = !bounded && section.ideal().isHomogeneous();
        for (boolean urgent : List.of(true, false)) {
            List<Demand> some =
                    demands.stream().filter(demand -> demand.urgent == urgent).toList();
            if (!some.isEmpty() && (urgent || !basisSuffices)) {
                long start = System.nanoTime();
                BooleanSupplier patient = () -> {
                    long elapsed = (System.nanoTime() - start) / 1_000_000;
                    return !urgent && (elapsed < WAIT_MILLIS || elapsed > 2 * WAIT_MILLIS);
                };
                tasks.speculate(patient, turn -> search(some, bounded ? BOUNDED_MILLIS : SECOND_STRING_MILLIS, turn));
            }
        }
    }

    private void search(List<Demand> some, long millis, Turn turn) {
        Goals<Demand> goals = new Goals<>(some, demand -> demand.goal.apply(turn), demand -> demand.withdrawn, turn);
        if (goals.all().isEmpty()) {
            return;
        }
        Cancellation limit = IdleLimits.limit(turn, millis);
        Cancellation whileWanted = goals.whileWanted();
        Cancellation sampling = () -> {
            limit.poll();
            whileWanted.poll();
        };
        CounterexampleSearch search = new CounterexampleSearch(section.posing().setting(), goals.all(), sampling);
        for (List<Goal> open = goals.all(); !open.isEmpty(); open = goals.all()) {
            Model model = search.sample(sampling).orElse(null);
            for (Goal goal : model == null ? List.<Goal>of() : open) {
                if (requireNonNull(model).breaks(goal, sampling)) {
                    search.refute(goal, model, turn)
                            .ifPresent(found -> goals.close(goal)
                                    .forEach(demand -> demand.receiver.receive(found, search.chosenLetters(), turn)));
                }
            }
        }
    }
}
