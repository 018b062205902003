package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.algebra.Multidegree;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Ambiguities;
import org.ncideal.engine.rewriting.Completion;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.rewriting.Overlap;
import org.ncideal.engine.rewriting.Statistics;
import org.ncideal.engine.rewriting.Subwords;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Stopped;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.tables.TableReducer.Side;

/**
 * Completion by normal-form tables, for graded orders or homogeneous ideals.
 *
 * <p>A minimal overlap is a word {@code x*m*y} with {@code m} normal and both {@code x*m} and {@code m*y} reducible. Its
 * S-polynomial is {@code NF(NF(x*m)*y) - NF(x*NF(m*y))}. All those of one degree form a batch, whose reduced echelon
 * form is the new elements. Where that is costly, the {@link SyzygyCriterion} first takes out those that add nothing.
 */
public final class TableCompletion implements Completion {
    private final boolean multigraded;
    private final int bound;
    private final Ledger ledger;
    private final Workers workers;
    private final NormalForms normalForms;
    private final WordTable table;
    private final RowReader reader;
    private final List<TableReducer> reducers;
    private final Echelon echelon;
    private final Ambiguities ambiguities;
    private final TableElements elements;
    private final Statistics statistics = new Statistics();
    private final SyzygyCriterion criterion;
    /** Members of the ideal that have not been made rows yet. */
    private final Deque<Polynomial> added = new ArrayDeque<>();
    /** Members of the ideal that the elements do not account for yet. */
    private List<Row> members = new ArrayList<>();

    private @Nullable Batch batch;
    private int transientDegree = Ideal.UNBOUNDED;

    /** Up to here, some overlaps are known to resolve, and are in no batch. */
    private int assumedDegree;

    /** Nothing above the bound will be asked for. */
    public TableCompletion(Ideal ideal, int bound, Divisors divisors, Ledger ledger, Workers workers) {
        this(ideal, bound, divisors, ledger, workers, false);
    }

    /** An eager one applies the {@link SyzygyCriterion} from the start, whether that pays or not. */
    TableCompletion(Ideal ideal, int bound, Divisors divisors, Ledger ledger, Workers workers, boolean eager) {
        Algebra algebra = ideal.algebra();
        Field field = algebra.field();
        this.multigraded = Multidegree.grades(ideal);
        this.bound = bound;
        this.workers = workers;
        this.normalForms = new NormalForms(algebra.order());
        this.table = normalForms.table;
        this.ledger = ledger;
        this.reader = new RowReader(algebra, table, divisors.known());
        this.reducers =
                TableReducer.forAll(workers.threads(), table, field, divisors.known(), ledger.isKept() ? reader : null);
        this.echelon = new Echelon(table::compare, workers, reducers, divisors);
        this.ambiguities = new Ambiguities(algebra.order(), true);
        this.elements = new TableElements(reader, ledger, workers, reducers);
        this.criterion = new SyzygyCriterion(ideal, multigraded, workers, eager);
    }

    @Override
    public void assume(List<Polynomial> known, int degree, Cancellation cancellation) {
        for (Polynomial element : known.subList(elements.size(), known.size())) {
            cancellation.poll();
            int word = table.number(element.leadingWord());
            install(word, reader.row(element.tail().negate(), cancellation));
            elements.remember(elements.size() - 1, element);
        }
        known.forEach(element -> dropArrowsAt(element.leadingWord(), cancellation));
        ambiguities.assumeResolved(degree);
        assumedDegree = degree;
    }

    @Override
    public void add(Polynomial polynomial) {
        added.add(polynomial);
    }

    @Override
    public void completeThrough(int degree, Cancellation cancellation) {
        while (true) {
            if (batch == null) {
                batch = nextBatch(degree, cancellation);
            }
            Batch current = batch;
            if (current == null) {
                return;
            }
            while (current.done < current.size() || current.eliminated < current.remainders.size()) {
                stepWithinMemory(current, cancellation);
            }
            install(current, cancellation);
            batch = null;
        }
    }

    private @Nullable Batch nextBatch(int degree, Cancellation cancellation) {
        for (; !added.isEmpty(); added.remove()) {
            Row row = reader.row(added.element(), cancellation);
            members.add(ledger.isKept() ? RowLemma.member(reader, row, ledger.lemma(added.element())) : row);
        }
        Overlap lowest = ambiguities.peek(degree, cancellation);
        if (lowest == null && members.isEmpty()) {
            return null;
        }
        // Members go first, as they may make the overlaps obsolete. Those of the overlaps' own degree cannot.
        boolean together = lowest != null
                && members.stream()
                        .allMatch(row -> Arrays.stream(row.words).allMatch(w -> table.degree(w) == lowest.degree()));
        List<Overlap> overlaps = together ? ambiguities.peekDegree(cancellation) : List.of();
        Batch next = new Batch(members, withoutRedundant(overlaps, cancellation));
        if (multigraded) {
            next.groupByMultidegree(ambiguities, cancellation);
        }
        if (together) {
            ambiguities.popDegree();
            statistics.discarded(Statistics.Criterion.SYZYGY, overlaps.size() - next.overlaps.size());
        }
        // No later batch needs the rows of the last degree, and no other multidegree does.
        markTransient(multigraded && lowest != null && lowest.degree() == bound ? bound : Ideal.UNBOUNDED);
        members = new ArrayList<>();
        return next;
    }

    private List<Overlap> withoutRedundant(List<Overlap> overlaps, Cancellation cancellation) {
        // The criterion relies on all other overlaps of the degree being reduced.
        if (overlaps.isEmpty() || overlaps.get(0).degree() <= assumedDegree || !criterion.pays(reducers)) {
            return overlaps;
        }
        int degree = overlaps.get(0).degree();
        Set<Word> redundant =
                criterion.redundant(elements(degree - 1, cancellation), degree, statistics(), cancellation);
        return overlaps.stream()
                .filter(overlap -> !redundant.contains(
                        overlap.word(ambiguities.word(overlap.first()), ambiguities.word(overlap.second()))))
                .toList();
    }

    private void stepWithinMemory(Batch current, Cancellation cancellation) {
        try {
            if (current.done < current.size()) {
                reduceChunk(current, cancellation);
            } else {
                Row[] rows = current.nextRemainders();
                current.pivots = echelon.extend(current.pivots, rows, cancellation);
                current.eliminated += rows.length;
            }
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.MEMORY) {
                throw stopped;
            }
            if (transientDegree == bound && bound != Ideal.UNBOUNDED) {
                // Try first without the degree below. It has most of the rows, and few multidegrees share one.
                markTransient(bound - 1);
                normalForms.forget(bound - 1);
                return;
            }
            forget();
            if (!current.retryWithoutTables()) {
                throw stopped;
            }
        } catch (OutOfMemoryError full) {
            // That leaves room to read out the result so far.
            forget();
            throw full;
        }
    }

    private void markTransient(int degree) {
        transientDegree = degree;
        reducers.forEach(reducer -> reducer.markTransient(degree));
    }

    private void forget() {
        criterion.forget();
        normalForms.forget(0);
    }

    private void reduceChunk(Batch current, Cancellation cancellation) {
        normalForms.sweep(cancellation);
        Row[] rows = new Row[current.nextChunk()];
        workers.forEach(rows.length, true, (worker, i) -> {
            cancellation.poll();
            TableReducer reducer = reducers.get(worker);
            int task = current.done + i;
            rows[i] = task < current.members.size()
                    ? reducer.normalForm(current.members.get(task), Side.NEITHER, 0, cancellation)
                    : sPolynomial(current.overlaps.get(task - current.members.size()), reducer, cancellation);
        });
        current.finishChunk(
                rows, reducers.stream().mapToLong(TableReducer::freeTransient).sum());
    }

    private Row sPolynomial(Overlap overlap, TableReducer reducer, Cancellation cancellation) {
        Word first = ambiguities.word(overlap.first());
        Word second = ambiguities.word(overlap.second());
        int withoutLast = table.append(
                elements.word(overlap.first()), second, first.length() - overlap.position(), second.length() - 1);
        return reducer.sPolynomial(withoutLast, second.letter(second.length() - 1), cancellation);
    }

    private void install(Batch current, Cancellation cancellation) {
        int[] words = current.leadingWords;
        if (words == null) {
            // Word numbers depend on the timing of threads, so the order must come from the words.
            words = current.pivots.keySet().toIntArray();
            IntArrays.quickSort(words, (a, b) -> {
                cancellation.poll();
                return table.compare(a, b);
            });
            current.leadingWords = words;
        }
        for (; current.installed < words.length; current.installed++) {
            cancellation.poll();
            ambiguities.queueNewOverlaps(cancellation);
            install(words[current.installed], current.pivots.get(words[current.installed]));
        }
        ambiguities.queueNewOverlaps(cancellation);
        if (words.length > 0 && table.degree(words[0]) < table.degree(words[words.length - 1])) {
            elements.addedSeveralDegreesAtOnce();
        }
        if (words.length > 0) {
            retireDivisible(table.degree(words[0]), cancellation);
        }
        for (int i = 0; i < words.length && table.isVertex(words[i]); i++) {
            dropArrowsAt(table.word(words[i]), cancellation);
        }
        int overlaps = current.overlaps.size();
        statistics.reduced(overlaps, Math.min(overlaps, current.size() - words.length));
    }

    /** If a leading word is a vertex, every path through it is 0. The table learns that from the arrows there. */
    private void dropArrowsAt(Word leading, Cancellation cancellation) {
        for (int letter = 0; leading.isVertex() && letter < reader.algebra.letters(); letter++) {
            int position = Subwords.find(leading, Word.of(letter), 0, reader.algebra.order(), cancellation);
            if (position >= 0) {
                Row zero = normalForms.definition(table.number(leading));
                normalForms.define(
                        table.append(WordTable.EMPTY, letter),
                        reducers.get(0).normalForm(zero, position == 0 ? Side.RIGHT : Side.LEFT, letter, cancellation));
            }
        }
    }

    /** An element whose leading word contains a newer one goes back among the members, to be reduced again. */
    private void retireDivisible(int lowestNewDegree, Cancellation cancellation) {
        for (int id : ambiguities.divisible(lowestNewDegree, cancellation)) {
            int word = elements.word(id);
            members.add(reducers.get(0).difference(word, null, normalForms.definition(word), cancellation));
            normalForms.retire(word);
            ambiguities.remove(id);
            elements.retire(id);
        }
    }

    private void install(int word, Row row) {
        normalForms.define(word, row);
        Word spelled = table.word(word);
        ambiguities.add(spelled);
        elements.add(word, spelled, row);
    }

    @Override
    public int version() {
        return elements.size();
    }

    @Override
    public boolean hasAmbiguitiesAbove(int degree, Cancellation cancellation) {
        return ambiguities.anyAbove(degree, cancellation);
    }

    @Override
    public List<Polynomial> elements(int degree, Cancellation cancellation) {
        if (elements.mayBeStale()) {
            normalForms.sweep(cancellation);
            elements.refresh(degree, cancellation);
        }
        return elements.polynomials(degree, cancellation);
    }

    @Override
    public Statistics statistics() {
        Statistics total = statistics.copy();
        total.discarded(Statistics.Criterion.CHAIN, ambiguities.chained());
        return total;
    }
}
