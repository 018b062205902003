package org.ncideal.engine.tables;

import static org.ncideal.engine.tables.WordPages.PAGE;
import static org.ncideal.engine.tables.WordPages.PAGE_BITS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The products of numbered words with letters on one side; 0 where a product has no number yet. Each of the {@link
 * WordPages} gets a page here when one of its words is first multiplied. Readers take no lock.
 */
final class Products {
    private static final VarHandle EDGE = MethodHandles.arrayElementVarHandle(int[].class);
    private static final int DENSE_LETTERS = 32;

    private final int letters;
    private volatile int[] @Nullable [] dense = new int[0][];
    private final Map<Long, Integer> sparse = new ConcurrentHashMap<>();

    Products(int letters) {
        this.letters = letters;
    }

    int get(int word, int letter) {
        if (letters > DENSE_LETTERS) {
            return sparse.getOrDefault((long) word * letters + letter, 0);
        }
        int[] @Nullable [] pages = dense;
        int[] page = word >>> PAGE_BITS < pages.length ? pages[word >>> PAGE_BITS] : null;
        int product = page == null ? 0 : page[(word & (PAGE - 1)) * letters + letter];
        VarHandle.acquireFence();
        return product;
    }

    /** Stores a product on which all threads agree. */
    void set(int word, int letter, int product) {
        if (letters > DENSE_LETTERS) {
            put(word, letter, product);
        } else {
            int[] page = page(word >>> PAGE_BITS);
            VarHandle.releaseFence();
            page[(word & (PAGE - 1)) * letters + letter] = product;
        }
    }

    /** Returns the product that is stored in the end, which another thread may have put first. */
    int put(int word, int letter, int product) {
        if (letters > DENSE_LETTERS) {
            return Objects.requireNonNullElse(sparse.putIfAbsent((long) word * letters + letter, product), product);
        }
        int[] page = page(word >>> PAGE_BITS);
        int slot = (word & (PAGE - 1)) * letters + letter;
        return EDGE.compareAndSet(page, slot, 0, product) ? product : (int) EDGE.getVolatile(page, slot);
    }

    private int[] page(int number) {
        int[] @Nullable [] pages = dense;
        int[] page = number < pages.length ? pages[number] : null;
        return page != null ? page : newPage(number);
    }

    private synchronized int[] newPage(int number) {
        if (number >= dense.length) {
            dense = Arrays.copyOf(dense, 2 * number + 16);
        }
        int[] page = dense[number];
        if (page == null) {
            page = new int[PAGE * letters];
            dense[number] = page;
        }
        return page;
    }
}
