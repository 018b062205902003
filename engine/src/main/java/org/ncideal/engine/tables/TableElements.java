package org.ncideal.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Ledger;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.run.Workers;

/**
 * The basis elements of a {@link TableCompletion}, with the numbers that {@code Ambiguities} gives their leading words.
 * They are kept as rows, and turned into polynomials only when a result is asked for.
 */
final class TableElements {
    private static final class Element {
        final int word;
        final Word spelled;
        /** What the leading word equals. */
        Row row;

        @Nullable
        Polynomial polynomial;

        boolean retired;

        Element(int word, Word spelled, Row row) {
            this.word = word;
            this.spelled = spelled;
            this.row = row;
        }
    }

    private final RowReader reader;
    private final WordTable table;
    private final Ledger ledger;
    private final Workers workers;
    private final List<TableReducer> reducers;
    private final List<Element> elements = new ArrayList<>();

    private boolean ascending = true;
    private boolean mixedDegrees;

    TableElements(RowReader reader, Ledger ledger, Workers workers, List<TableReducer> reducers) {
        this.reader = reader;
        this.table = reader.table;
        this.ledger = ledger;
        this.workers = workers;
        this.reducers = reducers;
    }

    int size() {
        return elements.size();
    }

    int word(int id) {
        return elements.get(id).word;
    }

    void add(int word, Word spelling, Row row) {
        ascending &= elements.isEmpty() || table.compare(word(size() - 1), word) < 0;
        elements.add(new Element(word, spelling, row));
    }

    void remember(int id, Polynomial polynomial) {
        elements.get(id).polynomial = polynomial;
    }

    void retire(int id) {
        elements.get(id).retired = true;
        elements.get(id).polynomial = null;
        ascending = false;
    }

    /** Elimination within a batch removes its leading words from the tails, but not their multiples. */
    void addedSeveralDegreesAtOnce() {
        mixedDegrees = true;
    }

    /** A tail can only become reducible by a smaller leading word that came later, or in the same batch. */
    boolean mayBeStale() {
        return !ascending || mixedDegrees;
    }

    void refresh(int degree, Cancellation cancellation) {
        List<Element> wanted = upTo(degree);
        workers.forEach(wanted.size(), true, (worker, i) -> {
            Element element = wanted.get(i);
            Row row = reducers.get(worker).normalForm(element.word, cancellation);
            if (row != element.row) {
                element.row = row;
                element.polynomial = null;
            }
        });
    }

    private List<Element> upTo(int degree) {
        List<Element> wanted = new ArrayList<>();
        for (Element element : elements) {
            if (!element.retired && table.degree(element.word) <= degree) {
                wanted.add(element);
            }
        }
        return wanted;
    }

    List<Polynomial> polynomials(int degree, Cancellation cancellation) {
        List<Element> wanted = upTo(degree);
        if (!ascending) {
            wanted.sort(cancellation.polling((a, b) -> table.compare(a.word, b.word)));
        }
        reader.catchUp();
        Polynomial[] polynomials = new Polynomial[wanted.size()];
        workers.forEach(wanted.size(), true, (worker, i) -> {
            cancellation.poll();
            Element element = wanted.get(i);
            if (element.polynomial == null) {
                element.polynomial = element.row.lemma != null
                        ? element.row.lemma.polynomial(cancellation)
                        : reader.polynomial(
                                element.spelled, element.row.words, reader.negated(element.row, cancellation));
            }
            polynomials[i] = element.polynomial;
        });
        for (int i = 0; ledger.isKept() && i < polynomials.length; i++) {
            cancellation.poll();
            ledger.note(polynomials[i], RowLemma.of(wanted.get(i).row));
        }
        return Arrays.asList(polynomials);
    }
}
