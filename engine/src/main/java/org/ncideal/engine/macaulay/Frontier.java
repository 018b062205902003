package org.ncideal.engine.macaulay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The columns of the row that is being reduced: those that stay, in descending order, and a heap of those still to be
 * looked at.
 *
 * <p>Layout: the first {@code size} of {@code heap} are a binary heap of columns, with their sort keys beside them in
 * {@code keys}. {@code waiting} says by column which are in it.
 */
final class Frontier {
    private final Columns columns;
    private final IntArrayList kept = new IntArrayList();
    private int[] heap = new int[64];
    private long[] keys = new long[64];
    private boolean[] waiting = new boolean[0];
    private int size;

    Frontier(Columns columns) {
        this.columns = columns;
    }

    void reserve(int count) {
        waiting = Arrays.copyOf(waiting, count);
    }

    boolean hasWaiting() {
        return size > 0;
    }

    void addAll(int[] added, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!waiting[added[i]]) {
                add(added[i]);
            }
        }
    }

    private void add(int column) {
        if (size + 1 >= heap.length) {
            heap = Arrays.copyOf(heap, 2 * heap.length);
            keys = Arrays.copyOf(keys, 2 * keys.length);
        }
        waiting[column] = true;
        siftUp(size++, column, columns.sortKey(column));
    }

    private void siftUp(int from, int column, long key) {
        int at = from;
        for (int parent; at > 0; at = parent) {
            parent = (at - 1) >> 1;
            if (keys[parent] > key || (keys[parent] == key && columns.compare(heap[parent], column) > 0)) {
                break;
            }
            heap[at] = heap[parent];
            keys[at] = keys[parent];
        }
        heap[at] = column;
        keys[at] = key;
    }

    /** The hole sinks to the bottom, which takes no branch that could be mispredicted, and the last column fills it. */
    int takeLargest() {
        int largest = heap[0];
        waiting[largest] = false;
        int last = --size;
        int at = 0;
        for (int child = 1; child < last; child = 2 * at + 1) {
            long difference = keys[child] - keys[child + 1];
            child += (int) ((difference != 0 ? difference : columns.compare(heap[child], heap[child + 1])) >>> 63);
            heap[at] = heap[child];
            keys[at] = keys[child];
            at = child;
        }
        if (at < last) {
            siftUp(at, heap[last], keys[last]);
        }
        return largest;
    }

    void keep(int column) {
        kept.add(column);
    }

    /** Those that stay, and then those that wait, in no order. */
    int[] columns() {
        int[] all = Arrays.copyOf(kept.elements(), kept.size() + size);
        System.arraycopy(heap, 0, all, kept.size(), size);
        return all;
    }

    void clear() {
        for (; size > 0; size--) {
            waiting[heap[size - 1]] = false;
        }
        kept.clear();
    }
}
