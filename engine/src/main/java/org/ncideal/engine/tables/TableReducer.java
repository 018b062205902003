package org.ncideal.engine.tables;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Ideal;
import org.ncideal.engine.parameters.KnownFactors;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Field;
import org.ncideal.engine.scalars.Scalar;

/**
 * Computes normal forms from the table of {@link NormalForms}, and fills in the entries that it finds missing. There is
 * one for each thread. The recursion is very deep, so it keeps its own stack.
 *
 * <p>Layout: the first {@code depth} frames of {@code stack} are products, each waiting for the one above it. The
 * numbers of their words lie end to end in {@code terms}. When every word of a product has a normal form, {@code words}
 * and {@code rows} are filled with those, null standing for a normal word, and the {@link RowArithmetic} sums them.
 */
final class TableReducer {
    enum Side {
        LEFT,
        RIGHT,
        NEITHER
    }

    /** The product of a row with a letter, while the normal forms of its terms are being gathered. */
    private static final class Product {
        /** The word that this is equal to, or -1. */
        int word;

        @Nullable
        Row source;

        /** Where the numbers of its words start in {@code terms}. */
        int start;
        /** How many of them have been looked at in this pass. */
        int cursor;

        /** Whether this pass met a word that another thread is summing up. */
        boolean sawBusy;
        /** What the source is multiplied by. */
        Side side = Side.NEITHER;

        int letter;
    }

    final RowArithmetic arithmetic;
    private final WordTable table;
    /** Threads go through the terms in opposite directions, so that they seldom want the same word. */
    private final boolean backwards;

    /** Present if each row is to get its {@link RowLemma}. */
    private final @Nullable RowReader lemmas;

    private Product[] stack = new Product[0];
    private int depth;
    private int[] terms = new int[64];
    private int termCount;
    private int[] words = new int[16];
    private @Nullable Row[] rows = new Row[16];

    private final IntArrayList transientWords = new IntArrayList();
    private int transientDegree = Ideal.UNBOUNDED;
    private long transientBytes;

    private int ignoredDegree = -1;
    private int lastIgnoredLetter;

    /** How many terms it has looked up in the table. */
    long lookups;

    /** The {@link Row#cost} of the rows that it found there. */
    long arithmeticCost;

    private final Row zero;
    private final Row difference;

    /** One for each thread. */
    static List<TableReducer> forAll(
            int threads, WordTable table, Field field, KnownFactors known, @Nullable RowReader lemmas) {
        List<TableReducer> reducers = new ArrayList<>();
        for (int worker = 0; worker < threads; worker++) {
            reducers.add(new TableReducer(table, field, known, worker % 2 == 1, lemmas));
        }
        return reducers;
    }

    private TableReducer(
            WordTable table, Field field, KnownFactors known, boolean backwards, @Nullable RowReader lemmas) {
        this.lemmas = lemmas;
        this.table = table;
        this.arithmetic = RowArithmetic.of(field, known);
        // Rows as short as these need no stopping.
        Cancellation none = () -> {};
        this.zero = arithmetic.row(new int[0], new Scalar[0], none);
        this.difference = arithmetic.row(new int[2], new Scalar[] {field.one(), field.of(-1)}, none);
        this.backwards = backwards;
    }

    /** From now on, the rows that it computes for words of this degree or more last only until {@link #freeTransient}. */
    void markTransient(int degree) {
        transientDegree = degree;
    }

    /**
     * From now on, the normal words of this degree count as 0, if they begin with a letter up to the given one. The rows
     * that this changes are transient. All rows must be homogeneous.
     */
    void ignoreNormalWords(int degree, int lastLetter) {
        markTransient(degree);
        lastIgnoredLetter = lastLetter;
        ignoredDegree = degree;
    }

    /** Frees the transient rows, while no thread works, and returns how much memory they took. */
    long freeTransient() {
        for (int i = 0; i < transientWords.size(); i++) {
            table.setEntry(transientWords.getInt(i), null);
        }
        transientWords.clear();
        long bytes = transientBytes;
        transientBytes = 0;
        return bytes;
    }

    /** The normal form of a reducible word. */
    Row normalForm(int word, Cancellation cancellation) {
        while (true) {
            if (table.entry(word) instanceof Row row) {
                return row;
            }
            depth = 0;
            termCount = 0;
            push(word);
            run(0, cancellation);
        }
    }

    /** The normal form of a row multiplied by a letter on one side, or by nothing. */
    Row normalForm(Row source, Side side, int letter, Cancellation cancellation) {
        depth = 0;
        termCount = 0;
        Product product = push(-1);
        multiply(product, source, side, letter);
        while (!gather(product, source)) {
            run(1, cancellation);
            cancellation.poll();
        }
        return sum(product, source, cancellation);
    }

    /** That of the minimal overlap {@code x*m*y}, given as {@code x*m} and y. */
    Row sPolynomial(int withoutLast, int last, Cancellation cancellation) {
        int withoutFirst = table.append(table.suffix(withoutLast), last);
        Row byFirst = normalForm(normalForm(withoutLast, cancellation), Side.RIGHT, last, cancellation);
        Row bySecond =
                normalForm(normalForm(withoutFirst, cancellation), Side.LEFT, table.first(withoutLast), cancellation);
        return difference(0, byFirst, bySecond, cancellation);
    }

    private Product push(int word) {
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, 2 * depth + 16);
            Arrays.setAll(stack, i -> i < depth ? stack[i] : new Product());
        }
        Product product = stack[depth++];
        product.word = word;
        product.source = null;
        product.start = termCount;
        product.cursor = 0;
        product.sawBusy = false;
        return product;
    }

    private void run(int floor, Cancellation cancellation) {
        while (depth > floor) {
            cancellation.poll();
            Product product = stack[depth - 1];
            Object entry = table.entry(product.word);
            Row source = product.source;
            if (entry == NormalForms.BUSY || entry instanceof Row) {
                termCount = product.start;
                depth--;
            } else if (source == null) {
                findSource(product, entry);
            } else if (gather(product, source) && table.swapEntry(product.word, entry, NormalForms.BUSY)) {
                store(product, source, entry, cancellation);
            }
        }
    }

    private void store(Product product, Row source, @Nullable Object before, Cancellation cancellation) {
        Object entry = before;
        try {
            Row row = sum(product, source, cancellation);
            entry = row;
            if (before == null && transientDegree != Ideal.UNBOUNDED && table.degree(product.word) >= transientDegree) {
                transientWords.add(product.word);
                transientBytes += row.bytes();
            }
        } finally {
            table.setEntry(product.word, entry);
        }
    }

    private void findSource(Product product, @Nullable Object entry) {
        int word = product.word;
        if (entry instanceof NormalForms.Stale stale) {
            multiply(product, stale.row(), Side.NEITHER, 0);
            return;
        }
        boolean prefix = !table.isNormal(table.prefix(word));
        int part = prefix ? table.prefix(word) : table.suffix(word);
        if (table.entry(part) instanceof Row row) {
            multiply(product, row, prefix ? Side.RIGHT : Side.LEFT, prefix ? table.last(word) : table.first(word));
        } else {
            push(part);
        }
    }

    private void multiply(Product product, Row source, Side side, int letter) {
        terms = IntArrays.grow(terms, termCount + source.size());
        if (side == Side.NEITHER) {
            System.arraycopy(source.words, 0, terms, termCount, source.size());
        } else {
            table.multiplyAll(source.words, side == Side.LEFT, letter, terms, termCount);
        }
        termCount += source.size();
        product.source = source;
        product.side = side;
        product.letter = letter;
    }

    /** Whether all terms have their normal forms. If not, one may have been pushed. */
    private boolean gather(Product product, Row source) {
        int size = source.size();
        for (int cursor = product.cursor; cursor < size; cursor++) {
            int word = terms[product.start + (backwards ? size - 1 - cursor : cursor)];
            Object entry = table.entry(word);
            if (entry == NormalForms.BUSY) {
                product.sawBusy = true;
            } else if (entry != WordTable.NORMAL && !(entry instanceof Row)) {
                product.cursor = cursor;
                push(word);
                return false;
            }
        }
        product.cursor = product.sawBusy ? 0 : size;
        if (!product.sawBusy) {
            return true;
        }
        // Another thread is in the middle of one sum, which waits for nothing.
        Thread.onSpinWait();
        product.sawBusy = false;
        return false;
    }

    private Row sum(Product product, Row source, Cancellation cancellation) {
        reserve(source.size());
        System.arraycopy(terms, product.start, words, 0, source.size());
        boolean replaced = false;
        boolean ignoring = ignoredDegree >= 0 && source.size() > 0 && table.degree(words[0]) == ignoredDegree;
        for (int i = 0; i < source.size(); i++) {
            Object entry = table.entry(words[i]);
            if (entry instanceof Row row) {
                rows[i] = row;
                arithmeticCost += row.cost();
            } else {
                rows[i] = ignoring && table.first(words[i]) <= lastIgnoredLetter ? zero : null;
            }
            replaced |= rows[i] != null;
        }
        lookups += source.size();
        if (!replaced && product.side == Side.NEITHER) {
            return source;
        }
        Row sum = replaced ? combine(source, cancellation) : source.withWords(Arrays.copyOf(words, source.size()));
        return explained(sum, source, product.side, product.letter);
    }

    private Row explained(Row sum, Row source, Side side, int letter) {
        return lemmas == null ? sum : RowLemma.substituted(lemmas, source, side, letter, rows, sum);
    }

    /** Replaces the words of a row that have a replacement. */
    Row substitute(Row source, Int2ObjectOpenHashMap<Row> replacements, Cancellation cancellation) {
        reserve(source.size());
        boolean replaced = false;
        for (int i = 0; i < source.size(); i++) {
            words[i] = source.words[i];
            rows[i] = replacements.get(words[i]);
            replaced |= rows[i] != null;
        }
        return replaced ? explained(combine(source, cancellation), source, Side.NEITHER, 0) : source;
    }

    /** The first row minus the second, or the word minus the second if the first is null. */
    Row difference(int word, @Nullable Row first, Row second, Cancellation cancellation) {
        words[0] = word;
        rows[0] = first;
        rows[1] = second;
        return explained(combine(difference, cancellation), difference, Side.NEITHER, 0);
    }

    private Row combine(Row weights, Cancellation cancellation) {
        return weights.isWord()
                ? requireNonNull(rows[0])
                : arithmetic.combine(weights, words, rows, table.size(), cancellation);
    }

    private void reserve(int size) {
        if (words.length < size) {
            words = new int[2 * size];
            rows = new Row[2 * size];
        }
    }
}
