package org.ncideal.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;

/** The goals of a search that several questions wait for, each with its demands. One thread uses it. */
final class Goals<D> {
    private final Map<Goal, List<D>> open = new LinkedHashMap<>();
    private final Function<D, BooleanSupplier> withdrawn;

    Goals(List<D> demands, Function<D, Goal> goal, Function<D, BooleanSupplier> withdrawn, Turn turn) {
        this.withdrawn = withdrawn;

        for (D demand : demands) {
            turn.poll();
            if (!withdrawn.apply(demand).getAsBoolean()) {
                open.computeIfAbsent(goal.apply(demand), first -> new ArrayList<>())
                        .add(demand);
            }
        }
    }

    /** Those that are still wanted. */
    List<Goal> all() {
        open.values().removeIf(demands -> !isWanted(demands));
        return List.copyOf(open.keySet());
    }

    boolean isOpen(Goal goal) {
        return isWanted(open.getOrDefault(goal, List.of()));
    }

    private boolean isWanted(List<D> demands) {
        return demands.stream().anyMatch(demand -> !withdrawn.apply(demand).getAsBoolean());
    }

    /** Returns its demands. */
    List<D> close(Goal goal) {
        return Objects.requireNonNullElse(open.remove(goal), List.of());
    }

    /** Like the token, but it also fires once other searches have settled all the goals. */
    Cancellation whileWanted(Cancellation cancellation) {
        Cancellation check = () -> {
            if (!open.isEmpty() && open.values().stream().noneMatch(this::isWanted)) {
                throw Tasks.unwanted();
            }
        };
        Cancellation seldom = check.everyNth(256);
        return () -> {
            cancellation.poll();
            seldom.poll();
        };
    }
}
