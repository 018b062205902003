package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.run.Stopped;

/**
 * The memory of a {@link WordTable}: for each number a record of {@code STRIDE} ints, and an entry.
 *
 * <p>Both live in pages that never move, so readers take no lock. Reads are plain ones followed by a fence, which is as
 * fast in the interpreter as in compiled code; that matters in a run of a second. A page holds words of one degree, which
 * were all normal when they came, or all reducible. Rows are made of normal words, and hardly any others are multiplied.
 * So what a sum touches lies close together, and most pages need no {@link Products}.
 */
class WordPages {
    static final int PAGE_BITS = 9;
    static final int PAGE = 1 << PAGE_BITS;
    static final int STRIDE = 7;

    private static final int MOST_PAGES = 1 << (28 - PAGE_BITS);
    private static final VarHandle ENTRY = MethodHandles.arrayElementVarHandle(Object[].class);

    private volatile int[][] records = new int[16][];
    private volatile @Nullable Object[][] entries = new @Nullable Object[16][];
    private volatile int[] degrees = new int[16];
    private volatile int pages;

    /** The next number for each kind of word. At the start of a page it means that a new page is needed. */
    private final Map<Integer, AtomicInteger> cursors = new ConcurrentHashMap<>();

    private final NavigableMap<Integer, IntList> pagesByDegree = new TreeMap<>();

    /** All numbers are below this. Those that were not handed out have the entry null. */
    final int size() {
        return pages * PAGE;
    }

    /** The first that it hands out is 0. */
    final int allocate(int degree, boolean normal) {
        Integer kind = normal ? degree : ~degree;
        AtomicInteger known = cursors.get(kind);
        AtomicInteger cursor = known != null ? known : cursors.computeIfAbsent(kind, unseen -> new AtomicInteger());
        while (true) {
            int word = cursor.get();
            if (word % PAGE != 0 ? cursor.compareAndSet(word, word + 1) : (word = newPage(cursor, degree)) >= 0) {
                return word;
            }
        }
    }

    /** Returns its first number, or -1 if another thread was quicker. */
    private synchronized int newPage(AtomicInteger cursor, int degree) {
        int page = pages;
        if (cursor.get() % PAGE != 0) {
            return -1;
        } else if (page == MOST_PAGES) {
            throw new Stopped(Stopped.Reason.MEMORY);
        } else if (page == entries.length) {
            records = Arrays.copyOf(records, 2 * page);
            degrees = Arrays.copyOf(degrees, 2 * page);
            entries = Arrays.copyOf(entries, 2 * page);
        }
        degrees[page] = degree;
        records[page] = new int[PAGE * STRIDE];
        entries[page] = new @Nullable Object[PAGE];
        pagesByDegree.computeIfAbsent(degree, unseen -> new IntArrayList()).add(page);
        pages = page + 1;
        cursor.set(page * PAGE + 1);
        return page * PAGE;
    }

    /** The lowest degree from this one on that has words, with its pages; or null. No other thread may be working. */
    final Map.@Nullable Entry<Integer, IntList> pagesFrom(int degree) {
        return pagesByDegree.ceilingEntry(degree);
    }

    /** The page in which the word's record starts at {@link #start}. */
    final int[] page(int word) {
        return records[word >>> PAGE_BITS];
    }

    static int start(int word) {
        return (word & (PAGE - 1)) * STRIDE;
    }

    final int degree(int word) {
        return degrees[word >>> PAGE_BITS];
    }

    final int get(int word, int field) {
        return records[word >>> PAGE_BITS][(word & (PAGE - 1)) * STRIDE + field];
    }

    final @Nullable Object entry(int word) {
        Object entry = entries[word >>> PAGE_BITS][word & (PAGE - 1)];
        VarHandle.acquireFence();
        return entry;
    }

    final void setEntry(int word, @Nullable Object entry) {
        VarHandle.releaseFence();
        entries[word >>> PAGE_BITS][word & (PAGE - 1)] = entry;
    }

    final boolean swapEntry(int word, @Nullable Object expected, Object entry) {
        return ENTRY.compareAndSet(entries[word >>> PAGE_BITS], word & (PAGE - 1), expected, entry);
    }
}
