package org.ncideal.driver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.model.Section;
import org.ncideal.report.Report;

/**
 * A question that is made of others: one with several equations or members, or with assumptions of its own. Each part is
 * decided like any question, under its own ideal. Parts with the same ideal share its runs, also across questions.
 */
public interface Composite extends Decidable<List<Standing<?>>> {
    /** The section is the written one, or one of its local sections. */
    record Part(Section section, Decidable<?> question, String caption) {}

    List<Part> parts();

    /** Whether this final answer to one part makes the work on the others pointless. */
    default boolean isDecidedBy(Standing<?> part) {
        return false;
    }

    /** The one report, from those on the parts. */
    Report combine(List<Report> reports, Results results);

    @Override
    default List<Decider<List<Standing<?>>>> deciders() {
        return List.of();
    }

    @Override
    default Report report(@Nullable List<Standing<?>> standings, Results results) {
        return new Standing<>(this, requireNonNull(standings)).report(results, Standing.Leaf::report);
    }

    @Override
    default boolean canFail() {
        return parts().isEmpty() || parts().get(0).question().canFail();
    }
}
