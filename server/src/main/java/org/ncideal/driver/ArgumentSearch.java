package org.ncideal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ncideal.engine.reasoning.Economy;
import org.ncideal.engine.reasoning.Reasoner;
import org.ncideal.engine.rules.Argument;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Setting;
import org.ncideal.model.Section;

/** The demands for witnesses and for proofs by the rules about matrices, under one ideal. One {@link Reasoner} serves them all. */
public final class ArgumentSearch {
    /** For so long, the searches for plain certificates let this one go first, which finds the easy ones too. */
    private static final long HEAD_START_NANOS = 1_000_000_000;

    /** The time for all the tries at proofs that need less, after the verdicts are out. */
    private static final long TRIMMING_MILLIS = 600;

    /** It may be called again, with an argument that needs less. */
    @FunctionalInterface
    public interface Receiver {
        void receive(Argument argument, Cancellation cancellation);
    }

    /** Each hypothesis is the indexes of the generators that it stands for. */
    record Demand(
            Function<Cancellation, Goal> goal,
            Supplier<List<Set<Integer>>> hypotheses,
            BooleanSupplier withdrawn,
            Receiver receiver) {}

    private final Section section;
    private final Tasks tasks;
    private final List<Demand> demands = new ArrayList<>();
    private final long created = System.nanoTime();
    private volatile boolean busy;

    ArgumentSearch(Section section, Tasks tasks) {
        this.section = section;
        this.tasks = tasks;
    }

    void demand(Demand demand) {
        demands.add(demand);
    }

    /** Whether other searches for the same claims should wait. It takes no lock. */
    boolean goesFirst() {
        return busy && System.nanoTime() - created < HEAD_START_NANOS;
    }

    void start() {
        if (!demands.isEmpty()) {
            busy = section.header().matrices();
            tasks.submit(turn -> {
                try {
                    search(turn);
                } finally {
                    busy = false;
                }
            });
        }
    }

    private void search(Turn turn) {
        Setting setting = section.posing().setting();
        int bound = section.header().degree();
        Goals<Demand> goals = new Goals<>(demands, demand -> demand.goal.apply(turn), demand -> demand.withdrawn, turn);
        Reasoner reasoner = new Reasoner(setting, goals.all(), bound);
        List<Consumer<Cancellation>> trims = new ArrayList<>();
        BiConsumer<Goal, Argument> found = (goal, argument) -> goals.close(goal).forEach(demand -> {
            demand.receiver.receive(argument, turn);
            long spent = reasoner.spent();
            trims.add(token -> new Economy(
                            setting, goal, bound, argument, spent, better -> demand.receiver.receive(better, token))
                    .trim(demand.hypotheses.get(), token));
        });
        try {
            // While the ideal has an error, no counterexample can end the search for a proof of what is false.
            Cancellation whileWanted = goals.whileWanted(section.isDoubtful() ? IdleLimits.limit(turn) : turn);
            while (reasoner.advance(goals::isOpen, found, whileWanted)) {
                turn.poll();
            }
        } finally {
            if (!trims.isEmpty()) {
                tasks.speculate(
                        () -> false, own -> trims.forEach(trim -> trim.accept(IdleLimits.limit(own, TRIMMING_MILLIS))));
            }
        }
    }
}
