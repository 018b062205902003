package org.ncideal.engine.rewriting;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Algebra;
import org.ncideal.engine.algebra.Polynomial;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Cancellation;
import org.ncideal.engine.scalars.Scalar;

/**
 * Reduces polynomials term by term, from the largest word down.
 *
 * <p>Words are numbered on first sight. The polynomial under way is an array of coefficients by number and a heap of
 * the numbers in use. The rewrite found for a word is kept, with the numbers of its tail, so the inner loop only
 * indexes arrays. One thread at a time may use a reducer.
 */
public final class Reducer {
    /** The cache is dropped between reductions once it holds this many letters and numbers. */
    private static final long CACHE_LIMIT = 12_000_000;

    /** Says how to rewrite a word. */
    @FunctionalInterface
    public interface Rules {
        @Nullable
        Rewrite find(Word word);

        /** Whether a rewrite that was found for an earlier polynomial may still be used. */
        default boolean allows(Rewrite rewrite) {
            return true;
        }

        /** The same rules, asked about every word again. So the steps do not depend on what was reduced before. */
        default Rules afresh() {
            Rules rules = this;
            return new Rules() {
                @Override
                public @Nullable Rewrite find(Word word) {
                    return rules.find(word);
                }

                @Override
                public boolean allows(Rewrite rewrite) {
                    return false;
                }
            };
        }
    }

    /** Is told each time that {@code coefficient * rewrite} is added. */
    @FunctionalInterface
    public interface Trace {
        Trace NONE = (coefficient, rewrite) -> {};

        void added(Scalar coefficient, Rewrite rewrite);
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Row(Rewrite rewrite, int[] tail) {}

    private final Algebra algebra;
    private final Object2IntOpenHashMap<Word> numbers = new Object2IntOpenHashMap<>();
    private final IntHeapPriorityQueue heap = new IntHeapPriorityQueue(this::descending);
    private final IntConsumer enqueue = heap::enqueue;
    private final int letterBits;
    private final Coefficients coefficients;

    private Word[] words = new Word[16];
    private long[] keys = new long[16];

    private @Nullable Row[] rows = new Row[16];
    private long cached;

    public Reducer(Algebra algebra) {
        this.algebra = algebra;
        this.letterBits = algebra.order().letterBits();
        this.coefficients = new Coefficients(algebra.field());
        coefficients.reserve(words.length);
        numbers.defaultReturnValue(-1);
    }

    /** Drops the rewrites found so far. */
    public void forget() {
        Arrays.fill(rows, 0, numbers.size(), null);
        numbers.clear();
        coefficients.forgetRules();
        cached = 0;
    }

    public Polynomial reduce(Polynomial polynomial, Rules rules, Trace trace, Cancellation cancellation) {
        // A reduction that was cancelled leaves terms behind.
        while (!heap.isEmpty()) {
            coefficients.clear(heap.dequeueInt());
        }
        if (cached > CACHE_LIMIT) {
            forget();
        }
        for (int i = 0; i < polynomial.size(); i++) {
            pollAt(i, cancellation);
            int number = number(polynomial.word(i));
            coefficients.set(number, polynomial.coefficient(i));
            heap.enqueue(number);
        }
        List<Word> restWords = new ArrayList<>();
        List<Scalar> rest = new ArrayList<>();
        while (!heap.isEmpty()) {
            cancellation.poll();
            int top = heap.dequeueInt();
            Scalar coefficient = coefficients.take(top, cancellation);
            if (coefficient.isZero()) {
                continue;
            }
            Row row = row(top, rules, cancellation);
            if (row == null) {
                restWords.add(words[top]);
                rest.add(coefficient);
                continue;
            }
            Scalar factor = coefficient.negate();
            trace.added(factor, row.rewrite);
            coefficients.add(factor, row.rewrite.rule(), row.tail, enqueue, cancellation);
        }
        return Polynomial.ofDescending(algebra, restWords.toArray(new Word[0]), rest.toArray(new Scalar[0]));
    }

    private static void pollAt(int term, Cancellation cancellation) {
        if (term > 0 && term % Coefficients.TERMS_PER_POLL == 0) {
            cancellation.poll();
        }
    }

    private @Nullable Row row(int number, Rules rules, Cancellation cancellation) {
        Row known = rows[number];
        if (known != null && rules.allows(known.rewrite)) {
            return known;
        }
        Rewrite rewrite = rules.find(words[number]);
        if (rewrite == null) {
            return null;
        }
        if (known != null && known.rewrite.equals(rewrite)) {
            return known;
        }
        int[] tail = new int[rewrite.rule().size() - 1];
        for (int i = 0; i < tail.length; i++) {
            pollAt(i, cancellation);
            tail[i] = number(rewrite.rule().word(i + 1).between(rewrite.left(), rewrite.right()));
        }
        cached += tail.length;
        Row row = new Row(rewrite, tail);
        rows[number] = row;
        return row;
    }

    private int number(Word word) {
        int next = numbers.size();
        int known = numbers.putIfAbsent(word, next);
        if (known >= 0) {
            return known;
        }
        if (next == words.length) {
            words = Arrays.copyOf(words, 2 * next);
            keys = Arrays.copyOf(keys, 2 * next);
            coefficients.reserve(2 * next);
            rows = Arrays.copyOf(rows, 2 * next);
        }
        words[next] = word;
        keys[next] = key(word);
        cached += 2L * word.length() + 40;
        return next;
    }

    /** The degree in the top 11 bits, then as many letters as fit. Where keys differ, they order the words. */
    private long key(Word word) {
        int shift = 52;
        long degree = algebra.order().degree(word);
        if (!algebra.order().isGraded() || degree >= 1 << 11) {
            return Long.MAX_VALUE;
        }
        long key = degree << shift;
        for (int i = 0; i < word.length() && shift >= letterBits; i++) {
            shift -= letterBits;
            key |= (long) algebra.order().decidingLetter(word, i) << shift;
        }
        return key;
    }

    private int descending(int a, int b) {
        return keys[a] != keys[b]
                ? Long.compare(keys[b], keys[a])
                : algebra.order().compare(words[b], words[a]);
    }
}
