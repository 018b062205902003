package org.ncideal.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ncideal.engine.models.CounterexampleSearch;
import org.ncideal.engine.reasoning.Reasoner;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.statements.Goal;
import org.ncideal.engine.statements.Setting;
import org.ncideal.model.Section;

/**
 * Finds out whether any matrices satisfy the assumptions of a {@code matrices} file, with no space zero. It takes turns
 * between looking for some, and proving that there are none: {@code A*B - B*A = 1} is consistent in a ring, but has no trace.
 */
final class Satisfiability {
    /** The polls of one turn. */
    private static final long STEPS = 10_000;

    private static final int LARGEST_SIZE = 8;

    private final Setting setting;
    private final int bound;
    private final Consumer<String> zeroSpace;

    /** The consumer gets each space that is proved to be zero. */
    Satisfiability(Section section, Consumer<String> zeroSpace) {
        this.setting = section.posing().setting();
        this.bound = section.header().degree();
        this.zeroSpace = zeroSpace;
    }

    /** True once matrices are found, and false if all the spaces are zero. Otherwise it goes on until the token fires. */
    boolean decide(Cancellation cancellation) {
        List<Goal> goals = IntStream.range(0, setting.spaces().size())
                .mapToObj(space -> Goal.of(setting.algebra(), setting.identity(space)))
                .toList();
        Set<Goal> open = new HashSet<>(goals);
        CounterexampleSearch search = new CounterexampleSearch(setting, goals, cancellation);
        Reasoner reasoner = new Reasoner(setting, goals, bound);
        SplittableRandom random = new SplittableRandom(0);
        long[] sampled = {0};
        Cancellation counted = () -> {
            cancellation.poll();
            sampled[0]++;
        };
        for (boolean reasoning = true; open.size() == goals.size() || reasoning; ) {
            while (open.size() == goals.size() && (!reasoning || sampled[0] < reasoner.spent() + STEPS)) {
                int largest = 1 + Math.min(LARGEST_SIZE - 1, Integer.numberOfTrailingZeros(random.nextInt()));
                if (search.sample(space -> goals.size() == 1 ? largest : 1 + random.nextInt(largest + 1), counted)
                        .isPresent()) {
                    return true;
                }
            }
            reasoning = reasoner.advance(
                    open::contains,
                    (goal, argument) -> {
                        open.remove(goal);
                        zeroSpace.accept(setting.spaces().get(goals.indexOf(goal)));
                    },
                    cancellation);
        }
        return false;
    }
}
