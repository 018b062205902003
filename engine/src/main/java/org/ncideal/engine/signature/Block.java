package org.ncideal.engine.signature;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.macaulay.RowReducer;
import org.ncideal.engine.macaulay.SparseRow;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.Statistics.Criterion;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Scalar;

/**
 * One matrix of a {@link BatchedSigGB}: pairs of one stage, brought to echelon form in the order of their signatures
 * and without swaps. The pivots are the multiples of earlier stages' elements that are regular for a row, and the rows
 * above it. A row whose leading word has a pivot of a larger signature brings in that multiple as one more row.
 *
 * <p>On one thread, each row is reduced to its end in turn. On several, only its leading word is settled in turn.
 * Meanwhile the other threads finish the rows before it, and begin on those after it. A regular remainder is unique
 * (Lemma 19), so the result is the same.
 */
final class Block {
    /** How many rows each thread takes at a time. Rows that are not finished are long, and so are poor pivots. */
    private static final int ROWS_PER_THREAD = 4;

    /** What one thread needs. It serves one block at a time. */
    static final class Tools {
        final int worker;
        final Criteria criteria;
        final RowReducer reducer;
        private @Nullable Block user;

        Tools(int worker, Criteria criteria, RowReducer reducer) {
            this.worker = worker;
            this.criteria = criteria;
            this.reducer = reducer;
        }
    }

    /** A pair on its way to an outcome. */
    static final class Line {
        final SPair pair;

        /** Ascends with the signature. */
        final long rank;

        /** Null before any reduction. It is monic once its leading word is settled. */
        volatile @Nullable SparseRow row;

        @Nullable
        Scalar scale;

        /** Present once it is finished. */
        volatile @Nullable Polynomial polynomial;

        Line(SPair pair, long rank) {
            this.pair = pair;
            this.rank = rank;
        }

        /** One that is not finished is asked for again each time, as a shorter one is on its way. */
        RowReducer.Pivot asPivot() {
            long from = polynomial == null ? Long.MAX_VALUE : rank + 1;
            return new RowReducer.Pivot(requireNonNull(row), 0, from);
        }
    }

    /** One for each element and each syzygy, ascending. */
    final List<Line> settled = new ArrayList<>();

    final Statistics statistics = new Statistics();

    private final SigGB run;
    private final SignaturePolynomials elements;
    private final EarlierRows earlierRows;
    private final int stage;
    private final List<SPair> pairs;
    private final Map<Word, Line> byLeadingWord = new HashMap<>();
    private final PriorityQueue<SPair> inclusions;
    private final Deque<Line> begun = new ArrayDeque<>();
    private final List<Line> unfinished = new ArrayList<>();
    private boolean sorted;

    /** How many of the pairs have been begun. */
    private int next;

    /** The pairs have passed the criteria. */
    Block(SigGB run, EarlierRows earlierRows, List<SPair> pairs) {
        this.run = run;
        this.elements = run.elements;
        this.earlierRows = earlierRows;
        this.stage = pairs.get(0).stage();
        this.pairs = pairs;
        this.inclusions = new PriorityQueue<>(run.pending::compare);
    }

    int size() {
        return pairs.size();
    }

    /** It can be stopped, and called again. With more than one set of tools, it uses the workers. */
    void eliminate(List<Tools> tools, Workers workers, Cancellation cancellation) {
        if (!sorted) {
            List<SPair> ascending = new ArrayList<>(pairs);
            ascending.sort(cancellation.polling(run.pending::compare));
            Collections.copy(pairs, ascending);
            sorted = true;
        }
        boolean alone = tools.size() == 1;
        int window = alone ? 1 : ROWS_PER_THREAD * tools.size();
        while (next < pairs.size() || !begun.isEmpty() || !inclusions.isEmpty() || !unfinished.isEmpty()) {
            for (; next < pairs.size() && begun.size() < window; next++) {
                begun.add(new Line(pairs.get(next), (next + 1L) << 32));
            }
            if (!alone) {
                workAround(tools, workers, cancellation);
            }
            while ((!begun.isEmpty() || (next == pairs.size() && !inclusions.isEmpty()))
                    && unfinished.size() < window) {
                settleSmallest(tools.get(0), alone, cancellation);
            }
            if (alone && !unfinished.isEmpty()) {
                finish(unfinished.get(0), tools.get(0), cancellation);
                unfinished.remove(0);
            }
        }
    }

    /** The work that need not wait for its turn. */
    private void workAround(List<Tools> tools, Workers workers, Cancellation cancellation) {
        List<Line> lines = new ArrayList<>(unfinished);
        begun.stream()
                .filter(line -> line.row == null && !run.earlier.knows(line.pair))
                .forEach(lines::add);
        workers.forEach(lines.size(), true, (worker, i) -> {
            if (i < unfinished.size()) {
                finish(lines.get(i), tools.get(worker), cancellation);
            } else {
                lines.get(i).row = reduce(lines.get(i), false, tools.get(worker), cancellation);
            }
        });
        unfinished.clear();
    }

    /** Nothing changes until all that can be stopped is done. */
    private void settleSmallest(Tools tools, boolean toTheEnd, Cancellation cancellation) {
        cancellation.poll();
        Line last = settled.isEmpty() ? null : settled.get(settled.size() - 1);
        boolean included = begun.isEmpty()
                || (!inclusions.isEmpty() && run.pending.compare(inclusions.element(), begun.element().pair) < 0);
        Line line = included ? new Line(inclusions.element(), rankOfInclusion()) : begun.element();
        Criterion criterion = included ? tools.criteria.discard(line.pair) : null;
        if (criterion == null && last != null && last.pair.signature().equals(line.pair.signature())) {
            criterion = requireNonNull(last.row).isZero() ? Criterion.SYZYGY : Criterion.SINGULAR;
        }
        List<SPair> more = criterion == null ? settle(line, tools, toTheEnd, cancellation) : List.of();
        if (included) {
            inclusions.remove();
        } else {
            begun.remove();
        }
        inclusions.addAll(more);
        if (criterion != null) {
            statistics.discarded(criterion, 1);
        }
    }

    /** Above all that are settled, and below the next of the given pairs. */
    private long rankOfInclusion() {
        return ((long) (next - begun.size()) << 32) + settled.size() + 1;
    }

    /** Finds the leading word, and returns the pairs of this stage that it gives. */
    private List<SPair> settle(Line line, Tools tools, boolean toTheEnd, Cancellation cancellation) {
        Algebra algebra = elements.ideal.algebra();
        Outcome known = run.earlier.reuse(line.pair, 0);
        SparseRow row = line.row;
        boolean finished = known != null;
        if (known != null) {
            row = SparseRow.of(known.monic(), cancellation);
        } else if (row == null || (!row.isZero() && byLeadingWord.containsKey(row.leadingWord()))) {
            row = reduce(line, toTheEnd, tools, cancellation);
            finished = toTheEnd;
        }
        if (row.isZero()) {
            return accept(line, row, algebra.field().one(), algebra.zero(), List.of());
        }
        SparseRow monic = row.monic(cancellation);
        return accept(
                line,
                monic,
                known != null ? known.scale() : row.leadingCoefficient(algebra.field()),
                known != null ? known.monic() : finished ? monic.polynomial(algebra, cancellation) : null,
                run.pending.inclusionsIn(row.leadingWord(), cancellation));
    }

    private List<SPair> accept(
            Line line, SparseRow row, Scalar scale, @Nullable Polynomial polynomial, List<SPair> more) {
        line.row = row;
        line.scale = scale;
        line.polynomial = polynomial;
        settled.add(line);
        if (!row.isZero()) {
            byLeadingWord.put(row.leadingWord(), line);
        }
        if (polynomial == null) {
            unfinished.add(line);
        }
        return more.isEmpty()
                ? more
                : more.stream().filter(pair -> pair.stage() == stage).toList();
    }

    private void finish(Line line, Tools tools, Cancellation cancellation) {
        if (line.polynomial == null) {
            SparseRow row = reduce(line, true, tools, cancellation);
            line.row = row;
            line.polynomial = row.polynomial(elements.ideal.algebra(), cancellation);
        }
    }

    private SparseRow reduce(Line line, boolean toTheEnd, Tools tools, Cancellation cancellation) {
        if (tools.user != this) {
            tools.reducer.forget();
            tools.user = this;
        }
        SPair pair = line.pair;
        EarlierRows.Below regular = earlierRows.new Below(pair.signature());
        RowReducer.Pivots pivots = (word, token) -> {
            // A row of this stage is the best, as it is reduced already. Its proper multiples belong to later stages.
            Line above = byLeadingWord.get(word);
            return above != null && above.rank < line.rank
                    ? above.asPivot()
                    : regular.find(word, line.rank, tools.worker, token);
        };
        SparseRow start = line.row;
        start = start != null ? start : earlierRows.start(pair, tools.worker, cancellation);
        if (start == null) {
            return tools.reducer.reduce(
                    earlierRows.row(pair.element()),
                    pair.word(),
                    elements.position(pair),
                    line.rank,
                    pivots,
                    toTheEnd,
                    cancellation);
        }
        return start.isZero()
                ? start
                : tools.reducer.reduce(start, start.leadingWord(), 0, line.rank, pivots, toTheEnd, cancellation);
    }
}
