package org.ncideal.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ncideal.engine.algebra.Multidegree;
import org.ncideal.engine.algebra.Word;
import org.ncideal.engine.rewriting.Ambiguities;
import org.ncideal.engine.rewriting.Overlap;
import org.ncideal.engine.run.Cancellation;

/**
 * The work on one degree, and how far it has got. First its polynomials are reduced by the tables, then their
 * remainders go into an echelon form, and then its rows become elements. Each goes in chunks, and a stop loses only the
 * current one.
 */
final class Batch {
    private static final int FIRST_CHUNK = 32;
    private static final int LEAST_CHUNK = 2;
    /** Chunks stop growing once their rows, which are thrown away afterwards, take this much memory. */
    private static final long CHUNK_BYTES = 32 << 20;

    final List<Row> members;
    List<Overlap> overlaps;
    /** How many members and overlaps have been reduced. */
    int done;

    /** Their nonzero remainders, of which the first {@code eliminated} have gone into the pivots. */
    final List<Row> remainders = new ArrayList<>();

    int eliminated;
    Int2ObjectOpenHashMap<Row> pivots = new Int2ObjectOpenHashMap<>();

    int @Nullable [] leadingWords;
    int installed;

    /** Where a chunk may end; anywhere if this is empty. */
    private final BitSet groupEnds = new BitSet();

    private int chunk;
    private int droppedAt = -1;

    Batch(List<Row> members, List<Overlap> overlaps) {
        this.members = members;
        this.overlaps = overlaps;
        // A few overlaps of a high degree can need as much memory as thousands of a low one.
        this.chunk = Math.min(FIRST_CHUNK, LEAST_CHUNK + size() / 16);
    }

    int size() {
        return members.size() + overlaps.size();
    }

    /** Different multidegrees share no words, so each then works in a small part of the tables, and on one thread. */
    void groupByMultidegree(Ambiguities ambiguities, Cancellation cancellation) {
        Cancellation seldom = cancellation.everyNth(64);
        Map<Long, List<Overlap>> groups = new LinkedHashMap<>();
        for (Overlap overlap : overlaps) {
            seldom.poll();
            Word second = ambiguities.word(overlap.second());
            long content =
                    Multidegree.of(ambiguities.word(overlap.first()), overlap.position()) + Multidegree.of(second);
            groups.computeIfAbsent(content, unseen -> new ArrayList<>()).add(overlap);
        }
        overlaps = new ArrayList<>();
        for (List<Overlap> group : groups.values()) {
            overlaps.addAll(group);
            groupEnds.set(size());
        }
    }

    int nextChunk() {
        int end = Math.min(size(), done + chunk);
        return Math.max(end, groupEnds.nextSetBit(end)) - done;
    }

    void finishChunk(Row[] rows, long transientBytes) {
        done += rows.length;
        for (Row row : rows) {
            if (row.size() > 0) {
                remainders.add(row);
            }
        }
        if (done == size()) {
            // Pivots from the cheapest rows keep the numbers on the way small, by a factor of several.
            remainders.sort(Comparator.comparingLong(Row::cost));
        }
        int largest = Math.max(FIRST_CHUNK, done / (droppedAt < 0 ? 2 : 8));
        chunk = transientBytes > CHUNK_BYTES ? Math.max(LEAST_CHUNK, chunk / 2) : Math.min(largest, 2 * chunk);
    }

    Row[] nextRemainders() {
        int end = Math.min(remainders.size(), eliminated + Math.max(FIRST_CHUNK, eliminated / 2));
        return remainders.subList(eliminated, end).toArray(new Row[0]);
    }

    /** After the tables were dropped for lack of memory: another try is worth it unless the last one got nowhere. */
    boolean retryWithoutTables() {
        boolean progressed = droppedAt < 0 || done >= droppedAt + Math.max(LEAST_CHUNK, size() / 16);
        droppedAt = done;
        return progressed;
    }
}
