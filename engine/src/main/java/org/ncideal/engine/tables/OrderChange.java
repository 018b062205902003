package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;
import org.ncideal.engine.scalars.Divisors;
import org.ncideal.engine.scalars.Scalar;
import org.ncideal.engine.tables.TableReducer.Side;

/**
 * From a complete basis in the degree order to one in another order, by linear algebra. This is the algorithm of Faugère,
 * Gianni, Lazard and Mora. It takes the words in the other order, from the smallest. Each either has a normal form that
 * is independent of those before, and is normal in the other order too, or it leads an element.
 *
 * <p>The row of a word is its normal form minus a {@linkplain WordTable#marker marker}. Where an echelon form has only
 * markers left, it spells out an element. After a stop, it goes on from where it was.
 */
public final class OrderChange {
    /** A word whose prefix is normal in the other order, with the normal form of that prefix. */
    private record Candidate(Word word, Row ofPrefix) {}

    private final Algebra target;
    private final int bound;
    private final List<Polynomial> basis;
    private final NormalForms normalForms;
    private final WordTable table;
    private final RowReader reader;
    private final TableReducer reducer;
    private final Echelon echelon;
    private final PriorityQueue<Candidate> candidates;
    private final Set<Word> normal = new HashSet<>();
    private final Int2ObjectOpenHashMap<Word> marked = new Int2ObjectOpenHashMap<>();
    private final List<Polynomial> elements = new ArrayList<>();
    private Int2ObjectOpenHashMap<Row> pivots = new Int2ObjectOpenHashMap<>();
    private int defined;

    /**
     * It looks only at words up to a degree. The result is the reduced basis if that has no others. Without a bound, it
     * ends just if the quotient is of finite dimension.
     *
     * @param basis complete and reduced, and without 1
     */
    public OrderChange(List<Polynomial> basis, Algebra target, int bound, Divisors divisors, Workers workers) {
        this.basis = basis;
        this.target = target;
        this.bound = bound;
        this.normalForms = new NormalForms(target.order().graded());
        this.table = normalForms.table;
        this.reader = new RowReader(target.graded(), table, divisors.known());
        List<TableReducer> reducers =
                TableReducer.forAll(workers.threads(), table, target.field(), divisors.known(), null);
        this.reducer = reducers.get(0);
        this.echelon = new Echelon(table::compare, workers, reducers, divisors);
        this.candidates = new PriorityQueue<>(Comparator.comparing(Candidate::word, target.order()));
    }

    /** Ascending, in the other order. */
    public List<Polynomial> elements(Cancellation cancellation) {
        for (; defined < basis.size(); defined++) {
            Polynomial element = basis.get(defined);
            normalForms.define(
                    table.number(element.leadingWord()),
                    reader.row(element.tail().negate(), cancellation));
        }
        normalForms.sweep(cancellation);
        if (normal.isEmpty()) {
            classify(Word.EMPTY, reader.row(reader.algebra.one(), cancellation), cancellation);
        }
        for (Candidate next; (next = candidates.peek()) != null; candidates.remove()) {
            cancellation.poll();
            Word word = next.word;
            if (normal.contains(word.from(1))) {
                classify(
                        word,
                        reducer.normalForm(next.ofPrefix, Side.RIGHT, word.letter(word.length() - 1), cancellation),
                        cancellation);
            }
        }
        return elements;
    }

    private void classify(Word word, Row normalForm, Cancellation cancellation) {
        int marker = table.marker();
        marked.put(marker, word);
        Row row = reducer.substitute(reducer.difference(marker, null, normalForm, cancellation), pivots, cancellation);
        if (Arrays.stream(row.words).allMatch(marked::containsKey)) {
            Scalar[] coefficients = reducer.arithmetic.coefficients(row, cancellation);
            Polynomial.Sum element = new Polynomial.Sum(target);
            for (int i = 0; i < coefficients.length; i++) {
                element.add(coefficients[i], marked.get(row.words[i]));
            }
            elements.add(element.polynomial(cancellation));
            return;
        }
        pivots = echelon.extend(pivots, new Row[] {row}, cancellation);
        normal.add(word);
        for (int letter = 0; letter < target.letters(); letter++) {
            if ((long) target.order().degree(word) + target.order().weight(letter) <= bound) {
                candidates.add(new Candidate(word.times(Word.of(letter)), normalForm));
            }
        }
    }
}
