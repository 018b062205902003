package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.invoke.VarHandle;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.MonomialOrder;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.run.Stopped;

/**
 * Numbers words, together with all their subwords, so that multiplying by a letter on either side is one lookup.
 * Threads may add words at the same time. A word's number is larger than those of its subwords.
 *
 * <p>Each word has a record of {@code STRIDE} ints, an entry that {@link NormalForms} owns, and for each side an edge
 * per letter. All three live in pages that never move, so readers take no lock. Reads are plain ones followed by a
 * fence, which is as fast in the interpreter as in compiled code; that matters in a run of a second.
 */
final class WordTable {
    static final int EMPTY = 0;

    /** The entry of a word in which no leading word occurs. */
    static final Object NORMAL = new Object();

    private static final VarHandle EDGE = java.lang.invoke.MethodHandles.arrayElementVarHandle(int[].class);
    private static final VarHandle ENTRY = java.lang.invoke.MethodHandles.arrayElementVarHandle(Object[].class);

    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int PAGES = 1 << 15;
    private static final int DENSE_LETTERS = 32;
    private static final int MOST_RECENT = 1 << 20;

    private static final int PREFIX = 0; // the word without its last letter
    private static final int SUFFIX = 1; // the word without its first letter
    private static final int FIRST = 2;
    private static final int LAST = 3;
    private static final int DEGREE = 4;
    private static final int LENGTH = 5;
    private static final int KEY_HIGH = 6; // see WordKeys
    private static final int KEY_LOW = 7;
    private static final int STRIDE = 8;

    private final MonomialOrder order;
    private final int letters;
    private final WordKeys keys;
    private final int[][] records = new int[PAGES][];

    private final @Nullable Object[][] entries = new @Nullable Object[PAGES][];

    private final Side right = new Side();
    private final Side left = new Side();
    private final AtomicInteger size = new AtomicInteger(1);
    private volatile int pages;

    /** Products with tags, by a hash of their two parts. Whoever reads one checks it against its record. */
    private int[] recentlyTagged = new int[0];

    WordTable(MonomialOrder order) {
        this.order = order;
        this.letters = order.letters();
        this.keys = new WordKeys(order);
        reserve(EMPTY);
        setEntry(EMPTY, NORMAL);
    }

    /** The products of words with letters on one side; 0 where a product has no number yet. */
    private final class Side {
        private final int[] @Nullable [] dense = new int[PAGES][];
        private final Map<Long, Integer> sparse = new ConcurrentHashMap<>();

        int get(int word, int letter) {
            if (letters > DENSE_LETTERS) {
                return sparse.getOrDefault((long) word * letters + letter, 0);
            }
            int[] page = dense[word >>> PAGE_BITS];
            int product = page == null ? 0 : page[(word & (PAGE - 1)) * letters + letter];
            VarHandle.acquireFence();
            return product;
        }

        /** Stores a product on which all threads agree. */
        void set(int word, int letter, int product) {
            int[] page = letters > DENSE_LETTERS ? null : dense[word >>> PAGE_BITS];
            if (page == null) {
                put(word, letter, product);
            } else {
                VarHandle.releaseFence();
                page[(word & (PAGE - 1)) * letters + letter] = product;
            }
        }

        /** Returns the product that is stored in the end, which another thread may have put first. */
        int put(int word, int letter, int product) {
            if (letters > DENSE_LETTERS) {
                return Objects.requireNonNullElse(sparse.putIfAbsent((long) word * letters + letter, product), product);
            }
            int[] page = dense[word >>> PAGE_BITS];
            int slot = (word & (PAGE - 1)) * letters + letter;
            int[] edges = page == null ? newPage(word >>> PAGE_BITS) : page;
            return EDGE.compareAndSet(edges, slot, 0, product) ? product : (int) EDGE.getVolatile(edges, slot);
        }

        private synchronized int[] newPage(int number) {
            int[] page = dense[number];
            if (page == null) {
                page = new int[PAGE * letters];
                dense[number] = page;
            }
            return page;
        }
    }

    private synchronized void reserve(int word) {
        if (word >>> PAGE_BITS >= PAGES) {
            throw new Stopped(Stopped.Reason.MEMORY);
        }
        for (int page = pages; page <= word >>> PAGE_BITS; page++) {
            records[page] = new int[PAGE * STRIDE];
            entries[page] = new @Nullable Object[PAGE];
            pages = page + 1;
        }
    }

    private int get(int word, int field) {
        return records[word >>> PAGE_BITS][(word & (PAGE - 1)) * STRIDE + field];
    }

    /** All numbers are below this. */
    int size() {
        return Math.min(size.get(), pages * PAGE);
    }

    int prefix(int word) {
        return get(word, PREFIX);
    }

    int suffix(int word) {
        return get(word, SUFFIX);
    }

    int first(int word) {
        return get(word, FIRST);
    }

    int last(int word) {
        return get(word, LAST);
    }

    int degree(int word) {
        return get(word, DEGREE);
    }

    @Nullable
    Object entry(int word) {
        Object entry = entries[word >>> PAGE_BITS][word & (PAGE - 1)];
        VarHandle.acquireFence();
        return entry;
    }

    boolean isNormal(int word) {
        return entry(word) == NORMAL;
    }

    void setEntry(int word, @Nullable Object entry) {
        VarHandle.releaseFence();
        entries[word >>> PAGE_BITS][word & (PAGE - 1)] = entry;
    }

    boolean swapEntry(int word, @Nullable Object expected, Object entry) {
        return ENTRY.compareAndSet(entries[word >>> PAGE_BITS], word & (PAGE - 1), expected, entry);
    }

    int append(int word, int letter) {
        int product = right.get(word, letter);
        return product != 0 ? product : extend(word, letter, right, SUFFIX);
    }

    int prepend(int letter, int word) {
        if (letter >= letters) {
            return tagged(letter, word);
        }
        int product = left.get(word, letter);
        return product != 0 ? product : extend(word, letter, left, PREFIX);
    }

    /**
     * Numbers a new generator of a free right module, while no other thread works. It is a letter of its own, which only
     * ever stands first, but in spelling and in order it counts as the given word, whose prefix must be normal.
     */
    int tag(int word) {
        if (recentlyTagged.length < Math.min(size(), MOST_RECENT)) {
            recentlyTagged = new int[4 * Integer.highestOneBit(size())];
        }
        int tag = allocate();
        int[] page = records[tag >>> PAGE_BITS];
        int at = (tag & (PAGE - 1)) * STRIDE;
        System.arraycopy(records[word >>> PAGE_BITS], (word & (PAGE - 1)) * STRIDE, page, at, STRIDE);
        page[at + SUFFIX] = EMPTY;
        page[at + FIRST] = letters + tag;
        setEntry(tag, NORMAL);
        return tag;
    }

    /** Tags are too many to have edges of their own. The word is normal, and so never as long as to fill the stack. */
    private int tagged(int letter, int word) {
        if (word == EMPTY) {
            return letter - letters;
        }
        int slot = (word + letter * 0x9E3779B1) & (recentlyTagged.length - 1);
        int product = recentlyTagged[slot];
        VarHandle.acquireFence();
        if (suffix(product) != word || first(product) != letter) {
            product = append(tagged(letter, prefix(word)), last(word));
            VarHandle.releaseFence();
            recentlyTagged[slot] = product;
        }
        return product;
    }

    /** Writes the product of each word with the letter to the array, from an offset on. */
    void multiplyAll(int[] words, boolean onLeft, int letter, int[] products, int offset) {
        if (letter >= letters) {
            for (int i = 0; i < words.length; i++) {
                products[offset + i] = tagged(letter, words[i]);
            }
            return;
        }
        Side side = onLeft ? left : right;
        // A loop of lookups alone lets the processor wait for many cache misses at once.
        for (int i = 0; i < words.length; i++) {
            products[offset + i] = side.get(words[i], letter);
        }
        for (int i = 0; i < words.length; i++) {
            if (products[offset + i] == 0) {
                products[offset + i] = extend(words[i], letter, side, onLeft ? PREFIX : SUFFIX);
            }
        }
    }

    /** Shortens the word from the far end until its product is known, then numbers the products on the way back. */
    private int extend(int word, int letter, Side side, int shorter) {
        int product = word == EMPTY ? EMPTY : side.get(get(word, shorter), letter);
        if (product == 0 && word != EMPTY) {
            IntArrayList missing = new IntArrayList();
            for (int part = word; product == 0 && part != EMPTY; ) {
                part = get(part, shorter);
                product = side.get(part, letter);
                if (product == 0) {
                    missing.push(part);
                }
            }
            while (!missing.isEmpty()) {
                product = create(missing.popInt(), letter, shorter, product);
            }
        }
        return create(word, letter, shorter, product);
    }

    private int create(int word, int letter, int shorter, int shorterProduct) {
        if (word == EMPTY) {
            return record(EMPTY, letter, letter, EMPTY);
        }
        return shorter == SUFFIX
                ? record(word, letter, first(word), shorterProduct)
                : record(shorterProduct, last(word), letter, word);
    }

    private int allocate() {
        int word = size.getAndIncrement();
        if (word >>> PAGE_BITS >= pages) {
            reserve(word);
        }
        return word;
    }

    private int record(int prefix, int last, int first, int suffix) {
        int word = allocate();
        int length = get(prefix, LENGTH) + 1;
        long key = keys.extended(key(prefix), last, length);
        int[] page = records[word >>> PAGE_BITS];
        int at = (word & (PAGE - 1)) * STRIDE;
        page[at + PREFIX] = prefix;
        page[at + SUFFIX] = suffix;
        page[at + FIRST] = first;
        page[at + LAST] = last;
        page[at + DEGREE] = degree(prefix) + order.weight(last);
        page[at + LENGTH] = length;
        page[at + KEY_HIGH] = (int) (key >>> 32);
        page[at + KEY_LOW] = (int) key;
        setEntry(word, isNormal(prefix) && isNormal(suffix) ? NORMAL : null);
        // The right edge decides between threads that number the same word; the loser's record stays unused.
        int winner = right.put(prefix, last, word);
        if (first < letters) {
            left.set(suffix, first, winner);
        }
        return winner;
    }

    private long key(int word) {
        return (long) get(word, KEY_HIGH) << 32 | Integer.toUnsignedLong(get(word, KEY_LOW));
    }

    int number(Word word) {
        return append(EMPTY, word, 0, word.length());
    }

    /** The product with some consecutive letters of a spelled word. */
    int append(int word, Word letters, int from, int to) {
        int product = word;
        for (int i = from; i < to; i++) {
            product = append(product, letters.letter(i));
        }
        return product;
    }

    Word word(int number) {
        int[] spelled = new int[get(number, LENGTH)];
        for (int i = spelled.length - 1, rest = number; i >= 0; i--, rest = prefix(rest)) {
            spelled[i] = last(rest);
        }
        return Word.of(spelled);
    }

    /** The positions of the words, largest first. Each key is fetched once, as the table is too large for the cache. */
    int[] descending(int[] words) {
        int[] positions = new int[words.length];
        int[] degrees = new int[words.length];
        long[] sortKeys = new long[words.length];
        for (int i = 0; i < words.length; i++) {
            positions[i] = i;
            degrees[i] = degree(words[i]);
            sortKeys[i] = keys.hold(degrees[i]) ? key(words[i]) : 0;
        }
        IntArrays.mergeSort(positions, (a, b) -> {
            int difference =
                    degrees[a] != degrees[b] ? degrees[b] - degrees[a] : Long.compare(sortKeys[b], sortKeys[a]);
            return difference != 0 ? difference : compare(words[b], words[a]);
        });
        return positions;
    }

    /** By degree, and then by the monomial order. */
    int compare(int first, int second) {
        if (degree(first) != degree(second)) {
            return degree(first) - degree(second);
        }
        if (!keys.hold(degree(first))) {
            return order.compare(word(first), word(second));
        }
        if (key(first) != key(second)) {
            return Long.compare(key(first), key(second));
        }
        if (Math.max(first(first), first(second)) >= letters) {
            return order.compare(word(first), word(second));
        }
        int a = first;
        int b = second;
        while (a != b && first(a) == first(b)) {
            a = suffix(a);
            b = suffix(b);
        }
        return first(a) - first(b);
    }
}
