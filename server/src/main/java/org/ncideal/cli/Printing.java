package org.ncideal.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Workers;

/** Writing a large result can take as long as finding it, so its items are turned into text on all threads. */
final class Printing {
    private static final int BATCH = 256;

    /** Items with fewer terms than this, on average, are not worth waking a thread for. */
    private static final int MANY_TERMS = 8;

    private Printing() {}

    /** The printer's result for each index in turn. Only one batch of them is held at a time. */
    static <T> Iterable<T> inBatches(List<Polynomial> items, IntFunction<T> printer, Workers workers) {
        return () -> IntStream.iterate(0, from -> from < items.size(), from -> from + BATCH)
                .boxed()
                .flatMap(from -> {
                    List<Polynomial> batch = items.subList(from, Math.min(items.size(), from + BATCH));
                    List<@Nullable T> printed = new ArrayList<>(Collections.nCopies(batch.size(), null));
                    workers.forEach(
                            batch.size(),
                            batch.stream().mapToLong(Polynomial::size).sum() > (long) MANY_TERMS * BATCH,
                            (worker, i) -> printed.set(i, printer.apply(from + i)));
                    return printed.stream().map(Objects::requireNonNull);
                })
                .iterator();
    }
}
