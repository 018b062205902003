package org.ncideal.engine.signature;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.ModuleTerm;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.macaulay.RowReducer.Pivot;
import org.ncideal.engine.macaulay.SparseRow;
import org.ncideal.engine.rewriting.WordIndex;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.tables.LeftMultiples;

/**
 * The multiples of the elements of earlier stages, as rows of a {@link Block}. They are taken as they are, unless the
 * {@link LeftMultiples} are in use. Threads may share it while a stage is eliminated.
 */
final class EarlierRows {
    private final SignaturePolynomials elements;
    private final List<SparseRow> rows = new ArrayList<>();
    private @Nullable LeftMultiples tables;

    private boolean tablesTooLarge;

    /** Whether the tables are to keep the multiples of the stage under way. */
    private boolean keep;

    EarlierRows(SignaturePolynomials elements) {
        this.elements = elements;
    }

    /** From the next stage on. The ideal must be homogeneous, and the module order {@code end}. */
    void useTables(int threads) {
        if (tables == null && !tablesTooLarge) {
            tables = new LeftMultiples(elements.ideal.algebra(), threads);
        }
    }

    /** For good, while no thread works. Returns whether there were any. */
    boolean dropTables() {
        tablesTooLarge |= tables != null;
        boolean dropped = tables != null;
        tables = null;
        return dropped;
    }

    /** The row of the element that joins the basis next. */
    void add(SparseRow row) {
        rows.add(row);
    }

    /** Must be called before each stage. */
    void catchUp(boolean keepMultiples, Cancellation cancellation) {
        keep = keepMultiples;
        while (rows.size() < elements.size()) {
            rows.add(SparseRow.of(elements.rules.get(rows.size()), cancellation));
        }
        elements.rules.index().freeze(cancellation);
        if (tables != null) {
            tables.catchUp(elements.rules.all(), cancellation);
        }
    }

    /** What is reduced for a pair, if that is not simply a multiple of {@link #row}. */
    @Nullable
    SparseRow start(SPair pair, int worker, Cancellation cancellation) {
        if (tables == null) {
            return pair.isGenerator() ? SparseRow.of(elements.start(pair), cancellation) : null;
        }
        return pair.isGenerator()
                ? tables.of(elements.start(pair), worker, cancellation)
                : tables.of(pair.element(), pair.word(), false, worker, cancellation);
    }

    SparseRow row(int id) {
        return rows.get(id);
    }

    /** The multiples that are regular for one signature. It serves one thread. */
    final class Below implements WordIndex.Visitor {
        private final ModuleTerm limit;
        private final int level;
        private Word word = Word.EMPTY;
        private int room;
        private int best;
        private int bestPosition;

        Below(ModuleTerm limit) {
            this.limit = limit;
            this.level = elements.order.level(limit);
        }

        /** Null if none has this leading word. */
        @Nullable
        Pivot find(Word leading, long rank, int worker, Cancellation cancellation) {
            word = leading;
            room = level - elements.ideal.algebra().order().degree(leading);
            best = -1;
            elements.rules.index().occurrences(leading, this);
            if (best < 0) {
                return null;
            }
            return tables == null
                    ? new Pivot(rows.get(best), bestPosition, rank)
                    : new Pivot(tables.of(best, leading, keep, worker, cancellation), 0, rank);
        }

        /**
         * The fewest terms bring in the fewest words. The tables do best with the longest leading word, which is first.
         */
        @Override
        public boolean visit(int id, int position) {
            if ((best < 0 || elements.terms(id) < elements.terms(best))
                    && elements.isBelow(id, word, position, limit, room)) {
                best = id;
                bestPosition = position;
            }
            return best >= 0 && (tables != null || elements.terms(best) <= 2);
        }
    }
}
