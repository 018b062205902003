package org.ncideal.engine.tables;

import org.jspecify.annotations.Nullable;

/** An immutable linear combination of numbered words, in no particular order. Subclasses hold the coefficients. */
abstract class Row {
    final int[] words;

    /** In a run that keeps a ledger, what the row is equal to and why. It is set before any other code sees the row. */
    @Nullable
    RowLemma lemma;

    Row(int[] words) {
        this.words = words;
    }

    final int size() {
        return words.length;
    }

    /** The same coefficients, which are shared, on other words. */
    abstract Row withWords(int[] others);

    /** Whether this is a single word with the coefficient 1. */
    abstract boolean isWord();

    /** Roughly how much work it is to add this row to another, in machine multiplications. */
    long cost() {
        return size();
    }

    /** Roughly the memory that it takes. */
    long bytes() {
        return 80 + 8L * size();
    }
}
