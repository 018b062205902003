package org.ncideal.cli;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.run.Workers;

/** Writing a large result can take as long as finding it, so its items are turned into text on all threads. */
final class Printing {
    private static final int BATCH = 256;

    /** A batch with fewer terms is not worth waking a thread for. */
    private static final int FEW_TERMS = 2048;

    /** A batch ends early at this many terms, once each thread has an item. */
    private static final int MANY_TERMS = 1 << 20;

    private Printing() {}

    static <T> Iterable<T> inBatches(List<Polynomial> items, IntFunction<T> printer, Workers workers) {
        return inBatches(items.size(), i -> items.get(i).size(), printer, workers);
    }

    /** The printer's result for each index in turn. Only one batch of them is held at a time. */
    static <T> Iterable<T> inBatches(int count, IntUnaryOperator terms, IntFunction<T> printer, Workers workers) {
        return () -> new Iterator<>() {
            private Iterator<T> batch = Collections.emptyIterator();
            private int end;

            @Override
            public boolean hasNext() {
                return batch.hasNext() || end < count;
            }

            @Override
            public T next() {
                if (!batch.hasNext()) {
                    int from = end;
                    long size = 0;
                    while (end < count && end - from < BATCH && (size < MANY_TERMS || end - from < workers.threads())) {
                        size += terms.applyAsInt(end++);
                    }
                    batch = workers.map(end - from, size > FEW_TERMS, (worker, i) -> printer.apply(from + i))
                            .iterator();
                }
                return batch.next();
            }
        };
    }
}
